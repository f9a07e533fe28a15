package dev.cnflens.count.reuse;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.EditRoute;
import dev.cnflens.count.cache.Evictable;
import dev.cnflens.count.plan.Calculation;
import dev.cnflens.count.plan.Planner;
import dev.cnflens.count.plan.WinningSetup;
import dev.cnflens.count.problem.SimplifiedFormula;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.policy.Knob;
import java.util.List;
import java.util.Optional;

/**
 * What a document whose #SAT has proven hard keeps for its edits: one {@link PreparedVersion},
 * which follows the document as clauses are removed. Without one, terms are counted like any
 * formula.
 */
final class HardEdits {
  private final Planner planner;
  private final Evictable<PreparedVersion> prepared;

  HardEdits(Planner planner, Evictable<PreparedVersion> prepared) {
    this.planner = planner;
    this.prepared = prepared;
  }

  /** Has later edits counted as this version was. */
  void follow(Formula formula, WinningSetup setup) {
    forget();
    SimplifiedFormula.of(setup.instance())
        .ifPresent(simplified -> keep(new PreparedVersion(formula, simplified, List.of(), setup)));
  }

  void forget() {
    prepared.take();
  }

  /**
   * An edit can make its terms harder than the new version, so they give way to a recount. They do
   * so after their trial if they all need a new prepared version, and have no time to make one.
   */
  Calculation orRecount(DeltaCount terms, Formula document, Budget budget) {
    PreparedVersion version = prepared.get();
    if (version == null) {
      return terms;
    }
    WinningSetup setup = version.setup();
    long steps = setup.steps(Knob.EDIT_TERMS);
    if (terms.onlyRemoves()
        && setup.simplifyingSteps() > steps
        && !version.serves(document, budget)) {
      steps = 2 * setup.steps(Knob.EDIT_TRIAL);
    }
    return new Fallback(
        terms,
        steps,
        new EditRoute("the terms are slow, so the new version is counted afresh", true),
        later -> setup.countAfresh(document));
  }

  /**
   * A term that lacks a clause of the prepared version needs a new one. But many such terms have
   * few models or none, so it first gets a trial without.
   */
  Calculation count(EditTerm term, Formula document, CountOptions options, Budget budget) {
    PreparedVersion version = prepared.get();
    Optional<Calculation> served = version == null ? Optional.empty() : version.count(term, budget);
    if (served.isPresent()) {
      options.traceRoute("the prepared version serves");
      return served.get();
    }
    Calculation direct = planner.count(term.formula(), Question.PLAIN, document);
    if (version == null) {
      return direct;
    }
    return new Fallback(
        direct,
        version.setup().steps(Knob.EDIT_TRIAL),
        new EditRoute("after a trial, a new version is prepared", false),
        later -> {
          Optional<PreparedVersion> again = version.preparedAgainFor(term.base(), document, later);
          again.ifPresent(this::keep);
          return again.flatMap(it -> it.count(term, later)).orElse(direct);
        });
  }

  /** Hears that the removed clauses were implied: {@code after} is {@code before ∧ added}. */
  void noteImpliedRemoval(Formula before, List<Clause> added, Formula after, Budget budget) {
    PreparedVersion version = prepared.get();
    if (version != null) {
      version.movedTo(after, before, added, budget).ifPresent(this::keep);
    }
  }

  private void keep(PreparedVersion version) {
    prepared.keep(version, version.bytes());
  }
}
