package dev.cnflens.syntax.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodedTextTest {
  private static final String TEXT = "c 1 Größe in €\r\np cnf 1 0\r\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16LE,false", "UTF-16BE,true",
    "UTF-16BE,false", "UTF-32LE,true", "UTF-32LE,false", "UTF-32BE,true", "UTF-32BE,false",
    "windows-1252,false"
  })
  void decodesAndEncodesAlike(Charset charset, boolean marked) {
    byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT).getBytes(charset);
    DecodedText decoded = DecodedText.of(bytes);
    assertEquals(TEXT, decoded.text());
    assertArrayEquals(bytes, decoded.encode(TEXT));
  }

  @Test
  void keepsTheBytesOfAnyOtherCodePage() {
    byte[] bytes = {'c', ' ', (byte) 0x81, (byte) 0xE4, '\n'};
    DecodedText decoded = DecodedText.of(bytes);
    assertArrayEquals(bytes, decoded.encode(decoded.text()));
  }

  @Test
  void strayByteSpoilsNoOtherName() {
    byte[] bytes = "c 1 Größe ?".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    assertEquals("c 1 Größe \uFFFD", DecodedText.of(bytes).text());
  }

  @Test
  void knowsWhenBytesWereLost() {
    assertFalse(DecodedText.of(new byte[] {-1, -2, 'c', 0, 'x'}).lossless());
  }
}
