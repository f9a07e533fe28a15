package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Part;
import dev.cnflens.formula.Parts;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Solver.Verdict;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Looks for a model part by part. Whenever its budget stops a call, the next one goes on. */
final class Satisfiability {
  private static final long CONFLICTS_PER_CALL = 2000;

  private record Open(Part part, ModelCursor cursor) {}

  private final Parts parts;
  private final BitSet model = new BitSet();
  private Verdict verdict = Verdict.UNKNOWN;

  /** The parts before this one have a model. */
  private int next;

  private @Nullable Open open;

  Satisfiability(Parts parts) {
    this.parts = parts;
  }

  /**
   * For a search that finds a model of each part that it works on. Where the one part is the whole
   * formula, this one takes no steps and leaves the verdict to it.
   */
  static Satisfiability before(Parts parts) {
    Satisfiability search = new Satisfiability(parts);
    search.verdict = parts.count() == 1 ? Verdict.SATISFIABLE : Verdict.UNKNOWN;
    return search;
  }

  Verdict verdict() {
    return verdict;
  }

  /** Searches for a short while. */
  void advance(Budget budget) {
    advance(CONFLICTS_PER_CALL, budget);
  }

  /** Searches to the end, and tells whether there is a model. */
  boolean finish(Budget budget) {
    while (verdict == Verdict.UNKNOWN) {
      advance(Solver.NO_LIMIT, budget);
    }
    return verdict == Verdict.SATISFIABLE;
  }

  /** The true own variables. Before: it has found a model. */
  BitSet model() {
    return model;
  }

  /** The first part that has no model. Before: the search has ended, and there is none. */
  Part refuted() {
    return parts.get(next);
  }

  private void advance(long conflictLimit, Budget budget) {
    if (open == null) {
      Part part = parts.get(next);
      open = new Open(part, new ModelCursor(part.formula(), /* readsHelpers= */ false, budget));
    }
    Verdict found = open.cursor.start(conflictLimit, budget);
    if (found == Verdict.SATISFIABLE) {
      int own = open.part.formula().ownVariables();
      open.part.copyToWhole(open.cursor.model().get(0, own + 1), model);
      next++;
    }
    open = found == Verdict.UNKNOWN ? open : null;
    verdict = found == Verdict.SATISFIABLE && next < parts.count() ? Verdict.UNKNOWN : found;
  }
}
