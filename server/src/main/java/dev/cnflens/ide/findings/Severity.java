package dev.cnflens.ide.findings;

import java.util.Locale;

/** How much a finding matters, gravest first. */
public enum Severity {
  /** The text has no single meaning, so a count is withheld. */
  ERROR,
  WARNING,
  INFORMATION;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
