package dev.cnflens.count.estimate;

import static dev.cnflens.count.estimate.LogWeights.ZERO;
import static dev.cnflens.sat.Literals.not;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Trail;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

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
  private static final int STEPS_PER_LITERAL = 100;

  private final CountingInstance problem;
  private final Solver solver;
  private final Trail trail;
  private final LogWeights weights;
  private final Beliefs beliefs;
  private final SubproblemSplitter splitter;
  private final SmallComponents small;
  private final SplittableRandom random;
  private final List<Subproblem> roots = new ArrayList<>();

  /** By root: the path so far with the most models at its end. */
  private final List<SampledPath> richest = new ArrayList<>();

  /** By root. All series share them. */
  private final List<Detours> detours = new ArrayList<>();

  private final double logFactor;

  PathSampler(CountingInstance given, SplittableRandom random, Budget budget) {
    this.random = random;
    problem = withoutWeightlessLiterals(given);
    solver = new Solver(problem.cnf(), budget);
    trail = solver.trail();
    weights = new LogWeights(problem);
    FactorGraph graph = new FactorGraph(problem.cnf(), budget);
    beliefs = new Beliefs(graph, weights, trail.values());
    splitter = new SubproblemSplitter(graph, weights, trail.values());
    small = new SmallComponents(problem, graph, weights, trail.values());
    Subproblem all = new Subproblem(problem.variables(), graph.factors.length);
    Arrays.setAll(all.variables, variable -> variable);
    Arrays.setAll(all.factors, factor -> factor);
    logFactor =
        solver.isContradictory() ? ZERO : LogWeights.log(problem.factor()) + split(all, roots);
    for (Subproblem root : roots) {
      richest.add(deadEnd());
      detours.add(new Detours());
      for (int i = 0; i < FIRST_SWEEPS; i++) {
        beliefs.sweep(root.factors, true);
        spend(budget);
      }
    }
    beliefs.save();
  }

  /** One for each root. */
  List<Mixture> newMixtures() {
    return IntStream.range(0, roots.size())
        .mapToObj(root -> new Mixture(roots.get(root).variables.length, detours.get(root)))
        .toList();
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
    return logFactor + richest.stream().mapToDouble(path -> path.logCount).sum();
  }

  /** See {@link Estimator#restriction}. */
  CountingInstance restriction(int componentSize) {
    IntList literals = new IntList();
    richest.forEach(path -> path.addChoicesAbove(componentSize, literals));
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

  /** A path for each root. */
  List<SampledPath> sample(Thoroughness thoroughness, List<Mixture> mixtures, Budget budget) {
    List<SampledPath> paths = new ArrayList<>();
    for (int root = 0; root < roots.size(); root++) {
      SampledPath path =
          solver.isContradictory()
              ? deadEnd()
              : walk(roots.get(root), thoroughness, mixtures.get(root), budget);
      trail.backtrack(0);
      paths.add(path);
      if (path.logCount > richest.get(root).logCount) {
        richest.set(root, path);
      }
    }
    return paths;
  }

  private boolean isSteered(Thoroughness thoroughness) {
    return thoroughness == Thoroughness.CAREFUL || problem.isProjected();
  }

  private static SampledPath deadEnd() {
    SampledPath path = new SampledPath();
    path.logCount = ZERO;
    path.logWeight = ZERO;
    return path;
  }

  private SampledPath walk(
      Subproblem root, Thoroughness thoroughness, Mixture mixture, Budget budget) {
    Brancher brancher = new Brancher(solver, isSteered(thoroughness), budget);
    SampledPath path = new SampledPath();
    mixture.beginPath(random);
    List<Subproblem> open = new ArrayList<>(List.of(root));
    while (!open.isEmpty() && path.logCount != ZERO) {
      Subproblem next = open.remove(open.size() - 1);
      if (thoroughness == Thoroughness.CAREFUL && next != root) {
        beliefs.sweep(next.factors, false);
      }
      path.logCount += assignSome(next, path, mixture, brancher, budget) ? split(next, open) : ZERO;
      spend(budget);
    }
    path.logWeight = mixture.endPath(path.logCount);
    return path;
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
