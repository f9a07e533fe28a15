package dev.cnflens.choose;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.Counter;
import dev.cnflens.formula.Formula;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds a model whose false soft literals cost least (MaxSAT). A circuit that is there already
 * answers at once. Otherwise three searches take turns of growing length: two that can prove a
 * model cheapest, and one that only improves the best so far.
 *
 * @param counter compiles circuits; without one, there are none
 * @param firstTurnSteps the length of the first turn
 */
record Optimizer(@Nullable Counter counter, long firstTurnSteps) {
  /** About a fifth of a second, in which cores settle most feature models. */
  static final long FIRST_TURN_STEPS = 30_000_000;

  /** The greedy search's turn is that of the others divided by this. */
  private static final int GREEDY_DIVISOR = 4;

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
    Optional<CircuitSearch> circuits =
        Optional.ofNullable(counter).map(c -> new CircuitSearch(c, formula, assumptions, softs));
    Optional<BitSet> read = circuits.flatMap(search -> search.readKnown(budget));
    if (read.isPresent()) {
      return read;
    }
    Formula hard = formula.withUnits(assumptions);
    Incumbent best = new Incumbent(softs, listener);
    CoreGuidedSearch cores = new CoreGuidedSearch(hard, softs, best, budget);
    GreedySearch greedy = null;
    for (long turn = firstTurnSteps; !cores.advance(turn, budget); turn *= 2) {
      if (best.model().isEmpty()) {
        continue;
      }
      greedy = greedy != null ? greedy : new GreedySearch(hard, softs, best, budget);
      greedy.advance(turn / GREEDY_DIVISOR, budget);
      read = circuits.isPresent() ? circuits.get().compileWithin(turn, budget) : read;
      if (read.isPresent()) {
        return read;
      }
    }
    return best.model();
  }
}
