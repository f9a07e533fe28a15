package dev.cnflens.lsp;

import static dev.cnflens.lsp.Connection.await;
import static dev.cnflens.lsp.Connection.json;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** A client that has initialized a server. */
final class Editor implements AutoCloseable {
  private static final String EVERYTHING =
      """
      {workspace: {codeLens: {refreshSupport: true}, inlayHint: {refreshSupport: true},
                   workspaceEdit: {documentChanges: true}},
       window: {workDoneProgress: true, showDocument: {support: true}},
       textDocument: {hover: {contentFormat: ['markdown']},
                      codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: []}},
                                   resolveSupport: {properties: ['edit']}, disabledSupport: true}}}
      """;

  final Connection connection = new Connection();

  Editor(String capabilities, String options) {
    result(
        "initialize",
        Map.of("capabilities", json(capabilities), "initializationOptions", json(options)));
    connection.notify("initialized", Map.of());
  }

  /** One that declares nothing. */
  static Editor plain() {
    return new Editor("{}", "{}");
  }

  /** One like the extension, with settings such as {@code timeoutSeconds: 1}. */
  static Editor rich(String... settings) {
    String more = settings.length == 0 ? "" : ", " + String.join(", ", settings);
    return new Editor(EVERYTHING, "{clientExtensions: true" + more + "}");
  }

  Buffer open(String name, String text) {
    return new Buffer(this, "file:///no-such-folder/" + name, text);
  }

  void configure(String settings) {
    connection.notify("workspace/didChangeConfiguration", Map.of("settings", json(settings)));
  }

  JsonElement result(String method, Object params) {
    return resultOf(connection.request(method, params));
  }

  CompletableFuture<JsonObject> execute(String command, Object... arguments) {
    return connection.request(
        "workspace/executeCommand", Map.of("command", command, "arguments", List.of(arguments)));
  }

  String message() {
    return connection.take("window/showMessage", any -> true).get("message").getAsString();
  }

  static JsonElement resultOf(CompletableFuture<JsonObject> request) {
    JsonObject response = await(request);
    assertFalse(response.has("error"), response::toString);
    return response.get("result");
  }

  static JsonObject errorOf(CompletableFuture<JsonObject> request) {
    JsonObject response = await(request);
    assertTrue(response.has("error"), response::toString);
    return response.getAsJsonObject("error");
  }

  /** The element at a path such as {@code range.start.line} or {@code arguments.0}. */
  static JsonElement at(JsonElement json, String path) {
    JsonElement found = json;
    for (String step : path.split("\\.", -1)) {
      found =
          found.isJsonArray()
              ? found.getAsJsonArray().get(Integer.parseInt(step))
              : found.getAsJsonObject().get(step);
      assertTrue(found != null, () -> "No " + path + " in " + json);
    }
    return found;
  }

  static String text(JsonElement json, String path) {
    return at(json, path).getAsString();
  }

  /** The text at a path in each element of an array. */
  static List<String> each(JsonElement array, String path) {
    return array.getAsJsonArray().asList().stream().map(element -> text(element, path)).toList();
  }

  @Override
  public void close() {
    connection.close();
  }
}
