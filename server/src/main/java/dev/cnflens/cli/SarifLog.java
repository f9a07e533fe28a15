package dev.cnflens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import dev.cnflens.ide.findings.Code;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** One run in SARIF 2.1.0. The results come first, so that they need not be held. */
final class SarifLog implements CheckOutput {
  private final Writer out;
  private final JsonWriter json;
  private final Set<Code> seen = EnumSet.noneOf(Code.class);
  private final List<String> failures = new ArrayList<>();

  SarifLog(Writer out) throws IOException {
    this.out = out;
    json = new JsonWriter(out).beginObject();
    json.name("version").value("2.1.0");
    json.name("$schema").value("https://json.schemastore.org/sarif-2.1.0.json");
    json.name("runs").beginArray().beginObject();
    json.name("columnKind").value("utf16CodeUnits");
    json.name("results").beginArray();
  }

  @Override
  public void print(Diagnostic diagnostic) throws IOException {
    seen.add(diagnostic.code());
    json.beginObject();
    json.name("ruleId").value(diagnostic.code().id());
    json.name("level").value(level(diagnostic.code()));
    text("message", diagnostic.message());
    json.name("locations").beginArray().beginObject();
    place(diagnostic.file(), diagnostic.region());
    json.endObject().endArray();
    if (!diagnostic.related().isEmpty()) {
      json.name("relatedLocations").beginArray();
      int id = 0;
      for (Diagnostic.Link link : diagnostic.related()) {
        json.beginObject().name("id").value(id++);
        place(diagnostic.file(), link.region());
        text("message", link.message());
        json.endObject();
      }
      json.endArray();
    }
    json.endObject();
  }

  @Override
  public void unchecked(String message) {
    failures.add(message);
  }

  @Override
  public void close() throws IOException {
    json.endArray();
    writeTool();
    json.name("invocations").beginArray().beginObject();
    json.name("executionSuccessful").value(failures.isEmpty());
    json.name("toolExecutionNotifications").beginArray();
    for (String failure : failures) {
      json.beginObject().name("level").value("error");
      text("message", failure);
      json.endObject();
    }
    json.endArray().endObject().endArray();
    json.endObject().endArray().endObject();
    out.write('\n');
  }

  private void writeTool() throws IOException {
    json.name("tool").beginObject().name("driver").beginObject();
    json.name("name").value("CNF Lens");
    json.name("version").value(Main.version());
    json.name("rules").beginArray();
    for (Code code : seen) {
      json.beginObject().name("id").value(code.id());
      text("shortDescription", code.id().replace('-', ' '));
      json.name("defaultConfiguration").beginObject().name("level").value(level(code)).endObject();
      json.endObject();
    }
    json.endArray().endObject().endObject();
  }

  private void text(String name, String text) throws IOException {
    json.name(name).beginObject().name("text").value(text).endObject();
  }

  private void place(String file, Diagnostic.Region region) throws IOException {
    json.name("physicalLocation").beginObject();
    json.name("artifactLocation").beginObject().name("uri").value(uri(file)).endObject();
    json.name("region").beginObject();
    json.name("startLine").value(region.line()).name("startColumn").value(region.column());
    json.name("endLine").value(region.endLine()).name("endColumn").value(region.endColumn());
    json.endObject().endObject();
  }

  private static String level(Code code) {
    return switch (code.severity()) {
      case ERROR -> "error";
      case WARNING -> "warning";
      case INFORMATION -> "note";
    };
  }

  /** A relative path stays relative, which is how a service finds the file in a repository. */
  private static String uri(String name) {
    File file = new File(name);
    if (file.isAbsolute()) {
      return file.toURI().toASCIIString().replaceFirst("^file:/(?!/)", "file:///");
    }
    String path = name.replace(File.separatorChar, '/').replaceFirst("^(\\./)+", "");
    return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
  }
}
