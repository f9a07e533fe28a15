package dev.cnflens.ide.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.explain.steps.ExplainOptions;
import dev.cnflens.ide.explain.steps.Explanation;
import dev.cnflens.ide.explain.steps.KarnaughMap;
import dev.cnflens.ide.explain.steps.Section;
import dev.cnflens.methods.table.TableOptions;
import dev.cnflens.syntax.write.FormulaWriter;
import dev.cnflens.testing.RandomFormulas;
import dev.cnflens.testing.TruthTable;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final ExplainOptions ALL =
      new ExplainOptions(Optional.empty(), TableOptions.DEFAULT);
  private static final String PATH = "p cnf 5 4\n1 2 0\n2 3 0\n3 4 0 4 5 0\n";

  @Test
  void aWebPageNamesItsFile() {
    String html = ReportFormat.HTML.render(explain(PATH), Optional.of("<a>.cnf"));
    assertTrue(html.contains("<title>The count of &lt;a&gt;.cnf, step by step</title>"), html);
  }

  @Test
  void jsonStepsAreInTheFilesPolarity() {
    assertEquals(
        List.of("1 [\"1*0*\"] 12", "2 [\"0001\"] 11", "3 [\"01**\",\"001*\",\"0000\"] 4"),
        steps("1*0*\n*001\n0***\n"));
    assertEquals(List.of("2 [\"0*1\"] 6"), steps("p cnf 3 1\n1 -3 0\n"));
  }

  @Test
  void theShiftedRowsEndAt274() {
    String rows = "000****** *000***** **000**** ***000*** ****000** *****000* ******000";
    String text = ReportFormat.TEXT.render(explain("7 9\n" + rows.replace(' ', '\n')));
    assertTrue(text.startsWith("7 clauses over 9 variables.\n#SAT 274\n#FAL 238\n"), text);
  }

  @Test
  void textShowsEachMethodsWorking() {
    String text = ReportFormat.TEXT.render(explain("p cnf 3 3\nc 1 p\n1 2 0\n-2 3 0\n-1 2 3 0\n"));
    assertTrue(text.contains("C1 (line 3)  00*  p ∨ x2\n  adds 00*\n  excludes 2, leaves 6"), text);
    assertTrue(text.contains("f(F) = 1/2 − 1/8 = 3/8"), text);
    assertTrue(text.contains("C3 (line 5) is too long"), text);
  }

  @Test
  void aContradictionIsNamed() {
    Explanation explanation = explain("p cnf 2 3\n1 0\n-1 0\n2 0\n");
    assertTrue(
        explanation
            .table()
            .orElseThrow()
            .conclusion(explanation.notation())
            .startsWith("C2 (line 3) completes a contradiction"));
  }

  @Test
  void thePageHasChargesRangesAndNothingToLoad() {
    String html = html(PATH);
    assertTrue(html.contains(">(8, 11)</text>"));
    assertTrue(html.contains("data-range=\"3:6-3:11\""));
    assertTrue(html.contains("default-src 'none'"));
    for (String forbidden :
        List.of("<script", " style=", "src=", "href=", "url(", "http:", "https:")) {
      assertFalse(html.contains(forbidden), forbidden);
    }
  }

  @Test
  void namesStayText() {
    String html = ReportFormat.HTML.render(explain("c 1 <img src=x>\nc 2 \"onclick=\"a\n" + PATH));
    assertTrue(html.contains("&lt;img src=x&gt;"));
    assertFalse(html.contains("<img"));
    assertFalse(html.contains("\"onclick"));
  }

  @Test
  void treesGetChargesBesideACycle() {
    JsonObject graph = json("p cnf 5 4\n1 2 0\n2 3 0\n3 1 0\n4 5 0\n").getAsJsonObject("graph");
    assertEquals(2, graph.getAsJsonArray("components").size());
    assertEquals(4, graph.getAsJsonObject("obstacle").get("line").getAsInt());
    assertEquals(
        "{\"variable\":5,\"size\":2,\"alpha\":\"0\",\"beta\":\"1\"}",
        graph.getAsJsonArray("charges").get(1).toString());
  }

  @Test
  void aLargeFormulaShowsItsFirstStepsAndSaysSo() {
    Formula.Builder path = new Formula.Builder();
    IntStream.range(1, 3000).forEach(v -> path.addClause(v, v + 1));
    Explanation explanation = explain(FormulaWriter.dimacs(path.build(0)));
    for (Section section :
        List.of(
            explanation.table().orElseThrow(),
            explanation.degree().orElseThrow(),
            explanation.graph().orElseThrow())) {
      assertFalse(section.isComplete());
      assertTrue(section.conclusion(explanation.notation()).contains("the first"));
    }
    assertTrue(ReportFormat.HTML.render(explanation).contains("only 39 of 2999 clauses"));
  }

  @Test
  void extremeShapesAreDrawn() {
    Formula.Builder star = new Formula.Builder();
    IntStream.range(2, 900).forEach(leaf -> star.addClause(1, leaf));
    assertTrue(html(FormulaWriter.dimacs(star.build(0))).contains("only 39 of 898 clauses"));
    assertTrue(html("p cnf 999 3\n997 998 0\n998 999 0\n998 0\n").contains("#FAL 4, #SAT 4"));
    assertTrue(html("p cnf 0 0\n").contains("leaves 1 model."));
    assertTrue(html("p cnf 0 1\n0\n").contains("completes a contradiction"));
  }

  @Test
  void cancellationIsNotTakenForALimit() {
    Budget cancelled = Budget.unlimited();
    cancelled.cancel();
    assertThrows(
        BudgetExceeded.class, () -> Explanation.of(Snapshot.of(PATH, null), ALL, cancelled));
  }

  @Test
  void everyPartAgreesWithTheTruthTableAndCanBeDrawn() {
    Random random = new Random(6);
    for (int round = 0; round < 200; round++) {
      Formula formula = RandomFormulas.messy(random, 6);
      Explanation explanation = explain(FormulaWriter.dimacs(formula));
      Optional<?> models = Optional.of(TruthTable.count(formula));
      assertEquals(models, explanation.table().orElseThrow().models());
      assertEquals(models, explanation.degree().orElseThrow().models());
      explanation
          .karnaugh()
          .orElseThrow()
          .rows()
          .forEach(row -> row.forEach(cell -> checkCell(formula, cell)));
      for (ReportFormat format : ReportFormat.values()) {
        assertFalse(format.render(explanation).contains("NaN"), formula::toString);
      }
    }
  }

  private static void checkCell(Formula formula, KarnaughMap.Cell cell) {
    int assignment = Integer.parseInt(new StringBuilder(cell.assignment()).reverse().toString(), 2);
    assertEquals(
        IntStream.range(0, formula.clauseCount())
            .filter(clause -> !TruthTable.satisfies(formula, clause, assignment))
            .boxed()
            .toList(),
        cell.excludedBy());
  }

  private static List<String> steps(String text) {
    return json(text).getAsJsonArray("steps").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(
            step ->
                step.get("line") + " " + step.get("patterns") + " " + step.get("sat").getAsString())
        .toList();
  }

  private static String html(String text) {
    return ReportFormat.HTML.render(explain(text));
  }

  private static JsonObject json(String text) {
    return JsonParser.parseString(ReportFormat.JSON.render(explain(text))).getAsJsonObject();
  }

  private static Explanation explain(String text) {
    return Explanation.of(Snapshot.of(text, null), ALL, Budget.unlimited());
  }
}
