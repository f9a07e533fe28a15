package dev.cnflens.lsp;

import static dev.cnflens.lsp.Editor.at;
import static dev.cnflens.lsp.Editor.each;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What helps in a file that begins with many names. */
class LargeFilesTest {
  private static final String NAMED =
      IntStream.rangeClosed(1, 100)
          .mapToObj(v -> "c " + v + " F" + v + "\n")
          .collect(Collectors.joining("", "", "p cnf 100 2\nc Rules\n1 2 0\n3 0\n"));

  @Test
  void theCountsAreInViewWhereverTheHeaderIs() {
    try (Editor editor = Editor.rich()) {
      assertEquals(List.of("0", "100"), lensLines(editor.open("far.cnf", NAMED)));
      assertEquals(List.of("1"), lensLines(editor.open("near.cnf", "c 1 a\np cnf 1 0\n")));
    }
  }

  @Test
  void manyFindingsOfAKindAreListedAsOneSummaryAndStillFaded() {
    try (Editor editor = Editor.rich()) {
      Buffer file = editor.open("a.cnf", Texts.impliedEveryThird(30) + "1 -1 0\n");
      List<String> listed = new ArrayList<>();
      for (JsonElement found :
          file.diagnostics(codes -> codes.stream().filter("implied"::equals).count() == 30)) {
        if (at(found, "severity").getAsInt() == 4) {
          assertEquals("implied[1]", Editor.text(found, "code") + at(found, "tags"));
        } else {
          listed.add(Editor.text(found, "code"));
          if (Editor.text(found, "code").equals("summary")) {
            assertTrue(Editor.text(found, "message").startsWith("30 clauses are implied"));
          }
        }
      }
      assertEquals(List.of("header", "summary", "tautology"), listed);
      assertTrue(
          each(file.actions("p cnf"), "kind").stream().noneMatch("source.removeImplied"::equals));
      assertTrue(each(file.actions("p cnf"), "title").contains("Remove all implied clauses"));
    }
  }

  @Test
  void rewritesOfTheWholeFileAreAtTheHeaderUnlessAskedForByKind() {
    try (Editor editor = Editor.rich()) {
      Buffer file = editor.open("a.cnf", NAMED);
      List<String> whole =
          List.of("refactor.rewrite.independentFormula", "refactor.rewrite.sort", "source.convert");
      assertTrue(each(file.actions("p cnf"), "kind").containsAll(whole));
      assertTrue(each(file.actions("1 2 0"), "kind").stream().noneMatch(whole::contains));
      assertEquals(List.of("source.convert"), each(file.actions("1 2 0", "source"), "kind"));
    }
  }

  @Test
  void namesAndSectionsFold() {
    try (Editor editor = Editor.plain()) {
      JsonElement folds = editor.open("a.cnf", NAMED).request("foldingRange");
      assertEquals(List.of("0", "101"), each(folds, "startLine"));
      assertEquals(List.of("99", "103"), each(folds, "endLine"));
    }
  }

  @Test
  void theOutlineIsATreeOnlyForAClientThatTakesOne() {
    String nesting = "{textDocument: {documentSymbol: {hierarchicalDocumentSymbolSupport: true}}}";
    try (Editor editor = new Editor(nesting, "{}")) {
      JsonElement symbols = editor.open("a.cnf", NAMED).request("documentSymbol");
      assertEquals(List.of("Names", "p cnf 100 2", "Rules"), each(symbols, "name"));
      assertEquals("F7", at(symbols, "0.children.6.name").getAsString());
    }
    try (Editor editor = Editor.plain()) {
      JsonElement symbols = editor.open("a.cnf", NAMED).request("documentSymbol");
      assertEquals(6, at(symbols, "7.location.range.start.line").getAsInt());
    }
  }

  @Test
  void aNameIsFoundInEveryOpenDocument() {
    try (Editor editor = Editor.plain()) {
      Buffer first = editor.open("a.cnf", NAMED);
      Buffer second = editor.open("b.cnf", "c 1 f100_too\np cnf 1 0\n");
      JsonElement found = editor.result("workspace/symbol", Map.of("query", "f100"));
      assertEquals(List.of("F100", "f100_too"), each(found, "name"));
      assertEquals(List.of(first.uri, second.uri), each(found, "location.uri"));
    }
  }

  @Test
  void aConfigurationFileHasNoOutline() {
    try (Editor editor = Editor.plain()) {
      Buffer ini = editor.open("my.cnf", "# The\n# server\n[mysqld]\nport = 3306\n");
      assertEquals(List.of(), each(ini.request("foldingRange"), "startLine"));
      assertEquals(List.of(), each(ini.request("documentSymbol"), "name"));
    }
  }

  private static List<String> lensLines(Buffer buffer) {
    return each(buffer.lenses(), "range.start.line").stream().distinct().toList();
  }
}
