package dev.cnflens.count.reuse;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.count.plan.Calculation;
import dev.cnflens.count.plan.Precedent;
import dev.cnflens.count.problem.ResumableCount;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts one term of an edit to a hard document, on the prepared version if it has all the clauses
 * of that. Any other term first gets a trial without preparation, since many have few models or
 * none. The trial is short, unless it finds no model: then the removed clause may well be implied,
 * and simplifying would do little for the refutation. After that the term's version is prepared.
 */
final class TermCount implements Calculation {
  /** A trial's first steps, and its most, as parts of what the last whole count took. */
  private static final int SHORT_TRIAL_SHARE = 64;

  private static final int LONG_TRIAL_SHARE = 8;

  private final Term term;
  private final Formula document;
  private final HardEdits edits;
  private @Nullable Calculation count;

  /** Set while the count is only a trial. */
  private @Nullable Allowance trial;

  private long trialSteps;
  private long mostTrialSteps;

  TermCount(Term term, Formula document, HardEdits edits) {
    this.term = term;
    this.document = document;
    this.edits = edits;
  }

  @Override
  public Exact run(CountOptions options, Budget budget, Consumer<Bounds> progress) {
    if (count == null) {
      count = edits.onPreparedVersion(term, budget).orElseGet(this::beginTrial);
    }
    while (trial != null) {
      Optional<Exact> answer = trial.run(count, options, budget, progress);
      if (answer.isPresent()) {
        return answer.get();
      } else if (trialSteps < mostTrialSteps && !count.bounds().satisfiable()) {
        trial.add(trialSteps);
        trialSteps *= 2;
      } else {
        count = edits.onNewVersion(term, document, budget).orElse(count);
        trial = null;
      }
    }
    return count.run(options, budget, progress);
  }

  @Override
  public Bounds bounds() {
    return count == null
        ? Bounds.trivial(Formula.of(term.variables()), Question.PLAIN)
        : count.bounds();
  }

  @Override
  public long bytes() {
    return count == null ? 0 : count.bytes();
  }

  @Override
  public long remainingSteps() {
    return count == null ? ResumableCount.UNKNOWN_STEPS : count.remainingSteps();
  }

  private Calculation beginTrial() {
    Precedent whole = edits.precedentToRepeat().orElse(null);
    if (whole != null) {
      trialSteps = 1 + whole.steps() / SHORT_TRIAL_SHARE;
      // Where enumeration has beaten the search, it refutes sooner too.
      boolean enumerates = whole.strategy() == Engine.ENUMERATION;
      mostTrialSteps = enumerates ? trialSteps : whole.steps() / LONG_TRIAL_SHARE;
      trial = new Allowance(trialSteps);
    }
    return edits.directly(term, document);
  }
}
