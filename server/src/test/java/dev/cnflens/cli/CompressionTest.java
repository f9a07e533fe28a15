package dev.cnflens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.cnflens.budget.Budget;
import dev.cnflens.syntax.read.Compression;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompressionTest {
  private static byte[] packed(Compression compression, String text, int padding)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = compression.pack(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return Arrays.copyOf(bytes.toByteArray(), bytes.size() + padding);
  }

  private static String read(byte[]... parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(bytes::writeBytes);
    return new Input(new ByteArrayInputStream(bytes.toByteArray()), Budget.unlimited())
        .formula("-")
        .snapshot()
        .text();
  }

  @ParameterizedTest
  @CsvSource({"GZIP, 0", "GZIP, 1", "GZIP, 20000", "BZIP2, 0", "BZIP2, 3", "BZIP2, 20000", "XZ, 4"})
  void readsOnThroughStreamsAndPadding(Compression compression, int padding) throws IOException {
    assertEquals(
        "1 0\n2 0\n",
        read(packed(compression, "1 0\n", padding), packed(compression, "2 0\n", padding)));
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "BZIP2"})
  void otherBytesAfterAStreamAreAnError(Compression compression) throws IOException {
    byte[] stream = packed(compression, "1 0\n", 2);
    assertThrows(UnreadableInput.class, () -> read(stream, "2 0\n".getBytes(UTF_8)));
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "BZIP2", "XZ", "LZMA"})
  void aStreamThatIsCutOffIsAnError(Compression compression) throws IOException {
    byte[] stream = packed(compression, "p cnf 2 2\n1 0\n2 0\n", 0);
    assertThrows(UnreadableInput.class, () -> read(Arrays.copyOf(stream, stream.length - 7)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void noTextPassesForLzma(Charset charset) {
    for (String text :
        new String[] {"c 1 name\n1 0\n1 0\n", "1 0\n1 0\n1 0\n1 0\n", "10\n01\n10\n01\n10\n"}) {
      assertEquals(text, read(text.getBytes(charset)));
    }
  }
}
