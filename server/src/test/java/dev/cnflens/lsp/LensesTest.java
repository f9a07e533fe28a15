package dev.cnflens.lsp;

import static dev.cnflens.lsp.Connection.json;
import static dev.cnflens.lsp.Editor.at;
import static dev.cnflens.lsp.Editor.each;
import static dev.cnflens.lsp.Editor.resultOf;
import static dev.cnflens.lsp.Editor.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LensesTest {
  private final Editor editor = Editor.rich();

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void standAboveTheHeaderAndAreRefreshedWhenTheCountIsKnown() {
    Buffer file = editor.open("a.cnf", Texts.SMALL);
    assertEquals("#SAT 4", text(file.status("exact"), "text"));
    editor.connection.take("workspace/codeLens/refresh", any -> true);
    assertEquals(
        List.of("#SAT 4", "#FAL 4", "degree 1/2 = 0.5", "Explain count", "Models"), file.titles());
    assertEquals("2", text(file.lenses(), "0.range.start.line"));
    assertEquals("cnfLens.copyCount", text(file.lenses(), "0.command.command"));
  }

  @Test
  void showAPatternFilesPolarityAndSwitchIt() {
    Buffer file = editor.open("a.pat", "1 2\n10\n");
    assertEquals("Polarity literal (switch)", file.titles().get(5));
    editor.result("workspace/executeCommand", at(file.lenses(), "5.command"));
    file.apply(editor.connection.take("workspace/applyEdit", any -> true).get("edit"));
    assertEquals("c polarity falsifying\n1 2\n01\n", file.text());
    assertEquals("Polarity falsifying (switch)", file.titles().get(5));
  }

  @Test
  void tellAnUnsupportedQuestionFromAnAmbiguousOne() {
    Buffer file = editor.open("a.cnf", "p cnf 1 1\n1 0\nc p weight 1 1+2i 0\n");
    assertTrue(file.titles().get(0).endsWith("(the question is not supported)"));
  }

  @Test
  void showTheChangeSinceTheLastSave() {
    Buffer file = editor.open("a.cnf", Texts.SMALL);
    file.append("1 0\n");
    file.status(status -> text(status, "text").equals("#SAT 3 (−1 since save)"));
    file.save();
    assertEquals("#SAT 3", file.titles().get(0));
    file.replace("\n1 0\n", "\n");
    file.status(status -> text(status, "text").equals("#SAT 4 (+1 since save)"));
  }

  @Test
  void stayThroughBrokenTextWithoutANumber() {
    Buffer file = editor.open("a.cnf", Texts.SMALL);
    file.counts();
    List<String> before = file.titles();
    file.append("1 oops");
    List<String> broken = file.titles();
    assertEquals(
        List.of("#SAT unknown (the text has an error)", "#FAL unknown", "degree unknown"),
        broken.subList(0, 3));
    assertEquals(before.size(), broken.size());
    assertEquals("unreadable", text(file.counts(), "status"));
    assertTrue(text(file.counts(), "message").startsWith("Line 7: "));
  }

  @Test
  void neverShowTheNumberOfAnEarlierText() {
    Buffer file = editor.open("a.cnf", Texts.SMALL);
    file.counts();
    file.replace(0, file.text().length(), Texts.hopeless());
    String title = file.titles().get(0);
    assertTrue(title.startsWith("#SAT") && title.contains("counting…"), title);
  }

  @Test
  void abridgeHugeNumbersAndKeepTheDigitsOneClickAway() {
    Buffer file = editor.open("a.cnf", "p cnf 100 1\n1 0\n");
    file.counts();
    assertEquals("#SAT ≈ 6.34×10^29", file.titles().get(0));
    assertEquals(
        "633825300114114700748351602688", resultOf(file.execute("exact", "fal")).getAsString());
    file.replace("100", "10000000");
    file.status("exact");
    assertEquals(
        List.of("#FAL ≈ 4.52×10^3010299", "degree 1/2 = 0.5"), file.titles().subList(1, 3));
  }

  @Test
  void putTheFilesOwnQuestionFirstAndFollowItsWeights() {
    Buffer file =
        editor.open("a.cnf", "p cnf 2 1\nc p weight 1 0.25 0\nc p weight -1 0.75 0\n1 2 0\n");
    assertEquals("weighted count 1.25", text(file.status("exact"), "text"));
    assertEquals("3", file.sat());
    assertEquals(List.of("weighted count 1.25", "#SAT 3"), file.titles().subList(0, 2));
    file.replace("0.75", "-0.5");
    assertEquals("0", text(resultOf(file.execute("answer")), "value"));
    assertEquals("weighted count 0 (yet satisfiable)", file.titles().get(0));
    file.append("c p weight 1 7 0\n");
    assertEquals("3", file.sat());
    assertEquals("weighted count unknown (the question is ambiguous)", file.titles().get(0));
  }

  @Test
  void doNotPassOffThePlainCountAsTheAnswerToAnUnclearQuestion() {
    Buffer file = editor.open("a.cnf", "c t pmc\np cnf 2 1\n1 2 0\n");
    assertEquals("unreadable", text(resultOf(file.execute("answer")), "status"));
    assertEquals("requested count unknown (the question is ambiguous)", file.titles().get(0));
  }

  @Test
  void jumpToTheCoreOfAnUnsatisfiableFormula() {
    Buffer file = editor.open("a.cnf", Texts.UNSATISFIABLE);
    file.counts();
    assertEquals("#SAT 0 (unsatisfiable)", file.titles().get(0));
    JsonElement core = click(editor, at(file.lenses(), "0"));
    assertEquals(List.of("1", "3", "4"), each(core, "range.start.line"));
    assertEquals(
        "1",
        text(editor.connection.take("window/showDocument", any -> true), "selection.start.line"));
  }

  @Test
  void followTheEngineSettingWithoutARestart() {
    Buffer file = editor.open("a.cnf", "p cnf 3 3\n1 2 0\n2 3 0\n1 3 0\n");
    assertEquals("4", file.sat());
    editor.configure("{cnfLens: {engine: 'tree'}}");
    String refusal = text(file.status("refused"), "text");
    assertTrue(refusal.contains("line 4 closes a cycle") && refusal.contains("auto"), refusal);
    editor.configure("{engine: 'table', table: {sort: true}}");
    assertEquals("4", file.sat());
    editor.configure("{engine: 'quick'}");
    assertTrue(editor.message().startsWith("The setting cnfLens.engine must be one of auto,"));
  }

  @Test
  void waitToBeAskedWhenAutomaticCountingIsOff() {
    editor.configure("{countAutomatically: false}");
    Buffer file = editor.open("a.cnf", Texts.SMALL);
    file.status("idle");
    assertEquals("#SAT not counted", file.titles().get(0));
    assertEquals("Count now", file.titles().get(3));
    click(editor, at(file.lenses(), "3"));
    file.status("exact");
    file.append("1 0\n");
    file.status("idle");
    assertEquals("3", file.sat());
  }

  @Test
  void leaveAConfigurationFileAlone() {
    Buffer file = editor.open("my.cnf", "[mysqld]\nport = 3306\n");
    file.status("ignored");
    assertEquals(List.of(), file.titles());
    assertEquals(json("[]"), file.diagnostics(any -> true));
    assertEquals(json("[]"), file.actions("port"));
    assertEquals(json("[]"), file.request("formatting"));
  }

  @Test
  void workInAClientThatDeclaresNothing() {
    try (Editor plain = Editor.plain()) {
      Buffer file = plain.open("a.pat", "2 3\n10*\n*11\n");
      file.counts();
      click(plain, at(file.lenses(), "0"));
      assertEquals("#SAT 4", plain.message());
      click(plain, at(file.lenses(), "4"));
      assertTrue(plain.message().startsWith("c All 4 models."));

      Buffer unsatisfiable = plain.open("b.cnf", Texts.UNSATISFIABLE);
      unsatisfiable.counts();
      click(plain, at(unsatisfiable.lenses(), "0"));
      assertEquals("The lines of a minimal unsatisfiable core: 2, 4, 5", plain.message());
      assertEquals(List.of(), plain.connection.received("workspace/codeLens/refresh"));
      assertEquals(List.of(), plain.connection.received("cnfLens/status"));
      assertFalse(each(file.lenses(), "command.command").contains("cnfLens.explain"));
    }
  }

  private static JsonElement click(Editor editor, JsonElement lens) {
    return editor.result("workspace/executeCommand", at(lens, "command"));
  }
}
