package dev.cnflens.lsp.command;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.document.DocumentParser;
import dev.cnflens.lsp.document.DocumentUri;
import dev.cnflens.lsp.document.FileText;
import dev.cnflens.lsp.document.OpenDocument;
import dev.cnflens.lsp.feature.SavedText;
import dev.cnflens.lsp.feature.SavedVersion;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The text that a document is compared with. The event loop chooses it, and a worker reads it.
 *
 * @param label what a report calls it
 * @param read gives the old text, from the current one
 */
record OldText(String label, Origin origin, BiFunction<Snapshot, Budget, Snapshot> read) {

  enum Origin {
    SAVED,
    CLIENT,
    FILE
  }

  static OldText saved(SavedVersion version) {
    SavedText saved = version.text();
    return new OldText(
        "the saved text",
        Origin.SAVED,
        (current, budget) -> saved.find(current, budget).snapshot());
  }

  /** The text that the options of {@code cnfLens.diff} name. */
  static OldText of(
      OpenDocument document,
      SavedVersion saved,
      Optional<String> text,
      Optional<String> uri,
      Optional<String> label) {
    OldText old;
    if (text.isPresent()) {
      DocumentParser parser = uri.map(OldText::parserByName).orElse(document.parser());
      String name = uri.map(DocumentUri::fileName).orElse("the other text");
      boolean sameName = name.equals(document.fileName());
      old = parsed(name, Origin.CLIENT, sameName ? document.parser() : parser, text.get());
    } else if (uri.isPresent()) {
      old =
          document
              .session()
              .find(uri.get())
              .map(other -> parsed(other.fileName(), Origin.FILE, other.parser(), other.text()))
              .orElseGet(() -> onDisk(uri.get()));
    } else {
      old = saved(saved);
    }
    return new OldText(label.orElse(old.label), old.origin, old.read);
  }

  private static OldText parsed(String label, Origin origin, DocumentParser parser, String text) {
    return new OldText(label, origin, (current, budget) -> parser.parse(text, budget));
  }

  private static DocumentParser parserByName(String uri) {
    return new DocumentParser("", DocumentUri.fileName(uri));
  }

  private static OldText onDisk(String uri) {
    Path path =
        DocumentUri.path(uri)
            .orElseThrow(() -> Errors.invalidParams("This is neither open nor a file: " + uri));
    DocumentParser parser = parserByName(uri);
    return new OldText(
        parser.fileName(),
        Origin.FILE,
        (current, budget) -> parser.parse(FileText.read(path, budget).text(), budget));
  }
}
