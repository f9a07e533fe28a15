package dev.cnflens.lsp;

import static dev.cnflens.lsp.Connection.json;
import static dev.cnflens.lsp.Editor.errorOf;
import static dev.cnflens.lsp.Editor.resultOf;
import static dev.cnflens.lsp.Editor.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import dev.cnflens.ide.random.RandomFormula;
import dev.cnflens.syntax.Format;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangesTest {
  private static final String SAVED = "c 1 <b>\nc 2 wet\np cnf 2 1\n1 2 0\n";

  private final Editor editor = Editor.rich("changeReports: true");

  @AfterEach
  void close() {
    editor.close();
  }

  private static void awaitLens(Buffer file, String title) {
    file.status(status -> text(status, "text").equals(title));
  }

  private static Buffer traded(Editor editor) {
    Buffer file = editor.open("a.cnf", SAVED);
    file.replace("1 2 0", "1 -2 0");
    return file;
  }

  @Test
  void theLensTellsTradedModelsFromNoChange() {
    Buffer file = traded(editor);
    awaitLens(file, "#SAT 3 (−1 +1 since save)");
    assertEquals("cnfLens.showChanges", text(file.lenses(), "0.command.command"));
    file.replace("1 -2 0", "2 1 0");
    awaitLens(file, "#SAT 3 (same models since save)");
    file.replace("2 1 0", "1 2 0");
    awaitLens(file, "#SAT 3");
    assertEquals("cnfLens.copyCount", text(file.lenses(), "0.command.command"));
  }

  @Test
  void aClientThatKnowsNoReportsGetsTheServersText() {
    try (Editor older = Editor.rich()) {
      Buffer file = traded(older);
      awaitLens(file, "#SAT 3 (−1 +1 since save)");
      assertEquals("cnfLens.show", text(file.lenses(), "0.command.command"));
      resultOf(file.execute("show", text(file.lenses(), "0.command.arguments.1")));
      assertTrue(older.message().startsWith("different: a.cnf loses models of the saved text"));
    }
  }

  @Test
  void theReportLinksToAClauseOnEachSide() {
    JsonElement report = resultOf(traded(editor).execute("diff"));
    String html = text(report, "content");
    assertEquals("−1 +1", text(report, "summary"));
    assertEquals(SAVED, text(report, "oldText"));
    assertTrue(html.contains("data-side=\"new\" data-line=\"4\" data-range=\"3:0-3:6\""), html);
    assertTrue(html.contains("data-side=\"old\" data-line=\"4\" data-range=\"3:0-3:5\""), html);
    assertTrue(html.contains("<span class=\"literal\">-&lt;b&gt;,</span>"), html);
    assertFalse(html.contains("<b>"), html);
  }

  @Test
  void comparesWithATextAnOpenDocumentOrAFile(@TempDir Path folder) throws IOException {
    Buffer file = editor.open("a.cnf", SAVED);
    JsonElement head =
        resultOf(
            file.execute("diff", Map.of("text", "p cnf 2 0\n", "label", "HEAD", "format", "text")));
    assertTrue(text(head, "content").startsWith("narrower: a.cnf loses models of HEAD"));
    Buffer other = editor.open("b.pat", "11\n");
    assertEquals(
        "equivalent", text(resultOf(file.execute("diff", Map.of("uri", other.uri))), "relation"));
    String uri = Files.writeString(folder.resolve("c.cnf"), "1 0\n2 0\n").toUri().toString();
    JsonElement disk = resultOf(file.execute("diff", Map.of("uri", uri, "format", "json")));
    assertEquals("2", text(json(text(disk, "content")), "gained"));
    assertTrue(
        text(errorOf(file.execute("diff", Map.of("uri", uri + "x"))), "message")
            .startsWith("There is no file"));
  }

  @Test
  void theSavedTextIsTheFileOnDiskAndNotTheTextThatWasOpened(@TempDir Path folder)
      throws IOException {
    Path path = Files.writeString(folder.resolve("a.cnf"), SAVED);
    Buffer file = new Buffer(editor, path.toUri().toString(), SAVED + "1 0\n");
    awaitLens(file, "#SAT 2 (−1 since save)");
    assertEquals("narrower", text(resultOf(file.execute("diff")), "relation"));
  }

  @Test
  void followsTheFileWhenAnotherProgramChangesIt(@TempDir Path folder) throws IOException {
    Path path = Files.writeString(folder.resolve("a.cnf"), SAVED);
    Buffer file = new Buffer(editor, path.toUri().toString(), SAVED);
    assertEquals("equivalent", text(resultOf(file.execute("diff")), "relation"));
    Files.writeString(path, SAVED + "1 0\n");
    file.append("1 0\n");
    assertEquals("equivalent", text(resultOf(file.execute("diff")), "relation"));
    file.replace("\n1 0\n", "\n");
    awaitLens(file, "#SAT 3 (+1 since save)");

    Files.writeString(path, SAVED + "1 0\n2 0\n");
    editor.connection.notify(
        "workspace/didChangeWatchedFiles",
        Map.of("changes", List.of(Map.of("uri", file.uri, "type", 2))));
    awaitLens(file, "#SAT 3 (+2 since save)");
  }

  @Test
  void lineEndsAndAGuessedEncodingAreNoChange(@TempDir Path folder) throws IOException {
    byte[] bytes = "c 1 café\r\np cnf 1 1\n1 0".getBytes(StandardCharsets.ISO_8859_1);
    Path path = Files.write(folder.resolve("a.cnf"), bytes);
    Buffer file = new Buffer(editor, path.toUri().toString(), "c 1 caf\uFFFD\np cnf 1 1\n1 0\n");
    assertEquals("same models", text(resultOf(file.execute("diff")), "summary"));
  }

  @Test
  void aClientSendsTheSavedTextOfAFileThatOnlyItCanRead() {
    Buffer file = new Buffer(editor, "vscode-vfs://host/a.cnf", SAVED + "1 0\n");
    resultOf(file.execute("setSavedText", SAVED));
    awaitLens(file, "#SAT 2 (−1 since save)");
  }

  @Test
  void namesTheTextThatHasAnError() {
    Buffer file = editor.open("a.cnf", SAVED);
    String message =
        text(
            errorOf(file.execute("diff", Map.of("text", "1 0\n1 x 0\n", "label", "HEAD"))),
            "message");
    assertTrue(message.startsWith("There is an error on line 2 of HEAD"), message);
  }

  @Test
  void theRelationComesEvenIfTheCountDoesNot() {
    String hard =
        RandomFormula.of(400, 800, OptionalInt.of(3), OptionalLong.of(1)).text(Format.DIMACS);
    Buffer file = editor.open("hard.cnf", hard);
    file.append("1 2 0\n");
    file.status(status -> text(status, "text").contains("models lost since save"));
  }
}
