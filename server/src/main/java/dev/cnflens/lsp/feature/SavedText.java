package dev.cnflens.lsp.feature;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.lsp.document.DocumentParser;
import dev.cnflens.lsp.document.FileText;
import dev.cnflens.syntax.read.DecodedText;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import java.util.Optional;

/**
 * What is known of a document's saved text. Immutable. If the document has a file on disk, that
 * file is the saved text, and is read again whenever it has changed. Otherwise the saved text is
 * the one that the editor opened or last saved.
 */
public final class SavedText {
  /** Tells one state of a file from another without reading it. */
  private record Stamp(FileTime modified, long size, String identity) {
    static Optional<Stamp> of(Path file) {
      try {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        String identity = Objects.toString(attributes.fileKey());
        return Optional.of(new Stamp(attributes.lastModifiedTime(), attributes.size(), identity))
            .filter(any -> attributes.isRegularFile());
      } catch (IOException noSuchFile) {
        return Optional.empty();
      }
    }
  }

  /** The saved text with its reading, and what to remember for the next time. */
  public record Found(Snapshot snapshot, SavedText known) {}

  private final Optional<Path> file;
  private final DocumentParser parser;

  /** The file's state when it was last read. */
  private final Optional<Stamp> stamp;

  /** Empty if the text was read from the file, where it can be read again. */
  private final Optional<String> text;

  /** A second reading of a large text must not take the memory that the current one needs. */
  private final SoftReference<Snapshot> parsed;

  private SavedText(
      Optional<Path> file,
      DocumentParser parser,
      Optional<Stamp> stamp,
      Optional<String> text,
      Optional<Snapshot> parsed) {
    this.file = file;
    this.parser = parser;
    this.stamp = stamp;
    this.text = text;
    this.parsed = new SoftReference<>(parsed.orElse(null));
  }

  /** A text that the editor has opened. It may hold changes that its file does not. */
  static SavedText opened(Optional<Path> file, DocumentParser parser, String text) {
    return new SavedText(file, parser, Optional.empty(), Optional.of(text), Optional.empty());
  }

  /** After the editor has said that this text is the saved one. */
  SavedText savedAs(String saved, Optional<Snapshot> reading) {
    return new SavedText(file, parser, stamp, Optional.of(saved), reading);
  }

  /**
   * Looks at the disk, so it is work for a worker.
   *
   * @param current what the editor shows. It is the result if the saved text is the same.
   */
  public Found find(Snapshot current, Budget budget) {
    Optional<Stamp> now = file.flatMap(Stamp::of);
    Snapshot known = parsed.get();
    boolean changed = now.isPresent() && !now.equals(stamp);
    if (!changed && known != null) {
      return new Found(known.text().equals(current.text()) ? current : known, this);
    }
    if (!changed && text.isPresent()) {
      Snapshot saved =
          text.get().equals(current.text()) ? current : parser.parse(text.get(), budget);
      return new Found(saved, new SavedText(file, parser, stamp, text, Optional.of(saved)));
    }
    DecodedText read = FileText.read(file.orElseThrow(), budget);
    Snapshot saved = isShownAs(read, current.text()) ? current : parser.parse(read.text(), budget);
    return new Found(saved, new SavedText(file, parser, now, Optional.empty(), Optional.of(saved)));
  }

  /**
   * Whether an editor might show an unchanged file as this text. Editors choose one kind of line
   * end, may add one at the end, and guess in their own way at an encoding other than UTF-8.
   */
  private static boolean isShownAs(DecodedText file, String shown) {
    String saved = file.text();
    boolean guessed = !file.lossless() || !file.charset().equals(UTF_8);
    int i = 0;
    int j = 0;
    while (i < saved.length() || j < shown.length()) {
      char left = i < saved.length() ? saved.charAt(i) : '\n';
      char right = j < shown.length() ? shown.charAt(j) : '\n';
      if (guessed && left >= 0x80) {
        i++;
      } else if (guessed && right >= 0x80) {
        j++;
      } else if (isLineEnd(left) && isLineEnd(right)) {
        i += saved.startsWith("\r\n", i) ? 2 : 1;
        j += shown.startsWith("\r\n", j) ? 2 : 1;
      } else if (left == right) {
        i++;
        j++;
      } else {
        return false;
      }
    }
    return true;
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
