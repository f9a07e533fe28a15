package dev.cnflens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.syntax.read.Compression;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The limits, counted after unpacking, in a process with a heap of 256 MB. */
class SmallHeapTest {
  private static final String MILLION_LITERALS = "1 2 3 4 5 6 7 8 9 1 0\n".repeat(100_000);

  @TempDir Path folder;

  @Test
  void refusesTooManyLiterals() throws Exception {
    Run run = check(packed("p cnf 9 10100000\n", MILLION_LITERALS, 101));
    assertTrue(run.out().contains("100,000,000 literals, which is the limit. [limit]"), run.out());
    assertEquals(ExitStatus.FINDINGS, run.status());
  }

  @Test
  void admitsWhenOnlyMemoryIsShort() throws Exception {
    Run run = check(packed("p cnf 9 4000000\n", MILLION_LITERALS, 40));
    assertTrue(run.out().contains("too large to read"), run.out());
    assertEquals(ExitStatus.OUT_OF_BUDGET, run.status());
  }

  @Test
  void checksTheMostVariables() throws Exception {
    Run run = check(packed("p cnf 10000000 2\n", "1 10000000 0\n", 2));
    assertTrue(run.out().contains("[subsumed]"), run.out());
  }

  @Test
  void printsModelsOverMillionsOfVariables() throws Exception {
    String wide = "" + Files.writeString(folder.resolve("a.cnf"), "p cnf 3000000 1\n1 2 0\n");
    String other = "" + Files.writeString(folder.resolve("b.cnf"), "p cnf 3000000 2\n-1 0\n-2 0\n");
    assertTrue(run("models", "--limit=1", wide).out().endsWith("3000000 0\n"));
    assertTrue(run("why", "--json", wide).out().endsWith("3000000]}\n"));
    assertTrue(run("diff", "--json", wide, other).out().matches("(?s).*\"onlyInNew\":\\[].*}\n"));
  }

  /** Gzip members can be concatenated, so the body is packed only once. */
  private Path packed(String header, String body, int copies) throws IOException {
    Path file = folder.resolve("large.cnf.gz");
    byte[] member = gzip(body);
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(gzip(header));
      for (int i = 0; i < copies; i++) {
        out.write(member);
      }
    }
    return file;
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = Compression.GZIP.pack(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static Run check(Path file) throws Exception {
    return run("check", file.toString());
  }

  /** Both streams arrive in {@link Run#out}. */
  private static Run run(String... arguments) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    List<String> command =
        new ArrayList<>(List.of(java, "-Xmx256m", "-cp", classes, Main.class.getName()));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), output, "");
  }
}
