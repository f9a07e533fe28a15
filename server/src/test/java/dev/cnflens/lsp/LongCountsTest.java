package dev.cnflens.lsp;

import static dev.cnflens.lsp.Editor.at;
import static dev.cnflens.lsp.Editor.errorOf;
import static dev.cnflens.lsp.Editor.resultOf;
import static dev.cnflens.lsp.Editor.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.cnflens.lsp.schedule.Priority;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Each of these tests would hang if the count that never ends held anything else up. */
class LongCountsTest {
  /** Too few for an estimate, which would change the lens's wording. */
  private static final long STEPS_FOR_BOUNDS = 5_000_000;

  private final Editor editor = Editor.rich("timeoutSeconds: 100000");
  private final Buffer hopeless = editor.open("hard one.cnf", Texts.hopeless());

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void hoverActionsAndDiagnosticsAnswerMeanwhile() {
    String firstClause = hopeless.text().lines().skip(1).findFirst().orElseThrow();
    String hover = hopeless.hover(firstClause);
    assertTrue(hover.contains("2^397") && hover.contains("(new): not ready"), hover);
    assertFalse(hopeless.actions(firstClause).isEmpty());
    assertFalse(hopeless.diagnostics(any -> true).isEmpty());
    assertEquals(List.of(), hopeless.hints());
  }

  @Test
  void anotherFileGoesFirstWhicheverWasOpenedLast() {
    Buffer easy = editor.open("easy.cnf", Texts.SMALL);
    editor.open("later.cnf", Texts.hopeless());
    easy.status("exact");
    easy.append("1 0\n");
    assertEquals("3", easy.sat());
  }

  @Test
  void endlessCommandsHoldUpNeitherAnActionNorAnotherFile() {
    hopeless.append("1 1 0\n");
    var endless = IntStream.range(900, 904).mapToObj(l -> hopeless.execute("clause", l)).toList();
    JsonElement fixAll = at(hopeless.actions("p cnf", "source.fixAll"), "0");
    assertTrue(editor.result("codeAction/resolve", fixAll).getAsJsonObject().has("edit"));
    Buffer easy = editor.open("easy.cnf", Texts.SMALL);
    assertEquals("2", text(resultOf(easy.execute("clause", 3)), "alone"));
    assertTrue(endless.stream().noneMatch(CompletableFuture::isDone));
  }

  @Test
  void anEndlessHoverHoldsUpNoHoverInAnotherFile() {
    hopeless.append("401 0\n-401 0\n");
    assertEquals("0", hopeless.sat());
    assertTrue(hopeless.hover("-401 0").contains("not ready yet"));
    Buffer easy = editor.open("easy.cnf", Texts.SMALL);
    easy.counts();
    assertTrue(easy.fullHover("2 3 0").contains("(new): 2 assignments"));
  }

  @Test
  void aWaitingCommandAnswersForTheTextAfterAnEdit() {
    CompletableFuture<JsonObject> counts = hopeless.execute("counts");
    hopeless.replace(0, hopeless.text().length(), Texts.SMALL);
    assertEquals("4", text(resultOf(counts), "sat"));
  }

  @Test
  void aWaitingCommandEndsWhenItIsCancelledOrTheFileCloses() {
    CompletableFuture<JsonObject> cancelled = hopeless.execute("counts");
    editor.connection.cancelLastRequest();
    assertEquals("-32800", text(errorOf(cancelled), "code"));
    CompletableFuture<JsonObject> orphaned = hopeless.execute("samples");
    hopeless.close();
    assertEquals("The document was closed.", text(errorOf(orphaned), "message"));
  }

  @Test
  void aSpentBudgetLeavesBoundsThatKeepCountingNeverLoosens() {
    editor.connection.workers.limitSteps(Priority.PLAIN_COUNT, STEPS_FOR_BOUNDS);
    editor.connection.workers.limitSteps(Priority.REQUESTED_COUNT, STEPS_FOR_BOUNDS);
    // A new setting starts the count again, now within those steps.
    editor.configure("{timeoutSeconds: 99999}");
    JsonObject first = hopeless.counts();
    assertEquals("bounds", text(first, "status"));
    List<String> titles = hopeless.titles();
    assertTrue(titles.get(1).matches("#SAT ≥ .*, ≤ .* \\(bounds, .*out of time\\)"), titles.get(1));
    assertEquals("#FAL 2^400 − #SAT", titles.get(titles.size() - 2));
    assertEquals("Keep counting", titles.get(0));
    assertTrue(text(errorOf(hopeless.execute("exact", "sat")), "message").contains("bounds"));

    editor.result("workspace/executeCommand", at(hopeless.lenses(), "0.command"));
    JsonObject second = hopeless.counts();
    assertTrue(number(first, "lower").compareTo(number(second, "lower")) <= 0);
    assertTrue(number(second, "lower").compareTo(number(second, "upper")) < 0);
    assertTrue(number(second, "upper").compareTo(number(first, "upper")) <= 0);
  }

  @Test
  void runningOutOfMemoryEndsThatCountWithAMessage() {
    editor.configure("{engine: 'table', memoryMegabytes: 16}");
    hopeless.replace(0, hopeless.text().length(), Texts.wide());
    assertEquals("memory", text(hopeless.counts(), "reason"));
    assertTrue(editor.message().startsWith("The count of hard one.cnf ran out of memory."));
    assertEquals("4", editor.open("easy.cnf", Texts.SMALL).sat());
  }

  @Test
  void aReportLeavesAStoppedCountStopped() {
    hopeless.status("counting");
    resultOf(hopeless.execute("stopCounting"));
    hopeless.status("bounds");
    String report = text(resultOf(hopeless.execute("report", Map.of("format", "text"))), "content");
    assertTrue(report.contains("stopped)"), report);
  }

  @Test
  void cancellingTheProgressStopsTheCount() {
    CompletableFuture<JsonObject> counts = hopeless.execute("counts");
    JsonObject begin = progress("begin");
    assertEquals("Counting hard one.cnf", text(begin, "value.title"));
    assertTrue(at(begin, "value.cancellable").getAsBoolean());
    editor.connection.notify(
        "window/workDoneProgress/cancel", Map.of("token", text(begin, "token")));

    assertEquals("cancelled", text(resultOf(counts), "reason"));
    assertEquals(text(begin, "token"), text(progress("end"), "token"));
    assertTrue(text(hopeless.status("bounds"), "text").endsWith("stopped)"));
    resultOf(hopeless.execute("keepCounting"));
    assertEquals("Stop", hopeless.titles().get(0));
    assertTrue(hopeless.titles().get(1).endsWith("counting…)"));
    assertTrue(text(hopeless.status("counting"), "brief").length() <= 32);
  }

  @Test
  void aClauseGivesWhatIsKnownWhenTheTimeIsSpent() {
    editor.configure("{timeoutSeconds: 0.1}");
    JsonObject clause = resultOf(hopeless.execute("clause", 900)).getAsJsonObject();
    assertEquals(BigInteger.ONE.shiftLeft(397), number(clause, "alone"));
    assertEquals("time", text(clause, "reason"));
    assertFalse(clause.has("new"));
  }

  @Test
  void theServerExitsWhenItsClientGoesAway() {
    hopeless.status("counting");
    editor.close();
    assertEquals(0, editor.connection.exitStatus());
  }

  private JsonObject progress(String kind) {
    return editor.connection.take("$/progress", news -> text(news, "value.kind").equals(kind));
  }

  private static BigInteger number(JsonObject json, String field) {
    return new BigInteger(text(json, field));
  }
}
