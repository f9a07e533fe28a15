package dev.cnflens.ide.findings;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.hover.Notation;
import dev.cnflens.ide.index.IndependentClauses;
import dev.cnflens.ide.index.SubsumedClauses;
import dev.cnflens.query.ImpliedClauses;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.write.Deletion;
import dev.cnflens.syntax.write.HeaderEdits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * All that is known to be worth saying about a snapshot, with the fixes. Immutable. Fixes come from
 * the analysis, so they also exist for findings beyond the cap of a {@link #list}.
 */
public final class Findings {
  private final Snapshot snapshot;
  private final List<Rule> rules;
  private final List<String> unchecked;

  /** The subsumed clauses and tautologies. */
  private final BitSet redundant;

  private final Proofs proofs;

  private Findings(
      Snapshot snapshot,
      List<Rule> rules,
      List<String> unchecked,
      BitSet redundant,
      Proofs proofs) {
    this.snapshot = snapshot;
    this.rules = rules;
    this.unchecked = unchecked;
    this.redundant = redundant;
    this.proofs = proofs;
  }

  /**
   * The findings that need no search, in about linear time. There are none for an INI file.
   *
   * @throws dev.cnflens.budget.BudgetExceeded if the budget ends first
   */
  public static Findings of(Snapshot snapshot, Budget budget) {
    ParseResult reading = snapshot.reading();
    List<Rule> rules = reading.isIni() ? List.of() : ReaderProblems.of(reading);
    if (!reading.isCountable()) {
      return new Findings(snapshot, rules, List.of(), new BitSet(), Proofs.NONE);
    }
    SubsumedClauses subsumption = snapshot.subsumption(budget);
    IndependentClauses independence = snapshot.independence(budget);
    rules.add(new ForgottenZero(snapshot));
    rules.add(new WrongHeader(reading));
    rules.add(new UnusedVariables(snapshot));
    rules.add(new Subsumed(snapshot, subsumption));
    rules.add(new Tautology(snapshot));
    rules.add(new RepeatedLiteral(snapshot));
    rules.add(new Independent(snapshot, independence));
    List<String> unchecked = new ArrayList<>();
    if (!subsumption.isComplete()) {
      unchecked.add("The file was not fully checked for subsumed clauses: it would take too long.");
    }
    if (!independence.complete()) {
      unchecked.add(
          "The file was not fully checked for independent clauses: it would take too long.");
    }
    return new Findings(snapshot, rules, unchecked, snapshot.redundant(budget), Proofs.NONE);
  }

  /**
   * The first finding of each kind on how a countable text was read. It needs no index, and for a
   * standard text takes no time.
   */
  public static List<Finding> onReading(Snapshot snapshot) {
    ParseResult reading = snapshot.reading();
    List<Finding> findings = new ArrayList<>();
    if (!HeaderEdits.isRight(reading)) {
      findings.addAll(new WrongHeader(reading).first(1));
      findings.addAll(new ForgottenZero(snapshot).first(1));
    }
    Set<ParseProblem.Kind> seen = EnumSet.noneOf(ParseProblem.Kind.class);
    for (ParseProblem problem : reading.problems()) {
      boolean news = seen.add(problem.kind()) || problem.kind() == ParseProblem.Kind.NONSTANDARD;
      if (news && !problem.kind().isError()) {
        findings.add(Finding.of(problem));
      }
    }
    return findings;
  }

  /**
   * These findings and those that need search: a minimal core, or the implied clauses. If time or
   * memory runs out, the result has what was found and a summary that says so.
   *
   * @throws dev.cnflens.budget.BudgetExceeded only if the budget is cancelled
   */
  public Findings withSearch(Budget budget) {
    ClauseSearch search = new ClauseSearch(snapshot, Proven.NOTHING, () -> Span.at(0), any -> {});
    return with(search.searchAll(budget));
  }

  /** With the results of a search, if that was of the same clauses. */
  public Findings with(Proven proven) {
    return proven.holdsFor(snapshot) ? with(proven.proofs) : this;
  }

  /** With the names that a search of this text's clauses has shown to be never true. */
  public Findings withNeverTrue(NeverTrueProofs found) {
    List<Rule> moreRules = new ArrayList<>(rules);
    moreRules.add(new NeverTrue(snapshot, found));
    List<String> notes = new ArrayList<>(unchecked);
    if (found.cutShort() && snapshot.reading().names().named().length > 0) {
      notes.add("The file was not fully checked for names that are never true.");
    }
    return new Findings(snapshot, moreRules, notes, redundant, proofs);
  }

  private Findings with(Proofs found) {
    return new Findings(snapshot, rules, unchecked, redundant, found);
  }

  /** At most {@code cap} findings in text order, among them a summary if any is left out. */
  public List<Finding> list(int cap) {
    return list(cap, Span.at(0));
  }

  /** As {@link #list(int)}, and if any is left out, those in view are kept before others. */
  public List<Finding> list(int cap, Span view) {
    List<String> notes = new ArrayList<>(unchecked);
    proofs.shortfall().ifPresent(notes::add);
    return Selection.of(allRules(), notes, cap, snapshot.reading().anchor(), view);
  }

  /** The rounds of a minimal core, ascending; none unless the search has found one. */
  public int[] core() {
    return proofs.core().stream().toArray();
  }

  /** The quick fixes for the findings that touch a range. */
  public List<Fix> fixes(Span range) {
    if (snapshot.reading().mayLackZeros()) {
      return new ForgottenZero(snapshot).fixes(range);
    }
    return allRules().stream().flatMap(rule -> rule.fixes(range).stream()).toList();
  }

  private List<Rule> allRules() {
    List<Rule> all = new ArrayList<>(rules);
    all.add(new Unsatisfiable(snapshot, new Reasons(snapshot, core())));
    all.add(new Implied(snapshot, proofs.premises()));
    return all;
  }

  private boolean allowsBulkEdits() {
    return snapshot.reading().isSafeToEdit() && BulkEdits.obstacle(snapshot).isEmpty();
  }

  /** Whether {@link #fixAll} has something to do. It needs no search. */
  public boolean canFixAll() {
    ParseResult reading = snapshot.reading();
    return allowsBulkEdits()
        && !(deadClauses().isEmpty() && repeating().isEmpty() && HeaderEdits.isRight(reading));
  }

  /**
   * Deletes every subsumed clause, tautology and repeated literal, and corrects the header. A
   * clause that may have lost a 0 stays as it is.
   */
  public Optional<Fix> fixAll() {
    if (!canFixAll()) {
      return Optional.empty();
    }
    ParseResult reading = snapshot.reading();
    List<Edit> edits = Deletion.of(reading, deadClauses(), repeating());
    return wholeFile("Fix all: delete dead weight and correct the header", edits);
  }

  /** A rule that says nothing stays: with other values for its {@code let}s, it may say much. */
  private BitSet deadClauses() {
    BitSet dead = (BitSet) redundant.clone();
    dead.andNot(snapshot.constraints().compound());
    return BulkEdits.deletable(snapshot.reading(), dead);
  }

  /** In two merged clauses, a literal that seems repeated belongs to both. */
  private BitSet repeating() {
    BitSet repeating = (BitSet) snapshot.clauses().repeating().clone();
    repeating.andNot(snapshot.reading().suspectClauses());
    return repeating;
  }

  /** Whether the search has found implied clauses that may be deleted. It needs no new search. */
  public boolean canRemoveImplied() {
    return !proofs.premises().isEmpty() && allowsBulkEdits();
  }

  /**
   * Deletes implied clauses until none is left, checking each against those that still stand.
   *
   * @throws dev.cnflens.budget.BudgetExceeded if the budget ends first
   */
  public Optional<Fix> removeAllImplied(Budget budget) {
    if (!allowsBulkEdits()) {
      return Optional.empty();
    }
    ParseResult reading = snapshot.reading();
    BitSet removable =
        BulkEdits.deletable(
            reading, ImpliedClauses.removable(snapshot.formula(), redundant, budget));
    IntStream.of(removable.stream().toArray())
        .filter(clause -> BulkEdits.excusesMissingWeight(reading, clause))
        .forEach(removable::clear);
    BitSet deleted = BulkEdits.sparingVariables(reading, removable, budget);
    return deleted.isEmpty()
        ? Optional.empty()
        : wholeFile(removeAllImpliedTitle(), Deletion.of(reading, deleted));
  }

  public String removeAllImpliedTitle() {
    return "Remove all implied " + new Notation(snapshot.reading()).noun() + "s";
  }

  private static Optional<Fix> wholeFile(String title, List<Edit> edits) {
    return edits.isEmpty() ? Optional.empty() : Optional.of(new Fix(title, edits, null, false));
  }
}
