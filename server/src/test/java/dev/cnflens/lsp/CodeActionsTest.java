package dev.cnflens.lsp;

import static dev.cnflens.lsp.Connection.json;
import static dev.cnflens.lsp.Editor.at;
import static dev.cnflens.lsp.Editor.each;
import static dev.cnflens.lsp.Editor.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeActionsTest {
  private static final String FIXED = "c 1 NET\nc 2 WIFI\np cnf 3 2\n1 -2 0\n2 3 0\n";

  private final Editor editor = Editor.rich();

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void aQuickFixDeletesASubsumedClauseAndTheCountStays() {
    Buffer file = editor.open("a.cnf", Texts.SMALL);
    JsonElement subsumed = at(file.diagnostics(codes -> codes.contains("subsumed")), "1");
    assertEquals(json("[1]"), at(subsumed, "tags"));
    assertEquals("3", text(subsumed, "relatedInformation.0.location.range.start.line"));

    JsonElement fix = at(file.actions("1 -2 3 0", "quickfix"), "0");
    assertEquals(subsumed, at(fix, "diagnostics.0"));
    file.apply(at(fix, "edit"));

    assertEquals(FIXED, file.text());
    assertEquals("4", file.sat());
    assertFalse(each(file.diagnostics(any -> true), "code").contains("subsumed"));
  }

  @Test
  void fixesReachBeyondThePublishedDiagnostics() {
    Buffer file = editor.open("a.cnf", "p cnf 3 2002\n1 0\n" + "1 2 0\n".repeat(2000) + "1 3 0\n");
    List<String> codes = each(file.diagnostics(any -> true), "code");
    assertTrue(codes.size() < 500 && codes.contains("summary"));
    assertTrue(file.hover("1 3 0").contains("Subsumed by the clause on line 2"));
    assertEquals(1, file.actions("1 3 0", "quickfix").size());
    choose(file, "1 0", "source.fixAll");
    assertEquals("p cnf 3 1\n1 0\n", file.text());
    assertEquals("4", file.sat());
  }

  @Test
  void impliedClausesFollowAndAreRemovedWithARecheck() {
    Buffer file = editor.open("a.cnf", "p cnf 3 3\n-1 2 0\n-2 3 0\n-1 3 0\n");
    file.diagnostics(codes -> codes.contains("implied"));
    assertEquals(json("[]"), file.actions("-1 3 0", "source.fixAll"));
    choose(file, "-1 3 0", "source.removeImplied");
    assertEquals("p cnf 3 2\n-1 2 0\n-2 3 0\n", file.text());
  }

  @Test
  void anEditToCommentsKeepsWhatTheSearchHasFoundAndAnEditToClausesDoesNot() {
    Buffer file = editor.open("a.cnf", "p cnf 3 3\n-1 2 0\n-2 3 0\n-1 3 0\n");
    file.diagnostics(codes -> codes.contains("implied"));
    file.replace(0, 0, "c\n");
    assertEquals(List.of("4"), each(file.diagnostics(any -> true), "range.start.line"));
    file.replace("-2 3 0", "2 3 0");
    assertFalse(each(file.diagnostics(any -> true), "code").contains("implied"));
  }

  @Test
  void theMenuHasNoActionTwiceAndNoSortingOfSortedClauses() {
    Buffer file = editor.open("a.cnf", "p cnf 3 2\n1, 2 0\n1 -2 3 0\n%\n0\n");
    List<String> titles = each(file.actions(file.text()), "title");
    assertEquals(1, titles.stream().filter("Rewrite in standard form"::equals).count());
    assertFalse(titles.contains("Sort clauses by length"));
  }

  @Test
  void theCoreIsMarkedAndClosingClearsIt() {
    Buffer file = editor.open("a.cnf", Texts.UNSATISFIABLE);
    List<String> codes = each(file.diagnostics(c -> c.contains("unsatisfiable")), "code");
    assertEquals(3, codes.stream().filter("unsatisfiable"::equals).count());
    file.close();
    editor.connection.take(
        "textDocument/publishDiagnostics",
        params -> params.getAsJsonArray("diagnostics").isEmpty());
  }

  @Test
  void everyRewriteKeepsTheCountInBothFormats() {
    for (String kind : List.of("independentClause", "independentFormula", "sort")) {
      rewrite(editor.open(kind + ".cnf", "p cnf 4 2\n1 2 3 0\n3 4 0\n"), "3 4 0", kind);
      rewrite(editor.open(kind + ".pat", "2 4\n111*\n**11\n"), "**11", kind);
    }
    rewrite(editor.open("polarity.pat", "2 4\n111*\n**11\n"), "**11", "polarity");
  }

  private void rewrite(Buffer file, String clause, String kind) {
    String before = file.text();
    choose(file, clause, "refactor.rewrite." + kind);
    assertFalse(before.equals(file.text()), kind);
    assertEquals("11", file.sat());
  }

  @Test
  void countingOverTheSelectedVariablesWritesTheShowLine() {
    Buffer file = editor.open("a.cnf", Texts.SMALL);
    choose(file, "2 3", "refactor.rewrite.project");
    assertTrue(file.text().contains("p cnf 3 3\nc p show 2 3 0\n"), file.text());
    assertEquals("projected count 3", text(file.status("exact"), "text"));
  }

  @Test
  void aForgottenZeroIsTheOnlyThingOnOffer() {
    Buffer file = editor.open("a.cnf", "p cnf 3 4\n1 2 0\n1 3\n-1 2 0\n2 3 0\n");
    assertEquals(List.of("quickfix"), each(file.actions(file.text()), "kind"));
    file.apply(at(file.actions(file.text()), "0.edit"));
    assertTrue(file.text().contains("\n1 3 0\n"));
  }

  @Test
  void anActionOfAnEarlierVersionIsRefused() {
    Buffer file = editor.open("a.cnf", Texts.SMALL);
    JsonElement stale = at(file.actions("2 3 0", "source.fixAll"), "0");
    file.replace(0, 0, "c\n");
    assertFalse(editor.result("codeAction/resolve", stale).getAsJsonObject().has("edit"));
    assertTrue(editor.message().startsWith("The text has changed"));
  }

  @Test
  void aRewritePastItsLimitIsRefusedWithAReason() {
    Buffer file = editor.open("a.cnf", Texts.wide());
    JsonElement action = at(file.actions("p cnf", "refactor.rewrite.independentFormula"), "0");
    String reason = text(editor.result("codeAction/resolve", action), "disabled.reason");
    assertEquals(reason, editor.message());
    assertTrue(reason.contains("too large"), reason);
  }

  @Test
  void theExtensionOffersFixAllBesideTheQuickFixThatItRepeats() {
    Buffer file = editor.open("a.cnf", Texts.SMALL);
    assertEquals(
        List.of("quickfix", "quickfix"), each(file.actions("1 -2 3 0"), "kind").subList(0, 2));
    assertEquals("source.fixAll", text(file.actions("1 -2 0"), "0.kind"));
  }

  @Test
  void conversionWritesANewFileAndReplacesNone(@TempDir Path folder) throws IOException {
    Path source = Files.writeString(folder.resolve("my model.cnf"), Texts.SMALL);
    Path taken = Files.writeString(folder.resolve("my model.pat"), "precious");
    Buffer file = new Buffer(editor, source.toUri().toString(), Texts.SMALL);
    editor.result(
        "workspace/executeCommand", at(file.actions("2 3", "source.convert"), "0.command"));

    String shown = text(editor.connection.take("window/showDocument", any -> true), "uri");
    assertEquals(folder.resolve("my model-2.pat"), Path.of(URI.create(shown)));
    assertEquals(
        "4", new Buffer(editor, shown, Files.readString(Path.of(URI.create(shown)))).sat());
    assertEquals("precious", Files.readString(taken));
  }

  @Test
  void aClientThatCannotResolveGetsCheapEditsAtOnceAndOthersByCommand() {
    try (Editor plain = Editor.plain()) {
      Buffer small = plain.open("a.cnf", Texts.SMALL);
      small.apply(at(small.actions("2 3 0", "source"), "0.edit"));
      assertEquals(FIXED, small.text());

      Buffer large = plain.open("b.cnf", "c padding\n".repeat(3000) + "p cnf 2 2\n1 2 0\n-1 0\n");
      plain.result(
          "workspace/executeCommand",
          at(large.actions("-1", "refactor.rewrite.sort"), "0.command"));
      large.apply(plain.connection.take("workspace/applyEdit", any -> true).get("edit"));
      assertTrue(large.text().endsWith("-1 0\n1 2 0\n"));
    }
  }

  @Test
  void aClientWithoutLiteralsGetsCommands() {
    try (Editor old = new Editor("{textDocument: {codeAction: {}}}", "{}")) {
      Buffer file = old.open("a.cnf", Texts.SMALL);
      old.result("workspace/executeCommand", at(file.actions("1 -2 3 0"), "0"));
      file.apply(old.connection.take("workspace/applyEdit", any -> true).get("edit"));
      assertEquals(FIXED, file.text());
    }
  }

  @Test
  void anActionRunsByItsKindWhateverHasBeenSearched() {
    editor.configure("{countAutomatically: false}");
    Buffer file = editor.open("a.cnf", "p cnf 3 3\n-1 2 0\n-2 3 0\n-1 3 0\n");
    run(file, "source.removeImplied");
    assertEquals("p cnf 3 2\n-1 2 0\n-2 3 0\n", file.text());
    run(file, "refactor.rewrite.project", file.range(10, 14));
    assertTrue(file.text().contains("c p show 1 2 0\n"), file.text());
  }

  @Test
  void anActionThatCannotRunSaysWhy() {
    String clean = "p cnf 2 1\n1 2 0\n";
    assertEquals("There is nothing to fix.", refusal(clean, "source.fixAll"));
    assertTrue(refusal(clean, "source.removeImplied").endsWith("finds nothing to change."));
    assertTrue(refusal(clean, "refactor.rewrite.polarity").startsWith("Only a pattern file"));
    assertTrue(refusal(clean + "x", "source.convert").startsWith("The text has an error."));
    String merged = "p cnf 3 4\n1 2 0\n1 3\n-1 2 0\n2 3 0\n";
    assertTrue(refusal(merged, "source.removeImplied").startsWith("A 0 may have been"));
  }

  private void run(Buffer file, Object... arguments) {
    Editor.resultOf(file.execute("runAction", arguments));
    file.apply(editor.connection.take("workspace/applyEdit", any -> true).get("edit"));
  }

  private String refusal(String text, String kind) {
    return text(Editor.errorOf(editor.open("a.cnf", text).execute("runAction", kind)), "message");
  }

  private void choose(Buffer file, String snippet, String kind) {
    JsonElement action = at(file.actions(snippet, kind), "0");
    file.apply(at(editor.result("codeAction/resolve", action), "edit"));
  }
}
