package dev.cnflens.lsp.command;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.lsp.client.RequestFailed;
import dev.cnflens.lsp.document.DocumentSnapshot;
import dev.cnflens.lsp.document.DocumentUri;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.document.Session;
import dev.cnflens.lsp.schedule.Priority;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.write.Conversion;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.ShowDocumentParams;

/** Shows text that belongs in no open document, as a new file. It never replaces a file. */
record NewFiles(Session session) {
  private static final int LONGEST_MESSAGE = 400;
  private static final Pattern PLAIN_NAME = Pattern.compile("[^/\\\\]+");
  private static final Pattern PORTABLE_NAME = Pattern.compile("\\w[\\w .-]{0,99}");

  private record Written(Path file, List<String> warnings) {}

  /** Short text as a message, and long text as a file that lasts as long as the server. */
  CompletableFuture<Void> show(String name, String text) {
    if (text.length() <= LONGEST_MESSAGE) {
      session.client().inform(text.strip());
      return CompletableFuture.allOf();
    }
    return session.compute(() -> writeTemporary(name, text)).thenAccept(this::open);
  }

  /**
   * Writes a document in another format beside it. If it is no file, or its folder is read-only,
   * the copy goes to a temporary folder and the user is told.
   */
  CompletableFuture<Void> convert(Request request, Format target) {
    return request
        .run(Priority.ACTION, (document, budget) -> writeConverted(document, target))
        .thenAccept(this::open);
  }

  private void open(Written written) {
    Path file = written.file();
    session.client().show(new ShowDocumentParams(DocumentUri.of(file)), "Written to " + file);
    written.warnings().forEach(session.client()::warn);
  }

  private static Written writeTemporary(String name, String text) {
    Path folder = temporaryFolder();
    Path file = write(folder, name, ".txt", text);
    folder.toFile().deleteOnExit();
    file.toFile().deleteOnExit();
    return new Written(file, List.of());
  }

  private static Written writeConverted(DocumentSnapshot document, Format target) {
    Snapshot snapshot = document.snapshot();
    Optional<String> obstacle = Conversion.obstacle(snapshot.reading(), target);
    if (obstacle.isPresent()) {
      throw new RequestFailed(obstacle.get());
    }
    Conversion conversion = Conversion.of(snapshot.reading(), target);
    String uri = document.converter().uri();
    Optional<Path> beside =
        DocumentUri.path(uri)
            .map(Path::getParent)
            .filter(folder -> Files.isDirectory(folder) && Files.isWritable(folder));
    Path file =
        write(
            beside.orElseGet(NewFiles::temporaryFolder),
            stem(uri, beside.isPresent()),
            target.fileSuffix(),
            conversion.text());
    List<String> warnings = new ArrayList<>(conversion.warnings());
    if (beside.isEmpty()) {
      warnings.add(
          "This document has no folder that can be written to, so the copy is a temporary file: "
              + file);
    }
    return new Written(file, warnings);
  }

  /** The name of a document that is no file may have characters that a file's cannot. */
  private static String stem(String uri, boolean isFile) {
    String stem = DocumentUri.fileName(uri).replaceFirst("\\.[^.]*$", "");
    return (isFile ? PLAIN_NAME : PORTABLE_NAME).matcher(stem).matches() ? stem : "formula";
  }

  private static Path write(Path folder, String stem, String extension, String text) {
    for (int attempt = 1; ; attempt++) {
      Path file = folder.resolve(stem + (attempt == 1 ? "" : "-" + attempt) + extension);
      try {
        return Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
      } catch (FileAlreadyExistsException taken) {
        // The next number may be free.
      } catch (IOException e) {
        throw new RequestFailed("Cannot write " + file + ": " + e.getMessage());
      }
    }
  }

  private static Path temporaryFolder() {
    try {
      return Files.createTempDirectory("cnf-lens-");
    } catch (IOException e) {
      throw new RequestFailed("Cannot make a temporary folder: " + e.getMessage());
    }
  }
}
