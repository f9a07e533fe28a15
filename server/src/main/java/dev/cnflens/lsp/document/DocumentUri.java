package dev.cnflens.lsp.document;

import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads URIs as editors write them, which is often not as RFC 3986 has it: brackets, spaces and
 * characters beyond ASCII may be left unescaped.
 */
public final class DocumentUri {
  private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*))?(/.*)");
  private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

  /** The schemes under which editors and our extension show old versions, or files in archives. */
  private static final Pattern READ_ONLY =
      Pattern.compile(
          "(?i)(git|gitlens|gitlens-git|hg|svn|review|pr|vscode-local-history|jar|cnf-lens-snapshot):");

  private DocumentUri() {}

  public static boolean isReadOnly(String uri) {
    return READ_ONLY.matcher(uri).lookingAt();
  }

  /** The last segment of the path. The query of a URI such as {@code git:/a.cnf?{…}} is no part. */
  public static String fileName(String uri) {
    String path = FILE.matcher(uri).matches() ? uri : uri.replaceFirst("(?s)[?#].*", "");
    int slash = path.lastIndexOf('/');
    return decode(path.substring(slash >= 0 ? slash + 1 : path.indexOf(':') + 1));
  }

  /** The file that a {@code file:} URI names. */
  public static Optional<Path> path(String uri) {
    try {
      return pathText(uri, File.separatorChar == '\\').map(Path::of);
    } catch (InvalidPathException notAPathHere) {
      return Optional.empty();
    }
  }

  /**
   * A file's URI. Java moves a host such as {@code wsl$} into the path, where editors reject it.
   */
  public static String of(Path file) {
    return file.toUri().toString().replaceFirst("^file:////", "file://");
  }

  /** {@link java.net.URI} is of no use here, since it knows no host with {@code $} or {@code _}. */
  static Optional<String> pathText(String uri, boolean windows) {
    Matcher file = FILE.matcher(uri);
    if (!file.matches()) {
      return Optional.empty();
    }
    String host = file.group(1);
    String path = decode(file.group(2));
    if (host == null || host.isEmpty() || host.equalsIgnoreCase("localhost")) {
      return Optional.of(windows ? path.replaceFirst("^/(\\p{Alpha}:)", "$1") : path);
    }
    return windows ? Optional.of("//" + decode(host) + path) : Optional.empty();
  }

  private static String decode(String text) {
    String escaped = STRAY_PERCENT.matcher(text).replaceAll("%25").replace("+", "%2B");
    return URLDecoder.decode(escaped, StandardCharsets.UTF_8);
  }
}
