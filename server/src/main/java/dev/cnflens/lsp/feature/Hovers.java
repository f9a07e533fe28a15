package dev.cnflens.lsp.feature;

import static dev.cnflens.lsp.feature.HoverSearches.figure;
import static java.util.concurrent.CompletableFuture.allOf;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.cnflens.ide.findings.Proven;
import dev.cnflens.ide.hover.Figure;
import dev.cnflens.ide.hover.Figures;
import dev.cnflens.ide.hover.Hovered;
import dev.cnflens.ide.hover.VariableShare;
import dev.cnflens.lsp.document.CountTask;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.document.Task;
import dev.cnflens.lsp.feature.HoverSearches.Slot;
import dev.cnflens.lsp.schedule.Priority;
import dev.cnflens.query.VariableAnalysis;
import dev.cnflens.query.VariableFacts;
import dev.cnflens.query.VariableState;
import dev.cnflens.query.Witness;
import java.math.BigInteger;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/**
 * Answers one hover, with the figures that are known after a short wait. Where a count is missing,
 * the SAT solver is asked for what it can tell alone.
 */
public final class Hovers {
  private static final Duration WAIT_FOR_FIGURES = Duration.ofMillis(250);

  /** How long a hover just after an edit waits for the count. A small file needs no more. */
  private static final Duration WAIT_FOR_COUNT = Duration.ofMillis(20);

  private static final Duration JUST_EDITED = Duration.ofMillis(300);

  private static final Slot<BigInteger> ALONE = new Slot<>("alone", BigInteger.class);
  private static final Slot<BigInteger> FIRST = new Slot<>("new", BigInteger.class);
  private static final Slot<BigInteger> ONLY = new Slot<>("only", BigInteger.class);
  private static final Slot<Boolean> GAINS =
      new Slot<>("whether deleting gains a model", Boolean.class);
  private static final Slot<VariableShare> MODELS =
      new Slot<>("share of #SAT", VariableShare.class);
  private static final Slot<VariableShare> ANSWER =
      new Slot<>("share of the file's own count", VariableShare.class);
  private static final Slot<VariableFacts> FACTS =
      new Slot<>("whether a variable is forced", VariableFacts.class);

  private final Revision revision;
  private final Analyses analyses;
  private final CountPublisher counts;
  private final Hovered hovered;
  private final HoverSearches searches;

  private CompletableFuture<Figure<BigInteger>> alone = missing(Figure.Reason.NO_TOTAL);
  private CompletableFuture<Figure<BigInteger>> first = missing(Figure.Reason.NO_TOTAL);
  private CompletableFuture<Figure<BigInteger>> only = missing(Figure.Reason.NO_TOTAL);
  private CompletableFuture<Figure<Boolean>> gains = missing(Figure.Reason.NO_TOTAL);
  private CompletableFuture<Figure<VariableShare>> models = missing(Figure.Reason.NO_TOTAL);
  private CompletableFuture<Figure<VariableShare>> answer = missing(Figure.Reason.NO_ANSWER);
  private CompletableFuture<Figure<VariableFacts>> facts = missing(Figure.Reason.NO_TOTAL);

  private Hovers(Analyses analyses, CountPublisher counts, Hovered hovered) {
    this.revision = analyses.revision();
    this.analyses = analyses;
    this.counts = counts;
    this.hovered = hovered;
    this.searches = analyses.hoverSearches();
  }

  public static CompletableFuture<@Nullable Hover> at(
      Request request, Features features, Position position) {
    Analyses analyses = features.analyses();
    return RuleHovers.at(request, analyses.hoverSearches(), position)
        .thenCompose(
            rule ->
                rule == null
                    ? inFormula(request, analyses, features.counts(), position)
                    : completedFuture(rule));
  }

  private static CompletableFuture<@Nullable Hover> inFormula(
      Request request, Analyses analyses, CountPublisher counts, Position position) {
    return request
        .compute(document -> Hovered.at(document.snapshot(), document.converter().offset(position)))
        .thenCompose(
            hovered ->
                hovered.isEmpty()
                    ? completedFuture(null)
                    : new Hovers(analyses, counts, hovered.get()).answer(request));
  }

