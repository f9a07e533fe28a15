package dev.cnflens.lsp.document;

import dev.cnflens.budget.Budget;
import dev.cnflens.lsp.client.RequestFailed;
import dev.cnflens.syntax.read.Compression;
import dev.cnflens.syntax.read.DecodedText;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a file on disk, which may be compressed. It is work for a worker. */
public final class FileText {
  private static final int CHUNK_BYTES = 1 << 16;

  private FileText() {}

  /**
   * The file's text.
   *
   * @throws RequestFailed if there is no such file, or it cannot be read
   */
  public static DecodedText read(Path path, Budget budget) {
    if (!Files.isRegularFile(path)) {
      throw new RequestFailed("There is no file " + path + ".");
    }
    try (BufferedInputStream file = new BufferedInputStream(Files.newInputStream(path));
        InputStream unpacked = Compression.of(file).unpack(file)) {
      return DecodedText.of(bytes(unpacked, budget));
    } catch (IOException e) {
      throw new RequestFailed("Cannot read " + path + ": " + e.getMessage());
    }
  }

  private static byte[] bytes(InputStream in, Budget budget) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] chunk;
    do {
      // A small packed file can hold any amount of text.
      budget.requireMemory(bytes.size() + (long) CHUNK_BYTES);
      chunk = in.readNBytes(CHUNK_BYTES);
      bytes.writeBytes(chunk);
    } while (chunk.length > 0);
    return bytes.toByteArray();
  }
}
