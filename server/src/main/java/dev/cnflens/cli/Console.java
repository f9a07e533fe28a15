package dev.cnflens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** The standard streams. Lines end in LF, and text is UTF-8 but on a Windows console. */
final class Console {
  private final InputStream in;
  private final OutputStream rawOut;
  private final Writer out;
  private final PrintStream err;
  private final boolean errorIsStandard;

  Console(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.rawOut = ConsoleEncoding.adapt(out, "stdout", System.getProperties());
    this.out = new OutputStreamWriter(rawOut, UTF_8);
    this.err =
        new PrintStream(ConsoleEncoding.adapt(err, "stderr", System.getProperties()), true, UTF_8);
    errorIsStandard = err.equals(System.err);
  }

  InputStream in() {
    return in;
  }

  /** Standard output as bytes. A command uses this or {@link #out}, not both. */
  OutputStream rawOut() {
    return rawOut;
  }

  Writer out() {
    return out;
  }

  void println(String line) throws IOException {
    out.write(line);
    out.write('\n');
  }

  /** Whether a person watches standard error. */
  boolean isTerminal() {
    if (!errorIsStandard) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return hasTerminalConsole();
    }
  }

  /** Outside Linux, Java tells only whether standard input and output are a terminal. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasTerminalConsole() {
    Object console = System.console();
    try {
      return console != null
          && (Boolean) console.getClass().getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      // Before Java 22 there is no such method, and only a terminal has a console.
      return true;
    }
  }

  /** Writes a line to standard error. */
  void warn(String line) {
    printError(line + "\n");
  }

  void printError(String text) {
    err.print(text);
    err.flush();
  }
}
