package dev.cnflens.lsp.feature;

import static java.util.concurrent.CompletableFuture.allOf;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.hover.Figure;
import dev.cnflens.ide.hover.RuleHover;
import dev.cnflens.ide.rules.RulePreview;
import dev.cnflens.ide.rules.RulePreview.Variant;
import dev.cnflens.lsp.document.DocumentSnapshot;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.feature.HoverSearches.Slot;
import dev.cnflens.lsp.schedule.Priority;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import java.math.BigInteger;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/** Answers a hover on a typed rule, with the counts that are known after a short wait. */
final class RuleHovers {
  /** A text with a rule has no count of its own, so these counts start from nothing. */
  private static final Duration WAIT_FOR_COUNTS = Duration.ofMillis(500);

  private record Subject(Span line, RuleHover hover) {}

  /** A variant's #SAT, or nothing if it has no formula. */
  private record Models(Optional<BigInteger> count) {}

  private final Request request;
  private final HoverSearches hoverSearches;
  private final Subject subject;
  private final Map<Variant, CompletableFuture<Figure<Models>>> searches =
      new EnumMap<>(Variant.class);

  private RuleHovers(Request request, HoverSearches hoverSearches, Subject subject) {
    this.request = request;
    this.hoverSearches = hoverSearches;
    this.subject = subject;
  }

  /** The hover, or null if no well-formed rule is at the position. */
  static CompletableFuture<@Nullable Hover> at(
      Request request, HoverSearches searches, Position position) {
    if (request.revision().snapshot().reading().rules().isEmpty()) {
      return completedFuture(null);
    }
    return request
        .compute(document -> subject(document, position))
        .thenCompose(
            subject ->
                subject.isEmpty()
                    ? completedFuture(null)
                    : new RuleHovers(request, searches, subject.get()).answer());
  }

  private static Optional<Subject> subject(DocumentSnapshot document, Position position) {
    ParseResult reading = document.snapshot().reading();
    return reading
        .rules()
        .at(document.converter().offset(position))
        .flatMap(line -> RuleHover.of(reading, line).map(hover -> new Subject(line, hover)));
  }

  private CompletableFuture<Hover> answer() {
    Revision revision = request.revision();
    if (revision.settings().automatic() && subject.hover() instanceof RuleHover.Converted rule) {
      for (Variant variant : rule.preview().variants()) {
        searches.put(variant, search(rule.preview(), variant));
      }
    }
    return revision
        .loop()
        .waitFor(allOf(searches.values().toArray(CompletableFuture<?>[]::new)), WAIT_FOR_COUNTS)
        .thenCompose(over -> worded(knownCounts()));
  }

  private CompletableFuture<Figure<Models>> search(RulePreview preview, Variant variant) {
    Revision revision = request.revision();
    return hoverSearches
        .search(
            new Slot<>(variant.name(), Models.class),
            subject.line().start(),
            limits ->
                revision
                    .submit(
                        Priority.VIEW,
                        limits,
                        (document, budget) ->
                            new Models(
                                preview
                                    .formula(variant, budget)
                                    .map(formula -> count(formula, document, budget))))
                    .result())
        .thenApply(Figure.Known::new);
  }

  private static BigInteger count(Formula formula, DocumentSnapshot document, Budget budget) {
    CountOptions options = new CountOptions(Engine.AUTO, document.settings().options().threads());
    return document.counter().countVariant(formula, formula, Question.PLAIN, options, budget);
  }

  private Map<Variant, Figure<BigInteger>> knownCounts() {
    Map<Variant, Figure<BigInteger>> counts = new EnumMap<>(Variant.class);
    searches.forEach(
        (variant, search) -> {
          Figure<Models> figure = HoverSearches.figure(search);
          if (figure instanceof Figure.Missing<Models> missing) {
            counts.put(variant, new Figure.Missing<>(missing.reason()));
          }
          figure
              .ifKnown()
              .flatMap(Models::count)
              .ifPresent(count -> counts.put(variant, new Figure.Known<>(count)));
        });
    return counts;
  }

  private CompletableFuture<Hover> worded(Map<Variant, Figure<BigInteger>> counts) {
    Subject rule = subject;
    return request.compute(
        document ->
            document.converter().hover(rule.line(), markup -> rule.hover().text(counts, markup)));
  }
}
