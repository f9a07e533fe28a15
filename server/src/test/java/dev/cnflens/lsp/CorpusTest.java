package dev.cnflens.lsp;

import static dev.cnflens.lsp.Editor.at;
import static dev.cnflens.lsp.Editor.each;
import static dev.cnflens.lsp.Editor.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "CNF_LENS_CORPUS", matches = ".+")
class CorpusTest {
  private static final List<String> FEATURE_MODELS =
      List.of("automotive01", "cdl_linux", "financialServices");

  private final Path corpus = Path.of(System.getenv("CNF_LENS_CORPUS"));

  private record Row(String file, String type, String tier, String answer) {
    static Row of(String line) {
      String[] cells = line.split("\t", -1);
      return new Row(cells[0], cells[1], cells[3], cells[cells.length - 1]);
    }

    boolean isExpected() {
      return type.equals("mc")
          && (tier.equals("easy") || FEATURE_MODELS.stream().anyMatch(file::contains));
    }
  }

  @Test
  void easyFilesAndLargeFeatureModelsGetTheirExactCountWithinTheDefaultBudget() throws IOException {
    List<Row> rows =
        Files.readAllLines(corpus.resolve("counts.tsv")).stream()
            .map(Row::of)
            .filter(Row::isExpected)
            .toList();
    assertEquals(62 + FEATURE_MODELS.size(), rows.size());
    try (Editor editor = Editor.rich()) {
      for (Row row : rows) {
        Buffer file = open(editor, row.file);
        assertEquals(row.answer, file.sat(), row.file);
        file.close();
      }
    }
  }

  @Test
  void aQuickFixInARealFeatureModelKeepsItsCount() throws IOException {
    try (Editor editor = Editor.rich()) {
      Buffer file = open(editor, "feature-models/automotive01.dimacs");
      JsonObject before = file.counts();
      JsonElement subsumed =
          file.diagnostics(codes -> codes.contains("subsumed")).asList().stream()
              .filter(diagnostic -> text(diagnostic, "code").equals("subsumed"))
              .findFirst()
              .orElseThrow();

      file.apply(at(file.request("codeAction", "range", at(subsumed, "range")), "0.edit"));

      assertEquals(text(before, "sat"), file.sat());
      assertEquals(at(before, "clauses").getAsInt() - 1, at(file.counts(), "clauses").getAsInt());
    }
  }

  @Test
  void nothingButTheMissingZerosIsOfferedInDubois100() throws IOException {
    try (Editor editor = Editor.rich()) {
      Buffer file = open(editor, "satlib/dubois100.cnf");
      List<String> titles = each(file.actions(file.text()), "title");
      assertFalse(titles.isEmpty());
      assertTrue(titles.stream().allMatch(title -> title.startsWith("Insert")), titles::toString);
    }
  }

  private Buffer open(Editor editor, String file) throws IOException {
    return editor.open(file, new String(Files.readAllBytes(corpus.resolve(file)), UTF_8));
  }
}
