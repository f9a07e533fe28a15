package dev.cnflens.ide.explain.steps;

import dev.cnflens.methods.table.TableOptions;
import java.util.Optional;

/**
 * What to explain.
 *
 * @param method the only one to show; if empty, all are
 * @param steps how many steps of a method to show at most; its other limits grow in proportion
 */
public record ExplainOptions(Optional<Method> method, TableOptions table, int steps) {
  public static final int DEFAULT_STEPS = 500;

  public ExplainOptions(Optional<Method> method, TableOptions table) {
    this(method, table, DEFAULT_STEPS);
  }

  boolean asksForSteps() {
    return method.isPresent() || steps != DEFAULT_STEPS;
  }

  boolean shows(Method candidate) {
    return method.isEmpty() || method.get() == candidate;
  }

  /** Asking for few steps must not leave too little room for them. */
  long scaled(long limitPerStep) {
    return limitPerStep * Math.max(steps, DEFAULT_STEPS);
  }
}
