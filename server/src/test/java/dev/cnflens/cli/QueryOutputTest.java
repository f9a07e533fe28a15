package dev.cnflens.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The wording, the errors and the limits of the commands that take assumptions. */
class QueryOutputTest {
  private static final String BIKE =
      """
      c 1 motor
      c 2 disc brakes
      c 3 rim_brakes
      p cnf 4 3
      -1 2 0
      2 3 0
      -2 -3 0
      """;

  @TempDir Path folder;

  @Test
  void variablesAreCsv() {
    assertEquals(
        """
        variable,name,state,same,models,share
        1,motor,never,,0,0
        2,disc brakes,open,,2,0.5
        3,rim_brakes,open,-2,2,0.5
        4,,open,,2,0.5
        """,
        bike("variables", "--assume", "-motor").out());
    assertEquals(
        "3,rim_brakes,open,-2,,", bike("variables", "--no-counts").out().lines().toList().get(3));
  }

  @Test
  void whyPrintsAnObjectWhenTimeRunsOut() {
    Run run = bike("why", "--json", "--timeout=1e-9");
    assertEquals(ExitStatus.OUT_OF_BUDGET, run.status());
    assertEquals("{\"forced\":null,\"reason\":\"time\"}\n", run.out());
  }

  @Test
  void aReasonIsGivenInNames() {
    assertEquals(
        """
        ¬rim_brakes is forced by 2 clauses and 1 assumption.
          assumed: motor
          line 5: ¬motor ∨ disc brakes
          line 7: ¬disc brakes ∨ ¬rim_brakes
        """,
        bike("why", "--assume=4", "--assume=motor", "--literal", "-rim_brakes").out());
  }

  @Test
  void aSolutionThatIsRejectedGetsItsClause() throws IOException {
    Path output = Files.writeString(folder.resolve("out"), "s SATISFIABLE\nv 1 -2\nv 3 4 0\n");
    assertEquals(
        "{\"forced\":true,\"lines\":[5],\"clauses\":[1],\"assumptions\":[1,-2]}\n",
        bike("why", "--json", "--assume", "@" + output).out());
  }

  @Test
  void anAssumptionThatCompletesTheTablesContradictionHasNoLine() {
    String text = bike("count", "--engine=table", "--assume=1,3").out();
    assertTrue(text.endsWith("c o the assumption 3 completes the contradiction\n"), text);
    assertFalse(
        bike("count", "--engine=table", "--assume=1,3", "--json").json().has("contradictionLine"));
  }

  @Test
  void namesKeepTheQuotesThatScriptsExpect() {
    String text = "c 1 w[0][0]\nc 2 s[3]\np cnf 2 2\n1 0\n2 0\n";
    assertEquals("v \"w[0][0]\" s[3] 0\n", Run.withInput(text, "models", "--names", "-").out());
    assertEquals("v w[0][0] s[3] 0\n", Run.withInput(text, "models", "--true", "-").out());
  }

  @Test
  void aStaleRuleFailsCheckOnlyOnRequest() {
    String text = "p cnf 2 1\nc rule: 1 -> 2\n1 2 0\n";
    Run plain = Run.withInput(text, "check", "-");
    assertTrue(plain.out().contains("[stale-rule]"), plain.out());
    assertEquals(0, plain.status());
    assertEquals(1, Run.withInput(text, "check", "--fail-on=stale-rule", "-").status());
  }

  @Test
  void modelsComeInNumbersOrNames() {
    assertEquals("v 1 2 -3 -4 0\n", bike("models", "--assume=1,-4").out());
    assertEquals(
        "v motor \"disc brakes\" -rim_brakes -4 0\n",
        bike("models", "--assume=1,-4", "--names").out());
    assertEquals(
        "{\"models\":[[\"motor\",\"disc brakes\",\"-rim_brakes\",\"-4\"]],\"complete\":true}\n",
        bike("models", "--assume=1,-4", "--names", "--json").out());
    assertTrue(bike("models", "--sample=1", "--varied").out().startsWith("c These are varied"));
  }

  @Test
  void theFirstHundredOfVeryManyModelsAreListed() {
    Run run = Run.withInput("p cnf 700 1\n1 2 0\n", "models", "-");
    assertEquals(100, run.out().lines().distinct().count());
    assertEquals(
        "cnf-lens: These are the first 100 models. --all lists the rest too.\n", run.err());
  }

  @Test
  void aClosedPipeEndsAnEndlessListing() {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    for (String option : Set.of("--all", "--sample=1000000000000")) {
      byte[] text = "p cnf 700 1\n1 2 0\n".getBytes(StandardCharsets.UTF_8);
      String[] words = {"models", "-", option};
      assertEquals(
          ExitStatus.DONE,
          Main.run(words, new ByteArrayInputStream(text), closed, OutputStream.nullOutputStream()));
    }
  }

  @Test
  void withoutTimeTheOutputIsWholeAndClaimsNothing() {
    Run variables = bike("variables", "--json", "--timeout=1e-9");
    assertEquals(ExitStatus.OUT_OF_BUDGET, variables.status());
    assertTrue(variables.json().get("satisfiable").isJsonNull());
    JsonObject row = variables.json().getAsJsonArray("variables").get(3).getAsJsonObject();
    assertEquals("unknown", row.get("state").getAsString());
    assertTrue(row.get("models").isJsonNull());

    for (String option : Set.of("--all", "--sample=3")) {
      Run models = bike("models", option, "--json", "--timeout=1e-9");
      assertEquals(ExitStatus.OUT_OF_BUDGET, models.status());
      assertFalse(models.json().get("complete").getAsBoolean());
    }
  }

  @Test
  void badUsageIsNamed() {
    assertRefused("--assume: No variable is named \"moter\".", bike("models", "--assume=moter"));
    assertRefused("--literal: \"5\" is no literal", bike("why", "--literal=5"));
    assertRefused("nowhere: No such file.", bike("variables", "--assume=@nowhere"));
    assertRefused("Standard input can hold", bike("why", "--assume=@-"));
    assertRefused("--seed needs --sample N.", bike("models", "--seed=1"));
    assertRefused("Give --all or --sample", bike("models", "--all", "--sample=1"));
    assertRefused(
        "Models cannot be drawn by negative weights.",
        Run.withInput(
            BIKE + "c p weight 1 -1 0\nc p weight -1 2 0\n", "models", "--sample=1", "-"));
  }

  private static void assertRefused(String start, Run run) {
    assertEquals(ExitStatus.BAD_INPUT, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains("cnf-lens: " + start), run.err());
  }

  private static Run bike(String... words) {
    String[] all = Arrays.copyOf(words, words.length + 1);
    all[words.length] = "-";
    return Run.withInput(BIKE, all);
  }
}
