package dev.cnflens.count.sat;

import static dev.cnflens.count.sat.Literals.not;
import static dev.cnflens.count.sat.Literals.variable;

import dev.cnflens.formula.IntList;

/** The partial assignment: the true literals in the order they were set, by decision level. */
public final class Trail {
  /** The reason of a decision or a fact. */
  static final int NO_REASON = Integer.MIN_VALUE;

  /** By literal: 1 if true, −1 if false, 0 if open. */
  final byte[] values;

  final int[] literals;

  /** By variable. A fact has level 0 wherever on the trail it stands. */
  final int[] levels;

  /** By variable: a clause's address, or the complement of a binary clause's false literal. */
  final int[] reasons;

  int size;

  /** How many literals have had their consequences drawn. */
  int propagated;

  private final IntList levelStarts = new IntList();

  Trail(int variables) {
    values = new byte[2 * variables];
    literals = new int[variables];
    levels = new int[variables];
    reasons = new int[variables];
  }

  /** For hot loops to read, by literal: 1 if true, −1 if false, 0 if open. */
  public byte[] values() {
    return values;
  }

  public boolean isTrue(int literal) {
    return values[literal] > 0;
  }

  public boolean isFalse(int literal) {
    return values[literal] < 0;
  }

  public boolean isOpen(int variable) {
    return values[Literals.positive(variable)] == 0;
  }

  public int size() {
    return size;
  }

  public int get(int position) {
    return literals[position];
  }

  public int level() {
    return levelStarts.size();
  }

  /** Where the literals of a level begin. */
  public int start(int level) {
    return level == 0 ? 0 : levelStarts.get(level - 1);
  }

  void openLevel() {
    levelStarts.add(size);
  }

  void assign(int literal, int reason) {
    values[literal] = 1;
    values[not(literal)] = -1;
    levels[variable(literal)] = levelStarts.size();
    reasons[variable(literal)] = reason;
    literals[size++] = literal;
  }

  /** Sets a literal that follows from the clauses alone. */
  void assignFact(int literal) {
    assign(literal, NO_REASON);
    levels[variable(literal)] = 0;
  }

  /** Undoes every level above {@code level}. */
  public void backtrack(int level) {
    if (level >= level()) {
      return;
    }
    int kept = start(level + 1);
    for (int i = kept; i < size; i++) {
      values[literals[i]] = 0;
      values[not(literals[i])] = 0;
    }
    size = kept;
    propagated = Math.min(propagated, kept);
    levelStarts.truncate(level);
  }
}
