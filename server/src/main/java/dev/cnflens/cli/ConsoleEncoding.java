package dev.cnflens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import org.apache.commons.io.output.WriterOutputStream;

/**
 * Output is UTF-8 for files and pipes, but a Windows console reads bytes in its own code page. This
 * recodes for such a console, and spells in ASCII what the code page lacks.
 */
final class ConsoleEncoding {
  private ConsoleEncoding() {}

  /**
   * A stream that takes UTF-8, and gives what the other end can show.
   *
   * @param name {@code stdout} or {@code stderr}
   * @param system Java's system properties
   */
  static OutputStream adapt(OutputStream stream, String name, Properties system) {
    Optional<Charset> codePage = codePage(name, system);
    return codePage.isPresent() ? Recoder.over(stream, codePage.get()) : stream;
  }

  /**
   * Java 17 and 18 name a stream's encoding only if it is a console. Later versions always name
   * one, and give a file or a pipe the system's own, which differs from a console's by default.
   */
  private static Optional<Charset> codePage(String name, Properties system) {
    if (!system.getProperty("os.name", "").startsWith("Windows")) {
      return Optional.empty();
    }
    String own = system.getProperty("native.encoding", "");
    String console = system.getProperty("sun." + name + ".encoding");
    String named = console != null ? console : system.getProperty(name + ".encoding", own);
    if ((console == null && named.equals(own)) || !Charset.isSupported(named)) {
      return Optional.empty();
    }
    return Optional.of(Charset.forName(named)).filter(charset -> !charset.equals(UTF_8));
  }

  private static final class Recoder extends Writer {
    private final Writer out;
    private final CharsetEncoder encoder;

    private Recoder(OutputStream stream, Charset charset) {
      out = new OutputStreamWriter(stream, charset);
      encoder = charset.newEncoder();
    }

    static OutputStream over(OutputStream stream, Charset charset) {
      try {
        return WriterOutputStream.builder()
            .setWriter(new Recoder(stream, charset))
            .setCharset(UTF_8)
            .get();
      } catch (IOException e) {
        throw new AssertionError("Nothing was opened", e);
      }
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
      for (int i = start; i < start + length; i++) {
        if (text[i] < 128 || encoder.canEncode(text[i])) {
          out.write(text[i]);
        } else {
          out.write(inAscii(text[i]));
        }
      }
    }

    private static String inAscii(char symbol) {
      return switch (symbol) {
        case '¬' -> "!";
        case '∧' -> "&";
        case '∨' -> "|";
        case '⊕' -> "^";
        case '⊥' -> "false";
        case '→' -> "->";
        case '↔' -> "<->";
        case '−' -> "-";
        case '×' -> "x";
        case '÷' -> "/";
        case '±' -> "+-";
        case '≈' -> "~";
        case '≤' -> "<=";
        case '≥' -> ">=";
        case '…' -> "...";
        case '′' -> "'";
        case '✓' -> "ok";
        default -> String.format(Locale.ROOT, "\\u%04x", (int) symbol);
      };
    }

    @Override
    public void flush() throws IOException {
      out.flush();
    }

    @Override
    public void close() throws IOException {
      out.close();
    }
  }
}
