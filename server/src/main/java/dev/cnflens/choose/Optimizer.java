package dev.cnflens.choose;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.Turns;
import dev.cnflens.count.Counter;
import dev.cnflens.formula.Formula;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds a model whose false soft literals cost least (MaxSAT). A circuit that is there already
 * answers at once. Otherwise three searches take turns: two that can prove a model cheapest, and
 * one that only improves the best so far.
 *
 * @param counter compiles circuits; without one, there are none
 * @param turnSteps the length of a turn, and of the first of those that grow
 */
record Optimizer(@Nullable Counter counter, long turnSteps) {
  /** About a fifth of a second, in which cores settle most feature models. */
  static final long TURN_STEPS = 30_000_000;

  /**
   * The true variables of a cheapest model, or nothing if there is no model. Variables beyond the
   * formula's may be among them.
   *
   * @param listener hears of ever cheaper models, and so has the best if the budget runs out
   */
  Optional<BitSet> cheapest(
      Formula formula,
      int[] assumptions,
      List<SoftLiteral> softs,
      Consumer<BitSet> listener,
      Budget budget) {
    Incumbent best = new Incumbent(softs, listener);
    CircuitSearch circuits =
        counter == null
            ? null
            : new CircuitSearch(counter, formula, assumptions, softs, best, turnSteps);
    Optional<BitSet> read = circuits == null ? Optional.empty() : circuits.readKnown(budget);
    if (read.isPresent()) {
      return read;
    }
    Formula hard = formula.withUnits(assumptions);
    Turns<Incumbent> turns = new Turns<>();
    turns.add(new CoreGuidedSearch(hard, softs, best, turnSteps, budget));
    turns.add(new GreedySearch(hard, softs, best, turnSteps));
    if (circuits != null) {
      turns.add(circuits);
    }
    return turns.run(budget).model();
  }
}
