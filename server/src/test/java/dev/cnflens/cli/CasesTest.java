package dev.cnflens.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.syntax.VariableNames;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files as people save them and as other tools write them, each with an expected.tsv. */
class CasesTest {
  private static String path(String file) {
    return Stream.of("cases", "reported", "tools")
        .map(folder -> Path.of("src/test/resources", folder, file))
        .filter(Files::exists)
        .findFirst()
        .orElseThrow()
        .toString();
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = {"/cases/expected.tsv", "/reported/expected.tsv", "/tools/expected.tsv"},
      delimiter = '\t',
      numLinesToSkip = 1)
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
  @CsvFileSource(
      resources = {"/cases/expected.tsv", "/reported/expected.tsv", "/tools/expected.tsv"},
      delimiter = '\t',
      numLinesToSkip = 1)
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
  @CsvFileSource(
      resources = {"/reported/expected.tsv", "/tools/expected.tsv"},
      delimiter = '\t',
      numLinesToSkip = 1)
  void givesExactlyTheNames(String file, String type, String answer, String code, String expected) {
    VariableNames names = Run.read(path(file)).snapshot().reading().names();
    assertEquals(
        expected.equals("-") || expected.equals("none") ? "" : expected,
        IntStream.of(names.named())
            .mapToObj(v -> v + "=" + names.name(v).orElseThrow())
            .collect(Collectors.joining("|")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"zero-forgotten-no-header.cnf", "zero-forgotten-right-header.cnf"})
  void fixingKeepsTheMergedLines(String file, @TempDir Path folder) throws IOException {
    Path copy = Files.copy(Path.of(path(file)), folder.resolve(file));
    assertTrue(Run.of("check", "--fix", copy.toString()).out().contains("may lack its closing 0"));
    assertEquals(Files.readString(Path.of(path(file))), Files.readString(copy));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "search", "table", "degree", "tree"})
  void everyEngineAppliesTheFactorAndSaysSo(String engine) {
    String text = "p cnf 2 1\n1 2 0\nc MUST MULTIPLY BY 8 0\n";
    String out = Run.withInput(text, "count", "-", "--engine", engine).out();
    assertTrue(out.contains("c s exact arb int 24\nc o multiplied by the file's factor 8\n"), out);
    assertEquals(
        "8", Run.withInput(text, "count", "-", "--json").json().get("factor").getAsString());
    assertTrue(Run.withInput(text, "count", "-", "--plain").out().contains("arb int 3\n"));
  }

  @Test
  void aRoundedValueComesWithItsExactFraction() {
    String out = Run.withInput("p cnf 1 1\nc p weight 1 1/3 0\n1 0\n", "count", "-").out();
    assertTrue(out.contains("\nc s exact arb frac 1/3\n"), out);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cp1252.cnf", "utf16.cnf"})
  void readsNamesInAnyEncoding(String file) {
    FormulaFile read = Run.read(path(file));
    assertEquals(Optional.of("Größe"), read.snapshot().reading().names().name(1));
  }
}
