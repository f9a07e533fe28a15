package dev.cnflens.count.simplify;

import static dev.cnflens.sat.Literals.not;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.budget.Budget;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Marks;

/**
 * Deletes the clauses that hold all of another clause, and shortens those that hold all of it but
 * one literal, which they hold negated. Each clause is tried once, against the clauses of its
 * rarest variable.
 */
final class Subsumption {
  private static final int MOST_CANDIDATES = 2000;

  private final ClauseDatabase database;
  private final Marks literals;
  private int next;

  Subsumption(ClauseDatabase database) {
    this.database = database;
    literals = new Marks(2 * database.variables());
  }

  /** Tries the clauses added since the last run. */
  void run(Budget budget) {
    while (next < database.clauseLimit() && !database.isContradictory()) {
      if (database.isLive(next)) {
        long steps = tryClause(next);
        database.propagate();
        budget.spend(steps);
      }
      next++;
    }
  }

  private long tryClause(int clause) {
    int[] own = database.literals(clause);
    int rarest = own[0];
    literals.clear();
    for (int literal : own) {
      literals.add(literal);
      if (database.roughOccurrences(variable(literal))
          < database.roughOccurrences(variable(rarest))) {
        rarest = literal;
      }
    }
    if (database.roughOccurrences(variable(rarest)) > MOST_CANDIDATES) {
      return own.length;
    }
    long steps = own.length;
    for (int literal : new int[] {rarest, not(rarest)}) {
      for (int other : database.occurrences(literal).toArray()) {
        steps += 4;
        if (other != clause && database.literals(other).length >= own.length) {
          compare(own.length, other);
        }
      }
    }
    return steps;
  }

  private void compare(int length, int other) {
    int spare = database.literals(other).length - length;
    int negated = Literals.NONE;
    for (int literal : database.literals(other)) {
      if (literals.contains(not(literal)) && negated == Literals.NONE) {
        negated = literal;
      } else if (!literals.contains(literal) && --spare < 0) {
        return;
      }
    }
    if (negated == Literals.NONE) {
      database.delete(other);
    } else {
      database.strengthen(other, negated);
    }
  }
}
