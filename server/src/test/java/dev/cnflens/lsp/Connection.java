package dev.cnflens.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Raw JSON-RPC with a server in this process, over real streams. */
final class Connection implements AutoCloseable {
  private static final Gson GSON = new Gson();

  /** Only turns a hang into a failure. */
  private static final int PATIENCE_SECONDS = 45;

  final WatchedWorkers workers = new WatchedWorkers();

  /** What this client answers to {@code workspace/applyEdit}. */
  volatile String applyEditResult = "{applied: true}";

  /** What this client answers to {@code window/showMessageRequest}. */
  volatile String choice = "null";

  private final ByteArrayOutputStream log = new ByteArrayOutputStream();
  private final OutputStream toServer;
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private final Map<Integer, CompletableFuture<JsonObject>> pending = new ConcurrentHashMap<>();
  private final List<JsonObject> inbox = new ArrayList<>();
  private int lastId;

  Connection() {
    try {
      Pipe up = Pipe.open();
      Pipe down = Pipe.open();
      toServer = Channels.newOutputStream(up.sink());
      start(() -> serve(up.source(), down.sink()));
      start(() -> listen(down.source()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Parses JSON that may have single quotes and bare names. */
  static JsonElement json(String text) {
    return JsonParser.parseString(text);
  }

  static <T> T await(CompletableFuture<T> future) {
    return future.orTimeout(PATIENCE_SECONDS, SECONDS).join();
  }

  /** Sends a request, and gives the whole response. */
  CompletableFuture<JsonObject> request(String method, Object params) {
    CompletableFuture<JsonObject> response = new CompletableFuture<>();
    pending.put(++lastId, response);
    Map<String, Object> message = message(method, params);
    message.put("id", lastId);
    sendBody(GSON.toJson(message));
    return response;
  }

  void cancelLastRequest() {
    notify("$/cancelRequest", Map.of("id", lastId));
  }

  void notify(String method, Object params) {
    sendBody(GSON.toJson(message(method, params)));
  }

  void sendBody(String body) {
    sendRaw("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
  }

  void sendRaw(String text) {
    synchronized (toServer) {
      try {
        toServer.write(text.getBytes(UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Waits for the server to send such a message, removes it, and gives its parameters. */
  synchronized JsonObject take(String method, Predicate<JsonObject> wanted) {
    long deadline = System.nanoTime() + SECONDS.toNanos(PATIENCE_SECONDS);
    for (int next = 0; ; next++) {
      while (next == inbox.size()) {
        waitUntil(deadline, method);
      }
      JsonObject message = inbox.get(next);
      if (is(method, message) && wanted.test(params(message))) {
        return params(inbox.remove(next));
      }
    }
  }

  /** The parameters of the messages of this kind that have come and were not taken. */
  synchronized List<JsonObject> received(String method) {
    return inbox.stream().filter(message -> is(method, message)).map(Connection::params).toList();
  }

  synchronized void forgetMessages() {
    inbox.clear();
  }

  /** The faults that the server has logged. */
  String log() {
    return log.toString(UTF_8);
  }

  /** A test that expects faults takes them, since any that are left fail it. */
  String takeLog() {
    disconnect();
    String faults = log();
    log.reset();
    return faults;
  }

  int exitStatus() {
    return await(exitStatus);
  }

  /** Goes away without a word, and waits for the server to notice. */
  @Override
  public void close() {
    disconnect();
    assertEquals("", log(), "The server logged a fault");
  }

  private void disconnect() {
    try {
      toServer.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    exitStatus();
  }

  @SuppressWarnings("WaitNotInLoop") // The caller loops.
  private void waitUntil(long deadline, String method) {
    long millis = (deadline - System.nanoTime()) / 1_000_000;
    if (millis <= 0) {
      throw new AssertionError("No such " + method + " came, only " + received(method));
    }
    try {
      wait(millis);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Keeps its order, so that an id comes last, where it is hardest to find in a bad message. */
  private static Map<String, Object> message(String method, Object params) {
    Map<String, Object> message = new LinkedHashMap<>(Map.of("jsonrpc", "2.0", "method", method));
    message.put("params", params);
    return message;
  }

  private void serve(Pipe.SourceChannel in, Pipe.SinkChannel out) {
    try (out) {
      exitStatus.complete(
          new Server(workers, new PrintStream(log, true, UTF_8))
              .serve(Channels.newInputStream(in), Channels.newOutputStream(out)));
    } catch (IOException | RuntimeException e) {
      exitStatus.completeExceptionally(e);
    }
  }

  private void listen(Pipe.SourceChannel source) {
    try (InputStream in = new BufferedInputStream(Channels.newInputStream(source))) {
      for (int length = contentLength(in); length >= 0; length = contentLength(in)) {
        receive(json(new String(in.readNBytes(length), UTF_8)).getAsJsonObject());
      }
    } catch (IOException | UncheckedIOException e) {
      pending.values().forEach(response -> response.completeExceptionally(e));
    }
  }

  private static int contentLength(InputStream in) throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = in.read();
      if (next < 0) {
        return -1;
      }
      header.append((char) next);
    }
    return Integer.parseInt(header.substring("Content-Length:".length()).strip());
  }

  private void receive(JsonObject message) {
    if (!message.has("method")) {
      JsonElement id = message.get("id");
      if (id != null && !id.isJsonNull() && id.getAsJsonPrimitive().isNumber()) {
        pending.getOrDefault(id.getAsInt(), new CompletableFuture<>()).complete(message);
        pending.remove(id.getAsInt());
      }
      return;
    }
    if (message.has("id")) {
      JsonObject response = new JsonObject();
      response.addProperty("jsonrpc", "2.0");
      response.add("id", message.get("id"));
      response.add("result", resultFor(message));
      sendBody(response.toString());
    }
    synchronized (this) {
      inbox.add(message);
      notifyAll();
    }
  }

  private JsonElement resultFor(JsonObject request) {
    if (is("workspace/applyEdit", request)) {
      return json(applyEditResult);
    }
    if (is("window/showMessageRequest", request)) {
      return json(choice);
    }
    return is("window/showDocument", request) ? json("{success: true}") : JsonNull.INSTANCE;
  }

  private static boolean is(String method, JsonObject message) {
    return message.get("method").getAsString().equals(method);
  }

  private static JsonObject params(JsonObject message) {
    return message.get("params") instanceof JsonObject params ? params : new JsonObject();
  }

  private static void start(Runnable task) {
    Thread thread = new Thread(task, "test-connection");
    thread.setDaemon(true);
    thread.start();
  }
}
