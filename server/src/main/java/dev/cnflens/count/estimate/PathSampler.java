package dev.cnflens.count.estimate;

import static dev.cnflens.count.estimate.LogWeights.ZERO;
import static dev.cnflens.sat.Literals.not;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.estimate.Region.Anchor;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Trail;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Importance sampling on the counter's search tree. A path takes one random branch at each
 * decision, goes into every component, and counts the small ones exactly. The count at its end,
 * divided by its probability, is an unbiased estimate of the whole count.
 *
 * <p>The formula's own components, the <em>roots</em>, get a path each, so that their errors add up
 * and do not multiply. Needs weights of at least 0.
 */
final class PathSampler {
  /** A component is split again once this part of its variables is assigned. */
  private static final double STRIDE = 0.12;

  private static final int FIRST_SWEEPS = 10;
  private static final int PULLED_SWEEPS = 3;
  private static final int SETTLING_SWEEPS = 5;

  /** The chance with which a path enters a discovered region. */
  private static final double DISCOVERY_CHANCE = 0.6;

  private static final int STEPS_PER_LITERAL = 100;

  private final CountingInstance problem;
  private final Solver solver;
  private final Trail trail;
  private final LogWeights weights;
  private final Beliefs beliefs;
  private final SubproblemSplitter splitter;
  private final SmallComponents small;
  private final SplittableRandom random;
  private final FactorGraph graph;
  private final List<Root> roots;
  private final double logFactor;

  PathSampler(CountingInstance given, SplittableRandom random, Budget budget) {
    this.random = random;
    problem = withoutWeightlessLiterals(given);
    solver = new Solver(problem.cnf(), budget);
    trail = solver.trail();
    weights = new LogWeights(problem);
    graph = new FactorGraph(problem.cnf(), budget);
    beliefs = new Beliefs(graph, weights, trail.values());
    splitter = new SubproblemSplitter(graph, weights, trail.values());
    small = new SmallComponents(problem, graph, weights, trail.values());
    Subproblem all = new Subproblem(problem.variables(), graph.factors.length);
    Arrays.setAll(all.variables, variable -> variable);
    Arrays.setAll(all.factors, factor -> factor);
    List<Subproblem> components = new ArrayList<>();
    logFactor =
        solver.isContradictory() ? ZERO : LogWeights.log(problem.factor()) + split(all, components);
    roots = components.stream().map(Root::new).toList();
    roots.forEach(root -> sweep(root, FIRST_SWEEPS, budget));
    beliefs.save();
  }

  List<Root> roots() {
    return roots;
  }

  /** The log count of all that lies outside the roots. */
  double logFactor() {
    return solver.isContradictory() ? ZERO : logFactor;
  }

  /** The steps that a sample may well need for the formula's size alone. */
  long leastSampleSteps() {
    return STEPS_PER_LITERAL * problem.cnf().size();
  }

  /** The log count at the end of the richest paths, with all that lies outside the roots. */
  double richestLogCount() {
    return logFactor + roots.stream().mapToDouble(root -> root.richest.logCount).sum();
  }

  /** See {@link Estimator#restriction}. */
  CountingInstance restriction(int componentSize) {
    IntList literals = new IntList();
    roots.forEach(root -> root.richest.addChoicesAbove(componentSize, literals));
    return problem.assuming(literals.toArray());
  }

  /**
   * Comes before each sample. Finds the model that steering needs, and moves the units that earlier
   * paths have learned to level 0.
   */
  void prepare(Thoroughness thoroughness, Budget budget) {
    solver.solve(new int[0], isSteered(thoroughness) ? Solver.NO_LIMIT : 0, budget);
    beliefs.restore();
    spend(budget);
  }

  /** Draws a path through a root. */
  SampledPath sample(Root root, Thoroughness thoroughness, Mixture mixture, Budget budget) {
    return walk(root, null, thoroughness, mixture, budget);
  }

  /** Draws a path whose weight estimates the count of a region alone. */
  SampledPath sampleWithin(
      Root root, Region region, Thoroughness thoroughness, Mixture mixture, Budget budget) {
    return walk(root, region, thoroughness, mixture, budget);
  }

