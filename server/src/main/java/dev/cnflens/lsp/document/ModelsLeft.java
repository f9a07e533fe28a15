package dev.cnflens.lsp.document;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.ide.hints.Hints;
import dev.cnflens.ide.hints.Hints.Hint;
import dev.cnflens.lsp.client.Client;
import dev.cnflens.lsp.schedule.Rank;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Counts the models left after the visible clauses. Each request gets one slice of time. If that
 * was not enough, a refresh makes the client ask again, for what is visible by then.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed search only leaves a hint out.
public final class ModelsLeft {
  private static final Duration SLICE = Duration.ofMillis(500);
  private static final Duration LONGEST_COUNT = Duration.ofSeconds(3);
  private static final Duration QUICK_COUNT = Duration.ofMillis(50);
  private static final Duration PATIENCE = Duration.ofMillis(400);
  private static final Duration PATIENCE_WITHOUT_REFRESH = Duration.ofSeconds(1);

  /** A request with more than this many after it has been scrolled out of sight. */
  private static final int MOST_VIEWS = 3;

  private final Revision revision;
  private final CompletableFuture<Boolean> allowed = new CompletableFuture<>();
  private final AtomicInteger requests = new AtomicInteger();

  /** By clause; empty where the count did not finish. */
  private final Map<Integer, Optional<Hint>> tried = new ConcurrentHashMap<>();

  /**
   * The time of the counts that outlasted a slice. They share the time for one count, and once that
   * is spent only quick counts are tried.
   */
  private volatile Duration slowCounts = Duration.ZERO;

  ModelsLeft(Revision revision) {
    this.revision = revision;
  }

  /** The hints that are known after a short wait. */
  public CompletableFuture<List<Hint>> of(Hints hints) {
    List<Integer> clauses = hints.countedClauses();
    if (tried.keySet().containsAll(clauses)) {
      return CompletableFuture.completedFuture(known(clauses));
    }
    int request = requests.incrementAndGet();
    CompletableFuture<?> slice =
        allowed.thenRunAsync(
            () -> count(hints, clauses, request), revision.document().lanes().hints());
    return revision
        .workers()
        .waitFor(slice, patience())
        .thenApply(
            over -> {
              if (!tried.keySet().containsAll(clauses)) {
                slice.thenRunAsync(client()::refreshHints, revision.workers().announcements());
              }
              return known(clauses);
            });
  }

  void allowAfterPause() {
    revision.submit(Rank.BACKGROUND, budget -> allowed.complete(true));
  }

  private Duration patience() {
    if (!revision.plain().lastState().isExactOrYoung()) {
      return Duration.ZERO;
    }
    return client().capabilities().refreshesHints() ? PATIENCE : PATIENCE_WITHOUT_REFRESH;
  }

  private List<Hint> known(List<Integer> clauses) {
    return clauses.stream()
        .flatMap(clause -> tried.getOrDefault(clause, Optional.empty()).stream())
        .toList();
  }

  private void count(Hints hints, List<Integer> clauses, int request) {
    long start = System.nanoTime();
    for (int clause : clauses) {
      revision.newBudget().check();
      if (requests.get() - request > MOST_VIEWS || isSliceOver(start)) {
        return;
      }
      if (!tried.containsKey(clause)) {
        tried.put(clause, count(hints, clause));
      }
    }
  }

  private Optional<Hint> count(Hints hints, int clause) {
    long start = System.nanoTime();
    Duration timeout = revision.settings().timeout();
    Duration longest = slowCounts.compareTo(timeout) > 0 ? QUICK_COUNT : LONGEST_COUNT;
    Budget budget = revision.newBudget().withTimeout(timeout).withTimeout(longest);
    try {
      return Optional.of(
          hints.modelsLeft(
              clause,
              revision.counter().modelsLeft(revision.snapshot().formula(), clause + 1, budget)));
    } catch (BudgetExceeded e) {
      return Optional.empty();
    } finally {
      slowCounts = slowCounts.plusNanos(isSliceOver(start) ? System.nanoTime() - start : 0);
    }
  }

  private static boolean isSliceOver(long start) {
    return System.nanoTime() - start > SLICE.toNanos();
  }

  private Client client() {
    return revision.document().session().client();
  }
}
