package dev.cnflens.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files as people save them, with the answers of their expected.tsv. */
class CasesTest {
  private static String path(String file) {
    return Path.of("src/test/resources/cases", file).toString();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/cases/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
  void givesTheAnswer(String file, String type, String answer) {
    Run count = Run.of("count", "--json", path(file));
    if (answer.equals("unreadable")) {
      assertEquals(ExitStatus.BAD_INPUT, count.status());
      assertEquals("unreadable", count.json().get("status").getAsString());
    } else {
      String given = count.json().get(type.equals("mc") ? "sat" : "value").getAsString();
      assertEquals(type, count.json().get("type").getAsString());
      assertEquals(0, new BigDecimal(answer).compareTo(new BigDecimal(given)), given);
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/cases/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
  void reportsWhatItMust(String file, String type, String answer, String code) {
    String out = Run.of("check", path(file)).out();
    if (code.equals("-")) {
      assertFalse(out.matches("(?s).*\\[(syntax|header|nonstandard|unsupported|limit)].*"), out);
    } else {
      assertTrue(out.contains("[" + code + "]"), out);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "letter.cnf, :2:3: error",
    "ragged.pat, '3 symbols, but the first row has 4'",
    "zero-forgotten.cnf, :3:1: warning: This line may lack",
    "equal-clauses.cnf, :3:1: warning: Subsumed",
    "xor.cnf, XOR clauses",
    "quantified.cnf, QDIMACS",
    "maxsat.cnf, weighted MaxSAT",
    "dnf.cnf, DNF",
    "database.cnf, not a formula"
  })
  void namesPlaceAndCause(String file, String part) {
    Run check = Run.of("check", path(file));
    assertTrue((check.out() + check.err()).contains(part), check.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"cp1252.cnf", "utf16.cnf"})
  void readsNamesInAnyEncoding(String file) {
    FormulaFile read = FormulaFile.read(path(file), InputStream.nullInputStream());
    assertEquals(Optional.of("Größe"), read.snapshot().reading().names().name(1));
  }
}
