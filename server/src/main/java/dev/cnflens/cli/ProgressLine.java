package dev.cnflens.cli;

import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.Estimate;
import dev.cnflens.ide.numbers.HumanNumbers;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The bounds of a running count, on one line of a terminal that is wiped when the count ends. */
final class ProgressLine implements Consumer<Bounds>, AutoCloseable {
  private final Console console;
  private final long start = System.nanoTime();
  private int width;
  private boolean isClosed;

  ProgressLine(Console console) {
    this.console = console;
  }

  @Override
  public synchronized void accept(Bounds bounds) {
    if (console.isTerminal()) {
      show(
          TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start)
              + " s: at least "
              + HumanNumbers.lowerBound(bounds.lower())
              + ", at most "
              + HumanNumbers.upperBound(bounds.upper())
              + (bounds.satisfiable() ? ", satisfiable" : "")
              + bounds.estimation().estimate().map(ProgressLine::spell).orElse(""));
    }
  }

  /** Shows another search's best so far. The sentence is asked for only if someone watches. */
  synchronized void tell(Supplier<String> sentence) {
    if (console.isTerminal()) {
      show(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s: " + sentence.get());
    }
  }

  /** Prints a line that stays, with the time. Any thread may, until the count has ended. */
  synchronized void printAbove(String line) {
    if (!isClosed) {
      wipe();
      console.warn(
          String.format(Locale.ROOT, "c o %6.2f s  %s", (System.nanoTime() - start) / 1e9, line));
    }
  }

  private static String spell(Estimate estimate) {
    return ", estimate " + HumanNumbers.sampled(estimate.value(), RoundingMode.HALF_EVEN);
  }

  /** Blanks wipe the old line, since not every terminal knows escape sequences. */
  private void show(String line) {
    console.printError("\r" + line + " ".repeat(Math.max(0, width - line.length())));
    width = line.length();
  }

  @Override
  public synchronized void close() {
    wipe();
    isClosed = true;
  }

  private void wipe() {
    if (width > 0) {
      show("");
      console.printError("\r");
    }
  }
}
