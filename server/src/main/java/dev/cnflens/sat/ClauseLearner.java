package dev.cnflens.sat;

import static dev.cnflens.sat.Literals.variable;
import static dev.cnflens.sat.Propagator.NO_CONFLICT;

import dev.cnflens.formula.IntList;

/**
 * The steps of conflict-driven clause learning that all searches share: {@link #propagate}, and on
 * a conflict {@link #analyze}, backjump, and {@link #assertLearned}. The search does the backjump.
 */
final class ClauseLearner {
  private final Trail trail;
  private final ClauseArena arena;
  private final Propagator propagator;
  private final LearnedClauses learned;
  private final ConflictAnalysis analysis;

  /**
   * Learned unit clauses. They are set at the level where they were found, so backtracking unsets
   * them, and {@link #setFacts} sets them again.
   */
  private final IntList facts = new IntList();

  private int conflict = NO_CONFLICT;
  private long conflicts;
  private int[] clause = {};
  private int glue;

  ClauseLearner(
      Trail trail,
      ClauseArena arena,
      Propagator propagator,
      LearnedClauses learned,
      ConflictAnalysis analysis) {
    this.trail = trail;
    this.arena = arena;
    this.propagator = propagator;
    this.learned = learned;
    this.analysis = analysis;
  }

  /** How many conflicts have been analyzed. */
  long conflicts() {
    return conflicts;
  }

  /** The glue of the clause last learned. */
  int glue() {
    return glue;
  }

  /** Propagates, and tells whether that went without a conflict. */
  boolean propagate() {
    conflict = propagator.propagate();
    return conflict == NO_CONFLICT;
  }

  boolean hasConflict() {
    return conflict != NO_CONFLICT;
  }

  void clearConflict() {
    conflict = NO_CONFLICT;
  }

  /** The assumptions and decisions from which the conflict follows. */
  int[] analyzeFinal() {
    return analysis.analyzeFinal(arena.literals(conflict));
  }

  /** Derives a clause from the conflict, and gives the lowest level at which it is unit. */
  int analyze() {
    clause = analysis.analyze(conflict);
    glue = learned.glue(clause, 0, clause.length);
    conflicts++;
    return clause.length > 1 ? trail.levelOf(clause[1]) : 0;
  }

  /** Stores the clause last derived, and sets its first literal. Needs the backjump. */
  void assertLearned() {
    assert clause.length > 0 && trail.isOpen(variable(clause[0])) : "the clause is not unit";
    int reason = store();
    if (reason == Trail.NO_REASON) {
      trail.assignFact(clause[0]);
    } else {
      trail.assign(clause[0], reason);
    }
  }

  /** Stores the clause last derived, if there is one, and gives it as a reason. */
  int store() {
    if (clause.length > 1) {
      learned.reduceDbIfDue();
      return learned.add(clause, glue);
    } else if (clause.length == 1) {
      facts.add(clause[0]);
    }
    return Trail.NO_REASON;
  }

  /** Sets the learned unit clauses, and tells whether none of them is false. */
  boolean setFacts() {
    for (int i = 0; i < facts.size(); i++) {
      if (!trail.setFact(facts.get(i))) {
        return false;
      }
    }
    return true;
  }

  void forgetFacts() {
    facts.clear();
  }
}
