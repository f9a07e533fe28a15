package dev.cnflens.lsp;

import java.io.InputStream;
import java.io.OutputStream;

/** Serves one client. */
public final class Server {
  private Server() {}

  /** Serves until the client sends {@code exit} or its input ends, and returns the exit status. */
  public static int launch(InputStream in, OutputStream out) {
    throw new UnsupportedOperationException("The language server is not built yet.");
  }
}
