package dev.cnflens.ide.hover;

import static dev.cnflens.ide.numbers.HumanNumbers.count;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.CacheMemory;
import dev.cnflens.count.ConstraintCounts;
import dev.cnflens.count.Counter;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.lens.CountState;
import dev.cnflens.ide.lens.Counts;
import dev.cnflens.ide.navigation.Mention;
import dev.cnflens.ide.report.ClauseJson;
import dev.cnflens.query.VariableAnalysis;
import dev.cnflens.query.VariableFacts;
import dev.cnflens.syntax.write.FormulaWriter;
import dev.cnflens.testing.RandomFormulas;
import dev.cnflens.testing.TruthTable;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HoveredTest {
  private final Counter counter = new Counter(new CacheMemory(1 << 24));

  @Test
  void aLiteralShowsItsClauseAndThenItsVariable() {
    assertEquals(
        """
        **Clause 2** `¬WIFI ∨ x3`

        - Falsifying pattern: `*10`
        - Falsified by (alone): 2 assignments, 25% of all
        - First to exclude (new): 2 assignments, 25% of all
        - Deleting it gains (only): 2 models, 25% of all (#SAT +50%)
        - Independent of 1 of 1 other clause

        ---

        **Variable 2** `WIFI`

        - Occurrences: 1 positive, 1 negative
        - True in 2 of 4 models, 50%\
        """,
        hover("c 2 WIFI\np cnf 3 2\n1 2 0\n‸-2 3 0\n"));
  }

  @Test
  void everyFigureAgreesWithATruthTable() {
    Random random = new Random(3);
    for (int round = 0; round < 200; round++) {
      Formula formula = RandomFormulas.messy(random, 7);
      Snapshot snapshot = Snapshot.of(FormulaWriter.dimacs(formula), null);
      long sumOfNew = 0;
      for (int clause = 0; clause < formula.clauseCount(); clause++) {
        sumOfNew += checkClause(snapshot, clause);
      }
      assertEquals((1 << formula.variables()) - TruthTable.models(formula).length, sumOfNew);
    }
  }

  private long checkClause(Snapshot snapshot, int clause) {
    Formula formula = snapshot.formula();
    List<int[]> falsified =
        TruthTable.assignments(formula)
            .filter(a -> !TruthTable.satisfies(formula, clause, a))
            .mapToObj(
                a ->
                    IntStream.range(0, formula.clauseCount())
                        .filter(other -> !TruthTable.satisfies(formula, other, a))
                        .toArray())
            .toList();
    long first = falsified.stream().filter(clauses -> clauses[0] == clause).count();
    long only = falsified.stream().filter(clauses -> clauses.length == 1).count();
    JsonObject json =
        ClauseJson.of(new ConstraintCounts(counter, formula), clause, Budget.unlimited());
    assertEquals(
        List.of((long) falsified.size(), first, only),
        List.of(
            json.get("alone").getAsLong(),
            json.get("new").getAsLong(),
            json.get("only").getAsLong()));

    String hover = hover(snapshot, snapshot.reading().spans().clause(clause).start());
    if (!falsified.isEmpty()) {
      assertHas(hover, "(alone): " + count(falsified.size(), "assignment"));
      assertHas(hover, "(new): " + count(first, "assignment"), "(only): " + count(only, "model"));
    }
    int[] models = TruthTable.models(formula);
    if (formula.length(clause) > 0 && models.length > 0) {
      int variable = Math.abs(formula.literal(clause, 0));
      long whenTrue = IntStream.of(models).filter(m -> TruthTable.isTrue(variable, m)).count();
      assertHas(hover, "True in " + whenTrue + " of " + count(models.length, "model"));
    }
    return json.get("new").getAsLong();
  }

  @Test
  void saysWhenAVariableIsAlwaysTrueNeverTrueOrUnused() {
    assertHas(hover("p cnf 2 2\n1 0\n‸-1 -2 0\n"), "always true");
    assertHas(hover("p cnf 2 2\n1 0\n-1 ‸-2 0\n"), "never true");
    assertHas(hover("c 2 ‸SPARE\np cnf 2 1\n1 0\n"), "unused", "True in 1 of 2");
    assertHas(hover("p cnf 1 2\n‸1 0\n-1 0\n"), "unsatisfiable");
    assertHas(hover("p cnf 60 2\n‸1 2 0\n3 0\n"), "≈ 66.7%; false in ≈ 1.44×10^17");
  }

  @Test
  void aRowShowsTheClauseThatItMeans() {
    assertHas(hover("1 3\n1‸*0\n"), "`x1 ∨ ¬x3`", "`0*1`", "Polarity literal: 1 is", "Variable 2");
    assertHas(
        hover("c polarity falsifying\n1 3\n‸1*0\n"), "`¬x1 ∨ x3`", "`1*0`", "falsifying: 0 is");
  }

  @Test
  void weightsAndProjectionsAddTheirOwnFigures() {
    String weights = "p cnf 2 1\nc p weight 1 0.25 0\nc p weight -1 0.75 0\n";
    assertHas(
        hover(weights + "‸1 2 0\n"), "0.25 for `x1`, 0.75 for `¬x1`", "formula: 40% for `x1`");
    assertHas(hover(weights + "‸-1 2 0\n"), "0.75 for `¬x1`, 0.25 for `x1`");
    assertFalse(hover(weights.replace("0.75", "-2") + "1 ‸2 0\n").contains("Probability"));
    assertHas(hover("p cnf 2 1\nc p show ‸1 0\n1 2 0\n"), "1 of 2 projected models");
    assertHas(hover("p cnf 2 1\nc p show 1 0\n1 ‸2 0\n"), "Not shown");
  }

  @Test
  void withoutACountForcedAndTiedVariablesAgreeWithATruthTable() {
    Random random = new Random(5);
    for (int round = 0; round < 200; round++) {
      Formula.Builder clauses = new Formula.Builder();
      for (int clause = 0; clause < 7; clause++) {
        clauses.addClause(RandomFormulas.clause(random, 5, 2));
      }
      Formula formula = clauses.build(5);
      Snapshot snapshot = Snapshot.of(FormulaWriter.dimacs(formula), null);
      int variable = Math.abs(formula.literal(0, 0));
      String hover = uncountedHover(snapshot, snapshot.reading().spans().literal(0, 0).start());
      boolean satisfiable = isPossible(formula);
      boolean canBeTrue = isPossible(formula, variable);
      boolean canBeFalse = isPossible(formula, -variable);
      assertEquals(!satisfiable, hover.contains("unsatisfiable"), hover);
      assertEquals(satisfiable && !canBeTrue, hover.contains("never true"), hover);
      assertEquals(satisfiable && !canBeFalse, hover.contains("always true"), hover);
      List<String> tied =
          IntStream.rangeClosed(1, 5)
              .filter(other -> other != variable && canBeTrue && canBeFalse)
              .flatMap(other -> IntStream.of(other, -other))
              .filter(l -> !isPossible(formula, variable, -l) && !isPossible(formula, -variable, l))
              .mapToObj(new Notation(snapshot.reading())::literal)
              .toList();
      assertEquals(
          tied.isEmpty()
              ? List.of()
              : List.of("- Tied: always has the same value as " + String.join(", ", tied)),
          hover.lines().filter(line -> line.contains("Tied")).toList());
    }
  }

  private static boolean isPossible(Formula formula, int... literals) {
    return TruthTable.count(formula.withUnits(literals)).signum() > 0;
  }

  @Test
  void staysShortOverMillionsOfVariables() {
    Snapshot snapshot = Snapshot.of("p cnf 9000000 1\n7 -8 4000000 0\n", null);
    Figure<BigInteger> count = new Figure.Missing<>(Figure.Reason.SEARCHING);
    Figure<VariableShare> space = new Figure.Missing<>(Figure.Reason.NO_TOTAL);
    String hover =
        Hovered.at(snapshot, 16)
            .orElseThrow()
            .text(
                new Figures(
                    counts(snapshot, new CountState.Idle()),
                    new Figures.OfClause(
                        noTotal(), count, count, new Figure.Missing<>(Figure.Reason.SEARCHING)),
                    new Figures.OfVariable(space, space, VariableFacts.NONE)),
                Markup.MARKDOWN);
    assertHas(hover, "`*×6 01 *×3999991 0 *×5000000`", "2^8999997 ≈ ", "12.5% of all", "not ready");
    assertTrue(hover.length() < 600, hover);
  }

  @Test
  void aNameStaysText() {
    String name = "`` [run](command:x) <b>" + (char) 0x202E + "`";
    assertHas(hover("c 1 " + name + "\np cnf 1 1\n1 ‸0\n"), "``` `` [run](command:x) <b> ` ```\n");
  }

  @Test
  void brokenTextGivesTheClauseWithoutFigures() {
    assertEquals(
        "**Clause 1** `x1 ∨ x2`\n\n---\n\nNo figures while the text has an error.",
        hover("p cnf 2 2\n1 2 ‸0\n1 oops 0\n"));
  }

  /** Hovers at the caret. */
  private String hover(String marked) {
    return hover(Snapshot.of(marked.replace("‸", ""), null), marked.indexOf('‸'));
  }

  private String hover(Snapshot snapshot, int offset) {
    Hovered hovered = Hovered.at(snapshot, offset).orElseThrow();
    Formula formula = snapshot.formula();
    int clause = hovered.constraint().orElse(0);
    int variable = hovered.mention().map(Mention::variable).orElse(1);
    Budget budget = Budget.unlimited();
    Question question = snapshot.reading().question().orElse(Question.PLAIN);
    BigInteger total =
        new ConstraintCounts(counter, formula).modelsLeft(formula.clauseCount(), budget);
    BigInteger only = new ConstraintCounts(counter, formula).onlyToExclude(clause, budget);
    Figures figures =
        new Figures(
            counts(snapshot, new CountState.Exact(Outcome.Exact.of(total))),
            new Figures.OfClause(
                noTotal(),
                new Figure.Known<>(
                    new ConstraintCounts(counter, formula).firstToExclude(clause, budget)),
                new Figure.Known<>(only),
                new Figure.Known<>(only.signum() > 0)),
            new Figures.OfVariable(
                share(formula, Question.PLAIN, variable),
                share(formula, question, variable),
                facts(formula)));
    return hovered.text(figures, Markup.MARKDOWN);
  }

  /** The hover of a text that could not be counted. */
  private static String uncountedHover(Snapshot snapshot, int offset) {
    Figures figures =
        new Figures(
            counts(snapshot, new CountState.Idle()),
            new Figures.OfClause(noTotal(), noTotal(), noTotal(), noTotal()),
            new Figures.OfVariable(noTotal(), noTotal(), facts(snapshot.formula())));
    return Hovered.at(snapshot, offset).orElseThrow().text(figures, Markup.PLAIN);
  }

  private static <T> Figure<T> noTotal() {
    return new Figure.Missing<>(Figure.Reason.NO_TOTAL);
  }

  private Figure<VariableShare> share(Formula formula, Question question, int variable) {
    Budget budget = Budget.unlimited();
    return new Figure.Known<>(
        VariableShare.of(counter.modelSpace(formula, question, budget), variable, budget));
  }

  private static VariableFacts facts(Formula formula) {
    VariableAnalysis analysis = new VariableAnalysis(formula, Budget.unlimited());
    analysis.advance(Long.MAX_VALUE, Budget.unlimited());
    return analysis.facts();
  }

  private static Counts counts(Snapshot snapshot, CountState state) {
    CountState shown = snapshot.reading().isCountable() ? state : CountState.unreadable(snapshot);
    return new Counts(snapshot.reading(), shown, shown, Optional.empty());
  }

  private static void assertHas(String hover, String... parts) {
    for (String part : parts) {
      assertTrue(hover.contains(part), () -> "No " + part + " in " + hover);
    }
  }
}
