package dev.cnflens.cli;

import java.io.IOException;
import java.io.Writer;

/** The workflow commands by which GitHub Actions marks lines of a pull request. */
record GithubAnnotations(Writer out) implements CheckOutput {
  @Override
  public void print(Diagnostic diagnostic) throws IOException {
    String command =
        switch (diagnostic.code().severity()) {
          case ERROR -> "error";
          case WARNING -> "warning";
          case INFORMATION -> "notice";
        };
    Diagnostic.Region at = diagnostic.region();
    // An annotation of several lines may have no columns.
    String extent =
        at.endLine() == at.line()
            ? ",col=" + at.column() + ",endColumn=" + at.endColumn()
            : ",endLine=" + at.endLine();
    String file = data(diagnostic.file()).replace(":", "%3A").replace(",", "%2C");
    out.write("::" + command + " file=" + file + ",line=" + at.line() + extent);
    out.write(",title=" + diagnostic.code().id() + "::" + data(diagnostic.message()) + "\n");
  }

  @Override
  public void unchecked(String message) throws IOException {
    out.write("::error::" + data(message) + "\n");
  }

  private static String data(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }
}
