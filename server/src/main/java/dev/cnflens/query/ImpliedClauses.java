package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Part;
import dev.cnflens.formula.Parts;
import dev.cnflens.sat.Solver.Verdict;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The constraints that follow from the others, as they are found. An unsatisfiable formula is taken
 * to have none. Once all {@link Parts} are known to have a model, each gets an {@link
 * ImpliedSearch}, which is let go when it has ended.
 *
 * <p>One thread at a time may use it. Whenever its budget stops a call, the next one goes on.
 */
public final class ImpliedClauses {
  private record Open(Part part, ImpliedSearch search) {}

  private final Parts parts;
  private final BitSet ignored;
  private final Satisfiability satisfiability;
  private final Map<Integer, Open> open = new HashMap<>();
  private final BitSet unfinished = new BitSet();
  private final BitSet skipped = new BitSet();
  private final BitSet tested = new BitSet();
  private int[] preferred = {};
  private boolean isUnsatisfiable;

  /** The ignored constraints are neither tested nor used as premises. */
  public ImpliedClauses(Formula formula, BitSet ignored, Budget budget) {
    this(Parts.of(formula, budget), ignored);
  }

  ImpliedClauses(Parts parts, BitSet ignored) {
    this.parts = parts;
    this.ignored = (BitSet) ignored.clone();
    satisfiability = Satisfiability.before(parts);
    unfinished.set(0, parts.count());
  }

  /** Reports each constraint outside {@code ignored} that the others outside it imply. */
  public static void find(
      Formula formula, BitSet ignored, Budget budget, Consumer<Implication> report) {
    new ImpliedClauses(formula, ignored, budget).advance(Long.MAX_VALUE, budget, report);
  }

  /**
   * Implied constraints that can all go together: each is tested without those chosen before it.
   */
  public static BitSet removable(Formula formula, BitSet ignored, Budget budget) {
    return removable(Parts.of(formula, budget), ignored, budget);
  }

  static BitSet removable(Parts parts, BitSet ignored, Budget budget) {
    BitSet removable = new BitSet();
    if (Satisfiability.before(parts).finish(budget)) {
      for (int index = 0; index < parts.count(); index++) {
        Part part = parts.get(index);
        ImpliedSearch.removable(part.formula(), part.constraintsInPart(ignored), budget).stream()
            .map(part::constraintInWhole)
            .forEach(removable::set);
      }
    }
    return removable;
  }

  /** Tests these constraints before the others, in this order within each part. */
  public void prefer(int... first) {
    preferred = first.clone();
    open.values().forEach(this::passOnPreference);
  }

  /** Leaves out the tests that an earlier search of this formula has made. */
  public void skip(BitSet done) {
    skipped.or(done);
    open.values().forEach(it -> it.search.skip(it.part.constraintsInPart(done)));
  }

  /** The constraints that have been reported, or shown not to be implied. */
  public BitSet tested() {
    return (BitSet) tested.clone();
  }

  /** Whether the search has shown that the formula has no model. */
  public boolean isUnsatisfiable() {
    return isUnsatisfiable || satisfiability.verdict() == Verdict.UNSATISFIABLE;
  }

  /**
   * Searches for about so many steps, and tells whether every implied constraint has been reported.
   */
  public boolean advance(long steps, Budget budget, Consumer<Implication> report) {
    long start = budget.spent();
    while (!isUnsatisfiable() && !unfinished.isEmpty() && budget.spent() - start < steps) {
      if (satisfiability.verdict() == Verdict.UNKNOWN) {
        satisfiability.advance(budget);
      } else {
        advance(nextPart(), steps - (budget.spent() - start), budget, report);
      }
    }
    return isUnsatisfiable() || unfinished.isEmpty();
  }

  private int nextPart() {
    return Arrays.stream(preferred)
        .filter(constraint -> !tested.get(constraint))
        .map(parts::ofConstraint)
        .filter(unfinished::get)
        .findFirst()
        .orElse(unfinished.nextSetBit(0));
  }

  private void advance(int index, long steps, Budget budget, Consumer<Implication> report) {
    Open it = open(index, budget);
    Part part = it.part;
    boolean hasEnded =
        it.search.advance(
            steps,
            budget,
            found ->
                report.accept(
                    new Implication(
                        part.constraintInWhole(found.constraint()),
                        part.roundsInWhole(found.premises()))),
            constraint -> tested.set(part.constraintInWhole(constraint)));
    isUnsatisfiable = it.search.isUnsatisfiable();
    if (hasEnded) {
      unfinished.clear(index);
      open.remove(index);
    }
  }

  private Open open(int index, Budget budget) {
    Open known = open.get(index);
    if (known == null) {
      Part part = parts.get(index);
      ImpliedSearch search =
          new ImpliedSearch(part.formula(), part.constraintsInPart(ignored), budget);
      search.skip(part.constraintsInPart(skipped));
      known = new Open(part, search);
      passOnPreference(known);
      open.put(index, known);
    }
    return known;
  }

  private void passOnPreference(Open to) {
    to.search.prefer(
        Arrays.stream(preferred).map(to.part::constraintInPart).filter(c -> c >= 0).toArray());
  }
}
