package dev.cnflens.count.sat;

import static dev.cnflens.count.sat.ClauseArena.LITERALS;
import static dev.cnflens.count.sat.Literals.not;
import static dev.cnflens.count.sat.Literals.variable;

import dev.cnflens.formula.IntList;

/**
 * Explains a conflict: by a clause with one literal of the last level (the first unique implication
 * point), or by the assumptions that led to it.
 */
final class ConflictAnalysis {
  private static final int MAX_MINIMISING_DEPTH = 60;

  private final Trail trail;
  private final ClauseArena arena;
  private final Activity activity;
  private final LearnedClauses learned;
  private final Marks seen;
  private final Marks needed;
  private final Marks levels;
  private final IntList clause = new IntList();
  private int unresolved;
  private int glue;

  ConflictAnalysis(Trail trail, ClauseArena arena, Activity activity, LearnedClauses learned) {
    this.trail = trail;
    this.arena = arena;
    this.activity = activity;
    this.learned = learned;
    int variables = trail.literals.length;
    seen = new Marks(variables);
    needed = new Marks(variables);
    levels = new Marks(2 * variables + 2);
  }

  /**
   * A clause that follows from the given ones and is false now. Its first literal is its only one
   * of the last level, and its second has the highest level of the rest. Empty if the conflict has
   * no literal of the last level.
   */
  int[] learn(int conflict) {
    seen.clear();
    clause.clear();
    clause.add(Literals.NONE);
    unresolved = 0;
    resolve(conflict, 0);
    if (unresolved == 0) {
      return new int[0];
    }
    for (int position = trail.size - 1; unresolved > 0; position--) {
      int literal = trail.literals[position];
      if (seen.contains(variable(literal))) {
        int reason = trail.reasons[variable(literal)];
        if (--unresolved == 0) {
          clause.set(0, not(literal));
        } else if (reason < 0) {
          visit(~reason);
        } else {
          resolve(reason, 1);
        }
      }
    }
    activity.decay();
    minimise();
    return clause.toArray();
  }

  /** The glue of the clause last learned. */
  int glue() {
    return glue;
  }

  /** The assumptions and decisions from which a conflict follows. */
  int[] assumptionsBehind(int conflict) {
    IntList assumptions = new IntList();
    seen.clear();
    markAll(conflict);
    for (int position = trail.size - 1; position >= 0; position--) {
      int variable = variable(trail.literals[position]);
      if (seen.contains(variable) && trail.levels[variable] > 0) {
        int reason = trail.reasons[variable];
        if (reason == Trail.NO_REASON) {
          assumptions.add(trail.literals[position]);
        } else if (reason < 0) {
          seen.add(variable(~reason));
        } else {
          markAll(reason);
        }
      }
    }
    return assumptions.toArray();
  }

  private void markAll(int address) {
    for (int i = address + LITERALS; i < arena.next(address); i++) {
      seen.add(variable(arena.words[i]));
    }
  }

  private void resolve(int address, int skipped) {
    learned.noteUse(address);
    for (int i = address + LITERALS + skipped, end = arena.next(address); i < end; i++) {
      visit(arena.words[i]);
    }
  }

  private void visit(int literal) {
    int variable = variable(literal);
    if (trail.levels[variable] > 0 && seen.add(variable)) {
      activity.bump(variable);
      if (trail.levels[variable] == trail.level()) {
        unresolved++;
      } else {
        clause.add(literal);
      }
    }
  }

  /** Drops the literals that the others imply, and puts the latest of the rest second. */
  private void minimise() {
    needed.clear();
    levels.clear();
    glue = 1;
    for (int i = 1; i < clause.size(); i++) {
      glue += levels.add(levelOf(clause.get(i))) ? 1 : 0;
    }
    int kept = 1;
    for (int i = 1; i < clause.size(); i++) {
      int literal = clause.get(i);
      if (!reasonIsCovered(variable(literal), 0)) {
        boolean latest = kept > 1 && levelOf(literal) > levelOf(clause.get(1));
        clause.set(kept++, latest ? clause.get(1) : literal);
        if (latest) {
          clause.set(1, literal);
        }
      }
    }
    clause.truncate(kept);
  }

  private boolean reasonIsCovered(int variable, int depth) {
    int reason = trail.reasons[variable];
    if (reason == Trail.NO_REASON || depth > MAX_MINIMISING_DEPTH) {
      return false;
    }
    int[] words = arena.words;
    int end = reason < 0 ? 1 : arena.next(reason);
    for (int i = reason < 0 ? 0 : reason + LITERALS + 1; i < end; i++) {
      int cause = variable(reason < 0 ? ~reason : words[i]);
      if (trail.levels[cause] == 0 || seen.contains(cause)) {
        continue;
      }
      if (needed.contains(cause)
          || !levels.contains(trail.levels[cause])
          || !reasonIsCovered(cause, depth + 1)) {
        needed.add(cause);
        return false;
      }
      seen.add(cause);
    }
    return true;
  }

  private int levelOf(int literal) {
    return trail.levels[variable(literal)];
  }
}
