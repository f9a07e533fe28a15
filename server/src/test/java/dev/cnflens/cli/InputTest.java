package dev.cnflens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
  private final Budget spent = Budget.unlimited().withTimeout(Duration.ZERO);

  @Test
  void stopsReadingALargeFileWhenTimeIsUp() throws IOException {
    InputStream in = clauses(2_000_000);
    UnreadableInput refusal =
        assertThrows(UnreadableInput.class, () -> new Input(in, spent).formula("-"));
    assertEquals(ExitStatus.OUT_OF_BUDGET, refusal.exitStatus());
    assertTrue(in.available() > 0);
  }

  @Test
  void readsASmallFileAllTheSame(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("small.cnf"), clauses(10_000).readAllBytes());
    FormulaFile read = new Input(InputStream.nullInputStream(), spent).formula(file.toString());
    assertEquals(10_000, read.countable().formula().clauseCount());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count -",
        "check -",
        "explain -",
        "impact -",
        "variables -",
        "why -",
        "models -",
        "models - --sample 1",
        "compile -",
        "convert - --to patterns",
        "diff FILE -",
        "count FILE --assume @-"
      })
  void everyCommandStopsWaitingForASilentPipe(String command, @TempDir Path folder)
      throws IOException {
    String file = Files.writeString(folder.resolve("a.cnf"), "p cnf 1 0\n").toString();
    String[] args =
        Stream.of((command + " --timeout 1e-9").split(" "))
            .map(word -> word.equals("FILE") ? file : word)
            .toArray(String[]::new);
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try (PipedOutputStream silent = new PipedOutputStream()) {
      InputStream in = new PipedInputStream(silent);
      assertEquals(3, Main.run(args, in, OutputStream.nullOutputStream(), err));
    }
    assertTrue(err.toString(UTF_8).contains("-: Out of time"), err.toString(UTF_8));
  }

  @Test
  void aShortTextThatStandsForManyClausesIsReadWithinTheLimit(@TempDir Path folder)
      throws IOException {
    Budget ended = Budget.unlimited().withTimeout(Duration.ZERO);
    Input input = new Input(InputStream.nullInputStream(), ended);
    String literals =
        IntStream.rangeClosed(1, 100).mapToObj(v -> " " + v).collect(Collectors.joining());
    String line = "x" + literals + " 0\n";
    Path file = folder.resolve("a.txt");
    assertTrue(
        input.formula(Files.writeString(file, line).toString()).snapshot().formula().hasHelpers());
    for (String text : List.of(line.repeat(1000), "for i in 1..200000: a[i] -> b[i]")) {
      String name = Files.writeString(file, text).toString();
      assertEquals(3, assertThrows(UnreadableInput.class, () -> input.formula(name)).exitStatus());
    }
  }

  @Test
  void anEmptyFileIsNotMaxSatByItsExtension(@TempDir Path folder) throws IOException {
    Run run = Run.of("count", "--json", Files.createFile(folder.resolve("a.wcnf")).toString());
    assertEquals("1", run.json().get("sat").getAsString());
    assertTrue(run.err().contains("no header and no clauses"), run.err());
  }

  private static InputStream clauses(int count) {
    return new ByteArrayInputStream("1 2 3 0\n".repeat(count).getBytes(UTF_8));
  }
}
