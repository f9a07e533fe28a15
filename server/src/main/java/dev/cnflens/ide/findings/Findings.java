package dev.cnflens.ide.findings;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.hover.Notation;
import dev.cnflens.ide.index.IndependentClauses;
import dev.cnflens.ide.index.SubsumedClauses;
import dev.cnflens.query.ImpliedClauses;
import dev.cnflens.query.MinimalCore;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.write.HeaderEdits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that is known to be worth saying about a snapshot, with the fixes. Immutable. Fixes come from
 * the analysis, so they also exist for findings beyond the cap of a {@link #list}.
 */
public final class Findings {
  private final Snapshot snapshot;
  private final List<Rule> rules;
  private final Set<Code> ignored;

  /** For each kind whose search was cut short, a sentence that says so. */
  private final Map<Code, String> unchecked;

  /** The subsumed clauses and tautologies, unless they are ignored. */
  private final BitSet redundant;

  private final Proofs proofs;

  private Findings(
      Snapshot snapshot,
      List<Rule> rules,
      Set<Code> ignored,
      Map<Code, String> unchecked,
      BitSet redundant,
      Proofs proofs) {
    this.snapshot = snapshot;
    this.rules = rules;
    this.ignored = ignored;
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
    return of(snapshot, Set.of(), budget);
  }

  /** As {@link #of(Snapshot, Budget)}. Some kinds are neither searched for, listed nor fixed. */
  public static Findings of(Snapshot snapshot, Set<Code> ignored, Budget budget) {
    ParseResult reading = snapshot.reading();
    List<Rule> rules = reading.isIni() ? List.of() : ReaderProblems.of(reading);
    if (!reading.isCountable()) {
      return new Findings(snapshot, rules, ignored, Map.of(), new BitSet(), Proofs.NONE);
    }
    Map<Code, String> unchecked = new EnumMap<>(Code.class);
    BitSet redundant = new BitSet();
    // The rules below ask for this index with no budget.
    snapshot.clauses(budget);
    rules.add(new ForgottenZero(snapshot));
    rules.add(new WrongHeader(reading));
    rules.add(new UnusedVariables(snapshot));
    rules.add(new StaleRules(snapshot, budget));
    rules.add(new StrayIndex(reading, budget));
    if (!ignored.contains(Code.SUBSUMED)) {
      SubsumedClauses subsumption = snapshot.subsumption(budget);
      rules.add(new Subsumed(snapshot, subsumption));
      redundant.or(subsumption.subsumed());
      if (!subsumption.isComplete()) {
        unchecked.put(Code.SUBSUMED, tooLong("subsumed"));
      }
    }
    if (!ignored.contains(Code.TAUTOLOGY)) {
      redundant.or(snapshot.clauses().tautologies());
      rules.add(new Tautology(snapshot));
    }
    rules.add(new RepeatedLiteral(snapshot));
    if (!ignored.contains(Code.INDEPENDENT)) {
      IndependentClauses independence = snapshot.independence(budget);
      rules.add(new Independent(snapshot, independence));
      if (!independence.complete()) {
        unchecked.put(Code.INDEPENDENT, tooLong("independent"));
      }
    }
    return new Findings(snapshot, rules, ignored, unchecked, redundant, Proofs.NONE);
  }

  private static String tooLong(String kind) {
    return "The file was not fully checked for " + kind + " clauses: it would take too long.";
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
    findings.addAll(new StaleRules(snapshot, Budget.unlimited()).first(1));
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

  /** As {@link #withSearch}, but it searches for a core alone. */
  public Findings withCore(Budget budget) {
    BitSet core = new BitSet();
    try {
      if (snapshot.reading().isCountable()) {
        MinimalCore.find(snapshot.formula(), budget)
            .ifPresent(r -> IntStream.of(r).forEach(core::set));
      }
      return with(new Proofs(core, core.isEmpty(), Map.of(), Optional.empty()));
    } catch (BudgetExceeded e) {
      Map<Code, String> notes = new TreeMap<>(unchecked);
      notes.put(Code.UNSATISFIABLE, "The file was not fully checked for an unsatisfiable core.");
      return new Findings(snapshot, rules, ignored, notes, redundant, proofs);
    }
  }

  /** Whether there may be more findings of a kind than were found. */
  public boolean isCutShort(Code code) {
    boolean mayLackModels = code == Code.UNSATISFIABLE && !proofs.hasModel();
    return unchecked.containsKey(code)
        || (proofs.shortfall().isPresent() && (code == Code.IMPLIED || mayLackModels));
  }

  /** With the results of a search, if that was of the same clauses. */
  public Findings with(Proven proven) {
    return proven.holdsFor(snapshot) ? with(proven.proofs) : this;
  }

  /** With the names that a search of this text's clauses has shown to be never true. */
  public Findings withNeverTrue(NeverTrueProofs found) {
    List<Rule> moreRules = new ArrayList<>(rules);
    moreRules.add(new NeverTrue(snapshot, found));
    Map<Code, String> notes = new TreeMap<>(unchecked);
    if (found.cutShort() && snapshot.reading().names().named().length > 0) {
      notes.put(Code.NEVER_TRUE, "The file was not fully checked for names that are never true.");
    }
    return new Findings(snapshot, moreRules, ignored, notes, redundant, proofs);
  }

  private Findings with(Proofs found) {
    return new Findings(snapshot, rules, ignored, unchecked, redundant, found);
  }

  /** At most {@code cap} findings in text order, among them a summary if any is left out. */
  public List<Finding> list(int cap) {
    return Selection.of(allRules(), notes(), cap, snapshot.reading().anchor(), Span.at(0));
  }

  /** As {@link #list}, with one summary in place of many of a kind, and those in view first. */
  public Digest digest(int cap, Span view) {
    return Digest.of(allRules(), notes(), cap, snapshot, view);
  }

  /** Whether the {@link #digest} has a summary in place of the findings of a code. */
  public boolean isSummarised(Code code) {
    return allRules().stream().anyMatch(rule -> rule.code() == code && Digest.isSummarised(rule));
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>(unchecked.values());
    proofs.shortfall().ifPresent(notes::add);
    return notes;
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
    all.removeIf(rule -> ignored.contains(rule.code()));
    return all;
  }

  private boolean allowsBulkEdits() {
    return snapshot.reading().isSafeToEdit() && BulkEdits.obstacle(snapshot).isEmpty();
  }

  /** Whether {@link #fixAll} has something to do. It needs no search. */
  public boolean canFixAll() {
    ParseResult reading = snapshot.reading();
    return allowsBulkEdits()
        && !(deadClauses().isEmpty()
            && repeating().isEmpty()
            && (ignored.contains(Code.HEADER) || HeaderEdits.isRight(reading)));
  }

  /**
   * Deletes every subsumed clause, tautology and repeated literal, and corrects the header. A
   * clause that may have lost a 0 stays as it is.
   */
  public Optional<Fix> fixAll() {
    if (!canFixAll()) {
      return Optional.empty();
    }
    List<Edit> edits = BulkEdits.deletion(snapshot, deadClauses(), repeating());
    return wholeFile("Fix all: delete dead weight and correct the header", edits);
  }

  /** A rule that says nothing stays: with other values for its {@code let}s, it may say much. */
  private BitSet deadClauses() {
    BitSet dead = (BitSet) redundant.clone();
    dead.andNot(snapshot.constraints().compound());
    return BulkEdits.deletable(snapshot, dead);
  }

  /** In two merged clauses, a literal that seems repeated belongs to both. */
  private BitSet repeating() {
    BitSet repeating =
        ignored.contains(Code.REPEATED_LITERAL)
            ? new BitSet()
            : (BitSet) snapshot.clauses().repeating().clone();
    repeating.andNot(snapshot.reading().suspectClauses());
    return repeating;
  }

  /** Whether the search has found implied clauses that may be deleted. It needs no new search. */
  public boolean canRemoveImplied() {
    return !proofs.premises().isEmpty() && allowsBulkEdits();
  }

  /**
   * Deletes implied clauses until none is left, checking each against those that still stand. The
   * subsumed ones and the tautologies are implied too, and go first.
   *
   * @throws dev.cnflens.budget.BudgetExceeded if the budget ends first
   */
  public Change removeAllImplied(Budget budget) {
    if (!allowsBulkEdits()) {
      return Change.NONE;
    }
    ParseResult reading = snapshot.reading();
    BitSet removable = ImpliedClauses.removable(snapshot.formula(), redundant, budget);
    IntStream.of(removable.stream().toArray())
        .filter(clause -> BulkEdits.excusesMissingWeight(reading, clause))
        .forEach(removable::clear);
    removable.or(deadClauses());
    BitSet deleted =
        BulkEdits.sparingVariables(reading, BulkEdits.deletable(snapshot, removable), budget);
    return deleted.isEmpty()
        ? Change.NONE
        : new Change(BulkEdits.deletion(snapshot, deleted, new BitSet()), describeRemoval(deleted));
  }

  private String describeRemoval(BitSet deleted) {
    long tautologies = deleted.stream().filter(snapshot.clauses().tautologies()::get).count();
    long subsumed = deleted.stream().filter(redundant::get).count() - tautologies;
    long implied = deleted.cardinality() - subsumed - tautologies;
    String kinds =
        Stream.of(implied + " implied", subsumed + " subsumed", tautologies + " always true")
            .filter(kind -> !kind.startsWith("0"))
            .collect(Collectors.joining(", "));
    String all =
        Wording.count(
            snapshot.formula().constraints().count(), new Notation(snapshot.reading()).noun());
    return "Removed "
        + deleted.cardinality()
        + " of "
        + all
        + ": "
        + kinds
        + ". The models are the same.";
  }

  public String removeAllImpliedTitle() {
    return "Remove all implied " + new Notation(snapshot.reading()).noun() + "s";
  }

  private static Optional<Fix> wholeFile(String title, List<Edit> edits) {
    return edits.isEmpty() ? Optional.empty() : Optional.of(new Fix(title, edits, null, false));
  }
}
