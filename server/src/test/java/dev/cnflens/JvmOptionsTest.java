package dev.cnflens;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JvmOptionsTest {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /**
   * Meets its first true value only after the optimising compiler has seen none. The idle loops
   * keep the two sign tests apart until the compiler's loop optimisations, where the fault lies.
   */
  static final class SignTests {
    private static boolean isFalse(int value) {
      if (value >= 0) {
        return false;
      }
      for (int turn = 0; turn < 50; turn++) {}
      return true;
    }

    private static String read(int value) {
      if (isFalse(value)) {
        return "false";
      }
      String answer = value > 0 ? "true" : "open";
      for (int turn = 0; turn < 7; turn++) {
        for (int step = 0; step < 7; step++) {}
      }
      return answer;
    }

    public static void main(String[] args) {
      int falseValues = 0;
      for (int round = 0; round < 30_000; round++) {
        falseValues += isFalse(-1) && read(0).equals("open") ? 1 : 0;
      }
      System.out.print(falseValues + " " + read(1));
    }
  }

  /** Java 26 deprecates a flag of ours. One that every Java since 13 deprecates takes its place. */
  @Test
  void aDeprecatedFlagPassesInSilence(@TempDir Path folder) throws Exception {
    String options = Files.readString(Path.of("jvm.options"));
    String changed =
        options.replace("+NeverActAsServerClassMachine", "+AllowRedefinitionToAddDeleteMethods");
    assertNotEquals(options, changed);
    Path file = Files.writeString(folder.resolve("jvm.options"), changed);
    Process process =
        new ProcessBuilder(JAVA, "@" + file, "-version").redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertFalse(output.contains("deprecated"), output);
    assertEquals(0, process.waitFor());
  }

  @Test
  void theOptimisingCompilerKeepsTwoSignTestsApart() throws Exception {
    Process process =
        new ProcessBuilder(
                JAVA,
                "@jvm.options",
                "-XX:+PartialPeelLoop",
                "-XX:-TieredCompilation",
                "-XX:-BackgroundCompilation",
                "-XX:-UseOnStackReplacement",
                "-cp",
                Path.of(SignTests.class.getProtectionDomain().getCodeSource().getLocation().toURI())
                    .toString(),
                SignTests.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    assertEquals("30000 true", new String(process.getInputStream().readAllBytes(), UTF_8));
    assertEquals(0, process.waitFor());
  }
}
