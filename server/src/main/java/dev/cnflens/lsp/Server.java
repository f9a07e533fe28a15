package dev.cnflens.lsp;

import dev.cnflens.lsp.client.Client;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.client.Remote;
import dev.cnflens.lsp.document.Session;
import dev.cnflens.lsp.schedule.Workers;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;

/** Serves one client. */
public final class Server {
  private static final int BUFFER_BYTES = 1 << 16;

  private Server() {}

  /** Serves until the client sends {@code exit} or its input ends, and returns the exit status. */
  public static int launch(InputStream in, OutputStream out) {
    OneLineLog.install();
    CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    Client client = new Client();
    try (Workers workers = new Workers()) {
      Session session = new Session(client, workers);
      Launcher<Remote> launcher =
          new LauncherBuilder()
              .setLocalService(new Lifecycle(session, exitStatus::complete))
              .setRemoteInterface(Remote.class)
              .setInput(new BufferedInputStream(in, BUFFER_BYTES))
              .setOutput(new BufferedOutputStream(out, BUFFER_BYTES))
              .setExecutorService(workers.messages())
              .setExceptionHandler(Errors::of)
              .create();
      client.connect(launcher.getRemoteProxy());
      Future<Void> listening = launcher.startListening();
      // There is one message thread, so this runs when it has stopped listening.
      workers.messages().execute(() -> exitStatus.complete(finish(session, listening)));
      return exitStatus.join();
    }
  }

  /**
   * A message that did not fit in memory may have been an edit, so no later answer could be true.
   */
  private static int finish(Session session, Future<Void> listening) {
    try {
      listening.get();
      return 0;
    } catch (ExecutionException | InterruptedException e) {
      session.client().warn("CNF Lens has stopped. " + Errors.of(e).getMessage());
      return 1;
    } finally {
      session.closeAll();
    }
  }

  private static final class LauncherBuilder extends Launcher.Builder<Remote> {
    @Override
    protected MessageJsonHandler createJsonHandler() {
      return new MessageReader(getSupportedMethods());
    }
  }
}
