package dev.cnflens.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * {@code models --best}, {@code --cover}, {@code --true}, {@code --csv} and {@code why --repair}.
 */
class ChoosingTest {
  private static final String BIKE =
      """
      c 1 motor
      c 2 disc, hydraulic
      c 3 q[1,2]
      p cnf 4 3
      -1 2 0
      2 3 0
      -2 -3 0
      """;

  private static final String FLU =
      """
      c 1 flu
      c 2 fever
      c p weight 1 0.25 0
      c p weight -1 0.75 0
      c p weight 2 0.4 0
      c p weight -2 0.6 0
      p cnf 2 1
      -1 2 0
      """;

  @Test
  void theBestModelSaysThatItIsOptimal() {
    assertEquals(
        "c Optimal: 2 true variables. No model has fewer.\nv motor \"disc, hydraulic\" 0\n",
        run(BIKE, "models", "--best=fewest", "--assume=motor", "--true").out());
    assertEquals(
        "{\"models\":[[1,2,-3,4]],\"complete\":false,\"optimal\":true,\"cost\":3}\n",
        run(BIKE, "models", "--best=most", "--json").out());
  }

  @Test
  void theHeaviestModelHasAProbabilityGivenTheAssumptions() {
    assertEquals(
        "{\"models\":[[-1,2]],\"complete\":false,\"optimal\":true,"
            + "\"weight\":\"0.3\",\"probability\":\"0.75\"}\n",
        run(FLU, "models", "--best=heaviest", "--assume=fever", "--json").out());
  }

  @Test
  void theNearestModelNamesWhatItBreaks() {
    String[] words = {"models", "--best=nearest", "--near=motor,-2,q[1,2],4", "--json"};
    assertEquals(
        "{\"models\":[[-1,-2,3,4]],\"complete\":false,\"optimal\":true,\"cost\":1,\"broken\":[1]}\n",
        run(BIKE, words).out());
    assertEquals(
        "c Optimal: 1 change. Changed to ¬motor. No model is nearer.\nv q[1,2] 4 0\n",
        run(BIKE, "models", "--best=nearest", "--near=v motor -2 q[1,2] 4 0", "--true").out());
  }

  @Test
  void withoutAModelNothingIsOptimal() {
    Run run = run(BIKE, "models", "--best=fewest", "--assume=2,3", "--json");
    assertEquals("{\"models\":[],\"complete\":true,\"optimal\":false}\n", run.out());
    assertEquals(ExitStatus.DONE, run.status());
  }

  @Test
  void atTheTimeLimitTheBestSoFarIsNotCalledOptimal() {
    Random random = new Random(1);
    StringBuilder graph = new StringBuilder("p cnf 600 6000\n");
    for (int edge = 0; edge < 6000; edge++) {
      graph.append((1 + random.nextInt(600)) + " " + (1 + random.nextInt(600)) + " 0\n");
    }
    Run run = run(graph.toString(), "models", "--best=fewest", "--json", "--timeout=1");
    assertEquals(ExitStatus.OUT_OF_BUDGET, run.status());
    assertFalse(json(run).get("optimal").getAsBoolean());
    assertEquals(json(run).has("cost") ? 1 : 0, json(run).getAsJsonArray("models").size());
  }

  @Test
  void aCoverStatesItsCoverage() {
    assertEquals(
        "c 3 models cover all 3 possible pairs of values.",
        run(FLU, "models", "--cover=2").out().lines().findFirst().orElseThrow());
    JsonObject single = json(run(FLU, "models", "--cover=1", "--assume=fever", "--json"));
    assertEquals(3, single.get("covered").getAsInt());
    assertEquals(3, single.get("interactions").getAsInt());
    assertEquals(2, single.getAsJsonArray("models").size());
  }

  @Test
  void aTableHasOnlyNamesAndValues() {
    Run run = run(BIKE, "models", "--csv", "--best=most");
    assertEquals("motor,\"disc, hydraulic\",\"q[1,2]\",4\n1,1,0,1\n", run.out());
    assertTrue(run.err().contains("Optimal: 3 true variables."), run.err());
  }

  @Test
  void aRepairDropsAssumptionsUnlessFewerLinesWillDo() {
    assertEquals(
        "Dropping 1 assumption gives a model.\n  assumed: motor\n",
        run(BIKE, "why", "--repair", "--assume=motor,-2,3").out());
    JsonObject json =
        json(run("1 0\n-1 2 0\n-1 3 0\n", "why", "--repair", "--json", "--assume=-2,-3"));
    assertEquals(
        "{\"lines\":[1],\"clauses\":[1],\"assumptions\":[],\"optimal\":true}",
        json.get("repair").toString());
    assertTrue(json.get("forced").getAsBoolean());
    assertEquals(
        "There is a model, so nothing needs to be dropped.\n", run(BIKE, "why", "--repair").out());
  }

  @Test
  void variedModelsIgnoreNegativeWeights() {
    Run run = run(FLU.replace("0.25", "-0.25"), "models", "--sample=3", "--varied", "--json");
    assertEquals(3, json(run).getAsJsonArray("models").size());
    assertFalse(json(run).get("uniform").getAsBoolean());
  }

  @Test
  void optionsThatDoNotGoTogetherAreRefused() {
    for (String options :
        new String[] {
          "--best=nearest", "--near=1", "--best=most --all", "--cover=3", "--csv --json", "--best=x"
        }) {
      Run run = run(BIKE, ("models " + options).split(" "));
      assertEquals(ExitStatus.BAD_INPUT, run.status(), options);
      assertEquals("", run.out());
    }
  }

  private static Run run(String text, String... words) {
    return Run.withInput(
        text, Stream.concat(Stream.of(words), Stream.of("-")).toArray(String[]::new));
  }

  private static JsonObject json(Run run) {
    return JsonParser.parseString(run.out()).getAsJsonObject();
  }
}
