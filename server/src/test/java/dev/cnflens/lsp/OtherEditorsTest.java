package dev.cnflens.lsp;

import static dev.cnflens.lsp.Connection.json;
import static dev.cnflens.lsp.Editor.each;
import static dev.cnflens.lsp.Editor.errorOf;
import static dev.cnflens.lsp.Editor.resultOf;
import static dev.cnflens.lsp.Editor.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What clients other than the extension send, and what they depend on. */
class OtherEditorsTest {
  private static final String GIT = "git:/w/a.cnf?%7B%22path%22%3A%22/w/a.cnf%22%2C%22ref%22%7D";

  private final Editor editor = Editor.rich();

  @AfterEach
  void close() {
    editor.close();
  }

  /** As DIMACS the text is the clause 1 ∨ 1, and as a pattern it is x1 ∨ x2 ∨ ¬x3. */
  @ParameterizedTest
  @CsvSource({
    "x.txt, dimacs, 1",
    "x.pat, dimacs, 1",
    "x, dimacs_cnf, 1",
    "x.v2.out, dimacs_cnf, 1",
    "x.cnf, cnf-patterns, 7",
    "x.txt, cnf-patterns, 7",
    "x.cnf, plaintext, 1",
    "x.pat, plaintext, 7"
  })
  void aKnownLanguageWinsOverTheNameAndTheContent(String name, String language, String models) {
    assertEquals(models, new Buffer(editor, "file:///w/" + name, language, "1 1 0\n").sat());
  }

  @ParameterizedTest
  @ValueSource(strings = {"dimacs", "dimacs_cnf", "cnf-patterns", "ini"})
  void aConfigurationFileStaysSilentInEveryLanguage(String language) {
    Buffer file = new Buffer(editor, "file:///etc/my.cnf", language, "[mysqld]\nport = 3306\n");
    file.status("ignored");
    assertEquals(List.of(), file.titles());
    assertEquals(json("[]"), file.diagnostics(any -> true));
    assertTrue(file.request("hover", "position", file.position(1)).isJsonNull());
  }

  @Test
  void theHeaderOrElseTheFirstClauseHasTheCountsInItsHover() {
    String counts = "**#SAT 4**\n\n- #FAL 4\n- degree 1/2 = 0.5";
    assertEquals(counts, editor.open("a.cnf", Texts.SMALL).fullHover("cnf"));
    Buffer bare = editor.open("a.pat", "10*\n*11\n");
    assertTrue(bare.fullHover("10*").startsWith(counts));
    assertFalse(bare.fullHover("*11").contains("#FAL"));
  }

  @Test
  void theHeadersHoverQuotesAnErrorAsText() {
    String hover = editor.open("a.cnf", "p cnf 1 1\n1 [x](y) 0\n").hover("cnf");
    assertTrue(hover.contains("#SAT unknown") && hover.contains("\\[x\\]"), hover);
  }

  @Test
  void theLastClauseHasItsHintHoweverManyComeBefore() {
    editor.configure("{inlayHints: {variableNames: false}}");
    Buffer file = editor.open("a.cnf", "p cnf 3 501\n" + "1 2 0\n".repeat(500) + "3 0\n");
    file.counts();
    List<String> hints = file.hints();
    assertEquals("→ 3 models left", hints.get(hints.size() - 1));
  }

  @ParameterizedTest
  @CsvSource({
    "file://, a[1], m[2]",
    "file://, josé, modèle",
    "file://, a b, 100%",
    "file://, c++, x#1",
    "file://localhost, plain, m",
    "file:, plain, m"
  })
  void aCopyIsWrittenBesideTheFileHoweverItsUriIsSpelled(
      String prefix, String folderName, String stem, @TempDir Path root) throws IOException {
    String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
    assumeTrue(Charset.forName(encoding).newEncoder().canEncode(folderName + stem));
    Path folder = Files.createDirectory(root.resolve(folderName));
    Files.writeString(folder.resolve(stem + ".cnf"), Texts.SMALL);
    String uri = prefix + root.toUri().getRawPath() + folderName + "/" + stem + ".cnf";

    resultOf(new Buffer(editor, uri, Texts.SMALL).execute("runAction", "source.convert"));

    assertEquals(folder.resolve(stem + ".pat"), shownFile());
  }

  @Test
  void aCopyWithNoFolderOfItsOwnIsSaidToBeTemporary() throws IOException {
    resultOf(new Buffer(editor, GIT, Texts.UNSATISFIABLE).execute("runAction", "source.convert"));
    Path copy = shownFile();
    assertEquals("a.pat", copy.getFileName().toString());
    assertTrue(editor.message().endsWith("temporary file: " + copy));
    Files.delete(copy);
    Files.delete(copy.getParent());
  }

  @Test
  void theOldSideOfADiffIsCountedAndOfferedNoEdits() {
    Buffer old = new Buffer(editor, GIT, "plaintext", Texts.SMALL);
    assertEquals("4", old.sat());
    assertTrue(old.fullHover("2 3 0").contains("(new): 2 assignments"));
    assertEquals(List.of("source.convert"), each(old.actions("p cnf"), "kind"));
    assertEquals(
        "a.cnf is read-only here.",
        text(errorOf(old.execute("runAction", "source.fixAll")), "message"));
  }

  @Test
  void anEditThatTheClientDidNotApplyIsAnError() {
    editor.connection.applyEditResult = "{applied: false, failureReason: 'It is locked.'}";
    Buffer file = editor.open("a.cnf", Texts.SMALL);
    String message = text(errorOf(file.execute("runAction", "source.fixAll")), "message");
    assertTrue(message.matches("The editor did not apply \"Fix all.*\": It is locked."), message);
  }

  @Test
  void requestsBeforeInitializeAndAfterShutdownGetTheProtocolsErrors() {
    Object lenses = Map.of("textDocument", Map.of("uri", "file:///a.cnf"));
    Object item = Map.of("uri", "file:///a.cnf", "version", 1, "text", Texts.SMALL);
    Object initialize = Map.of("capabilities", Map.of());
    try (Connection server = new Connection()) {
      server.notify("textDocument/didOpen", Map.of("textDocument", item));
      assertEquals("-32002", errorCode(server, "textDocument/codeLens", lenses));
      assertEquals("-32002", errorCode(server, "shutdown", null));

      resultOf(server.request("initialize", initialize));
      assertEquals("-32600", errorCode(server, "initialize", initialize));
      assertEquals(json("[]"), resultOf(server.request("textDocument/codeLens", lenses)));

      resultOf(server.request("shutdown", null));
      assertEquals("-32600", errorCode(server, "textDocument/codeLens", lenses));
      assertEquals("-32600", errorCode(server, "shutdown", null));
      server.notify("exit", null);
      assertEquals(0, server.exitStatus());
    }
  }

  private static String errorCode(Connection server, String method, Object params) {
    return text(errorOf(server.request(method, params)), "code");
  }

  private Path shownFile() {
    return Path.of(
        URI.create(text(editor.connection.take("window/showDocument", any -> true), "uri")));
  }
}
