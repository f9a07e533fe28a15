package dev.cnflens.lsp.feature;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.document.DocumentSnapshot;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.schedule.Priority;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * Counts the models left after the visible constraints of one revision. Each request gets one slice
 * of time. If that was not enough, a refresh makes the client ask again, for what is visible by
 * then.
 */
final class ModelsLeft {
  private static final Duration SLICE = Duration.ofMillis(500);
  private static final Duration LONGEST_COUNT = Duration.ofSeconds(3);
  private static final Duration LONGEST_COUNT_OF_RULES = Duration.ofSeconds(1);
  private static final Duration QUICK_COUNT = Duration.ofMillis(50);
  private static final Duration WAIT = Duration.ofMillis(400);
  private static final Duration WAIT_WITHOUT_REFRESH = Duration.ofSeconds(1);

  /** A request is skipped once this many newer ones have come: its lines are no longer in view. */
  private static final int MOST_VIEWS = 3;

  /** The models left after a clause, unless their count did not finish, and the time it took. */
  private record Counted(int clause, Optional<BigInteger> models, Duration time) {}

  private final Revision revision;
  private final CompletableFuture<Boolean> allowed = new CompletableFuture<>();

  /** By clause. The last clause leaves #SAT, so it needs no count of its own. */
  private final Map<Integer, Optional<BigInteger>> tried = new HashMap<>();

  /** The slice of the latest request. Each slice starts when the one before has ended. */
  private CompletableFuture<Boolean> lastSlice = allowed;

  private int requests;

  /**
   * The total time of the counts that took longer than a slice. Once it exceeds the timeout
   * setting, each further count gets only {@link #QUICK_COUNT}.
   */
  private Duration slowCounts = Duration.ZERO;

  ModelsLeft(Revision revision) {
    this.revision = revision;
  }

  /** Called when #SAT is known. The slices begin once the typing has paused. */
  void startAfterTyping() {
    int last = revision.snapshot().constraints().count() - 1;
    tried.put(last, revision.plainCount().state().models());
    revision.afterTypingPause(() -> allowed.complete(true));
  }

  /** The counts after these clauses, as far as they are known after a short wait. */
  CompletableFuture<Map<Integer, BigInteger>> after(List<Integer> clauses) {
    if (tried.keySet().containsAll(clauses)) {
      return CompletableFuture.completedFuture(known(clauses));
    }
    int request = ++requests;
    CompletableFuture<Boolean> slice = lastSlice.thenCompose(over -> runSlice(clauses, request));
    lastSlice = slice;
    return revision
        .loop()
        .waitFor(slice, longestWait())
        .thenApply(
            over -> {
              if (!tried.keySet().containsAll(clauses)) {
                revision.onResult(slice, ended -> revision.client().refreshHints());
              }
              return known(clauses);
            });
  }

  private Duration longestWait() {
    if (!revision.plainCount().state().isExactOrYoung()) {
      return Duration.ZERO;
    }
    return revision.client().capabilities().refreshesHints() ? WAIT : WAIT_WITHOUT_REFRESH;
  }

  private Map<Integer, BigInteger> known(List<Integer> clauses) {
    Map<Integer, BigInteger> known = new HashMap<>();
    for (int clause : clauses) {
      tried.getOrDefault(clause, Optional.empty()).ifPresent(models -> known.put(clause, models));
    }
    return Map.copyOf(known);
  }

  private CompletableFuture<Boolean> runSlice(List<Integer> clauses, int request) {
    // A puzzle's general rules alone are far harder to count than with its clues, which follow.
    boolean isPlain = revision.snapshot().constraints().arePlain();
    List<Integer> missing =
        clauses.stream()
            .filter(clause -> !tried.containsKey(clause))
            .sorted(isPlain ? Comparator.naturalOrder() : Comparator.reverseOrder())
            .toList();
    if (missing.isEmpty() || requests - request > MOST_VIEWS) {
      return CompletableFuture.completedFuture(true);
    }
    Duration usual = isPlain ? LONGEST_COUNT : LONGEST_COUNT_OF_RULES;
    Duration longest =
        slowCounts.compareTo(revision.settings().timeout()) > 0 ? QUICK_COUNT : usual;
    Consumer<Counted> report = revision.onLoop(this::record);
    return revision
        .submit(
            Priority.VIEW, (document, budget) -> count(document, missing, longest, budget, report))
        .result()
        .exceptionally(
            failure -> {
              // Mark the clauses as tried, or each refresh of the hints would repeat the fault.
              if (!Errors.isCancellation(failure)) {
                missing.forEach(clause -> tried.putIfAbsent(clause, Optional.empty()));
              }
              return false;
            });
  }

  private void record(Counted counted) {
    tried.put(counted.clause(), counted.models());
    if (counted.time().compareTo(SLICE) > 0) {
      slowCounts = slowCounts.plus(counted.time());
    }
  }

  private static boolean count(
      DocumentSnapshot document,
      List<Integer> clauses,
      Duration longest,
      Budget budget,
      Consumer<Counted> report) {
    long sliceEnd = System.nanoTime() + SLICE.toNanos();
    for (int clause : clauses) {
      long start = System.nanoTime();
      if (start - sliceEnd > 0 || budget.isCancelled()) {
        break;
      }
      Optional<BigInteger> models = count(document, clause, budget.withTimeout(longest));
      report.accept(new Counted(clause, models, Duration.ofNanos(System.nanoTime() - start)));
    }
    return true;
  }

  private static Optional<BigInteger> count(DocumentSnapshot document, int clause, Budget budget) {
    try {
      return Optional.of(document.constraintCounts().modelsLeft(clause + 1, budget));
    } catch (BudgetExceeded tooCostly) {
      return Optional.empty();
    }
  }
}
