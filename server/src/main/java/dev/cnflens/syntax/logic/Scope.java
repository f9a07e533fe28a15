package dev.cnflens.syntax.logic;

import org.jspecify.annotations.Nullable;

/** The values that the loops around a place give to their names, innermost first. */
final class Scope {
  static final Scope NO_LOOP = new Scope("", new Value.Whole(0), null);

  private final String name;
  private final Value value;
  private final @Nullable Scope outer;

  private Scope(String name, Value value, @Nullable Scope outer) {
    this.name = name;
    this.value = value;
    this.outer = outer;
  }

  Scope with(String innerName, Value innerValue) {
    return new Scope(innerName, innerValue, this);
  }

  boolean isInLoop() {
    return outer != null;
  }

  @Nullable Value find(String wanted) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      if (scope.name.equals(wanted)) {
        return scope.value;
      }
    }
    return null;
  }

  /** Such as {@code r = 2, c = 5}. */
  @Override
  public String toString() {
    if (outer == null) {
      return "";
    }
    return (outer.isInLoop() ? outer + ", " : "") + name + " = " + value;
  }
}
