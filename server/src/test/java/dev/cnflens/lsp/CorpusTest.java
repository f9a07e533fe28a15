package dev.cnflens.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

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
        String text = new String(Files.readAllBytes(corpus.resolve(row.file)), UTF_8);
        Buffer file = editor.open(row.file, text);
        assertEquals(row.answer, file.sat(), row.file);
        file.close();
      }
    }
  }
}
