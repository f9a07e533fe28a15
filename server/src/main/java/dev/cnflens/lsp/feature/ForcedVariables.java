package dev.cnflens.lsp.feature;

import dev.cnflens.formula.Formula;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.findings.NeverTrueProofs;
import dev.cnflens.ide.variables.FactSearch;
import dev.cnflens.lsp.document.DocumentFeature;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.schedule.Priority;
import dev.cnflens.query.VariableFacts;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A revision's forced and tied variables without assumptions, and the {@code never-true} findings
 * that follow from them. If the file has names, the search starts when the typing pauses, whether
 * or not the count ever ends. Otherwise it waits until the variables are listed.
 */
final class ForcedVariables {
  /** What a complete search has shown. It holds for every version with the same clauses. */
  private record Remembered(Formula formula, FactSearch.Found found, Map<Integer, int[]> reasons) {}

  /** Starts each revision's search, and carries its results over edits that change no clause. */
  static final class Starter implements DocumentFeature {
    private Optional<Remembered> last = Optional.empty();

    @Override
    public void onRevision(Revision revision) {
      last.ifPresent(of(revision)::recall);
    }

    @Override
    public void onSearchesWanted(Revision revision) {
      ForcedVariables forced = of(revision);
      revision.afterTypingPause(
          () -> forced.when(ForcedVariables::hasNames, forced.task::startInBackground));
    }
  }

  private final Revision revision;
  private final FactTask task;
  private Map<Integer, int[]> reasons = Map.of();
  private boolean explaining;

  private ForcedVariables(Revision revision) {
    this.revision = revision;
    task = new FactTask(revision, new int[0], this::factsChanged);
  }

  static ForcedVariables of(Revision revision) {
    return revision.state(ForcedVariables.class, ForcedVariables::new);
  }

  /** What has been proven so far. */
  VariableFacts facts() {
    return task.found().facts();
  }

  FactTask task() {
    return task;
  }

  private void recall(Remembered earlier) {
    when(
        snapshot ->
            snapshot.reading().isCountable() && earlier.formula().equals(snapshot.formula()),
        () -> {
          reasons = earlier.reasons();
          task.adopt(earlier.found());
        });
  }

  private static boolean hasNames(Snapshot snapshot) {
    return snapshot.reading().names().named().length > 0;
  }

  /** Runs an event on the loop if a test, which a worker makes, holds. */
  private void when(Predicate<Snapshot> test, Runnable event) {
    revision.onResult(
        revision
            .submit(Priority.QUICK, (document, budget) -> test.test(document.snapshot()))
            .result(),
        holds -> {
          if (holds) {
            event.run();
          }
        });
  }

  private void factsChanged() {
    // Once the states are known, the reports are about ties, which change no finding.
    if (!explaining || task.hasEnded()) {
      publish();
    }
    if (!explaining && (task.found().statesKnown() || task.hasEnded())) {
      explaining = true;
      when(ForcedVariables::hasNames, this::explain);
    }
    revision.document().feature(Scenarios.class).factsChanged(task);
  }

  private void explain() {
    VariableFacts facts = facts();
    // A job that was preempted runs again, and goes on from the reasons that it has found.
    AtomicReference<Map<Integer, int[]>> known = new AtomicReference<>(reasons);
    Consumer<Map<Integer, int[]>> keep = known::set;
    Consumer<Map<Integer, int[]>> progress = keep.andThen(revision.onLoop(this::explained));
    revision.submit(
        Priority.ANALYSIS,
        (document, budget) -> {
          NeverTrueProofs.explain(
              document.snapshot(), facts, Objects.requireNonNull(known.get()), budget, progress);
          return true;
        });
  }

  private void explained(Map<Integer, int[]> sofar) {
    reasons = sofar;
    publish();
  }

  private void publish() {
    if (facts().isComplete()) {
      revision.document().feature(Starter.class).last =
          Optional.of(new Remembered(revision.snapshot().formula(), task.found(), reasons));
    }
    boolean cutShort = task.hasEnded() && !task.found().statesKnown();
    NeverTrueProofs proofs = new NeverTrueProofs(facts(), reasons, cutShort);
    RevisionFindings.of(revision).set(ForcedVariables.class, all -> all.withNeverTrue(proofs));
  }
}