  /**
   * Gives a root's shown variables, in random order, a preferred value wherever that is possible.
   *
   * @param isTrue given a variable's positive side, whether that is preferred
   * @return the literals of the model, or those before a dead end
   */
  int[] extremeModel(Root root, IntPredicate isTrue, Thoroughness thoroughness, Budget budget) {
    Brancher brancher = new Brancher(solver, isSteered(thoroughness), budget);
    brancher.focusOn(root.component);
    SampledPath path = new SampledPath();
    int facts = trail.size();
    int[] unvisited = IntStream.range(0, root.sides() / 2).toArray();
    for (int left = unvisited.length; left > 0 && path.logCount != ZERO; left--) {
      int drawn = random.nextInt(left);
      int side = 2 * unvisited[drawn];
      unvisited[drawn] = unvisited[left - 1];
      int literal = root.literal(isTrue.test(side) ? side : side + 1);
      if (!problem.isHidden(variable(literal))) {
        decide(root, literal, 1, path, brancher);
        spend(budget);
      }
    }
    int[] literals = IntStream.range(facts, trail.size()).map(trail::get).toArray();
    path.logCount += path.logCount == ZERO ? 0 : split(root.component, new ArrayList<>());
    end(root, path);
    return literals;
  }

  /** By side: its probability once the beliefs have settled near an anchor. */
  double[] beliefsNear(Root root, Anchor anchor, Budget budget) {
    settle(root, anchor, budget);
    return IntStream.range(0, root.sides())
        .map(root::literal)
        .mapToDouble(it -> trail.isOpen(variable(it)) ? 1 / (1 + beliefs.odds(not(it))) : 0)
        .toArray();
  }

  boolean isHeavier(int literal) {
    return weights.odds(literal) > 0;
  }

  int factorsOf(int literal) {
    int[] starts = graph.occurrences.starts;
    return starts[variable(literal) + 1] - starts[variable(literal)];
  }

  private boolean isSteered(Thoroughness thoroughness) {
    return thoroughness == Thoroughness.CAREFUL || problem.isProjected();
  }

  private SampledPath walk(
      Root root,
      @Nullable Region within,
      Thoroughness thoroughness,
      Mixture mixture,
      Budget budget) {
    if (solver.isContradictory()) {
      return SampledPath.deadEnd();
    }
    assert trail.level() == 0 : "a path would inherit decisions that its weight ignores";
    Brancher brancher = new Brancher(solver, isSteered(thoroughness), budget);
    SampledPath path = new SampledPath();
    mixture.beginPath(random);
    List<Subproblem> open = new ArrayList<>();
    if (within == null && root.discoveries.isEmpty()) {
      open.add(root.component);
    } else {
      enterRegions(root, within, path, brancher, budget);
      path.logCount += path.logCount == ZERO ? 0 : split(root.component, open);
    }
    while (!open.isEmpty() && path.logCount != ZERO) {
      Subproblem next = open.remove(open.size() - 1);
      if (thoroughness == Thoroughness.CAREFUL && next != root.component) {
        beliefs.sweep(next.factors, false);
      }
      path.logCount += assignSome(next, path, mixture, brancher, budget) ? split(next, open) : ZERO;
      spend(budget);
    }
    path.logWeight = mixture.endPath(path.logCount + path.logWeight);
    end(root, path);
    return path;
  }

  /** Enters the region that is asked for, and each discovered one by chance. */
  private void enterRegions(
      Root root, @Nullable Region within, SampledPath path, Brancher brancher, Budget budget) {
    brancher.focusOn(root.component);
    Anchor anchor = Anchor.NONE;
    if (within != null) {
      decide(root, root.literal(within.side()), 1, path, brancher);
      path.logCount = trail.isTrue(root.literal(within.side())) ? path.logCount : ZERO;
      anchor = within.anchor();
    }
    for (Region region : root.discoveries) {
      decide(root, root.literal(region.side()), DISCOVERY_CHANCE, path, brancher);
      if (anchor.isNone() && trail.isTrue(root.literal(region.side()))) {
        anchor = region.anchor();
      }
    }
    if (path.logCount != ZERO) {
      settle(root, anchor, budget);
    }
  }

