package dev.cnflens.cli;

import com.google.gson.JsonObject;
import dev.cnflens.ide.findings.Code;
import dev.cnflens.ide.findings.Finding;
import dev.cnflens.syntax.LineIndex;
import dev.cnflens.syntax.Span;
import java.util.List;

/** A finding as the command line prints it. */
record Diagnostic(String file, Region region, Code code, String message, List<Link> related) {
  /** Lines and columns count from 1. The end column is the first one after the text. */
  record Region(int line, int column, int endLine, int endColumn) {
    static Region of(Span span, LineIndex lines) {
      return new Region(
          lines.line(span.start()) + 1,
          lines.column(span.start()) + 1,
          lines.line(span.end()) + 1,
          lines.column(span.end()) + 1);
    }
  }

  /** Another place of the same file. */
  record Link(Region region, String message) {}

  static Diagnostic of(String file, LineIndex lines, Finding finding) {
    List<Link> related =
        finding.related().stream()
            .map(link -> new Link(Region.of(link.span(), lines), link.message()))
            .toList();
    return new Diagnostic(
        file, Region.of(finding.span(), lines), finding.code(), finding.message(), related);
  }

  static Diagnostic atLine(String file, int line, Code code, String message) {
    return new Diagnostic(file, new Region(line, 1, line, 1), code, message, List.of());
  }

  String toLine() {
    String place = file + ":" + region.line() + ":" + region.column();
    return place + ": " + code.severity().label() + ": " + message + " [" + code.id() + "]";
  }

  JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("file", file);
    json.addProperty("line", region.line());
    json.addProperty("column", region.column());
    json.addProperty("severity", code.severity().label());
    json.addProperty("code", code.id());
    json.addProperty("message", message);
    return json;
  }
}
