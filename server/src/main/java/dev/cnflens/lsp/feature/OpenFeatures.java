package dev.cnflens.lsp.feature;

import dev.cnflens.lsp.document.DocumentFeature;
import dev.cnflens.lsp.document.OpenDocument;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The {@link Features} of each open document. Only the event loop uses it. */
public final class OpenFeatures {
  private final Map<OpenDocument, Features> byDocument = new HashMap<>();

  /** Makes the features of a document that is being opened, and returns its listeners. */
  public List<DocumentFeature> open(OpenDocument document) {
    Features features = new Features(document);
    byDocument.put(document, features);
    List<DocumentFeature> listeners = new ArrayList<>(features.listeners());
    listeners.add(
        new DocumentFeature() {
          @Override
          public void onClose() {
            byDocument.remove(document);
          }
        });
    return listeners;
  }

  public Features of(OpenDocument document) {
    return Objects.requireNonNull(byDocument.get(document), "The document is closed");
  }
}
