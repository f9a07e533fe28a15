package dev.cnflens.sat;

import static dev.cnflens.sat.ClauseArena.LITERALS;
import static dev.cnflens.sat.Literals.not;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.formula.IntList;
import dev.cnflens.policy.Knob;
import dev.cnflens.policy.Policy;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Explains a conflict by resolving it with the reasons of its literals: until one literal of the
 * last level is left (the first unique implication point), or until only decisions are.
 */
final class ConflictAnalysis {
  private final Trail trail;
  private final ClauseArena arena;
  private final Activity activity;
  private final LearnedClauses learned;
  private final Marks seen;
  private final ClauseMinimizer minimizer;
  private final boolean minimizes;
  private final @Nullable ClauseShrinker shrinker;
  private final IntList clause = new IntList();

  /** How many seen literals of the last level have not been resolved yet. */
  private int unresolved;

  ConflictAnalysis(
      Trail trail, ClauseArena arena, Activity activity, LearnedClauses learned, Policy policy) {
    this.trail = trail;
    this.arena = arena;
    this.activity = activity;
    this.learned = learned;
    seen = new Marks(trail.variables());
    minimizer = new ClauseMinimizer(trail, arena, seen);
    minimizes = policy.uses(Knob.MINIMIZATION);
    shrinker = policy.uses(Knob.SHRINKING) ? new ClauseShrinker(trail, arena, minimizer) : null;
  }

  /**
   * A clause that follows from the given ones and is false now. Its first literal is its only one
   * of the last level, and its second has the highest level of the rest. Empty if the conflict has
   * no literal of the last level.
   */
  int[] analyze(int conflict) {
    assert allFalse(arena.literals(conflict)) : "the conflict is not false";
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
          assert reason != Trail.NO_REASON : "a level has two decisions";
          visit(~reason);
        } else {
          assert arena.words[reason + LITERALS] == literal : "a reason starts with its literal";
          resolve(reason, 1);
        }
      }
    }
    activity.decay();
    shorten();
    int[] literals = clause.toArray();
    assert allFalse(literals) : "the learned clause is not false";
    assert literals.length == 1 || trail.levelOf(literals[1]) < trail.level();
    return literals;
  }

  /** The assumptions and decisions that make all the literals of a clause false. */
  int[] analyzeFinal(int[] falseLiterals) {
    assert allFalse(falseLiterals);
    IntList decisions = new IntList();
    seen.clear();
    for (int literal : falseLiterals) {
      seen.add(variable(literal));
    }
    int first = trail.level() == 0 ? trail.size : trail.start(1);
    for (int position = trail.size - 1; position >= first; position--) {
      int variable = variable(trail.literals[position]);
      if (seen.contains(variable) && trail.levels[variable] > 0) {
        int reason = trail.reasons[variable];
        if (reason == Trail.NO_REASON) {
          decisions.add(trail.literals[position]);
        } else if (reason < 0) {
          seen.add(variable(~reason));
        } else {
          for (int i = reason + LITERALS, end = arena.next(reason); i < end; i++) {
            seen.add(variable(arena.words[i]));
          }
        }
      }
    }
    return decisions.toArray();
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

  /** Drops the literals that the clause can do without, and puts the latest of the rest second. */
  private void shorten() {
    minimizer.begin(clause);
    if (minimizes) {
      minimizer.minimize(clause);
    }
    if (shrinker != null) {
      shrinker.shrink(clause);
    }
    for (int i = 2; i < clause.size(); i++) {
      int literal = clause.get(i);
      if (trail.levelOf(literal) > trail.levelOf(clause.get(1))) {
        clause.set(i, clause.get(1));
        clause.set(1, literal);
      }
    }
  }

  private boolean allFalse(int[] literals) {
    return Arrays.stream(literals).allMatch(trail::isFalse);
  }
}
