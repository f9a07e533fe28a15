package dev.cnflens.lsp;

import static dev.cnflens.lsp.Editor.at;
import static dev.cnflens.lsp.Editor.each;
import static dev.cnflens.lsp.Editor.errorOf;
import static dev.cnflens.lsp.Editor.resultOf;
import static dev.cnflens.lsp.Editor.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The commands of the Models panel, and repairs. */
class BrowseModelsTest {
  private static final String WEATHER = "c 1 rain\nc 2 wet\nc 3 sun\np cnf 3 2\n-1 2 0\n-2 -3 0\n";

  private final Editor editor = Editor.rich();

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void pagesHoldEveryModelOnceInAnyOrderOfAsking() {
    Buffer buffer = editor.open("many.cnf", "p cnf 6 1\n1 2 0\n");
    Set<String> lines = new HashSet<>();
    for (int selected : new int[] {20, 0, 1000}) {
      JsonElement answer = browse(buffer, "selected: " + selected);
      lines.addAll(export(buffer, answer, "v").lines().toList());
      assertEquals(Math.min(selected, 47), at(answer, "page.selected").getAsInt());
      assertEquals(selected < 40, at(answer, "page.more").getAsBoolean());
    }
    assertEquals(48, lines.size());
    assertTrue(lines.stream().noneMatch(line -> line.startsWith("v -1 -2")));
  }

  @Test
  void aPageFarBeyondThoseRememberedIsTheSameAfterStartingAgain() {
    Buffer buffer = editor.open("huge.cnf", "p cnf 40 2\n1 2 0\n3 4 5 0\n");
    JsonElement early = at(browse(buffer, "selected: 45"), "page.rows");
    assertEquals("30000", text(browse(buffer, "selected: 30000"), "page.models.0.position"));
    assertEquals(early, at(browse(buffer, "selected: 45"), "page.rows"));
  }

  @Test
  void theTableFollowsAssumptionsAndCanHideWhatDoesNotDiffer() {
    Buffer buffer = editor.open("weather.cnf", WEATHER);
    resultOf(buffer.execute("assume", 2, true));
    JsonElement page = at(browse(buffer, "differing: true"), "page");
    assertEquals("2 models.", text(page, "title"));
    assertEquals("wet", text(page, "assumptions"));
    assertEquals(List.of("rain"), each(at(page, "rows"), "label"));
    assertEquals(List.of("sun"), each(at(browse(buffer, "search: 'UN'"), "page.rows"), "label"));
  }

  @Test
  void aWeightedModelShowsItsProbability() {
    Buffer buffer = editor.open("w.cnf", "c p weight 1 3 0\nc p weight -1 1 0\np cnf 2 1\n2 0\n");
    buffer.status("exact");
    JsonElement page = at(browse(buffer, "mode: 'best', goal: 'heaviest'"), "page");
    assertEquals("Optimal: weight 3.", text(page, "title"));
    assertEquals("75%", text(page, "models.0.likelihood"));
  }

  @Test
  void theNearestModelMayBreakTheAssumptionsIfNoOtherValuesAreGiven() {
    Buffer buffer = editor.open("weather.cnf", WEATHER);
    resultOf(buffer.execute("setAssumptions", "rain, wet, sun"));
    JsonElement page = at(browse(buffer, "mode: 'best', goal: 'nearest'"), "page");
    assertEquals("Changed to ¬sun. No model is nearer.", text(page, "remark"));
    assertEquals(
        "refused",
        text(browse(buffer, "mode: 'best', goal: 'nearest', near: 'snow'"), "page.state"));
    assertEquals("contradictory", text(browse(buffer, "mode: 'cover'"), "page.state"));
  }

