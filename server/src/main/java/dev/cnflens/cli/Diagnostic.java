package dev.cnflens.cli;

import com.google.gson.JsonObject;
import dev.cnflens.ide.findings.Code;
import dev.cnflens.ide.findings.Finding;
import dev.cnflens.syntax.LineIndex;

/** A finding as the command line prints it, with its line and column from 1. */
record Diagnostic(String file, int line, int column, Code code, String message) {
  static Diagnostic of(String file, LineIndex lines, Finding finding) {
    int offset = finding.span().start();
    return new Diagnostic(
        file, lines.line(offset) + 1, lines.column(offset) + 1, finding.code(), finding.message());
  }

  String toLine() {
    String place = file + ":" + line + ":" + column;
    return place + ": " + code.severity().label() + ": " + message + " [" + code.id() + "]";
  }

  JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("file", file);
    json.addProperty("line", line);
    json.addProperty("column", column);
    json.addProperty("severity", code.severity().label());
    json.addProperty("code", code.id());
    json.addProperty("message", message);
    return json;
  }
}
