package dev.cnflens.lsp;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.lsp.client.Client;
import dev.cnflens.lsp.client.Refusal;
import dev.cnflens.lsp.document.OpenDocument;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.write.Conversion;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.eclipse.lsp4j.ShowDocumentParams;

/** Shows text that belongs in no open document, as a new file. It never replaces a file. */
record NewFiles(Client client) {
  private static final int LONGEST_MESSAGE = 400;

  /** Short text as a message, and long text as a file that lasts as long as the server. */
  void show(String name, String text) {
    if (text.length() <= LONGEST_MESSAGE) {
      client.inform(text.strip());
    } else {
      Path folder = temporaryFolder();
      Path file = write(folder, name, ".txt", text);
      folder.toFile().deleteOnExit();
      file.toFile().deleteOnExit();
      open(file);
    }
  }

  /** Writes a document in another format beside it, or if it is no file, to a temporary folder. */
  void convert(OpenDocument document, Snapshot snapshot, Format target) {
    Conversion.obstacle(snapshot.reading(), target)
        .ifPresent(
            obstacle -> {
              throw new Refusal(obstacle);
            });
    Conversion conversion = Conversion.of(snapshot.reading(), target);
    Optional<Path> source = pathOf(document.uri());
    Path folder =
        source.map(Path::getParent).filter(Files::isWritable).orElseGet(NewFiles::temporaryFolder);
    String stem =
        source
            .map(path -> path.getFileName().toString().replaceFirst("\\.[^.]*$", ""))
            .orElse("formula");
    open(write(folder, stem, target == Format.DIMACS ? ".cnf" : ".pat", conversion.text()));
    conversion.warnings().forEach(client::warn);
  }

  private void open(Path file) {
    client.show(new ShowDocumentParams(file.toUri().toString()), "Written to " + file);
  }

  private static Optional<Path> pathOf(String uri) {
    try {
      return uri.startsWith("file:")
          ? Optional.of(Path.of(URI.create(uri))).filter(Files::isRegularFile)
          : Optional.empty();
    } catch (IllegalArgumentException notAPath) {
      return Optional.empty();
    }
  }

  private static Path write(Path folder, String stem, String extension, String text) {
    for (int attempt = 1; ; attempt++) {
      Path file = folder.resolve(stem + (attempt == 1 ? "" : "-" + attempt) + extension);
      try {
        return Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
      } catch (FileAlreadyExistsException taken) {
        // The next number may be free.
      } catch (IOException e) {
        throw new Refusal("Cannot write " + file + ": " + e.getMessage());
      }
    }
  }

  private static Path temporaryFolder() {
    try {
      return Files.createTempDirectory("cnf-lens-");
    } catch (IOException e) {
      throw new Refusal("Cannot make a temporary folder: " + e.getMessage());
    }
  }
}
