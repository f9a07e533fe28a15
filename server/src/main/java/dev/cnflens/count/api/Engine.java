package dev.cnflens.count.api;

import dev.cnflens.policy.Knob;
import java.util.Locale;

/** What does the counting. */
public enum Engine {
  /** The next four in turns, after a published method where the formula's shape suits one. */
  AUTO,
  /** Branching, with components and a cache. It applies to any formula. */
  SEARCH,
  /** Dynamic programming over a narrow tree decomposition. */
  CONTRACTION,
  /** Plain backtracking, for a small formula with few models. */
  ENUMERATION,
  /** One SAT call for each model, for few models that are hard to find. */
  LISTING,
  TABLE,
  DEGREE,
  TREE;

  public boolean isPublishedMethod() {
    return this == TABLE || this == DEGREE || this == TREE;
  }

  /** The switch that lets {@link #AUTO} use it. */
  public Knob knob() {
    return isPublishedMethod() ? Knob.PUBLISHED_METHODS : Knob.valueOf(name());
  }

  /** The name that users give and see. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
