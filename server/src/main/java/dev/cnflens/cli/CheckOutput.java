package dev.cnflens.cli;

import java.io.IOException;
import java.io.Writer;

/** Prints the diagnostics of {@code check} as they come, since a file may have millions. */
interface CheckOutput {
  /** The values of {@code --format}. */
  enum Style {
    TEXT,
    JSON,
    GITHUB,
    SARIF;

    CheckOutput open(Writer out) throws IOException {
      return switch (this) {
        case TEXT -> diagnostic -> out.write(diagnostic.toLine() + "\n");
        case JSON -> new JsonList(out);
        case GITHUB -> new GithubAnnotations(out);
        case SARIF -> new SarifLog(out);
      };
    }
  }

  void print(Diagnostic diagnostic) throws IOException;

  /** Hears of a file that could not be checked. Standard error has the message already. */
  default void unchecked(String message) throws IOException {}

  default void close() throws IOException {}

  /** A list with one object a line. */
  final class JsonList implements CheckOutput {
    private final Writer out;
    private boolean empty = true;

    JsonList(Writer out) {
      this.out = out;
    }

    @Override
    public void print(Diagnostic diagnostic) throws IOException {
      out.write((empty ? "[\n  " : ",\n  ") + diagnostic.toJson());
      empty = false;
    }

    @Override
    public void close() throws IOException {
      out.write(empty ? "[]\n" : "\n]\n");
    }
  }
}
