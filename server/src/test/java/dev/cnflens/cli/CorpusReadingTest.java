package dev.cnflens.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.findings.Findings;
import dev.cnflens.ide.findings.Fix;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.testing.Corpus;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorpusReadingTest {
  private static String path(String file) {
    return Corpus.folder().resolve(file).toString();
  }

  private static Snapshot read(String file) {
    return Run.read(path(file)).countable();
  }

  @Test
  void everyFileIsReadAndFullyChecked() throws IOException {
    List<String> rows = Files.readAllLines(Corpus.folder().resolve("counts.tsv"));
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      Snapshot snapshot = read(cells[0]);
      assertEquals(Integer.parseInt(cells[2]), snapshot.formula().variables(), cells[0]);
      assertTrue(
          snapshot.reading().question().isPresent(), cells[0] + snapshot.reading().firstError());
      if (!cells[1].equals("mc")) {
        assertEquals(cells[1], snapshot.reading().question().orElseThrow().type().code());
      }
      assertFalse(
          Findings.of(snapshot, Budget.unlimited()).list(400).stream()
              .anyMatch(finding -> finding.message().contains("not fully checked")),
          cells[0]);
    }
  }

  @Test
  void dubois100GetsItsZerosAndNothingElse() {
    Snapshot snapshot = read("satlib/dubois100.cnf");
    Findings findings = Findings.of(snapshot, Budget.unlimited());
    List<Fix> fixes = findings.fixes(new Span(0, snapshot.text().length()));
    assertFalse(findings.canFixAll());
    assertTrue(fixes.stream().allMatch(fix -> fix.title().startsWith("Insert the 0")));
    ParseResult mended =
        Snapshot.of(Edit.apply(snapshot.text(), fixes.get(1).edits()), null).reading();
    assertEquals(800, mended.formula().clauseCount());
  }

  @ParameterizedTest
  @CsvSource({
    "cachet_addmc.cnf, 0.3", "cadical_false.cnf, 0", "cadical_missing-clause.cnf, 1",
    "cms_indep-1.cnf, 49", "kissat_comments.cnf, 1", "kissat_emptyfile.cnf, 1",
    "kissat_eofafterlit.cnf, 1", "kissat_headerspaces.cnf, 0", "kissat_oneclausemissing.cnf, 2",
    "weights_ganak_c.cnf, 0.0012", "weights_ganak_f.cnf, -12", "weights_ganak_mode1.cnf, 0.5",
    "weights_ganak_b.cnf, 2880000", "xor_cms_longer.cnf, 1"
  })
  void odditiesWithOneMeaningAreCounted(String file, BigDecimal answer) {
    JsonObject json = Run.of("count", "--json", path("oddities/" + file)).json();
    assertEquals(
        0, answer.compareTo(json.get(json.has("value") ? "value" : "sat").getAsBigDecimal()));
  }

  @ParameterizedTest
  @CsvSource({
    "dnf_pepin_myfile.dnf, DNF",
    "icnf_prime49.icnf, iCNF",
    "qdimacs_or.qdimacs, QDIMACS",
    "wcnf-2022_auctions.wcnf, MaxSAT",
    "wcnf-old_ram_k3_n4.wcnf, MaxSAT",
    "kissat_toolargevars1.cnf, limit",
    "kissat_varidxtoolarge1.cnf, limit",
    "kissat_zeroaftersign.cnf, no variable 0",
    "kissat_nocnorp.cnf, Expected a literal",
    "kissat_othercharafterheaderline.cnf, nonl",
    "minic2d_addmc.cnf, miniC2D"
  })
  void otherOdditiesHaveTheirCauseNamed(String file, String cause) {
    String err = Run.of("count", path("oddities/" + file)).err();
    assertTrue(err.contains(cause), err);
  }
}
