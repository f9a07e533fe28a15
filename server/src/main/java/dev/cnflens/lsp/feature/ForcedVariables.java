package dev.cnflens.lsp.feature;

import dev.cnflens.formula.Formula;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.findings.NeverTrueProofs;
import dev.cnflens.ide.variables.FactSearch;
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
  record Remembered(Formula formula, FactSearch.Found found, Map<Integer, int[]> reasons) {}

  private final Revision revision;
  private final RevisionFindings findings;
  private final Consumer<FactTask> onChange;
  private final FactTask task;
  private Optional<Remembered> remembered;
  private Map<Integer, int[]> reasons = Map.of();
  private boolean explaining;

  ForcedVariables(
      Revision revision,
      Optional<Remembered> earlier,
      RevisionFindings findings,
      Consumer<FactTask> onChange) {
    this.revision = revision;
    this.remembered = earlier;
    this.findings = findings;
    this.onChange = onChange;
    task = new FactTask(revision, new int[0], this::factsChanged);
  }

  /** The last complete results, which may be about an earlier version. */
  Optional<Remembered> remembered() {
    return remembered;
  }

  /** Takes over the results of an earlier version, if it has the same clauses. */
  void recall() {
    remembered.ifPresent(this::recall);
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

  void startAfterTyping() {
    revision.afterTypingPause(() -> when(ForcedVariables::hasNames, task::startInBackground));
  }

  /** What has been proven so far. */
  VariableFacts facts() {
    return task.found().facts();
  }

  FactTask task() {
    return task;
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
    onChange.accept(task);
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
      remembered =
          Optional.of(new Remembered(revision.snapshot().formula(), task.found(), reasons));
    }
    boolean cutShort = task.hasEnded() && !task.found().statesKnown();
    NeverTrueProofs proofs = new NeverTrueProofs(facts(), reasons, cutShort);
    findings.setNeverTrue(proofs);
  }
}
