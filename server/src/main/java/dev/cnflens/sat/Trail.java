package dev.cnflens.sat;

import static dev.cnflens.sat.Literals.not;
import static dev.cnflens.sat.Literals.variable;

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

  /** By variable: where it stands on the trail. */
  final int[] positions;

  int size;

  /** How many literals have been propagated. */
  int propagated;

  private final IntList levelStarts = new IntList();

  Trail(int variables) {
    values = new byte[2 * variables];
    literals = new int[variables];
    levels = new int[variables];
    reasons = new int[variables];
    positions = new int[variables];
  }

  int variables() {
    return literals.length;
  }

  /** No level is this high. A caller may open one level without a decision for each variable. */
  int levelLimit() {
    return 2 * variables() + 2;
  }

  int levelOf(int literal) {
    return levels[variable(literal)];
  }

  /** For hot loops to read, by literal: 1 if true, −1 if false, 0 if open. */
  public byte[] values() {
    return values;
  }

  /**
   * This and {@link #isFalse} test for equality on purpose. HotSpot's C2 merges a {@code < 0} and a
   * {@code > 0} that follow each other, and can then resume in the wrong branch (JDK-8376400). That
   * made a true assumption read as false.
   */
  public boolean isTrue(int literal) {
    return values[literal] == 1;
  }

  public boolean isFalse(int literal) {
    return values[literal] == -1;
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

  void decide(int literal) {
    openLevel();
    assign(literal, NO_REASON);
  }

  void assign(int literal, int reason) {
    assert values[literal] == 0 : "the variable has a value already";
    values[literal] = 1;
    values[not(literal)] = -1;
    levels[variable(literal)] = levelStarts.size();
    reasons[variable(literal)] = reason;
    positions[variable(literal)] = size;
    literals[size++] = literal;
  }

  /** Sets a literal that follows from the clauses alone. */
  void assignFact(int literal) {
    assign(literal, NO_REASON);
    levels[variable(literal)] = 0;
  }

  /** Sets a fact unless its variable has a value, and tells whether it is true. */
  boolean setFact(int literal) {
    if (isOpen(variable(literal))) {
      assignFact(literal);
    }
    return isTrue(literal);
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
