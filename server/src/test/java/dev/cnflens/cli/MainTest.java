package dev.cnflens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"count", "check", "explain", "impact", "diff", "convert", "random", "lsp"})
  void everyCommandHasHelp(String command) {
    assertTrue(Run.of("--help").out().contains("\n  " + command + " "));
    Run help = Run.of(command, "--help");
    assertEquals(0, help.status());
    assertTrue(help.out().startsWith("Usage: cnf-lens " + command + " "));
    assertEquals(help, Run.of("help", command));
  }

  @Test
  void withoutACommandTheHelpIsAnError() {
    assertEquals(new Run(2, "", Run.of("-h").out()), Run.of());
    assertTrue(Run.of("--version").out().startsWith("cnf-lens "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          cuont                          | There is no command 'cuont'
          count                          | count needs a file
          count a b                      | count takes one file, but got 2
          count - --fast                 | count has no option '--fast'
          count - --json=1               | --json takes no value
          count - --timeout              | --timeout needs a value: SECONDS
          count - --timeout 0            | must be a number of seconds above 0, not '0'
          count - --timeout=NaN          | must be a number of seconds above 0, not 'NaN'
          count - --threads 0            | must be a whole number from 1 to 1024, not '0'
          count - --engine dpll          | must be one of auto, search, contraction, enumeration
          count -- --help                | --help: No such file
          explain - --json --html        | Give --json or --html, not both
          random --clauses 3             | random needs --variables N
          random x                       | random takes no file
          """)
  void badUsageGetsOneLine(String words, String message) {
    Run run = Run.of(words.split(" ", -1));
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertEquals(1, run.err().lines().count());
    assertTrue(run.err().contains(message), run.err());
  }

  @Test
  void aClosedPipeEndsQuietlyAndAFullDiskDoesNot() {
    assertEquals(new Run(0, "", ""), withFailingOutput("Broken pipe"));
    assertEquals(
        new Run(2, "", "cnf-lens: Cannot write the output: No space left\n"),
        withFailingOutput("No space left"));
  }

  private static Run withFailingOutput(String cause) {
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(cause);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = {"random", "--variables", "9", "--clauses", "9999"};
    return new Run(
        Main.run(words, InputStream.nullInputStream(), out, err), "", err.toString(UTF_8));
  }
}
