package dev.cnflens.lsp.command;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.client.RequestFailed;
import dev.cnflens.lsp.document.DocumentParser;
import dev.cnflens.lsp.document.DocumentUri;
import dev.cnflens.lsp.document.OpenDocument;
import dev.cnflens.lsp.feature.SavedVersion;
import dev.cnflens.syntax.read.Compression;
import dev.cnflens.syntax.read.DecodedText;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/**
 * The text that a document is compared with. The event loop chooses it, and a worker reads it.
 *
 * @param label what a report calls it
 */
record OldText(String label, Origin origin, Function<Budget, Snapshot> read) {
  private static final int CHUNK_BYTES = 1 << 20;

  enum Origin {
    SAVED,
    CLIENT,
    FILE
  }

  static OldText saved(OpenDocument document, SavedVersion saved) {
    return parsed("the saved text", Origin.SAVED, document.parser(), saved.text());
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
      old = saved(document, saved);
    }
    return new OldText(label.orElse(old.label), old.origin, old.read);
  }

  private static OldText parsed(String label, Origin origin, DocumentParser parser, String text) {
    return new OldText(label, origin, budget -> parser.parse(text, budget));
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
        parser.fileName(), Origin.FILE, budget -> parser.parse(decode(path, budget), budget));
  }

  private static String decode(Path path, Budget budget) {
    if (!Files.isRegularFile(path)) {
      throw new RequestFailed("There is no file " + path + ".");
    }
    try (BufferedInputStream file = new BufferedInputStream(Files.newInputStream(path));
        InputStream unpacked = Compression.of(file).unpack(file)) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      byte[] chunk;
      do {
        // A small packed file can hold any amount of text.
        budget.requireMemory(bytes.size() + (long) CHUNK_BYTES);
        chunk = unpacked.readNBytes(CHUNK_BYTES);
        bytes.writeBytes(chunk);
      } while (chunk.length > 0);
      return DecodedText.of(bytes.toByteArray()).text();
    } catch (IOException e) {
      throw new RequestFailed("Cannot read " + path + ": " + e.getMessage());
    }
  }
}
