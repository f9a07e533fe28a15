package dev.cnflens.syntax;

import java.util.Locale;
import java.util.Optional;

/** The two ways to write a formula. */
public enum Format {
  DIMACS,
  PATTERNS;

  /** The format that a file's extension fixes; for any other, the content decides. */
  public static Optional<Format> ofFileName(String name) {
    return switch (extension(name)) {
      case "cnf", "dimacs" -> Optional.of(DIMACS);
      case "pat", "patterns" -> Optional.of(PATTERNS);
      default -> Optional.empty();
    };
  }

  public static Optional<Format> ofLanguageId(String id) {
    return switch (id) {
      case "dimacs", "dimacs_cnf" -> Optional.of(DIMACS);
      case "cnf-patterns" -> Optional.of(PATTERNS);
      default -> Optional.empty();
    };
  }

  /** A file's extension in lower case, under that of any compression. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    String last = dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    return switch (last) {
      case "gz", "xz", "bz2" -> extension(name.substring(0, dot));
      default -> last;
    };
  }
}
