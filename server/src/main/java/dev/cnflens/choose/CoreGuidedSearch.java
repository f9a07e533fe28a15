package dev.cnflens.choose;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.Turns;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.IntList;
import dev.cnflens.query.ModelCursor;
import dev.cnflens.sat.GrowingSolver;
import dev.cnflens.sat.Solver.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Proves a model cheapest by raising a lower bound: the OLL algorithm of Morgado, Dodaro and
 * Marques-Silva. It assumes the soft literals. A <em>core</em> is a set of them that cannot all be
 * true, so the cost of its cheapest member moves to the bound, and "no second member is false"
 * becomes a new soft literal. Once all soft literals can be true, such a model meets the bound.
 *
 * <p>It assumes the dearest literals first (stratification), and adds the new ones only when the
 * old ones have a model. Those models are the best so far.
 */
final class CoreGuidedSearch implements Turns.Contender<Incumbent> {
  private static final long CONFLICTS_PER_CALL = 2000;

  private static final long BYTES_PER_SOFT_LITERAL = 300;

  /** A member stays in its core if doing without it proves harder than this. */
  private static final long CONFLICTS_PER_MEMBER = 100;

  /** Shrinking a core may take this many times the steps that found it. */
  private static final int MINIMIZING_EFFORT = 10;

  /** "Fewer than {@code count} of a core's members are false", and what breaking that costs. */
  private record Limit(Totalizer falseMembers, int count, Cost cost) {}

  private final GrowingSolver solver;
  private final Incumbent best;
  private final long turnSteps;

  /** What each soft literal still costs, beyond the bound. */
  private final Map<Integer, Cost> softs = new LinkedHashMap<>();

  /** The soft literals that stand for limits. */
  private final Map<Integer, Limit> limits = new HashMap<>();

  private final List<Limit> pendingLimits = new ArrayList<>();

  /** Every model costs at least the sum of these. */
  private final List<Cost> bound = new ArrayList<>();

  /** Only the literals that cost at least so many bits are assumed. */
  private double stratum = Double.POSITIVE_INFINITY;

  private int variables;
  private boolean hasMergedRivals;
  private boolean finished;

  CoreGuidedSearch(
      Formula formula, List<SoftLiteral> literals, Incumbent best, long turnSteps, Budget budget) {
    this.best = best;
    this.turnSteps = turnSteps;
    budget.requireMemory(BYTES_PER_SOFT_LITERAL * literals.size() + ModelCursor.bytesFor(formula));
    solver = new GrowingSolver(formula, budget);
    variables = formula.variables();
    literals.forEach(soft -> softs.merge(soft.literal(), soft.cost(), Cost::plus));
  }

  /** Gives the incumbent once that is the cheapest model, or there is no model. */
  @Override
  public Optional<Incumbent> takeTurn(Budget budget) {
    long end = budget.spent() + turnSteps;
    while (!finished && budget.spent() < end) {
      long before = budget.spent();
      int[] assumed = assumptions(budget);
      switch (solver.solve(assumed, CONFLICTS_PER_CALL, budget)) {
        case SATISFIABLE -> takeModel(assumed.length == softs.size(), budget);
        case UNSATISFIABLE -> {
          long effort = MINIMIZING_EFFORT * (budget.spent() - before);
          takeCore(minimized(solver.failedAssumptions(), effort, budget));
        }
        case UNKNOWN -> {}
      }
      finished = finished || best.isWithin(bound, budget);
    }
    return finished ? Optional.of(best) : Optional.empty();
  }

  private int[] assumptions(Budget budget) {
    budget.spend(4L * softs.size() + 1);
    IntList assumed = new IntList();
    softs.forEach(
        (literal, cost) -> {
          if (cost.bits() >= stratum) {
            assumed.add(literal);
          }
        });
    return assumed.toArray();
  }

  private void takeModel(boolean assumedAll, Budget budget) {
    best.offer(solver.solution(budget), budget);
    if (assumedAll && pendingLimits.isEmpty()) {
      assert best.isWithin(bound, budget) : "a model of all soft literals misses the bound";
      finished = true;
      return;
    }
    if (!hasMergedRivals) {
      hasMergedRivals = true;
      mergeRivals(budget);
    }
    if (pendingLimits.isEmpty()) {
      lowerStratum();
    }
    pendingLimits.forEach(limit -> addLimit(limit, budget));
    pendingLimits.clear();
    harden();
  }

