package dev.cnflens.benchmark;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The language server in a process of its own, with one document open at a time. */
final class ServerProcess implements AutoCloseable {
  private static final String URI = "file:///benchmark.cnf";
  private static final Gson GSON = new Gson();

  private final Process process;
  private final LanguageServer server;
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private volatile @Nullable PublishDiagnosticsParams latest;
  private int version;

  ServerProcess(String launcher, Map<String, Object> settings) throws IOException {
    this(launcher, settings, "");
  }

  ServerProcess(String launcher, Map<String, Object> settings, String jvmFlags) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(launcher, "lsp").redirectError(Redirect.INHERIT);
    builder.environment().merge("JAVA_OPTS", jvmFlags, (given, more) -> given + " " + more);
    process = builder.start();
    Launcher<LanguageServer> connection =
        LSPLauncher.createClientLauncher(
            new Client(), process.getInputStream(), process.getOutputStream());
    var unused = connection.startListening();
    server = connection.getRemoteProxy();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities());
    params.setInitializationOptions(settings);
    server.initialize(params).join();
    server.initialized(new InitializedParams());
  }

  static TextDocumentIdentifier document() {
    return new TextDocumentIdentifier(URI);
  }

  /** A change that replaces {@code count} whole lines. */
  static TextDocumentContentChangeEvent lines(int first, int count, String text) {
    Range range = new Range(new Position(first, 0), new Position(first + count, 0));
    return new TextDocumentContentChangeEvent(range, text);
  }

  TextDocumentService documents() {
    return server.getTextDocumentService();
  }

  void open(String text) {
    open(text, "dimacs");
  }

  void open(String text, String languageId) {
    documents()
        .didOpen(
            new DidOpenTextDocumentParams(new TextDocumentItem(URI, languageId, ++version, text)));
  }

  void change(List<TextDocumentContentChangeEvent> changes) {
    documents()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(URI, ++version), changes));
  }

  void closeDocument() {
    documents().didClose(new DidCloseTextDocumentParams(document()));
    published.clear();
  }

  /** Runs a command on the document, with the arguments that follow its URI. */
  CompletableFuture<JsonObject> execute(String command, Object... more) {
    return send(command, more).thenApply(JsonElement::getAsJsonObject);
  }

  /** As {@link #execute}, but it waits for the result, which need not be an object. */
  JsonElement ask(String command, Object... more) {
    return send(command, more).join();
  }

  private CompletableFuture<JsonElement> send(String command, Object... more) {
    List<Object> arguments = new ArrayList<>(List.of(more));
    arguments.add(0, URI);
    return server
        .getWorkspaceService()
        .executeCommand(new ExecuteCommandParams(command, arguments))
        .thenApply(GSON::toJsonTree);
  }

  /** Times an action and the count that follows it. */
  Result countAfter(Runnable action) {
    long start = System.nanoTime();
    action.run();
    JsonObject counts = execute("cnfLens.counts").join();
    double seconds = Statistics.secondsSince(start);
    return new Result(
        Optional.ofNullable(counts.get("sat")).map(JsonElement::getAsString),
        seconds,
        peakMegabytes());
  }

  /** Waits for the first diagnostics of the current version. */
  void awaitDiagnostics() throws InterruptedException {
    PublishDiagnosticsParams next;
    do {
      next = published.poll(1, TimeUnit.MINUTES);
      if (next == null) {
        throw new IllegalStateException("The server published no diagnostics for a minute");
      }
    } while (!Integer.valueOf(version).equals(next.getVersion()));
  }

  /** The diagnostics that an editor would show now, if any are of the current version. */
  Optional<List<Diagnostic>> latestDiagnostics() {
    return Optional.ofNullable(latest)
        .filter(last -> Integer.valueOf(version).equals(last.getVersion()))
        .map(PublishDiagnosticsParams::getDiagnostics);
  }

  /** The CPU time of all the server's threads so far, or NaN if the system does not tell. */
  double cpuSeconds() {
    return process.info().totalCpuDuration().map(time -> time.toNanos() / 1e9).orElse(Double.NaN);
  }

  double peakMegabytes() {
    return PeakMemory.megabytes(process.toHandle());
  }

  @Override
  public void close() {
    server.shutdown().join();
    server.exit();
    process.onExit().join();
  }

  private final class Client implements LanguageClient {
    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
      latest = diagnostics;
      published.add(diagnostics);
    }

    @Override
    public void showMessage(MessageParams message) {
      System.err.println(message.getMessage());
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(
        ShowMessageRequestParams request) {
      return new CompletableFuture<>();
    }

    @Override
    public void logMessage(MessageParams message) {}

    @Override
    public void telemetryEvent(Object event) {}
  }
}
