package dev.cnflens.ide.lens;

import java.util.Optional;

/**
 * One title above the formula, and what a click on it does.
 *
 * @param detail what a short title leaves out
 */
public record Lens(String title, Click click, Optional<String> detail) {
  public Lens(String title, Click click) {
    this(title, click, Optional.empty());
  }

  /** What a click on a lens does. */
  public sealed interface Click {}

  /** Gives the number with all its digits. */
  public record Digits(Quantity quantity) implements Click {}

  /** A click that needs no argument. */
  public enum Request implements Click {
    KEEP_COUNTING,
    STOP_COUNTING,
    GO_TO_CORE,
    CHANGES,
    EXPLANATION,
    MODELS,
    SWITCH_POLARITY
  }
}
