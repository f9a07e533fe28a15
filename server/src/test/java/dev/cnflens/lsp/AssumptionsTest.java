package dev.cnflens.lsp;

import static dev.cnflens.lsp.Editor.at;
import static dev.cnflens.lsp.Editor.each;
import static dev.cnflens.lsp.Editor.resultOf;
import static dev.cnflens.lsp.Editor.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Keeping assumptions, counting under them, and the rows and reasons that follow from them. */
class AssumptionsTest {
  private static final String WEATHER = "c 1 rain\nc 2 wet\nc 3 sun\np cnf 3 2\n-1 2 0\n-2 -3 0\n";

  private final Editor editor = Editor.rich("timeoutSeconds: 100000");

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void keptAssumptionsFindTheirNamesInAFileThatHasChangedMeanwhile() {
    Buffer first = editor.open("a.cnf", WEATHER);
    resultOf(first.execute("setAssumptions", "-sun, wet"));
    JsonElement kept =
        at(editor.connection.take("cnfLens/assumptionsChanged", any -> true), "assumptions");
    first.close();

    Buffer again = editor.open("a.cnf", "c 1 sun\nc 2 snow\np cnf 3 0\n");
    assertEquals("[-1]", resultOf(again.execute("setAssumptions", kept)).toString());
    again.replace("c 2 snow", "c 2 snow\nc 3 wet");
    assertEquals(
        List.of("assumed false", "50%", "assumed true"), column(again, Map.of(), "description"));
  }

  @Test
  void aHardCountUnderAssumptionsHasBoundsAndCanBeStoppedAndResumed() {
    Buffer hard = editor.open("hard.cnf", Texts.hopeless());
    resultOf(hard.execute("assume", 1, true));
    awaitSummary("counting", "(bounds)", "(estimate)");
    resultOf(hard.execute("stopCounting"));
    awaitSummary("bounds", "(bounds)", "(estimate)");
    JsonElement page = resultOf(hard.execute("variables", Map.of("wait", "all")));
    assertEquals("unfinished", text(page, "summary.state"));
    assertTrue(at(page, "count").isJsonNull());

    resultOf(hard.execute("keepCounting", Map.of("assumptions", true)));
    assertEquals("counting", text(resultOf(hard.execute("variables")), "summary.count"));
    hard.status("bounds");
  }

  @Test
  void noAssumptionIsBlamedForWhatTheFileForcesByItself() {
    Buffer file = editor.open("a.cnf", "p cnf 3 3\n-3 -1 0\n-1 2 0\n-1 -2 0\n");
    resultOf(file.execute("assume", 3, true));
    JsonElement why = resultOf(file.execute("why", -1));
    assertEquals(List.of("line 3", "line 4"), each(at(why, "reasons"), "description"));

    JsonElement first = resultOf(file.execute("why", -1, Map.of("limit", 1)));
    assertEquals(List.of("line 3"), each(at(first, "reasons"), "description"));
    assertEquals("2", text(first, "total"));
  }

  @Test
  void writingAssumptionsThatNoModelHasIsWarnedOf() {
    Buffer file = editor.open("a.cnf", WEATHER);
    resultOf(file.execute("setAssumptions", "rain, sun"));
    resultOf(file.execute("writeAssumptions"));
    assertTrue(editor.message().startsWith("No model has these assumptions"));
  }

  @Test
  void aWeightOfZeroGivesAShareOfExactlyZeroAndATinyOneDoesNot() {
    String weights =
        """
        c p weight 1 0 0
        c p weight -1 1 0
        c p weight 3 1e-400 0
        c p weight -3 1 0
        c p weight 4 1 0
        c p weight -4 0 0
        """;
    Buffer file = editor.open("a.cnf", "c t wmc\np cnf 4 1\n" + weights + "1 -2 0\n");
    assertEquals(List.of("0%", "0%", "< 1%", "100%"), column(file, Map.of(), "description"));
  }

  @Test
  void rowsTellWhereLongNamesDifferAndCanBeAskedForByNumber() {
    String names = "c 1 N_100300__F_100331\nc 2 N_100300__F_100332\nc 3 other\n";
    Buffer file = editor.open("a.cnf", names + "p cnf 3 2\n1 2 0\n-1 -2 0\n");
    assertEquals(List.of("12", "12", "0"), column(file, Map.of(), "shared"));
    assertEquals(List.of("50%", "50%, = ¬…100331", "50%"), column(file, Map.of(), "description"));
    assertEquals(
        List.of("open", "tied"),
        column(file, Map.of("group", "open", "only", List.of(1, 2, 9)), "group"));
  }

  private static List<String> column(Buffer file, Map<String, Object> query, String field) {
    resultOf(file.execute("variables", Map.of("wait", "all")));
    return each(at(resultOf(file.execute("variables", query)), "variables"), field);
  }

  private void awaitSummary(String count, String... words) {
    editor.connection.take(
        "cnfLens/variablesChanged",
        change ->
            text(change, "summary.count").equals(count)
                && List.of(words).stream().anyMatch(text(change, "summary.text")::contains));
  }
}
