package dev.cnflens.ide.diff;

/** What makes a variable of one text the same as one of another. */
public enum MatchBy {
  NAME,
  NUMBER
}
