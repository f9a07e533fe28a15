package dev.cnflens.sat;

import static dev.cnflens.sat.ClauseArena.LITERALS;
import static dev.cnflens.sat.Literals.not;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.formula.Adjacency;
import dev.cnflens.formula.IntList;

/**
 * A value for every variable, to stand in wherever the trail has none. Once it satisfies the open
 * clauses, only a trail literal that departs from it can break one, so the next model is usually
 * found by a small repair. Changes are logged, so that a search can undo them as it backtracks.
 */
public final class Model {
  private final Trail trail;
  private final ClauseArena arena;
  private final Activity activity;

  /** By literal: the given clauses that are longer than two. Propagation satisfies the others. */
  private final Adjacency occurrences;

  private final boolean[] holds;
  private final IntList changes = new IntList();
  private long steps;

  Model(Trail trail, ClauseArena arena, Activity activity) {
    this.trail = trail;
    this.arena = arena;
    this.activity = activity;
    holds = new boolean[trail.values.length];
    for (int variable = 0; variable < trail.literals.length; variable++) {
      holds[Literals.negative(variable)] = true;
    }
    Adjacency.Builder builder = new Adjacency.Builder(holds.length);
    for (int clause = ClauseArena.FIRST; clause < arena.end; clause = arena.next(clause)) {
      for (int i = clause + LITERALS; i < arena.next(clause); i++) {
        builder.add(arena.words[i], clause);
      }
    }
    occurrences = builder.build();
  }

  /** By literal: whether it holds now. */
  public boolean[] copy() {
    return holds.clone();
  }

  /**
   * Goes back to a {@link #copy} of any model of the clauses, for the next repair to start from.
   */
  public void restore(boolean[] copy) {
    System.arraycopy(copy, 0, holds, 0, holds.length);
    changes.clear();
  }

  public boolean holds(int literal) {
    return holds[literal];
  }

  /** The literal of a variable that holds. */
  public int literal(int variable) {
    int positive = Literals.positive(variable);
    return holds[positive] ? positive : not(positive);
  }

  /** A point to which {@link #undo} can return. */
  public int mark() {
    return changes.size();
  }

  /** The literal that a logged change made true. The index must be below {@link #mark}. */
  public int changeAt(int index) {
    return changes.get(index);
  }

  public void undo(int mark) {
    while (changes.size() > mark) {
      set(not(changes.pop()));
    }
  }

  /** Forgets how to undo the changes so far. */
  void commit() {
    changes.clear();
  }

  /** Takes over the trail's values from a position on, for the variables in scope. */
  void adopt(int from, Scope scope) {
    for (int position = from; position < trail.size; position++) {
      int literal = trail.literals[position];
      if (scope.contains(variable(literal))) {
        change(literal);
      }
    }
  }

  void change(int literal) {
    if (!holds[literal]) {
      set(literal);
      changes.add(literal);
    }
  }

  /**
   * Among the clauses that a trail literal may have falsified, the position of the first from
   * {@code start} on that is in scope and needs a repair, or −1.
   */
  int nextFalsified(int flipped, int start, Scope scope) {
    int first = occurrences.starts[not(flipped)];
    for (int i = first + start; i < occurrences.starts[not(flipped) + 1]; i++) {
      steps += 3;
      int literal = repairLiteralOf(occurrences.items[i]);
      if (literal != Literals.NONE && scope.contains(variable(literal))) {
        return i - first;
      }
    }
    return -1;
  }

  /** The literal that repairs the clause at a position that {@link #nextFalsified} gave. */
  int repairLiteral(int flipped, int position) {
    return repairLiteralOf(occurrences.items[occurrences.starts[not(flipped)] + position]);
  }

  /** The work done since the last call. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  /** A clause's most active open literal, or none if the trail or the model satisfies it. */
  private int repairLiteralOf(int clause) {
    int best = Literals.NONE;
    for (int i = clause + LITERALS, end = arena.next(clause); i < end; i++) {
      int literal = arena.words[i];
      int value = trail.values[literal];
      if (value > 0 || (value == 0 && holds[literal])) {
        return Literals.NONE;
      }
      if (value == 0 && (best == Literals.NONE || activity.exceeds(literal, best))) {
        best = literal;
      }
    }
    return best;
  }

  private void set(int literal) {
    holds[literal] = true;
    holds[not(literal)] = false;
  }
}
