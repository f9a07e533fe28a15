package dev.cnflens.lsp;

import dev.cnflens.lsp.client.Client;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.client.ExtendedLanguageClient;
import dev.cnflens.lsp.client.FaultReporter;
import dev.cnflens.lsp.document.Session;
import dev.cnflens.lsp.feature.OpenFeatures;
import dev.cnflens.lsp.schedule.EventLoop;
import dev.cnflens.lsp.schedule.Scheduler;
import dev.cnflens.lsp.schedule.WorkerPool;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageServer;

/** Serves one client. A reader thread parses its messages and posts them to the event loop. */
public final class Server {
  private static final int BUFFER_BYTES = 1 << 16;

  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private final Client client = new Client();
  private final FaultReporter faults;
  private final EventLoop loop;
  private final WorkerPool workers;
  private final OpenFeatures features = new OpenFeatures();
  private final Session session;

  /**
   * @param log gets the stack of every fault
   */
  Server(WorkerPool workers, PrintStream log) {
    this.workers = workers;
    faults = new FaultReporter(client, log);
    loop = new EventLoop(faults::report);
    session = new Session(client, faults, loop, new Scheduler(loop, workers), features::open);
  }

  /** Serves until the client sends {@code exit} or its input ends, and returns the exit status. */
  public static int launch(InputStream in, OutputStream out) {
    return new Server(new WorkerPool(), System.err).serve(in, out);
  }

  int serve(InputStream in, OutputStream out) {
    OneLineLog.install();
    MessageJsonHandler json = new MessageParser(methods());
    RemoteEndpoint endpoint =
        new RemoteEndpoint(
            new StreamMessageConsumer(new BufferedOutputStream(out, BUFFER_BYTES), json),
            new Dispatcher(new Lifecycle(session, features, exitStatus::complete), faults),
            this::errorResponse);
    endpoint.setJsonHandler(json);
    json.setMethodProvider(endpoint);
    client.connect(ServiceEndpoints.toServiceObject(endpoint, ExtendedLanguageClient.class));
    StreamMessageProducer messages =
        new StreamMessageProducer(new BufferedInputStream(in, BUFFER_BYTES), json, endpoint);
    Thread reader = new Thread(() -> read(messages, endpoint), "cnf-lens-reader");
    reader.setDaemon(true);
    try (loop;
        workers) {
      reader.start();
      return exitStatus.join();
    }
  }

  private static Map<String, JsonRpcMethod> methods() {
    Map<String, JsonRpcMethod> methods =
        new HashMap<>(ServiceEndpoints.getSupportedMethods(ExtendedLanguageClient.class));
    methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
    return methods;
  }

  /** Runs on the reader thread until the input ends. */
  private void read(StreamMessageProducer messages, RemoteEndpoint endpoint) {
    try {
      messages.listen(message -> loop.execute(() -> endpoint.consume(message)));
      loop.execute(() -> stop(0));
    } catch (RuntimeException | Error e) {
      // The message that was lost may have been an edit, so no later answer could be trusted.
      loop.execute(
          () -> {
            faults.report(e);
            client.warn("CNF Lens has stopped. " + Errors.messageOf(e));
          });
      loop.execute(() -> stop(1));
    }
  }

  private void stop(int status) {
    loop.runGuarded(session::closeAll);
    exitStatus.complete(status);
  }

  private ResponseError errorResponse(Throwable failure) {
    faults.report(failure);
    return Errors.of(failure);
  }
}
