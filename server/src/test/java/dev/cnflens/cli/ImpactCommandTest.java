package dev.cnflens.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.cnflens.formula.Formula;
import dev.cnflens.syntax.write.FormulaWriter;
import dev.cnflens.testing.RandomFormulas;
import dev.cnflens.testing.TruthTable;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ImpactCommandTest {
  @Test
  void csvHoldsBothTablesAndKeepsNamesAsText() {
    String text = "c 1 =SUM(A1,\"x\")\nc 2 @home\np cnf 3 2\n1 2 0\n2 3 0\n";
    String clauses = "line,alone,new,only\n4,2,2,1\n5,2,1,1\n";
    String variables = "variable,name,models\n1,\"'=SUM(A1,\"\"x\"\")\",3\n2,'@home,4\n3,,3\n";
    assertEquals(clauses + "\n" + variables, Run.withInput(text, "impact", "-").out());
    assertEquals(clauses, Run.withInput(text, "impact", "-", "--clauses").out());
    assertEquals(variables, Run.withInput(text, "impact", "-", "--variables").out());
  }

  @Test
  void everyFigureAgreesWithTheTruthTable() {
    Random random = new Random(7);
    for (int round = 0; round < 150; round++) {
      Formula formula = RandomFormulas.messy(random, 6);
      JsonObject json =
          Run.withInput(FormulaWriter.dimacs(formula), "impact", "-", "--json").json();
      checkClauses(formula, json);
      for (int variable = 1; variable <= formula.variables(); variable++) {
        int literal = variable;
        assertEquals(
            IntStream.of(TruthTable.models(formula))
                .filter(m -> TruthTable.isTrue(literal, m))
                .count(),
            figure(json, "variables", variable - 1, "models"));
      }
    }
  }

  private static void checkClauses(Formula formula, JsonObject json) {
    List<List<Integer>> falsified =
        TruthTable.assignments(formula)
            .mapToObj(
                assignment ->
                    IntStream.range(0, formula.clauseCount())
                        .filter(clause -> !TruthTable.satisfies(formula, clause, assignment))
                        .boxed()
                        .toList())
            .toList();
    long largest = 0;
    long sum = 0;
    for (int index = 0; index < formula.clauseCount(); index++) {
      Integer clause = index;
      long alone = figure(json, "clauses", index, "alone");
      assertEquals(falsified.stream().filter(all -> all.contains(clause)).count(), alone);
      assertEquals(
          falsified.stream().filter(all -> all.indexOf(clause) == 0).count(),
          figure(json, "clauses", index, "new"));
      assertEquals(
          falsified.stream().filter(List.of(clause)::equals).count(),
          figure(json, "clauses", index, "only"));
      largest = Math.max(largest, alone);
      sum += alone;
    }
    long falsifying = falsified.stream().filter(all -> !all.isEmpty()).count();
    assertTrue(largest <= falsifying && falsifying <= Math.min(falsified.size(), sum));
  }

  private static long figure(JsonObject json, String list, int index, String name) {
    return json.getAsJsonArray(list).get(index).getAsJsonObject().get(name).getAsLong();
  }
}
