package dev.cnflens.lsp.client;

import dev.cnflens.ide.lens.CountState;
import dev.cnflens.ide.lens.Counts;

/**
 * A document's count, for a status bar.
 *
 * @param state that of the file's own question
 * @param running whether that count or the plain one is still under way
 * @param brief the text, or less of it where that is too long for a status bar
 */
public record Status(
    String uri,
    int version,
    String state,
    boolean running,
    String text,
    String brief,
    String detail) {

  public static Status of(String uri, int version, Counts counts) {
    return counts.reading().isIni()
        ? new Status(uri, version, "ignored", false, "", "", "")
        : new Status(
            uri,
            version,
            nameOf(counts.own()),
            counts.isRunning(),
            counts.headline(),
            counts.brief(),
            counts.detail());
  }

  /** The status of a text that could not be parsed or whose counts could not be worded. */
  public static Status failed(String uri, int version, Throwable failure) {
    return new Status(
        uri,
        version,
        "unreadable",
        false,
        "#SAT unknown",
        "#SAT unknown",
        Errors.messageOf(failure));
  }

  private static String nameOf(CountState state) {
    if (state instanceof CountState.Running) {
      return "counting";
    }
    if (state instanceof CountState.Exact) {
      return "exact";
    }
    if (state instanceof CountState.Unfinished) {
      return "bounds";
    }
    if (state instanceof CountState.Idle) {
      return "idle";
    }
    return state instanceof CountState.Refused ? "refused" : "unreadable";
  }
}
