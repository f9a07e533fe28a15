package dev.cnflens.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.cnflens.count.Instances;
import dev.cnflens.syntax.write.FormulaWriter;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountCommandTest {
  private static final String PATH = "p cnf 6 5\n-1 -2 0\n2 -3 0\n3 -4 0\n4 5 0\n5 6 0\n";

  @ParameterizedTest
  @ValueSource(strings = {"auto", "search", "table", "degree", "tree"})
  void everyEnginePrintsTheCompetitionsLines(String engine) {
    String lines =
        """
        s SATISFIABLE
        c s type mc
        c s log10-estimate 1.04139268515823
        c s exact arb int 11
        c o #FAL 53
        c o degree 0.171875
        """;
    assertEquals(new Run(0, lines, ""), Run.withInput(PATH, "count", "--engine", engine, "-"));
  }

  @Test
  void json() {
    assertEquals(
        "{'status':'exact','type':'mc','variables':6,'clauses':5,'satisfiable':true,"
            + "'sat':'11','fal':'53','degree':'0.171875','method':'search'}\n",
        Run.withInput(PATH, "count", "-", "--json").out().replace('"', '\''));
  }

  @ParameterizedTest
  @ValueSource(strings = {"search", "contraction", "enumeration", "table", "degree"})
  void theChosenWayCountsAndAnotherVerifies(String engine) {
    JsonObject json =
        Run.withInput(PATH, "count", "-", "--json", "--verify", "--engine", engine).json();
    assertEquals("11", json.get("sat").getAsString());
    assertEquals(engine, json.get("method").getAsString());
    assertTrue(json.get("verified").getAsBoolean());
    assertNotEquals(engine, json.get("secondMethod").getAsString());
  }

  @Test
  void aCountThatIsOutOfTimeIsNeitherVerifiedNorRefuted() {
    String hard = FormulaWriter.dimacs(Instances.threeSat(new Random(1), 300, 2));
    Run run = Run.withInput(hard, "count", "-", "--json", "--verify", "--timeout", "0.1");
    assertEquals(3, run.status());
    assertTrue(run.json().get("verified").isJsonNull());
  }

  @Test
  void verboseTellsItsStoryOnStandardErrorAlone() {
    Run run = Run.withInput(PATH, "count", "-", "--verbose");
    assertEquals(Run.withInput(PATH, "count", "-").out(), run.out());
    for (String part :
        List.of("formula: 6 variables", "width 2", "search finished after", "counted by search")) {
      assertTrue(run.err().contains(part), run.err());
    }
  }

  @Test
  void aWeightedValueSaysWhenItIsRounded() {
    String text = "p cnf 1 1\nc p weight 1 -1/3 0\nc p weight -1 1 0\n1 0\n";
    String out = Run.withInput(text, "count", "-").out();
    assertTrue(out.contains("c s type wmc\nc s neglog10-estimate -0.477121254719662\n"), out);
    assertTrue(out.contains("c s exact arb float -0." + "3".repeat(40) + "\n"), out);
    JsonObject json = Run.withInput(text, "count", "-", "--json").json();
    assertEquals("-1/3", json.get("fraction").getAsString());
    assertEquals(
        1, Run.withInput(text, "count", "-", "--json", "--plain").json().get("sat").getAsInt());
  }

  @Test
  void aWeightOfZeroIsNotUnsatisfiable() {
    String out =
        Run.withInput("p cnf 1 1\nc p weight 1 0 0\nc p weight -1 1 0\n1 0\n", "count", "-").out();
    assertEquals(
        "s SATISFIABLE\nc s type wmc\nc s log10-estimate -inf\nc s exact arb float 0\n", out);
  }

  @Test
  void theTableNamesTheClauseThatCompletesAContradiction() {
    String text = "p cnf 2 3\n1 0\n-1 0\n2 0\n";
    String out = Run.withInput(text, "count", "-", "--engine", "table").out();
    assertTrue(out.startsWith("s UNSATISFIABLE\n"), out);
    assertTrue(out.endsWith("c o clause 2 on line 3 completes the contradiction\n"), out);
  }

  @Test
  void theTreeEngineNamesTheClauseThatClosesACycle() {
    Run run = Run.withInput("p cnf 3 3\n1 2 0\n2 3 0\n3 1 0\n", "count", "-", "--engine", "tree");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("line 4 closes a cycle"), run.err());
  }

  @Test
  void aSpentBudgetGivesBoundsAndSuggestsAuto() {
    Run run =
        Run.withInput(PATH, "count", "-", "--json", "--engine", "degree", "--timeout", "1e-12");
    assertEquals(3, run.status());
    assertTrue(run.err().contains("--engine auto"), run.err());
    JsonObject json = run.json();
    assertEquals("bounds", json.get("status").getAsString());
    assertFalse(json.has("sat"));
    assertTrue(json.get("lower").getAsBigInteger().compareTo(BigInteger.valueOf(11)) <= 0);
    assertTrue(json.get("upper").getAsBigInteger().compareTo(BigInteger.valueOf(11)) >= 0);
  }

  @Test
  void anEasyFormulaIsCountedEvenIfOnlyAnEstimateIsAskedFor() {
    assertEquals(
        11, Run.withInput(PATH, "count", "-", "--json", "--estimate").json().get("sat").getAsInt());
  }

  @Test
  void thePublishedMethodsDoNotEstimate() {
    Run run = Run.withInput(PATH, "count", "-", "--estimate", "--engine", "table");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("--estimate needs the engine auto or search"), run.err());
  }

  @Test
  void brokenTextIsUnreadableInJsonToo() {
    Run run = Run.withInput("p cnf 2 1\n1 x 0\n", "count", "-", "--json");
    assertEquals(2, run.status());
    assertEquals("unreadable", run.json().get("status").getAsString());
    assertTrue(run.json().get("message").getAsString().startsWith("-:2:3: error:"));
  }
}
