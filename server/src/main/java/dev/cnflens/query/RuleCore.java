package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Runs;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Shrinks a refutation that uses rules, by leaving out each part in turn. Whole constraints go
 * first, and each is tested against all rounds of the others, so that no line of the result can be
 * deleted from the text. Single rounds go second.
 */
final class RuleCore {
  /** Testing each round takes quadratic time, and nobody reads a longer list. */
  private static final int MOST_TESTED_ROUNDS = 2000;

  private final Runs rounds;
  private final SelectorSolver solver;
  private final List<int[]> cases;

  /** The rounds that the latest refutation used. */
  private BitSet used;

  /**
   * @param used rounds that have no model with any one of the {@code cases}
   * @param cases sets of DIMACS literals
   * @param owner the constraint whose helpers the cases may hold, or {@link ImplicationGraph#NONE}
   */
  RuleCore(Formula formula, BitSet used, List<int[]> cases, int owner, Budget budget) {
    this.used = used;
    rounds = formula.constraints().rounds();
    BitSet ignored = constraints();
    ignored.flip(0, rounds.count());
    if (owner != ImplicationGraph.NONE) {
      ignored.clear(owner);
    }
    EncodedFormula encoded = new EncodedFormula(formula, ignored, budget);
    solver = new SelectorSolver(encoded, budget);
    this.cases = cases.stream().map(encoded::encode).toList();
  }

  RuleCore dropConstraints(Budget budget) {
    BitSet kept = constraints();
    for (int c = kept.length() - 1; c >= 0; c = kept.previousSetBit(c - 1)) {
      kept.clear(c);
      if (refutes(round -> kept.get(rounds.of(round)), budget)) {
        kept.and(constraints());
      } else {
        kept.set(c);
      }
    }
    return this;
  }

  /** After {@link #dropConstraints}, which has shown that each constraint needs a round. */
  RuleCore dropRounds(Budget budget) {
    if (used.cardinality() > MOST_TESTED_ROUNDS) {
      return this;
    }
    for (int round = used.length() - 1; round >= 0; round = used.previousSetBit(round - 1)) {
      int constraint = rounds.of(round);
      if (used.get(rounds.start(constraint), rounds.end(constraint)).cardinality() > 1) {
        BitSet others = (BitSet) used.clone();
        others.clear(round);
        refutes(others::get, budget);
      }
    }
    return this;
  }

  /** The rising indices of the rounds that are left. */
  int[] rounds() {
    return used.stream().toArray();
  }

  private boolean refutes(IntPredicate on, Budget budget) {
    Optional<BitSet> fewer = solver.refuteAll(on, cases, budget);
    used = fewer.orElse(used);
    return fewer.isPresent();
  }

  private BitSet constraints() {
    BitSet constraints = new BitSet();
    used.stream().map(rounds::of).forEach(constraints::set);
    return constraints;
  }
}
