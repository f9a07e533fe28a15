package dev.cnflens.lsp.document;

/**
 * State that lives as long as one open document, and that may react to what happens to it. The
 * event loop owns it and calls every method. Slow work goes to a job: see {@link Revision#submit}.
 */
public interface DocumentFeature {
  /** A new version has been parsed, or new settings have restarted the work on the last one. */
  default void onRevision(Revision revision) {}

  /** The revision has become stale. Whatever refers to it should go, to make room for the next. */
  default void onStale() {}

  /**
   * Background searches may start. It comes once for a revision: at once if counting is automatic,
   * and otherwise when the user starts the count or a command that counted has been answered.
   */
  default void onSearchesWanted(Revision revision) {}

  /** A count has started, has tighter bounds, or has ended. */
  default void onCountChange(Revision revision) {}

  /** #SAT of the current version is known. */
  default void onExactCount(Revision revision) {}

  /** Other lines have come into view. */
  default void onViewChange(Revision revision) {}

  /** The current version could not be parsed, for lack of memory or through a fault. */
  default void onParseFailure(Throwable failure) {}

  /** The current text has been saved. It may not have been parsed yet. */
  default void onSave() {}

  default void onClose() {}
}
