package dev.cnflens.count.plan;

import dev.cnflens.count.api.CountEvent;
import dev.cnflens.count.api.CountEvent.FormulaSize;
import dev.cnflens.count.order.Ranking;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.sat.Cnf;
import java.util.List;
import java.util.function.Consumer;

/**
 * A simplified instance with a branching order, ready to be counted.
 *
 * @param number 0 for the first of a count
 * @param effects what each technique of its preparation did
 */
record Stage(
    int number, CountingInstance problem, Ranking ranking, List<CountEvent.Simplified> effects) {
  /** A stage is smaller than another if it has at most this part of its variables. */
  private static final double SMALLER = 0.9;

  /** Differences in {@link Ranking#cost} this small say nothing. */
  private static final double COST_NOISE = 1.5;

  Stage(CountingInstance problem, Ranking ranking) {
    this(0, problem, ranking, List.of());
  }

  static FormulaSize sizeOf(CountingInstance problem) {
    Cnf cnf = problem.cnf();
    return new FormulaSize(
        cnf.variables(), problem.shownVariables(), cnf.clauses().length, cnf.size());
  }

  /** Whether simplification has left no clause, or an empty one and nothing else. */
  boolean isSolved() {
    return problem.variables() == 0;
  }

  /** Whether this looks so much easier that it is worth more than the other's work so far. */
  boolean looksEasierThan(Stage other) {
    boolean smaller = ranking.variables() < SMALLER * other.ranking.variables();
    if (!ranking.isNarrow()) {
      return smaller && !(other.ranking.isNarrow() && other.ranking.cost() < ranking.cost());
    }
    double gain = other.ranking.cost() - ranking.cost();
    return gain > COST_NOISE || (smaller && gain > -COST_NOISE);
  }

  void report(Consumer<CountEvent> trace) {
    trace.accept(
        new CountEvent.Prepared(number, sizeOf(problem), ranking.width(), ranking.isNarrow()));
    effects.stream().filter(it -> it.steps() > 0 || it.changedAnything()).forEach(trace);
  }
}
