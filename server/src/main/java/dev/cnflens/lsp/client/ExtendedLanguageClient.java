package dev.cnflens.lsp.client;

import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;

/** The messages that a client can be sent: the standard ones, and those of CNF Lens. */
public interface ExtendedLanguageClient extends LanguageClient {
  @JsonNotification("cnfLens/status")
  void status(Status status);

  @JsonNotification("cnfLens/variablesChanged")
  void variablesChanged(VariablesChange change);

  @JsonNotification("cnfLens/assumptionsChanged")
  void assumptionsChanged(AssumptionsChange change);
}
