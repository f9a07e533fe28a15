package dev.cnflens.lsp.feature;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.hover.Figure;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.document.Revision;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * The searches for one revision's hovers. A search goes on after its hover has been answered, so
 * that the next hover has the figure. It ends when a hover needs the same figure of another clause
 * or variable, when a hover in another document searches, or when any text is edited.
 */
final class HoverSearches {
  private final Revision revision;
  private final Map<Slot<?>, Search<?>> latest = new HashMap<>();

  /** The parent of every search's budget. */
  private Budget limits;

  /** A kind of figure, of which one search runs at a time. */
  record Slot<T>(String name, Class<T> type) {}

  /**
   * @param subject a clause's index or a variable
   */
  private record Search<T>(int subject, Budget limits, CompletableFuture<T> result) {
    boolean isUsableFor(int wanted) {
      boolean succeeded = result.isDone() && !result.isCompletedExceptionally();
      return subject == wanted && (succeeded || !limits.isCancelled());
    }
  }

  HoverSearches(Revision revision) {
    this.revision = revision;
    limits = revision.newBudget();
    limits.cancel();
  }

  /** The search for a figure: the one under way or finished, or else a new one. */
  <T> CompletableFuture<T> search(
      Slot<T> slot, int subject, Function<Budget, CompletableFuture<T>> start) {
    Search<?> last = latest.get(slot);
    if (last != null && last.isUsableFor(subject)) {
      return last.result().thenApply(slot.type()::cast);
    }
    if (last != null) {
      last.limits().cancel();
    }
    if (limits.isCancelled()) {
      limits = revision.newBudget();
      revision.document().session().beginHoverSearch(limits);
    }
    Budget own = limits.fork();
    Search<T> search = new Search<>(subject, own, start.apply(own));
    latest.put(slot, search);
    return search.result();
  }

  /** What a search has come to by now. */
  static <T> Figure<T> figure(CompletableFuture<Figure<T>> search) {
    return search
        .exceptionally(failure -> new Figure.Missing<>(whyMissing(failure)))
        .getNow(new Figure.Missing<>(Figure.Reason.SEARCHING));
  }

  private static Figure.Reason whyMissing(Throwable failure) {
    if (Errors.isCancellation(failure)) {
      return Figure.Reason.SEARCHING;
    }
    boolean bug = Errors.isFault(failure) && !(Errors.causeOf(failure) instanceof OutOfMemoryError);
    return bug ? Figure.Reason.FAULT : Figure.Reason.GAVE_UP;
  }
}
