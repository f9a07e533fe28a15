package dev.cnflens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** The client's side of a short editing session: open a file, type, and ask for each feature. */
final class TrainingSession {
  /** Has a name, weights, a subsumed clause and an implied one. */
  static final String FORMULA =
      """
      p cnf 4 5
      1 2 0
      1 2 -4 0
      -1 3 0
      -3 4 0
      -1 4 0
      c 1 first
      c p weight 1 0.25 0
      c p weight -1 0.75 0
      """;

  private static final String URI = "\"untitled:training.cnf\"";
  private static final String DOCUMENT = "\"textDocument\":{\"uri\":" + URI + "}";
  private static final String POSITION = "{\"line\":2,\"character\":0}";
  private static final String RANGE =
      "\"range\":{\"start\":" + POSITION + ",\"end\":" + POSITION + "}";
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final Duration PAUSE = Duration.ofMillis(20);

  private final StringBuilder messages = new StringBuilder();
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private int requests;

  TrainingSession() {
    request(
        "initialize",
        """
        "initializationOptions":{"clientExtensions":true},
        "capabilities":{"workspace":{"codeLens":{"refreshSupport":true}},
          "textDocument":{"hover":{"contentFormat":["markdown"]}}}""");
    notification("initialized", "");
    notification(
        "textDocument/didOpen",
        "\"textDocument\":{\"uri\":%s,\"languageId\":\"dimacs\",\"version\":1,\"text\":\"%s\"}"
            .formatted(URI, FORMULA.replace("\n", "\\n")));
    notification(
        "textDocument/didChange",
        "\"textDocument\":{\"uri\":%s,\"version\":2},\"contentChanges\":[{%s,\"text\":\"-\"}]"
            .formatted(URI, RANGE));
    request(
        "workspace/executeCommand", "\"command\":\"cnfLens.counts\",\"arguments\":[" + URI + "]");
    request("textDocument/codeLens", DOCUMENT);
    request("textDocument/hover", DOCUMENT + ",\"position\":" + POSITION);
    request("textDocument/inlayHint", DOCUMENT + "," + RANGE);
    request(
        "textDocument/codeAction", DOCUMENT + "," + RANGE + ",\"context\":{\"diagnostics\":[]}");
  }

  /** The server exits when its input ends, so this ends only once the work is done. */
  InputStream input() {
    InputStream end =
        new InputStream() {
          @Override
          public int read() {
            awaitAnswers();
            return -1;
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            return read();
          }
        };
    return new SequenceInputStream(
        new ByteArrayInputStream(messages.toString().getBytes(UTF_8)), end);
  }

  OutputStream output() {
    return output;
  }

  String transcript() {
    return output.toString(UTF_8);
  }

  private void awaitAnswers() {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!isAnswered(transcript()) && System.nanoTime() - deadline < 0) {
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  private boolean isAnswered(String transcript) {
    return transcript.contains("publishDiagnostics")
        && IntStream.range(0, requests).allMatch(request -> transcript.contains(id(request)));
  }

  private static String id(int request) {
    return "\"id\":\"training-" + request + "\"";
  }

  private void request(String method, String parameters) {
    send(id(requests++) + ",", method, parameters);
  }

  private void notification(String method, String parameters) {
    send("", method, parameters);
  }

  private void send(String id, String method, String parameters) {
    String message =
        "{\"jsonrpc\":\"2.0\",%s\"method\":\"%s\",\"params\":{%s}}"
            .formatted(id, method, parameters);
    messages.append("Content-Length: ").append(message.length()).append("\r\n\r\n").append(message);
  }
}
