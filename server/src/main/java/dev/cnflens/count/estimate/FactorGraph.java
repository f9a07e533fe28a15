package dev.cnflens.count.estimate;

import static dev.cnflens.sat.Literals.not;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.estimate.Factor.Kind;
import dev.cnflens.count.problem.Exclusions;
import dev.cnflens.formula.Adjacency;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Occurrences;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A formula's clauses of two literals or more, gathered into as few factors as is easy. */
final class FactorGraph {
  final Factor[] factors;

  /** By variable: the factors that it is in. */
  final Adjacency occurrences;

  private final List<Factor> found = new ArrayList<>();
  private int edges;

  FactorGraph(Cnf cnf, Budget budget) {
    Exclusions exclusions = new Exclusions(cnf);
    budget.spend(4 * cnf.size());
    List<int[]> small = new ArrayList<>();
    for (int[] clause : cnf.clauses()) {
      if (clause.length <= 2) {
        continue;
      }
      if (exclusions.isClique(clause, budget)) {
        exclusions.coverClique(clause);
        add(Kind.EXACTLY_ONE, clause, 0);
      } else if (clause.length <= Factor.MOST_TABLE_VARIABLES) {
        small.add(clause);
      } else {
        add(Kind.AT_LEAST_ONE, clause, 0);
      }
    }
    addTables(small, cnf.variables(), exclusions, budget);
    for (int[] clique : exclusions.coverRest(budget)) {
      add(Kind.AT_MOST_ONE, clique, 0);
    }
    factors = found.toArray(new Factor[0]);
    int[][] scopes = found.stream().map(factor -> factor.literals).toArray(int[][]::new);
    occurrences = Occurrences.byVariable(cnf.variables(), scopes, budget);
  }

  /** The number of literals in all factors. */
  int edges() {
    return edges;
  }

  private void add(Kind kind, int[] literals, long rows) {
    found.add(new Factor(kind, literals, rows, edges));
    edges += literals.length;
  }

  /** Each clause, the longest first, takes in those that have no other variables than it has. */
  private void addTables(List<int[]> clauses, int variables, Exclusions exclusions, Budget budget) {
    clauses.sort((left, right) -> right.length - left.length);
    Adjacency byRarest = byRarestVariable(clauses, variables);
    BitSet taken = new BitSet();
    for (int index = 0; index < clauses.size(); index++) {
      if (taken.get(index)) {
        continue;
      }
      int[] scope = clauses.get(index);
      long excluded = takeBinaries(scope, exclusions);
      for (int literal : scope) {
        int end = byRarest.starts[variable(literal) + 1];
        for (int i = byRarest.starts[variable(literal)]; i < end; i++) {
          int other = byRarest.items[i];
          long rows = taken.get(other) ? 0 : falsifyingRows(clauses.get(other), scope);
          taken.set(other, taken.get(other) || rows != 0);
          excluded |= rows;
          budget.spend(scope.length);
        }
      }
      long allowed = Factor.allRows(scope.length) & ~excluded;
      add(excluded == 1 ? Kind.AT_LEAST_ONE : Kind.TABLE, scope, allowed);
    }
  }

  private static Adjacency byRarestVariable(List<int[]> clauses, int variables) {
    int[] counts = new int[variables];
    for (int[] clause : clauses) {
      for (int literal : clause) {
        counts[variable(literal)]++;
      }
    }
    Adjacency.Builder builder = new Adjacency.Builder(variables);
    for (int index = 0; index < clauses.size(); index++) {
      int rarest = variable(clauses.get(index)[0]);
      for (int literal : clauses.get(index)) {
        rarest = counts[variable(literal)] < counts[rarest] ? variable(literal) : rarest;
      }
      builder.add(rarest, index);
    }
    return builder.build();
  }

  /** Covers the binary clauses within a scope, and gives the rows that they exclude. */
  private static long takeBinaries(int[] scope, Exclusions exclusions) {
    long excluded = 0;
    for (int i = 0; i < 2 * scope.length; i++) {
      for (int j = 0; j < i - i % 2; j++) {
        int first = scope[i / 2] ^ (i % 2);
        int second = scope[j / 2] ^ (j % 2);
        if (exclusions.isUncovered(first, second)) {
          exclusions.cover(first, second);
          excluded |= falsifyingRows(new int[] {not(first), not(second)}, scope);
        }
      }
    }
    return excluded;
  }

  /** None if the clause has a variable outside the scope. */
  private static long falsifyingRows(int[] clause, int[] scope) {
    long rows = Factor.allRows(scope.length);
    for (int literal : clause) {
      int position = 0;
      while (position < scope.length && variable(scope[position]) != variable(literal)) {
        position++;
      }
      if (position == scope.length) {
        return 0;
      }
      rows &= scope[position] == literal ? ~Factor.ROWS_WITH[position] : Factor.ROWS_WITH[position];
    }
    return rows;
  }
}