  @Test
  void aStoppedSearchKeepsItsBestAndDoesNotCallItOptimal() {
    Random random = new Random(1);
    StringBuilder graph = new StringBuilder("p cnf 600 6000\n");
    for (int edge = 0; edge < 6000; edge++) {
      graph.append((1 + random.nextInt(600)) + " " + (1 + random.nextInt(600)) + " 0\n");
    }
    editor.configure("{countAutomatically: false}");
    Buffer buffer = editor.open("graph.cnf", graph.toString());
    String fewest = "mode: 'best', goal: 'fewest', rows: 0, waitSeconds: 0.05";
    JsonElement page;
    do {
      page = at(browse(buffer, fewest), "page");
    } while (at(page, "models").getAsJsonArray().isEmpty());
    assertEquals("working", text(page, "state"));
    resultOf(buffer.execute("stopBrowsing"));
    page = at(browse(buffer, fewest), "page");
    assertEquals("unfinished", text(page, "state"));
    assertTrue(text(page, "title").startsWith("Best so far: "));
  }

  @Test
  void modelsOfAnOlderTextAreNotExported() {
    Buffer buffer = editor.open("weather.cnf", WEATHER);
    JsonElement most = browse(buffer, "mode: 'best', goal: 'most'");
    assertEquals("rain,wet,sun\n1,1,0\n", export(buffer, most, "csv"));
    buffer.append("-1 0\n");
    browse(buffer, "mode: 'best', goal: 'most'");
    assertEquals(
        "The models have changed. Try again.",
        text(errorOf(buffer.execute("exportModels", which(most, "v"))), "message"));
  }

  @Test
  void assumptionsWithoutAModelAreRepairedWithoutTouchingTheText() {
    Buffer buffer = editor.open("weather.cnf", WEATHER);
    resultOf(buffer.execute("setAssumptions", "rain, wet, sun"));
    JsonElement repair = resultOf(buffer.execute("repair"));
    assertEquals("Drop the assumption sun, which leaves 1 model", text(repair, "title"));
    resultOf(buffer.execute("applyRepair", at(repair, "ticket")));
    assertEquals("rain, wet", text(browse(buffer, ""), "page.assumptions"));
  }

  @Test
  void aTextWithoutAModelHasAQuickFixThatIsNoPartOfFixAll() {
    Buffer buffer =
        editor.open("none.cnf", "c 1 rain\np cnf 3 5\n-1 2 0\n1 0\n-1 -2 0\n-1 3 0\n-1 -3 0\n");
    buffer.status("exact");
    JsonElement ticket = at(resultOf(buffer.execute("repair")), "ticket");
    assertTrue(buffer.titles().contains("Repair"));
    assertFalse(buffer.actions("p cnf", "source.fixAll").toString().contains("Repair"));
    JsonElement fix = buffer.actions("p cnf", "quickfix").get(0);
    assertEquals(
        "Repair: delete the clause rain on line 4, which leaves 4 models", text(fix, "title"));
    buffer.apply(at(fix, "edit"));
    assertEquals("4", buffer.sat());
    assertTrue(buffer.text().contains("p cnf 3 4\n"));
    assertTrue(text(errorOf(buffer.execute("applyRepair", ticket)), "message").contains("changed"));
  }

  @Test
  void aRepairCountsWithoutTheVariablesThatOnlyTheDeletedRuleHad() {
    Buffer buffer =
        new Buffer(editor, "file:///a.logic", "cnf-logic", "a | b\nfor i in 1..3: x[i] & !x[2]\n");
    assertEquals("3", text(resultOf(buffer.execute("repair")), "models"));
  }

  private static JsonElement browse(Buffer buffer, String options) {
    return resultOf(buffer.execute("browseModels", JsonParser.parseString("{" + options + "}")));
  }

  private static String export(Buffer buffer, JsonElement answer, String format) {
    return resultOf(buffer.execute("exportModels", which(answer, format))).getAsString();
  }

  private static Map<String, Object> which(JsonElement answer, String format) {
    return Map.of("version", at(answer, "version"), "id", at(answer, "id"), "format", format);
  }
}
