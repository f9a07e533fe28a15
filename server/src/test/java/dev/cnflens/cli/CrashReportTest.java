package dev.cnflens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class CrashReportTest {
  @Test
  void aBugGetsOneLineThatSaysWhereItsStackIs() throws IOException {
    InputStream faulty =
        new FilterInputStream(InputStream.nullInputStream()) {
          @Override
          public int read(byte[] buffer, int offset, int length) {
            throw new AssertionError("broken\ninvariant");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(new String[] {"count", "-"}, faulty, OutputStream.nullOutputStream(), err);
    assertEquals(ExitStatus.BAD_INPUT, status);
    Matcher line =
        Pattern.compile("cnf-lens: Internal error.*broken invariant \\(the stack is in (.*)\\)\n")
            .matcher(err.toString(UTF_8));
    assertTrue(line.matches(), err.toString(UTF_8));
    Path log = Path.of(line.group(1));
    String stack = Files.readString(log);
    Files.delete(log);
    assertTrue(stack.contains("at dev.cnflens.cli.Input.open"), stack);
  }
}
