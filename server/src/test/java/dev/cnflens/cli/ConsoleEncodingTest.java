package dev.cnflens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class ConsoleEncodingTest {
  private static final String TEXT = "¬größe ∨ ж";

  @Test
  void aWindowsConsoleGetsItsCodePage() throws IOException {
    for (String property : new String[] {"sun.stdout.encoding", "stdout.encoding"}) {
      assertEquals("¬größe | \\u0436", written("Windows 11", property, "cp437").toString("cp437"));
    }
  }

  @Test
  void pipesAndOtherSystemsGetUtf8() throws IOException {
    assertEquals(TEXT, written("Windows 11", "stdout.encoding", "Cp1252").toString(UTF_8));
    assertEquals(TEXT, written("Windows 11", "sun.stderr.encoding", "cp437").toString(UTF_8));
    assertEquals(TEXT, written("Windows 11", "stdout.encoding", "UTF-8").toString(UTF_8));
    assertEquals(TEXT, written("Linux", "stdout.encoding", "US-ASCII").toString(UTF_8));
  }

  private static ByteArrayOutputStream written(String os, String property, String encoding)
      throws IOException {
    Properties system = new Properties();
    system.putAll(Map.of("os.name", os, "native.encoding", "Cp1252", property, encoding));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    OutputStream stream = ConsoleEncoding.adapt(bytes, "stdout", system);
    for (byte part : TEXT.getBytes(UTF_8)) {
      stream.write(part);
    }
    stream.flush();
    return bytes;
  }
}
