package dev.cnflens.ide.findings;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.hover.Notation;
import dev.cnflens.query.ImpliedClauses;
import dev.cnflens.query.MinimalCore;
import dev.cnflens.syntax.Span;
import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The search for a minimal unsatisfiable core or, if there is a model, for implied clauses. It
 * needs a SAT solver and no count.
 *
 * <p>One thread at a time may run it. A run goes on from the results of the last, but builds its
 * solvers anew, so that a search that waits for its turn takes little memory.
 */
public final class ClauseSearch {
  private static final Duration REPORT_INTERVAL = Duration.ofMillis(500);

  /** A few milliseconds of search, after which the view is read again. */
  private static final long STEPS_PER_SLICE = 200_000;

  private final Snapshot snapshot;
  private final Supplier<Span> view;
  private final Consumer<Proven> progress;
  private final Map<Integer, int[]> premises = new HashMap<>();
  private final BitSet core = new BitSet();
  private final BitSet tested = new BitSet();

  /** Taken over by the first run, since comparing and copying it takes linear time. */
  private Proven earlier;

  private boolean complete;

  /**
   * @param earlier is taken over if it is about the same clauses
   * @param view the part of the text whose clauses go first; it may change during a run
   * @param progress gets the results so far, now and then during a long run
   */
  public ClauseSearch(
      Snapshot snapshot, Proven earlier, Supplier<Span> view, Consumer<Proven> progress) {
    this.snapshot = snapshot;
    this.view = view;
    this.progress = progress;
    this.earlier = earlier;
    complete = !snapshot.reading().isCountable();
  }

  /**
   * Searches the whole text. If time or memory runs out, the result has what was found and a note
   * that says so.
   *
   * @throws BudgetExceeded only if the budget is cancelled
   */
  public Proven searchAll(Budget budget) {
    return run(/* viewOnly= */ false, budget);
  }

  /** As {@link #searchAll}, but it ends when every clause in view is tested. */
  public Proven searchView(Budget budget) {
    return run(/* viewOnly= */ true, budget);
  }

  private Proven run(boolean viewOnly, Budget budget) {
    takeOverEarlierResults();
    String lack = "time";
    try {
      if (!isDone(viewOnly, budget)) {
        search(viewOnly, budget);
      }
    } catch (BudgetExceeded e) {
      if (e.reason() == BudgetExceeded.Reason.CANCELLED) {
        throw e;
      }
      lack = e.reason() == BudgetExceeded.Reason.MEMORY ? "memory" : "time";
    } catch (OutOfMemoryError e) {
      lack = "memory";
    }
    String goal =
        (tested.isEmpty() ? "an unsatisfiable core and " : "")
            + "implied "
            + new Notation(snapshot.reading()).noun()
            + "s";
    String note = "The file was not fully checked for " + goal + ": " + lack + " ran out.";
    return results(complete ? Optional.empty() : Optional.of(note));
  }

  private void takeOverEarlierResults() {
    if (earlier.holdsFor(snapshot)) {
      premises.putAll(earlier.proofs.premises());
      core.or(earlier.proofs.core());
      tested.or(earlier.tested);
      complete = earlier.isComplete();
    }
    earlier = Proven.NOTHING;
  }

  private void search(boolean viewOnly, Budget budget) {
    long lastReport = System.nanoTime();
    int reported = premises.size();
    ImpliedClauses implied =
        new ImpliedClauses(snapshot.formula(), snapshot.redundant(budget), budget);
    implied.skip(tested);
    Span preferred = null;
    while (!isDone(viewOnly, budget)) {
      Span inView = view.get();
      if (!inView.equals(preferred)) {
        preferred = inView;
        implied.prefer(clausesIn(inView).toArray());
      }
      advance(implied, budget);
      if (premises.size() > reported
          && System.nanoTime() - lastReport > REPORT_INTERVAL.toNanos()) {
        progress.accept(results(Optional.empty()));
        reported = premises.size();
        lastReport = System.nanoTime();
      }
    }
  }

  private void advance(ImpliedClauses implied, Budget budget) {
    boolean ended;
    try {
      ended =
          implied.advance(
              STEPS_PER_SLICE, budget, found -> premises.put(found.constraint(), found.premises()));
    } finally {
      tested.or(implied.tested());
    }
    if (implied.isUnsatisfiable()) {
      IntStream.of(MinimalCore.ofUnsatisfiable(snapshot.formula(), budget)).forEach(core::set);
    }
    complete = ended;
  }

  private boolean isDone(boolean viewOnly, Budget budget) {
    if (complete || !viewOnly) {
      return complete;
    }
    BitSet redundant = snapshot.redundant(budget);
    return clausesIn(view.get()).allMatch(clause -> tested.get(clause) || redundant.get(clause));
  }

  private IntStream clausesIn(Span span) {
    return snapshot.reading().spans().constraintsIn(span);
  }

  private Proven results(Optional<String> shortfall) {
    Proofs proofs =
        new Proofs((BitSet) core.clone(), !tested.isEmpty(), Map.copyOf(premises), shortfall);
    return snapshot.reading().isCountable()
        ? new Proven(snapshot.formula(), proofs, (BitSet) tested.clone(), complete)
        : Proven.NOTHING;
  }
}
