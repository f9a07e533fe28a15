package dev.cnflens.count.plan;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.budget.Turns;
import dev.cnflens.count.cache.CachePool;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.frontier.FrontierCircuit;
import dev.cnflens.count.order.Ranking;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.search.Branching;
import dev.cnflens.count.search.CircuitBuilder;
import dev.cnflens.count.simplify.Reduction;
import dev.cnflens.count.simplify.Simplifier;
import dev.cnflens.policy.Knob;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Compiles a problem, with more effort as it proves hard. It simplifies the problem lightly and
 * searches it in the document's order. If that takes until the plan's thorough preparation is due,
 * it starts again with that: once keeping every shown variable, and once eliminating what a count
 * would. These two searches take turns.
 */
public final class CircuitCompiler implements AutoCloseable {
  private final CountingInstance problem;
  private final Plan plan;
  private final CachePool pool;
  private final long scale;

  /** The searches under way. The one that keeps every shown variable comes first. */
  private Turns<Compilation> turns = new Turns<>();

  private final List<ComponentCache> caches = new ArrayList<>();

  public CircuitCompiler(CountingInstance problem, Plan plan, CachePool pool) {
    this.problem = problem;
    this.plan = plan;
    this.pool = pool;
    scale = Plan.scale(problem);
  }

  /** The steps of the first search. */
  public long quickSteps() {
    return scale * plan.thorough().start();
  }

  /** The first search, which loses no shown variable. Nothing if it takes too many steps. */
  public Optional<Compilation> tryQuickly(Ranking order, Budget budget) {
    try {
      return budget.tryFor(
          quickSteps(),
          trial -> {
            Reduction reduction = reduce(plan.initial(), true, trial);
            begin(reduction, order, trial);
            return turns
                .takeTurn(trial)
                .or(() -> alongGates(reduction, trial))
                .orElseGet(() -> turns.run(trial));
          });
    } catch (BudgetExceeded e) {
      // A simpler form may fit into the memory.
      budget.check();
      return Optional.empty();
    } finally {
      close();
    }
  }

  /** For large rules. It only propagates, since strengthened clauses no longer look like gates. */
  public Optional<Compilation> tryAlongGates(Budget budget) {
    return alongGates(Simplifier.reduce(problem, List.of(), 0, true, budget), budget);
  }

  /** Simplifies the problem thoroughly, and begins the searches that {@link #advance} runs. */
  public void prepare(boolean keepShown, Budget budget) {
    beginThorough(reduce(plan.thorough(), true, budget), budget);
    if (!keepShown) {
      Reduction smaller = reduce(plan.thorough(), false, budget);
      if (losesShown(smaller)) {
        beginThorough(smaller, budget);
      }
    }
  }

  /** Gives one search a turn. One that runs out of memory is dropped, unless it is the last. */
  public Optional<Compilation> advance(Budget budget) {
    return turns.takeTurn(budget);
  }

  /** Prepares, and advances until there is a circuit. */
  public Compilation finish(boolean keepShown, Budget budget) {
    prepare(keepShown, budget);
    return turns.run(budget);
  }

  /** Whether a reduction of the problem has lost a shown variable. */
  public boolean losesShown(Reduction reduction) {
    return IntStream.range(0, problem.variables())
        .anyMatch(variable -> !problem.isHidden(variable) && reduction.isLost(variable));
  }

  /** Ends the searches under way, and gives their memory back. */
  @Override
  public void close() {
    caches.forEach(ComponentCache::close);
    caches.clear();
    turns = new Turns<>();
  }

  /** It may take half of the first search's steps. */
  private Optional<Compilation> alongGates(Reduction reduction, Budget budget) {
    return plan.policy().uses(Knob.FRONTIER)
        ? FrontierCircuit.tryFor(quickSteps() / 2, reduction.problem(), budget)
            .map(circuit -> new Compilation(reduction, circuit))
        : Optional.empty();
  }

  private Reduction reduce(Preparation preparation, boolean keepShown, Budget budget) {
    long effort = scale * preparation.effort();
    return Simplifier.reduce(problem, preparation.round(), effort, keepShown, budget);
  }

  private void beginThorough(Reduction reduction, Budget budget) {
    Preparation thorough = plan.thorough();
    long effort = scale * thorough.effort();
    begin(
        reduction,
        Ranking.of(reduction.problem(), thorough.decompositions(), effort, budget),
        budget);
  }

  private void begin(Reduction reduction, Ranking order, Budget budget) {
    Branching branching = new Branching(order.priorities(reduction.problem()));
    ComponentCache nodes = new ComponentCache(pool);
    caches.add(nodes);
    CircuitBuilder builder = new CircuitBuilder(reduction.problem(), branching, nodes, budget);
    turns.add(new Trace(reduction, builder, nodes, scale * plan.turn()));
  }

  private record Trace(
      Reduction reduction, CircuitBuilder builder, ComponentCache nodes, long turnSteps)
      implements Turns.Contender<Compilation> {
    @Override
    public Optional<Compilation> takeTurn(Budget budget) {
      return builder.advance(turnSteps, budget).map(circuit -> new Compilation(reduction, circuit));
    }

    @Override
    public void drop() {
      nodes.close();
    }
  }
}
