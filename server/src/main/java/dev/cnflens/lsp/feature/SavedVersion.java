package dev.cnflens.lsp.feature;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.diff.Changes;
import dev.cnflens.ide.diff.Side;
import dev.cnflens.ide.diff.TextComparison;
import dev.cnflens.ide.diff.VariableMatching;
import dev.cnflens.lsp.document.DocumentFeature;
import dev.cnflens.lsp.document.DocumentSnapshot;
import dev.cnflens.lsp.document.DocumentUri;
import dev.cnflens.lsp.document.OpenDocument;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.schedule.Job;
import dev.cnflens.lsp.schedule.Priority;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A document's {@link SavedText}, and what the #SAT lens says has changed since. The comparison
 * follows the count. While a count is slow, a SAT solver finds the relation beside it.
 */
public final class SavedVersion implements DocumentFeature {
  /** The relation alone ("models lost") is shown only if its counts take longer than this. */
  private static final Duration WAIT_FOR_COUNTS = Duration.ofMillis(400);

  private static final CountOptions ONE_THREAD = new CountOptions(Engine.AUTO, 1);

  private final OpenDocument document;
  private final Runnable onChange;
  private SavedText text;

  /** Replaced at each revision, so that a remark about an older text is never shown. */
  private Comparison comparison = new Comparison();

  private static final class Comparison {
    Optional<String> remark = Optional.empty();
    @Nullable Job<?> job;
    boolean counts;
  }

  SavedVersion(OpenDocument document, Runnable onChange) {
    this.document = document;
    this.onChange = onChange;
    this.text =
        SavedText.opened(DocumentUri.path(document.uri()), document.parser(), document.text());
  }

  public SavedText text() {
    return text;
  }

  /** Such as {@code −3 +3 since save}, once that is known of a text that is not the saved one. */
  Optional<String> remark() {
    return comparison.remark;
  }

  /** The file on disk may have changed. */
  public void fileChanged() {
    startAfresh();
    onChange.run();
    document
        .current()
        .ifPresent(
            revision -> {
              if (revision.plainCount().isExact()) {
                onExactCount(revision);
              } else {
                onCountChange(revision);
              }
            });
  }

  /** The editor has read the saved text, for a document whose file the server cannot read. */
  public void set(String saved) {
    text = text.savedAs(saved, Optional.empty());
    fileChanged();
  }

  @Override
  public void onSave() {
    text = text.savedAs(document.text(), document.current().map(Revision::snapshot));
    fileChanged();
  }

  @Override
  public void onStale() {
    startAfresh();
  }

  @Override
  public void onCountChange(Revision revision) {
    if (comparison.job == null && revision.plainCount().state().bounds().isPresent()) {
      start(revision, /* counts= */ false);
    }
  }

  @Override
  public void onExactCount(Revision revision) {
    start(revision, /* counts= */ true);
  }

  private void startAfresh() {
    if (comparison.job != null) {
      comparison.job.cancel();
    }
    comparison = new Comparison();
  }

  private void start(Revision revision, boolean counts) {
    if (comparison.counts) {
      return;
    }
    Optional<String> known = comparison.remark;
    startAfresh();
    Comparison started = comparison;
    started.remark = known;
    started.counts = counts;
    SavedText before = text;
    Job<SavedText.Found> finding =
        revision.submit(
            Priority.QUICK, (current, budget) -> before.find(current.snapshot(), budget));
    started.job = finding;
    revision.onResult(
        finding.result(),
        found -> {
          text = found.known();
          if (found.snapshot() != revision.snapshot()) {
            compareWith(found.snapshot(), revision, started);
          }
        });
  }

  private void compareWith(Snapshot saved, Revision revision, Comparison started) {
    boolean counts = started.counts;
    Consumer<Optional<String>> relation =
        revision.onLoop(
            remark ->
                revision
                    .loop()
                    .after(WAIT_FOR_COUNTS, () -> show(started, started.remark.or(() -> remark))));
    Job<Optional<String>> job =
        revision.submit(
            counts ? Priority.BACKGROUND : Priority.ANALYSIS,
            (current, budget) ->
                compare(saved, current)
                    .flatMap(texts -> run(texts, counts, relation, budget).sinceSave()));
    started.job = job;
    revision.onResult(job.result(), remark -> show(started, remark.or(() -> started.remark)));
  }

  private void show(Comparison of, Optional<String> remark) {
    if (of.equals(comparison) && !remark.equals(of.remark)) {
      of.remark = remark;
      onChange.run();
    }
  }

  private static Optional<TextComparison> compare(Snapshot saved, DocumentSnapshot current) {
    if (Side.obstacle(saved).isPresent() || Side.obstacle(current.snapshot()).isPresent()) {
      return Optional.empty();
    }
    VariableMatching matching =
        VariableMatching.of(new Side("saved", saved), new Side("now", current.snapshot()));
    return Optional.of(new TextComparison(matching, current.counter(), ONE_THREAD));
  }

  private static Changes run(
      TextComparison comparison, boolean counts, Consumer<Optional<String>> early, Budget budget) {
    Changes relation = comparison.findRelation(budget);
    if (!counts) {
      return relation;
    }
    early.accept(relation.sinceSave());
    return comparison.countChanges(budget);
  }
}
