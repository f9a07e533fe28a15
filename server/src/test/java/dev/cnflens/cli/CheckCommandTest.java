package dev.cnflens.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final String TAUTOLOGY = "p cnf 1 1\n  1 -1 0\n";
  private static final String MESSAGE =
      "Tautology: with both 1 and -1, this clause is always true.";

  @TempDir Path folder;

  @Test
  void printsOneLineForEachFinding() {
    assertEquals(
        new Run(1, "-:2:3: warning: " + MESSAGE + " [tautology]\n", ""),
        Run.withInput(TAUTOLOGY, "check", "-"));
  }

  @Test
  void printsOneJsonList() {
    String expected =
        "[{file: '-', line: 2, column: 3, severity: warning, code: tautology, message: '%s'}]";
    assertEquals(
        JsonParser.parseString(expected.replace("%s", MESSAGE)),
        JsonParser.parseString(Run.withInput(TAUTOLOGY, "check", "--json", "-").out()));
    assertEquals("[]\n", Run.withInput("p cnf 0 0\n", "check", "--json", "-").out());
  }

  @Test
  void informationAloneIsSuccess() {
    Run run = Run.withInput("p cnf 2 1\n1 0\n", "check", "-");
    assertEquals(0, run.status());
    assertTrue(run.out().contains("[unused-variables]"), run.out());
  }

  @Test
  void listsEveryFinding() {
    Run run = Run.withInput("p cnf 1 2001\n" + "1 0\n".repeat(2001), "check", "-");
    assertEquals(2000, run.out().lines().filter(line -> line.endsWith("[subsumed]")).count());
  }

  @Test
  void unreadableFileGetsOneLineAndStopsNoOther() throws IOException {
    byte[] packed = Files.readAllBytes(Path.of("src/test/resources/cases/packed.cnf.gz"));
    Path cut = Files.write(folder.resolve("cut.gz"), Arrays.copyOf(packed, 30));
    Path missing = folder.resolve("missing.cnf");
    Run run = Run.withInput(TAUTOLOGY, "check", "" + missing, "" + folder, "" + cut, "-");
    assertEquals(ExitStatus.BAD_INPUT, run.status());
    assertEquals(
        List.of(
            "cnf-lens: " + missing + ": No such file.",
            "cnf-lens: " + folder + ": This is a folder, not a file.",
            "cnf-lens: " + cut + ": The compressed data ends early: the file is cut off."),
        run.err().lines().toList());
    assertTrue(run.out().contains("[tautology]"), run.out());
  }
}
