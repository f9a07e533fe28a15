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
import dev.cnflens.lsp.document.DocumentParser;
import dev.cnflens.lsp.document.DocumentSnapshot;
import dev.cnflens.lsp.document.OpenDocument;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.document.Task;
import dev.cnflens.lsp.schedule.Job;
import dev.cnflens.lsp.schedule.Priority;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The text as it was opened or last saved, and what the #SAT lens says has changed since. The
 * comparison follows the count. While a count is slow, a SAT solver finds the relation beside it.
 */
public final class SavedVersion implements DocumentFeature {
  /** The relation alone ("models lost") is shown only if its counts take longer than this. */
  private static final Duration WAIT_FOR_COUNTS = Duration.ofMillis(400);

  private static final CountOptions ONE_THREAD = new CountOptions(Engine.AUTO, 1);

  private final OpenDocument document;
  private final Runnable onChange;
  private String text;

  /** The reading of {@link #text}, if the revision that had it was parsed. */
  private Optional<Snapshot> parsed = Optional.empty();

  /** Replaced at each revision, so that a remark about an older text is never shown. */
  private Comparison comparison = new Comparison();

  private static final class Comparison {
    Optional<String> remark = Optional.empty();
    @Nullable Job<Optional<String>> job;
    boolean counts;
  }

  SavedVersion(OpenDocument document, Runnable onChange) {
    this.document = document;
    this.onChange = onChange;
    this.text = document.text();
  }

  public String text() {
    return text;
  }

  /** Such as {@code −3 +3 since save}, once that is known of a text that is not the saved one. */
  Optional<String> remark() {
    return comparison.remark;
  }

  @Override
  public void onSave() {
    text = document.text();
    parsed = document.current().map(Revision::snapshot);
    startAfresh();
    onChange.run();
  }

  @Override
  public void onRevision(Revision revision) {
    if (parsed.isEmpty() && text.equals(revision.snapshot().text())) {
      parsed = Optional.of(revision.snapshot());
    }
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
    if (comparison.counts || text.equals(revision.snapshot().text())) {
      return;
    }
    Optional<String> known = comparison.remark;
    startAfresh();
    Comparison started = comparison;
    started.remark = known;
    started.counts = counts;
    Consumer<Optional<String>> relation =
        revision.onLoop(
            remark ->
                revision
                    .loop()
                    .after(WAIT_FOR_COUNTS, () -> show(started, started.remark.or(() -> remark))));
    Job<Optional<String>> job =
        revision.submit(counts ? Priority.BACKGROUND : Priority.ANALYSIS, task(counts, relation));
    started.job = job;
    revision.onResult(job.result(), remark -> show(started, remark.or(() -> started.remark)));
  }

  private void show(Comparison of, Optional<String> remark) {
    if (of.equals(comparison) && !remark.equals(of.remark)) {
      of.remark = remark;
      onChange.run();
    }
  }

  private Task<Optional<String>> task(boolean counts, Consumer<Optional<String>> relation) {
    String saved = text;
    Optional<Snapshot> known = parsed;
    DocumentParser parser = document.parser();
    return (current, budget) ->
        compare(known.orElseGet(() -> parser.parse(saved, budget)), current)
            .flatMap(comparison -> run(comparison, counts, relation, budget).sinceSave());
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
