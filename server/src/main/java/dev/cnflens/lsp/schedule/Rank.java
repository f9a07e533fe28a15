package dev.cnflens.lsp.schedule;

/** The order of one document's searches, the most urgent first. */
public enum Rank {
  /** A count that a command waits for. */
  ASKED_COUNT,
  /** The file's own weighted or projected question. */
  OWN_COUNT,
  PLAIN_COUNT,
  /** A figure that a hover waits for. */
  ASKED_FIGURE,
  /** What nobody waits for. It starts only when the typing pauses. */
  BACKGROUND;

  boolean isCount() {
    return compareTo(PLAIN_COUNT) <= 0;
  }
}
