package dev.cnflens.lsp;

import static dev.cnflens.lsp.Connection.await;
import static dev.cnflens.lsp.Connection.json;
import static dev.cnflens.lsp.Editor.errorOf;
import static dev.cnflens.lsp.Editor.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.cnflens.lsp.command.Commands;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Whatever comes, nothing throws or hangs, and the next good request is answered. */
class BadMessagesTest {
  private static final Logger LOG = Logger.getLogger("org.eclipse.lsp4j");
  private static final List<String> REQUESTS =
      List.of(
          "hover",
          "codeLens",
          "codeAction",
          "inlayHint",
          "definition",
          "references",
          "documentHighlight",
          "completion",
          "formatting");
  private static final List<JsonElement> VALUES =
      Stream.of(
              "null",
              "true",
              "-1",
              "0",
              "3",
              "2.5",
              "1e99",
              "''",
              "'sat'",
              "'model'",
              "[]",
              "[null]",
              "{}",
              "{uri: 3}",
              "{uri: 'file:///other.cnf'}",
              "{line: -4, character: 99999}",
              "{start: null}",
              "{count: 0}",
              "{seed: 'x'}",
              "{format: 'pdf'}",
              "{only: [null]}",
              "{variables: 2, clauses: 1, width: 3}")
          .map(Connection::json)
          .toList();

  private final Random random = new Random(7);
  private final Editor editor = Editor.rich();
  private final Buffer file = editor.open("a.cnf", Texts.SMALL);

  @BeforeEach
  void silenceTheExpectedComplaints() {
    LOG.setLevel(Level.OFF);
  }

  @AfterEach
  void theNextGoodRequestIsAnswered() {
    assertEquals("4", editor.open("good.cnf", Texts.SMALL).sat());
    editor.close();
    LOG.setLevel(Level.WARNING);
  }

  @Test
  void bodiesThatAreNoMessages() {
    String good =
        "{\"jsonrpc\":\"2.0\",\"id\":\"x\",\"method\":\"textDocument/hover\",\"params\":{}}";
    List.of("", "null", "[]", "7", "{}", "{\"id\":\"y\"}", "{\"method\":3}", "[".repeat(100_000))
        .forEach(editor.connection::sendBody);
    for (int round = 0; round < 300; round++) {
      StringBuilder mutated = new StringBuilder(good);
      int at = random.nextInt(good.length());
      mutated.replace(at, at + random.nextInt(4), "" + "{}[]\",:x\\é".charAt(random.nextInt(10)));
      editor.connection.sendBody(mutated.toString());
    }
    editor.connection.sendRaw("Content-Length: many\r\n\r\n");
    for (String method : List.of("no/such", "textDocument/moniker")) {
      assertEquals("-32601", text(errorOf(editor.connection.request(method, Map.of())), "code"));
    }
  }

  @Test
  void requestsWithFieldsOfTheWrongKind() {
    for (int round = 0; round < 600; round++) {
      Map<String, Object> params =
          file.params("position", file.position(20), "range", file.range(0, 30));
      params.put(pick(List.of("textDocument", "position", "range", "context")), pick(VALUES));
      assertNoFault(editor.connection.request("textDocument/" + pick(REQUESTS), params));
      assertNoFault(editor.connection.request("codeAction/resolve", Map.of("data", pick(VALUES))));
    }
  }

  @Test
  void commandsWithBadArguments() {
    for (String command : Commands.ids()) {
      assertEquals("-32602", text(errorOf(editor.execute(command)), "code"));
      // This one takes any text, and no document.
      if (!command.equals("cnfLens.inform")) {
        assertEquals(
            "-32602", text(errorOf(editor.execute(command, "file:///closed.cnf")), "code"));
      }
      for (JsonElement value : VALUES) {
        assertNoFault(editor.execute(command, value));
        assertNoFault(editor.execute(command, file.uri, value));
      }
    }
    assertEquals("-32602", text(errorOf(editor.execute("cnfLens.nothing")), "code"));
  }

  @Test
  void aMalformedChangeLeavesTheTextAsItWas() {
    for (String changes :
        List.of("null", "[null]", "[{text: '1 0'}, {}]", "[{text: '', range: {}}]")) {
      editor.connection.notify(
          "textDocument/didChange", file.params("contentChanges", json(changes)));
    }
    for (String method : List.of("didOpen", "didChange", "didSave", "didClose")) {
      for (JsonElement value : VALUES) {
        editor.connection.notify("textDocument/" + method, Map.of("textDocument", value));
        editor.configure(value.toString());
      }
    }
    assertEquals("4", file.sat());
  }

  @Test
  void rangesOutOfBoundsOnAnyText() {
    for (int round = 0; round < 300; round++) {
      Buffer target =
          editor.open(
              pick(List.of("b.cnf", "b.pat", "b")), pick(List.of(Texts.SMALL, "10*\n*11", "")));
      Object range = Map.of("start", anywhere(), "end", anywhere());
      String typed =
          pick(List.of("", "\r", " -1", "*", "😀", "c p show 2 0\n", "w 1 0.5\n", "\n0\n"));
      editor.connection.notify(
          "textDocument/didChange",
          target.params("contentChanges", List.of(Map.of("range", range, "text", typed))));
      for (String request : REQUESTS.stream().filter(r -> !r.equals("inlayHint")).toList()) {
        target.request(request, "position", anywhere(), "range", range);
      }
    }
    assertEquals(List.of(), editor.connection.received("window/showMessage"));
  }

  @Test
  void exitTellsWhetherShutdownCameFirst() {
    try (Editor polite = Editor.plain();
        Editor abrupt = Editor.plain()) {
      polite.connection.sendBody("{\"jsonrpc\":\"2.0\",\"id\":\"s\",\"method\":\"shutdown\"}");
      for (Editor leaving : List.of(polite, abrupt)) {
        leaving.connection.sendBody("{\"jsonrpc\":\"2.0\",\"method\":\"exit\"}");
      }
      assertEquals(0, polite.connection.exitStatus());
      assertEquals(1, abrupt.connection.exitStatus());
    }
  }

  private static void assertNoFault(CompletableFuture<JsonObject> request) {
    JsonObject response = await(request);
    if (response.has("error")) {
      assertNotEquals("-32603", text(response, "error.code"), response::toString);
      assertFalse(response.toString().contains("\\tat "), response::toString);
    }
  }

  private Object anywhere() {
    List<Integer> numbers = List.of(-1, 0, 0, 1, 2, 3, 4, 5, 9, Integer.MAX_VALUE);
    return Map.of("line", pick(numbers), "character", pick(numbers));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
