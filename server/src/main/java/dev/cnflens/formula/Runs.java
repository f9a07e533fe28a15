package dev.cnflens.formula;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A division of the items 0, 1, … into consecutive runs, of which any may be empty. After the runs
 * that are listed, each item is a run of its own, which takes no memory.
 */
public final class Runs {
  private static final int[] NONE_LISTED = {0};

  /** The start of each listed run, and then the end of the last. */
  private final int[] starts;

  private final int items;

  Runs(int[] starts, int items) {
    this.starts = starts;
    this.items = items;
  }

  /** Run i is item i. */
  public static Runs singles(int items) {
    return new Runs(NONE_LISTED, items);
  }

  public int count() {
    return listed() + items - starts[listed()];
  }

  /** A run's first item. For {@link #count} it is the number of items. */
  public int start(int run) {
    return run <= listed() ? starts[run] : starts[listed()] + run - listed();
  }

  /** One past a run's last item. */
  public int end(int run) {
    return start(run + 1);
  }

  /** The run that holds an item. */
  public int of(int item) {
    if (item >= starts[listed()]) {
      return listed() + item - starts[listed()];
    }
    int low = 0;
    int high = listed();
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (starts[middle] <= item) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  Runs withSingles(int more) {
    return new Runs(starts, items + more);
  }

  private int listed() {
    return starts.length - 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Runs that && items == that.items && Arrays.equals(starts, that.starts);
  }

  @Override
  public int hashCode() {
    return 31 * items + Arrays.hashCode(starts);
  }
}
