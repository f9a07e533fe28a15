package dev.cnflens.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Runs each command of a table on the files beside it. {@code right} is a count, a relation or the
 * models of the output. {@code or} is {@code error} or {@code warning}; it is required where {@code
 * right} is empty, and otherwise does in its place. {@code says} is a part of standard error.
 */
class ReportedCommandsTest {
  private static final Path FOLDER = Path.of("src/test/resources/reported/commands");

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(
      resources = "/reported/commands/expected.tsv",
      delimiter = '\t',
      numLinesToSkip = 1)
  void givesTheRightAnswer(
      String command, @Nullable String right, @Nullable String or, @Nullable String says) {
    boolean printsFormula = command.startsWith("convert");
    Run run = run(printsFormula ? command : command + " --json");
    assertTrue(says == null || run.err().contains(says), run.err());
    boolean failed = run.status() == ExitStatus.BAD_INPUT;
    if (failed || right == null) {
      assertEquals(
          or, failed ? "error" : run.err().contains("warning") ? "warning" : "", run.err());
    } else if (printsFormula) {
      assertEquals(right, answer(Run.withInput(run.out(), "count", "--json", "-")) + " models");
    } else {
      assertEquals(right, answer(run));
    }
  }

  private static Run run(String command) {
    return Run.of(
        Stream.of(command.split(" ")).map(ReportedCommandsTest::located).toArray(String[]::new));
  }

  private static String located(String word) {
    if (word.startsWith("@")) {
      return "@" + located(word.substring(1));
    }
    return Files.exists(FOLDER.resolve(word)) ? FOLDER.resolve(word).toString() : word;
  }

  private static String answer(Run run) {
    JsonObject json = run.json();
    String field =
        Stream.of("relation", "value", "sat").filter(json::has).findFirst().orElseThrow();
    return json.get(field).getAsString();
  }
}