  /** An empty core shows that there is no model. */
  private void takeCore(int[] core) {
    if (core.length == 0) {
      assert best.model().isEmpty() : "the cheapest model has been cut off";
      finished = true;
      return;
    }
    Cost least = takeLeastCost(core);
    bound.add(least);
    for (int literal : core) {
      Limit limit = limits.get(literal);
      if (limit != null && limit.count() < limit.falseMembers().inputs()) {
        pendingLimits.add(new Limit(limit.falseMembers(), limit.count() + 1, least));
      }
    }
    int[] negations = Arrays.stream(core).map(literal -> -literal).toArray();
    solver.add(negations);
    if (core.length > 1) {
      pendingLimits.add(new Limit(new Totalizer(negations), 2, least));
    }
  }

  /** Takes the cost of the cheapest of some soft literals off each, and gives it. */
  private Cost takeLeastCost(int[] literals) {
    Cost least =
        IntStream.of(literals).mapToObj(this::cost).min(Comparator.naturalOrder()).orElseThrow();
    for (int literal : literals) {
      Cost rest = cost(literal).minus(least);
      if (rest.isNothing()) {
        softs.remove(literal);
      } else {
        softs.put(literal, rest);
      }
    }
    return least;
  }

  private void addLimit(Limit limit, Budget budget) {
    int literal = -limit.falseMembers().atLeast(limit.count(), solver, () -> ++variables, budget);
    softs.merge(literal, limit.cost(), Cost::plus);
    limits.put(literal, limit);
  }

  /** Takes in the dearest literal that is not yet assumed, and all that cost half as much. */
  private void lowerStratum() {
    stratum =
        softs.values().stream().mapToDouble(Cost::bits).filter(b -> b < stratum).max().orElse(0)
            / 2;
  }

  /** Makes a clause of each literal that is true in every model as cheap as the incumbent. */
  private void harden() {
    double boundBits = bound.stream().mapToDouble(Cost::bits).sum();
    for (int literal : List.copyOf(softs.keySet())) {
      if (Cost.clearlyExceeds(boundBits + cost(literal).bits(), best.bits())) {
        solver.add(literal);
        softs.remove(literal);
      }
    }
  }

  /**
   * Leaves out members, the cheapest first, as long as the rest is still a core. A core that
   * propagation found is shrunk by propagation alone: a model for each member would cost far more.
   */
  private int[] minimized(int[] found, long steps, Budget budget) {
    long end = budget.spent() + steps;
    long conflicts = solver.hasSearched() ? CONFLICTS_PER_MEMBER : 0;
    int[] core = found;
    List<Integer> members =
        IntStream.of(found).boxed().sorted(Comparator.comparing(this::cost)).toList();
    for (int member : members) {
      if (budget.spent() >= end) {
        break;
      }
      int[] rest = IntStream.of(core).filter(literal -> literal != member).toArray();
      budget.spend(core.length);
      if (rest.length > 1
          && rest.length < core.length
          && solver.solve(rest, conflicts, budget) == Verdict.UNSATISFIABLE) {
        core = solver.failedAssumptions();
      }
    }
    return core;
  }

  /**
   * Finds soft literals of which at most one can be true, such as the features of an alternative.
   * All but one of them are paid for at once, where cores would take a hard proof for each.
   */
  private void mergeRivals(Budget budget) {
    for (int literal : List.copyOf(softs.keySet())) {
      int[] group = softs.containsKey(literal) ? rivalGroup(literal, budget) : new int[0];
      if (group.length > 1) {
        Cost least = takeLeastCost(group);
        IntStream.range(1, group.length).forEach(paid -> bound.add(least));
        int anyTrue = ++variables;
        solver.add(IntStream.concat(IntStream.of(-anyTrue), IntStream.of(group)).toArray());
        softs.put(anyTrue, least);
      }
    }
  }

  /** Soft literals that exclude each other by unit propagation. Pays for any that is refuted. */
  private int[] rivalGroup(int first, Budget budget) {
    IntList group = new IntList();
    List<Integer> candidates = List.of(first);
    while (!candidates.isEmpty()) {
      int member = candidates.get(0);
      Optional<int[]> implied = solver.propagate(member, budget);
      if (implied.isEmpty()) {
        takeCore(new int[] {member});
        candidates = candidates.subList(1, candidates.size());
      } else {
        group.add(member);
        Set<Integer> rivals =
            IntStream.of(implied.get())
                .mapToObj(literal -> -literal)
                .filter(softs::containsKey)
                .collect(Collectors.toSet());
        candidates =
            (member == first ? rivals : candidates)
                .stream()
                    .filter(rivals::contains)
                    .sorted(
                        Comparator.comparingInt(
                            rival -> Math.abs(Math.abs(rival) - Math.abs(first))))
                    .toList();
      }
    }
    return group.toArray();
  }

  private Cost cost(int literal) {
    return Objects.requireNonNull(softs.get(literal));
  }
}
