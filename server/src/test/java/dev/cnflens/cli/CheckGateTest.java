package dev.cnflens.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code check} as a gate in CI. */
class CheckGateTest {
  private static final String MODEL = "c 1 100%\nc 2 b\np cnf 2 3\n-1 2 0\n-1 -2 0\n-1 2 0\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --format=text                   | 1 | never-true subsumed
          --fail-on=unsatisfiable,header  | 0 | never-true subsumed
          --fail-on=                      | 0 | never-true subsumed
          --fail-on=never-true            | 1 | never-true subsumed
          --ignore=subsumed               | 0 | never-true
          --ignore=never-true,implied     | 1 | subsumed
          --ignore=dead                   | 2 | ''
          """)
  void theOptionsChooseWhatIsListedAndWhatFails(String option, int status, String codes) {
    Run run = Run.withInput(MODEL, "check", "-", "--ignore=independent", option);
    assertEquals(status, run.status(), run.err());
    assertEquals(
        codes,
        run.out().lines().map(l -> l.replaceAll(".*\\[|]", "")).collect(Collectors.joining(" ")));
  }

  @Test
  void anErrorAlwaysFailsAndACoreIsFoundWithoutTheSearchForImpliedClauses() {
    assertEquals(1, Run.withInput("1 x 0\n", "check", "-", "--fail-on=implied").status());
    Run run = Run.withInput("p cnf 1 2\n1 0\n-1 0\n", "check", "-", "--ignore=implied");
    assertEquals(2, run.out().lines().filter(line -> line.endsWith("[unsatisfiable]")).count());
  }

  @Test
  void aSearchThatIsCutShortIsNoPass() {
    for (String code : new String[] {"never-true", "unsatisfiable"}) {
      Run run = Run.withInput(MODEL, "check", "-", "--fail-on", code, "--timeout=1e-9");
      assertEquals(ExitStatus.OUT_OF_BUDGET, run.status(), run.out());
      assertTrue(run.err().contains(code + " did not finish"), run.err());
    }
  }

  @Test
  void whatIsIgnoredIsNotFixed() throws IOException {
    Path file = Files.writeString(folder.resolve("a.cnf"), "p cnf 2 3\n1 0\n1 2 0\n2 -2 0\n");
    assertEquals(0, Run.of("check", file.toString(), "--fix", "--ignore=subsumed").status());
    assertEquals("p cnf 2 2\n1 0\n1 2 0\n", Files.readString(file));
  }

  @Test
  void githubsAnnotationsAreEscaped() throws IOException {
    Path file = Files.writeString(folder.resolve("a,b.cnf"), MODEL);
    String out = Run.of("check", file.toString(), "--format=github").out();
    assertTrue(
        out.matches(
            "(?s)::notice file=[^,]*a%2Cb.cnf,line=1,col=5,endColumn=9,title=never-true::.*100%25.*"),
        out);
    assertTrue(out.contains("\n::warning file="), out);
  }

  @Test
  void sarifHasPlacesRulesAndWhatWasNotChecked() throws IOException {
    Path file = Files.writeString(folder.resolve("a b.cnf"), MODEL);
    JsonObject log =
        Run.of(
                "check",
                file.toString(),
                "no.cnf",
                "--format=sarif",
                "--ignore=never-true,independent")
            .json();
    assertEquals("2.1.0", log.get("version").getAsString());
    JsonObject run = first(log, "runs");
    JsonObject result = first(run, "results");
    assertEquals("warning", result.get("level").getAsString());
    assertEquals(
        first(run.getAsJsonObject("tool").getAsJsonObject("driver"), "rules").get("id"),
        result.get("ruleId"));
    assertEquals(
        JsonParser.parseString(
            "{artifactLocation: {uri: '%s'}, region: {startLine: 6, startColumn: 1, endLine: 6, endColumn: 7}}"
                .formatted(file.toUri())),
        first(result, "locations").get("physicalLocation"));
    assertTrue(first(result, "relatedLocations").toString().contains("\"startLine\":4"));
    assertFalse(first(run, "invocations").get("executionSuccessful").getAsBoolean());
  }

  private static JsonObject first(JsonObject parent, String list) {
    return parent.getAsJsonArray(list).get(0).getAsJsonObject();
  }
}
