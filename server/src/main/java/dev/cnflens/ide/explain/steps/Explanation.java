package dev.cnflens.ide.explain.steps;

import static dev.cnflens.ide.numbers.HumanNumbers.count;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.numbers.HumanNumbers;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that a report shows. Each method works alone, and on a large formula stops after its first
 * steps.
 *
 * @param asksForMore whether the file has weights or shown variables, which the methods ignore
 */
public record Explanation(
    ReportNotation notation,
    boolean asksForMore,
    Optional<TableSection> table,
    Optional<DegreeSection> degree,
    Optional<GraphSection> graph,
    Optional<KarnaughMap> karnaugh) {

  /** Explains a snapshot that is countable. */
  public static Explanation of(Snapshot snapshot, ExplainOptions options, Budget budget) {
    Formula formula = snapshot.formula();
    boolean fitsAMap =
        formula.variables() >= 1 && formula.variables() <= KarnaughMap.MOST_VARIABLES;
    Optional<Formula> forTable = Optional.of(formula).filter(f -> options.shows(Method.TABLE));
    Optional<Formula> forDegree = Optional.of(formula).filter(f -> options.shows(Method.DEGREE));
    Optional<Formula> forTree = Optional.of(formula).filter(f -> options.shows(Method.TREE));
    return new Explanation(
        new ReportNotation(snapshot),
        !snapshot.reading().question().equals(Optional.of(Question.PLAIN)),
        forTable.map(f -> new TableSection(f, options, budget)),
        forDegree.map(f -> new DegreeSection(f, options, budget)),
        forTree.map(f -> new GraphSection(f, options, budget)),
        forTable.filter(f -> fitsAMap).map(f -> KarnaughMap.of(f, budget)));
  }

  /** #SAT, if one of the methods reached it. */
  public Optional<BigInteger> models() {
    return Stream.of(table, degree, graph)
        .flatMap(section -> section.flatMap(Section::models).stream())
        .findFirst();
  }

  /** One of the three totals. */
  public record Figure(String name, String value) {}

  /** #SAT, #FAL and the degree; none if no method reached them. */
  public List<Figure> figures() {
    int variables = notation.formula().variables();
    return models()
        .map(
            models ->
                List.of(
                    new Figure("#SAT", count(models)),
                    new Figure("#FAL", count(BigInteger.ONE.shiftLeft(variables).subtract(models))),
                    new Figure("degree", HumanNumbers.degree(models, variables))))
        .orElse(List.of());
  }

  /** The size of the formula, and what the report is not about. */
  public String preface() {
    Formula formula = notation.formula();
    return count(formula.clauseCount(), "clause")
        + " over "
        + count(formula.variables(), "variable")
        + "."
        + (asksForMore ? " This explains plain #SAT, without weights or shown variables." : "");
  }
}
