package dev.cnflens.ide.explain.steps;

import static dev.cnflens.ide.numbers.HumanNumbers.count;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.Counter;
import dev.cnflens.count.api.CountLog;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.explain.overview.Overview;
import dev.cnflens.ide.lens.CountState;
import dev.cnflens.ide.lens.Counts;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that a report shows. Each method works alone, and on a large formula stops after its first
 * steps.
 *
 * @param counts as far as the methods reached them, unless {@link #withCounts} has added more
 * @param story empty if a method shows all of its steps
 * @param showsSteps whether a reader gets the methods' first steps beside a story
 */
public record Explanation(
    ReportNotation notation,
    Counts counts,
    List<CountStory.Paragraph> story,
    boolean showsSteps,
    Optional<Overview> overview,
    Optional<TableSection> table,
    Optional<DegreeSection> degree,
    Optional<GraphSection> graph,
    Optional<KarnaughMap> karnaugh) {

  /** The first steps on more clauses than this tell a reader nothing. */
  private static final int MOST_CLAUSES_FOR_FIRST_STEPS = 200;

  /** Explains a snapshot that is countable. */
  public static Explanation of(Snapshot snapshot, ExplainOptions options, Budget budget) {
    Formula formula = snapshot.formula();
    boolean fitsAMap =
        formula.variables() >= 1 && formula.variables() <= KarnaughMap.MOST_VARIABLES;
    // The steps of the methods would be about helpers, which the reader has never seen.
    Optional<Formula> explained = Optional.of(formula).filter(f -> !f.hasHelpers());
    Optional<Formula> forTable = explained.filter(f -> options.shows(Method.TABLE));
    Optional<Formula> forDegree = explained.filter(f -> options.shows(Method.DEGREE));
    Optional<Formula> forTree = explained.filter(f -> options.shows(Method.TREE));
    Optional<TableSection> table = forTable.map(f -> new TableSection(f, options, budget));
    Optional<DegreeSection> degree = forDegree.map(f -> new DegreeSection(f, options, budget));
    Optional<GraphSection> graph = forTree.map(f -> new GraphSection(f, options, budget));
    CountState plain =
        Stream.of(table, degree, graph)
            .flatMap(section -> section.flatMap(Section::models).stream())
            .findFirst()
            .<CountState>map(models -> new CountState.Exact(Outcome.Exact.of(models)))
            .orElseGet(CountState.Idle::new);
    return new Explanation(
        new ReportNotation(snapshot),
        new Counts(snapshot.reading(), plain, new CountState.Idle()),
        List.of(),
        options.asksForSteps() || formula.clauseCount() <= MOST_CLAUSES_FOR_FIRST_STEPS,
        Optional.empty(),
        table,
        degree,
        graph,
        forTable.filter(f -> fitsAMap).map(f -> KarnaughMap.of(f, budget)));
  }

  /**
   * Adds the counter's results, and a story and an overview if no method could show all its steps.
   *
   * @param trace that of the count of the file's own question
   */
  public Explanation withCounts(
      CountState plain, CountState own, CountLog trace, Counter counter, Budget budget) {
    Counts known = new Counts(counts.reading(), models().isPresent() ? counts.plain() : plain, own);
    boolean explained =
        Stream.of(table, degree, graph)
            .flatMap(Optional::stream)
            .anyMatch(section -> section.isComplete() && section.models().isPresent());
    Optional<Overview> summary =
        explained || known.plain().isUnsatisfiable()
            ? Optional.empty()
            : Overview.of(notation.formula(), known.plain().models(), counter, budget);
    List<CountStory.Paragraph> told =
        explained ? List.of() : CountStory.of(notation.formula(), own, trace);
    return new Explanation(
        notation, known, told, showsSteps, summary, table, degree, graph, karnaugh);
  }

  /** The explanation for a reader, without the steps that its story stands in for. */
  public Explanation forReader() {
    if (showsSteps || story.isEmpty()) {
      return this;
    }
    List<CountStory.Paragraph> told = new ArrayList<>(story);
    if (!notation.formula().hasHelpers()) {
      told.add(CountStory.NO_STEPS);
    }
    return new Explanation(
        notation,
        counts,
        told,
        false,
        overview,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        karnaugh);
  }

  /** #SAT, if it is known. */
  public Optional<BigInteger> models() {
    return counts.plain().models();
  }

  /** The overview's tables that have any row. */
  public List<OverviewTable> overviewTables() {
    return overview.stream()
        .flatMap(
            o ->
                Stream.of(
                    OverviewTable.factors(o, notation),
                    OverviewTable.choices(o, models(), notation)))
        .filter(part -> !part.rows().isEmpty())
        .toList();
  }

  /** One of the counts, as its lens words it. */
  public record Figure(String name, String value) {}

  public List<Figure> figures() {
    return counts.quantities().stream()
        .map(quantity -> new Figure(counts.name(quantity), counts.value(quantity)))
        .toList();
  }

  private static String aboutClauses(Formula formula) {
    if (formula.hasHelpers()) {
      return " The published methods work on clauses, and some lines are too large to be written"
          + " as clauses over these variables, so no steps are shown.";
    }
    return formula.constraints().arePlain()
        ? ""
        : " The methods work on the "
            + count(formula.clauseCount(), "clause")
            + " that they stand for.";
  }

  /** The size of the formula, and what the report is not about. */
  public String preface() {
    Formula formula = notation.formula();
    return count(formula.constraints().count(), notation.noun())
        + " over "
        + count(formula.ownVariables(), "variable")
        + "."
        + aboutClauses(formula)
        + (Counts.hasOwnQuestion(counts.reading())
            ? " This explains plain #SAT, without weights or shown variables."
            : "");
  }
}
