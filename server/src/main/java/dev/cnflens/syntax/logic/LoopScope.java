package dev.cnflens.syntax.logic;

import org.jspecify.annotations.Nullable;

/** The values that the loops around a place give to their names, innermost first. */
final class LoopScope {
  static final LoopScope NO_LOOP = new LoopScope("", new Value.Whole(0), null);

  private final String name;
  private final Value value;
  private final @Nullable LoopScope outer;

  private LoopScope(String name, Value value, @Nullable LoopScope outer) {
    this.name = name;
    this.value = value;
    this.outer = outer;
  }

  LoopScope with(String innerName, Value innerValue) {
    return new LoopScope(innerName, innerValue, this);
  }

  boolean isInLoop() {
    return outer != null;
  }

  @Nullable Value find(String wanted) {
    for (LoopScope scope = this; scope != null; scope = scope.outer) {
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
