package dev.cnflens.ide.rewrite;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.StrayZero;
import java.util.List;
import java.util.stream.Stream;

/** The rewrites. Offering one is cheap; the work is done only when it is chosen. */
public enum Rewrite {
  INDEPENDENT_CLAUSE("refactor.rewrite.independentClause"),
  INDEPENDENT_FORMULA("refactor.rewrite.independentFormula"),
  SORT_CLAUSES("refactor.rewrite.sort"),
  SWITCH_POLARITY("refactor.rewrite.polarity");

  private final String kind;

  Rewrite(String kind) {
    this.kind = kind;
  }

  /** The rewrites for a cursor. None touches a clause that may have lost a 0. */
  public static List<Rewrite> offered(Snapshot snapshot, int offset) {
    return Stream.of(values()).filter(rewrite -> rewrite.fits(snapshot, offset)).toList();
  }

  private boolean fits(Snapshot snapshot, int offset) {
    ParseResult reading = snapshot.reading();
    if (!reading.isSafeToEdit() || !hasOnlyClauses(reading)) {
      return false;
    }
    return switch (this) {
      case INDEPENDENT_CLAUSE ->
          IndependenceRewrite.mayOverlapEarlier(reading.formula(), reading.spans().clauseAt(offset))
              && !reading.suspectClauses().get(reading.spans().clauseAt(offset));
      case INDEPENDENT_FORMULA ->
          reading.suspectLines().isEmpty()
              && StrayZero.find(reading).isEmpty()
              && !isIndependent(snapshot);
      case SORT_CLAUSES -> !Sorting.isSorted(snapshot);
      case SWITCH_POLARITY -> reading.format().hasPolarity();
    };
  }

  private static boolean hasOnlyClauses(ParseResult reading) {
    return reading.format().listsClauses() && reading.formula().constraints().arePlain();
  }

  /** The findings have worked this out already, so it takes no time. */
  private static boolean isIndependent(Snapshot snapshot) {
    int clauses = snapshot.formula().clauseCount();
    return clauses <= 1
        || snapshot.independence(Budget.unlimited()).independent().cardinality() == clauses;
  }

  /** What to tell a user who asks for this rewrite where it is not offered. */
  public String requirement(ParseResult reading) {
    if (!hasOnlyClauses(reading) && this != SWITCH_POLARITY) {
      return "That takes a file of plain clauses. Convert this one to DIMACS first.";
    }
    boolean inDoubt = !reading.suspectLines().isEmpty() || StrayZero.find(reading).isPresent();
    return switch (this) {
      case INDEPENDENT_CLAUSE ->
          "Put the cursor on a clause that overlaps with an earlier one"
              + (reading.suspectLines().isEmpty() ? "." : " and stands on one line.");
      case INDEPENDENT_FORMULA ->
          inDoubt
              ? "A 0 may be forgotten or stray. Correct that first."
              : reading.formula().clauseCount() > 1
                  ? "The clauses are pairwise independent already."
                  : "That takes at least two clauses.";
      case SORT_CLAUSES -> "The clauses are sorted by length already.";
      case SWITCH_POLARITY -> "Only a pattern file has a polarity.";
    };
  }

  /** The name by which an editor asks for this action. */
  public String kind() {
    return kind;
  }

  public String title(Snapshot snapshot) {
    ParseResult reading = snapshot.reading();
    return switch (this) {
      case INDEPENDENT_CLAUSE -> "Make independent of earlier clauses";
      case INDEPENDENT_FORMULA -> "Make the whole formula independent";
      case SORT_CLAUSES -> "Sort clauses by length";
      case SWITCH_POLARITY ->
          "Switch polarity from "
              + reading.polarity().word()
              + " to "
              + reading.polarity().opposite().word();
    };
  }

  /**
   * Does the work.
   *
   * @throws RewriteRefused if the result would be too large, or would change nothing
   */
  public List<Edit> apply(Snapshot snapshot, int offset, Budget budget) {
    ParseResult reading = snapshot.reading();
    if (!fits(snapshot, offset)) {
      throw new RewriteRefused(
          reading.isSafeToEdit()
              ? requirement(reading)
              : "\"" + title(snapshot) + "\" does not apply here.");
    }
    return switch (this) {
      case INDEPENDENT_CLAUSE ->
          IndependenceRewrite.ofClause(reading, reading.spans().clauseAt(offset), budget);
      case INDEPENDENT_FORMULA -> IndependenceRewrite.ofFormula(reading, budget);
      case SORT_CLAUSES -> Sorting.byLength(snapshot, budget);
      case SWITCH_POLARITY -> PolaritySwitch.of(reading, budget);
    };
  }
}
