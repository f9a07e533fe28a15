package dev.cnflens.ide.models.panel;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.models.ModelSubject;
import dev.cnflens.ide.models.panel.ChosenModels.State;
import dev.cnflens.query.ModelLister;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lists any number of models, a page at a time. It remembers the latest, and starts again for a
 * page before those: the order is always the same. One thread at a time may use it.
 */
public final class ModelPager {
  private static final long REMEMBERED_BITS = 1L << 27;
  private static final int MOST_REMEMBERED = 10_000;

  private final ModelSubject subject;
  private final Deque<BitSet> latest = new ArrayDeque<>();
  private @Nullable ModelLister lister;
  private long listed;
  private boolean hasListedAll;

  public ModelPager(ModelSubject subject) {
    this.subject = subject;
  }

  /** The page that starts at a multiple of {@code count}, or the last page if there are fewer. */
  ChosenModels page(long first, int count, Budget budget) {
    if (lister == null || first < listed - latest.size()) {
      lister = new ModelLister(subject.formula(), subject.question(), budget);
      latest.clear();
      listed = 0;
      hasListedAll = false;
    }
    long affordable = REMEMBERED_BITS / (subject.reading().formula().variables() + 1L);
    long remembered = Math.max(count + 1L, Math.min(MOST_REMEMBERED, affordable));
    while (!hasListedAll && listed <= first + count) {
      Optional<BitSet> next = lister.next(budget);
      hasListedAll = next.isEmpty();
      next.ifPresent(latest::add);
      listed += hasListedAll ? 0 : 1;
      if (latest.size() > remembered) {
        latest.remove();
      }
    }
    long start = Math.min(first, Math.max(0, listed - 1) / count * count);
    List<BitSet> models =
        latest.stream().skip(start - (listed - latest.size())).limit(count).toList();
    return new ChosenModels(State.DONE, "", "", start, models, listed > start + count);
  }
}
