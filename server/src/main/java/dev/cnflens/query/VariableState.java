package dev.cnflens.query;

import java.util.Locale;

/** The values that a variable takes in a formula's models. With no model, each is never true. */
public enum VariableState {
  ALWAYS,
  NEVER,
  OPEN,
  UNKNOWN;

  /** Such as {@code always}. Scripts depend on these. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isForced() {
    return this == ALWAYS || this == NEVER;
  }
}