  /** Makes a literal true with a fixed chance, unless it is assigned or the path has ended. */
  private void decide(Root root, int literal, double chance, SampledPath path, Brancher brancher) {
    if (path.logCount == ZERO || !trail.isOpen(variable(literal))) {
      return;
    }
    boolean value = random.nextDouble() < chance;
    int picked = value ? literal : not(literal);
    Brancher.Result result = brancher.decide(picked, not(literal));
    if (result == Brancher.Result.DEAD_END) {
      path.logCount = ZERO;
    } else if (result == Brancher.Result.CHOSEN) {
      path.add(picked, root.component.variables.length);
      path.logWeight -= Math.log(value ? chance : 1 - chance);
    }
  }

  private void end(Root root, SampledPath path) {
    for (int side = 0; side < root.sides() && path.logCount != ZERO; side++) {
      if (trail.isFalse(root.literal(side))) {
        path.excluded.set(side);
      }
    }
    trail.backtrack(0);
    if (path.logCount > root.richest.logCount) {
      root.richest = path;
    }
  }

  /** Draws the beliefs towards an anchor, lets go, and waits for them to settle. */
  private void settle(Root root, Anchor anchor, Budget budget) {
    if (!anchor.isNone()) {
      beliefs.pull(anchor.literals(), anchor.pull());
      sweep(root, PULLED_SWEEPS, budget);
      beliefs.pull(anchor.literals(), 1 / anchor.pull());
    }
    sweep(root, SETTLING_SWEEPS, budget);
  }

  private void sweep(Root root, int times, Budget budget) {
    for (int i = 0; i < times; i++) {
      beliefs.sweep(root.component.factors, true);
      spend(budget);
    }
  }

  /** Decides a {@link #STRIDE} of a component's variables, and fails at a dead end. */
  private boolean assignSome(
      Subproblem component, SampledPath path, Mixture mixture, Brancher brancher, Budget budget) {
    brancher.focusOn(component);
    int[] order = component.order;
    int end = trail.size() + 1 + (int) (STRIDE * component.variables.length);
    for (int i = 0; i < order.length && trail.size() < end; i++) {
      if (!trail.isOpen(order[i])) {
        continue;
      }
      int literal = Literals.positive(order[i]);
      beliefs.updateAround(order[i]);
      double chance =
          mixture.chance(literal, weights.odds(literal), Math.log(beliefs.odds(literal)));
      boolean value = random.nextDouble() < chance;
      int assigned = trail.size();
      int picked = value ? literal : not(literal);
      Brancher.Result result =
          brancher.decide(picked, beliefs.odds(literal) < 1 ? literal : not(literal));
      if (result == Brancher.Result.DEAD_END) {
        return false;
      } else if (result == Brancher.Result.CHOSEN) {
        mixture.choose(value);
        path.add(picked, component.variables.length);
      }
      beliefs.updateAround(trail, assigned);
      spend(budget);
    }
    return true;
  }

  /** Appends the components that need sampling to a list, and gives the log count of the rest. */
  private double split(Subproblem whole, List<Subproblem> open) {
    List<Subproblem> components = new ArrayList<>();
    double logCount = splitter.split(whole, components);
    for (Subproblem component : components) {
      // Hidden variables alone count 1, since a steered path knows that they have a model.
      double exact = isHidden(component) ? 0 : small.logCount(component);
      if (Double.isNaN(exact)) {
        component.order = splitter.tightestFirst(component, problem);
        open.add(component);
      } else {
        logCount += exact;
      }
    }
    return logCount;
  }

  private boolean isHidden(Subproblem component) {
    for (int variable : component.variables) {
      if (!problem.isHidden(variable)) {
        return false;
      }
    }
    return true;
  }

  private void spend(Budget budget) {
    budget.spend(
        50 + solver.takeSteps() + beliefs.takeSteps() + splitter.takeSteps() + small.takeSteps());
  }

  /** Models with a literal of weight 0 add nothing, so no path should be spent on them. */
  private static CountingInstance withoutWeightlessLiterals(CountingInstance problem) {
    IntList units = new IntList();
    for (int literal = 0; literal < 2 * problem.variables(); literal++) {
      if (problem.weight(literal).signum() == 0) {
        units.add(not(literal));
      }
    }
    return units.isEmpty() ? problem : problem.assuming(units.toArray());
  }
}
