package dev.cnflens.lsp.document;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.ModelSpace;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.hover.Figure;
import dev.cnflens.ide.hover.Figures;
import dev.cnflens.ide.hover.Hovered;
import dev.cnflens.ide.lens.CountState;
import dev.cnflens.lsp.client.Errors;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Searches for the figures that hovers show. A search goes on after its hover has been answered, so
 * that the next hover has the figure, until the pointer moves to another clause or some text is
 * edited.
 */
public final class HoverFigures {
  private static final Duration PATIENCE = Duration.ofMillis(250);

  /** Just after an edit, the count of a small file is only a moment away. */
  private static final Duration PATIENCE_FOR_TOTAL = Duration.ofMillis(20);

  private static final Duration JUST_EDITED = Duration.ofMillis(300);

  private record ClauseSearch(
      int clause,
      Budget limits,
      CompletableFuture<BigInteger> first,
      CompletableFuture<BigInteger> only) {
    boolean wasCutShort() {
      return limits.isCancelled()
          && Stream.of(first, only).anyMatch(s -> !s.isDone() || s.isCompletedExceptionally());
    }
  }

  private final Revision revision;
  private final long editedAt = System.nanoTime();
  private @Nullable ClauseSearch latest;

  HoverFigures(Revision revision) {
    this.revision = revision;
  }

  /** The figures that are known after a short wait. */
  public CompletableFuture<Figures> of(Hovered hover) {
    if (System.nanoTime() - editedAt > JUST_EDITED.toNanos()) {
      return search(hover);
    }
    return revision
        .workers()
        .waitFor(revision.plain().ended(), PATIENCE_FOR_TOTAL)
        .thenComposeAsync(over -> search(hover), revision.workers()::goOn);
  }

  private CompletableFuture<Figures> search(Hovered hover) {
    Optional<BigInteger> total = revision.plain().state().models();
    Optional<ClauseSearch> clause =
        total.isPresent() && hover.clause().isPresent()
            ? Optional.of(searchClause(hover.clause().getAsInt()))
            : Optional.empty();
    var first = clause.map(ClauseSearch::first);
    var only = clause.map(ClauseSearch::only);
    var models = hover.mention().flatMap(variable -> modelSpace(revision.plain()));
    var answer = hover.mention().flatMap(variable -> modelSpace(revision.own()));
    CompletableFuture<?>[] searches =
        Stream.of(first, only, models, answer)
            .flatMap(Optional::stream)
            .toArray(CompletableFuture<?>[]::new);
    return revision
        .workers()
        .waitFor(CompletableFuture.allOf(searches), PATIENCE)
        .thenApply(
            over ->
                new Figures(total, figure(first), figure(only), figure(models), figure(answer)));
  }

  private static Optional<CompletableFuture<ModelSpace>> modelSpace(Count count) {
    return count.state() instanceof CountState.Exact
        ? Optional.of(count.modelSpace())
        : Optional.empty();
  }

  private synchronized ClauseSearch searchClause(int clause) {
    if (latest != null && latest.clause == clause && !latest.wasCutShort()) {
      return latest;
    }
    Formula formula = revision.snapshot().formula();
    Budget limits = revision.newBudget();
    revision.document().session().beginHoverSearch(limits);
    var only = start(limits, budget -> revision.counter().onlyToExclude(formula, clause, budget));
    var first = start(limits, budget -> revision.counter().firstToExclude(formula, clause, budget));
    latest = new ClauseSearch(clause, limits, first, only);
    return latest;
  }

  private <T> CompletableFuture<T> start(Budget limits, Function<Budget, T> search) {
    return CompletableFuture.supplyAsync(
        () -> {
          limits.check();
          return search.apply(limits.withTimeout(revision.settings().timeout()));
        },
        revision.document().lanes().figures());
  }

  private static <T> Figure<T> figure(Optional<CompletableFuture<T>> search) {
    return search
        .map(
            running ->
                running
                    .<Figure<T>>thenApply(Figure.Known::new)
                    .exceptionally(failure -> new Figure.Missing<>(whyMissing(failure)))
                    .getNow(new Figure.Missing<>(Figure.Reason.SEARCHING)))
        .orElse(new Figure.Missing<>(Figure.Reason.NO_TOTAL));
  }

  private static Figure.Reason whyMissing(Throwable failure) {
    return Errors.isCancellation(failure) ? Figure.Reason.SEARCHING : Figure.Reason.GAVE_UP;
  }
}
