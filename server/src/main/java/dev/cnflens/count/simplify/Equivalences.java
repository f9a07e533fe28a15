package dev.cnflens.count.simplify;

import static dev.cnflens.sat.Literals.not;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Adjacency;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Numbering;
import java.util.Arrays;

/**
 * Merges the literals that imply each other through binary clauses. They are the strongly connected
 * components of the implication graph, found in two passes (Kosaraju). The graph reversed is the
 * graph negated, so it serves both.
 */
final class Equivalences {
  private final ClauseDatabase database;
  private final Adjacency implications;
  private final int[] representatives;

  private Equivalences(ClauseDatabase database) {
    this.database = database;
    implications = database.cnf().implications();
    representatives = new int[2 * database.variables()];
    Arrays.fill(representatives, Literals.NONE);
  }

  static void run(ClauseDatabase database, Budget budget) {
    budget.spend(4 * database.size() + 20L * database.variables());
    new Equivalences(database).merge();
  }

  private void merge() {
    IntList finished = finishingOrder();
    while (!finished.isEmpty()) {
      int literal = finished.pop();
      if (representatives[literal] == Literals.NONE) {
        collectComponent(literal);
      }
    }
    for (int literal = 0; literal < representatives.length; literal += 2) {
      if (representatives[literal] == representatives[not(literal)]) {
        database.add();
        return;
      }
    }
    for (int literal = 0; literal < representatives.length; literal += 2) {
      if (representatives[literal] != literal) {
        substitute(literal);
        substitute(not(literal));
        database.retireAlias(literal, representatives[literal]);
      }
    }
    database.propagate();
  }

  private IntList finishingOrder() {
    IntList finished = new IntList();
    IntList path = new IntList();
    int[] cursors = implications.starts.clone();
    boolean[] seen = new boolean[representatives.length];
    for (int start = 0; start < seen.length; start++) {
      if (!seen[start]) {
        seen[start] = true;
        path.add(start);
      }
      while (!path.isEmpty()) {
        int literal = path.get(path.size() - 1);
        if (cursors[literal] == implications.starts[literal + 1]) {
          finished.add(path.pop());
        } else if (!seen[implications.items[cursors[literal]++]]) {
          int implied = implications.items[cursors[literal] - 1];
          seen[implied] = true;
          path.add(implied);
        }
      }
    }
    return finished;
  }

  /** The representative is the lowest literal among those of the most visible role. */
  private void collectComponent(int start) {
    IntList members = new IntList();
    members.add(start);
    representatives[start] = start;
    int best = start;
    for (int head = 0; head < members.size(); head++) {
      int member = members.get(head);
      best = rank(member) < rank(best) ? member : best;
      int end = implications.starts[not(member) + 1];
      for (int i = implications.starts[not(member)]; i < end; i++) {
        int implying = not(implications.items[i]);
        if (representatives[implying] == Literals.NONE) {
          representatives[implying] = start;
          members.add(implying);
        }
      }
    }
    for (int i = 0; i < members.size(); i++) {
      representatives[members.get(i)] = best;
    }
  }

  private int rank(int literal) {
    return switch (database.role(variable(literal))) {
      case SHOWN -> literal;
      case DETERMINED -> representatives.length + literal;
      case HIDDEN -> 2 * representatives.length + literal;
    };
  }

  private void substitute(int literal) {
    for (int clause : database.occurrences(literal).toArray()) {
      int[] rewritten = database.literals(clause).clone();
      for (int i = 0; i < rewritten.length; i++) {
        rewritten[i] = representatives[rewritten[i]];
      }
      database.delete(clause);
      int[] normal = Numbering.normalise(rewritten);
      if (normal != null) {
        database.add(normal);
      }
    }
  }
}