  private CompletableFuture<Hover> answer(Request request) {
    Hovered subject = hovered;
    return waitForCounts()
        .thenCompose(over -> revision.loop().waitFor(startSearches(), WAIT_FOR_FIGURES))
        .thenApply(over -> figures())
        .thenCompose(known -> request.compute(doc -> doc.converter().hover(subject, known)));
  }

  private CompletableFuture<?> waitForCounts() {
    if (revision.document().timeSinceEdit().compareTo(JUST_EDITED) > 0) {
      return allOf();
    }
    Duration wait = hovered.showsCounts() ? WAIT_FOR_FIGURES : WAIT_FOR_COUNT;
    return revision.loop().waitFor(revision.countsEnded(), wait);
  }

  private CompletableFuture<?> startSearches() {
    if (revision.maySearch()) {
      hovered.constraint().ifPresent(this::searchConstraint);
      hovered.mention().ifPresent(mention -> searchVariable(mention.variable()));
    }
    return allOf(alone, first, only, gains, models, answer, facts);
  }

  private void searchConstraint(int constraint) {
    if (!revision.snapshot().constraints().isPlain(constraint)) {
      alone =
          search(ALONE, constraint, (doc, b) -> doc.constraintCounts().falsifying(constraint, b));
    }
    if (revision.plainCount().isExact()) {
      only =
          search(ONLY, constraint, (doc, b) -> doc.constraintCounts().onlyToExclude(constraint, b));
      first =
          search(
              FIRST, constraint, (doc, b) -> doc.constraintCounts().firstToExclude(constraint, b));
    } else {
      gains = searchGain(constraint);
    }
  }

  private CompletableFuture<Figure<Boolean>> searchGain(int constraint) {
    Proven proven = analyses.proofs().proven();
    return search(
        GAINS,
        constraint,
        (document, budget) ->
            proven
                .gainsModels(document.snapshot(), constraint, budget)
                .orElseGet(
                    () -> Witness.isGainedByDeleting(document.formula(), constraint, budget)));
  }

  private void searchVariable(int variable) {
    CountTask plain = revision.plainCount();
    CountTask own = revision.ownCount();
    // Ties come from this search, which starts by itself only in a file with names.
    analyses.forced().task().startInBackground();
    if (plain.isExact()) {
      models = share(MODELS, plain, variable);
    } else if (analyses.forced().facts().state(variable) == VariableState.UNKNOWN) {
      facts =
          search(
              FACTS,
              variable,
              (document, budget) -> {
                VariableAnalysis analysis = new VariableAnalysis(document.formula(), budget);
                analysis.stateOf(variable, budget);
                return analysis.facts();
              });
    }
    if (own != plain && own.isExact() && own.question().orElseThrow().isShown(variable)) {
      answer = share(ANSWER, own, variable);
    }
  }

  private Figures figures() {
    if (figure(only).ifKnown().isEmpty() && revision.plainCount().isExact()) {
      // The exact gain is slow to count. Ask the SAT solver whether it is 0, for the next hover.
      hovered.constraint().ifPresent(constraint -> gains = searchGain(constraint));
    }
    return new Figures(
        counts.counts(revision),
        new Figures.OfClause(figure(alone), figure(first), figure(only), figure(gains)),
        new Figures.OfVariable(
            figure(models),
            figure(answer),
            figure(facts).ifKnown().orElse(analyses.forced().facts())));
  }

  private CompletableFuture<Figure<VariableShare>> share(
      Slot<VariableShare> slot, CountTask count, int variable) {
    return searches
        .search(
            slot,
            variable,
            limits ->
                analyses
                    .circuits()
                    .read(
                        count,
                        limits,
                        (space, budget) -> VariableShare.of(space, variable, budget)))
        .thenApply(Figure.Known::new);
  }

  private <T> CompletableFuture<Figure<T>> search(Slot<T> slot, int subject, Task<T> task) {
    return searches
        .search(slot, subject, limits -> revision.submit(Priority.VIEW, limits, task).result())
        .thenApply(Figure.Known::new);
  }

  private static <T> CompletableFuture<Figure<T>> missing(Figure.Reason reason) {
    return completedFuture(new Figure.Missing<>(reason));
  }
}
