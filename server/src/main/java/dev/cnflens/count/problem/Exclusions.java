package dev.cnflens.count.problem;

import static dev.cnflens.sat.Literals.not;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Adjacency;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Cnf;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The binary clauses as a graph on literals, in which an edge joins two that cannot both be true. A
 * clique is an at-most-one constraint. Callers cover edges as they find constraints that imply
 * them.
 */
public final class Exclusions {
  /** How many neighbours are tried for one clique. A literal may have many thousands. */
  private static final int MOST_CANDIDATES = 100;

  /** By literal: the literals that it excludes, rising. */
  private final Adjacency excluded;

  private final BitSet covered = new BitSet();

  public Exclusions(Cnf cnf) {
    Adjacency.Builder builder = new Adjacency.Builder(2 * cnf.variables());
    for (int[] clause : cnf.clauses()) {
      if (clause.length == 2) {
        builder.add(not(clause[0]), not(clause[1]));
        builder.add(not(clause[1]), not(clause[0]));
      }
    }
    excluded = builder.build();
    for (int literal = 0; literal < 2 * cnf.variables(); literal++) {
      Arrays.sort(excluded.items, excluded.starts[literal], excluded.starts[literal + 1]);
    }
  }

  public boolean excludes(int first, int second) {
    return edge(first, second) >= 0;
  }

  /** Whether one of some literals excludes all the others. */
  private boolean excludesRest(int literal, int[] literals, Budget budget) {
    for (int other : literals) {
      budget.spend(2);
      if (other != literal && !excludes(literal, other)) {
        return false;
      }
    }
    return true;
  }

  public boolean isClique(int[] literals, Budget budget) {
    for (int literal : literals) {
      if (!excludesRest(literal, literals, budget)) {
        return false;
      }
    }
    return true;
  }

  /** Whether there is an edge between two literals that is not yet covered. */
  public boolean isUncovered(int first, int second) {
    int edge = edge(first, second);
    return edge >= 0 && !covered.get(edge);
  }

  /** Needs an edge between the two. */
  public void cover(int first, int second) {
    covered.set(edge(first, second));
    covered.set(edge(second, first));
  }

  public void coverClique(int[] literals) {
    for (int i = 0; i < literals.length; i++) {
      for (int j = 0; j < i; j++) {
        cover(literals[i], literals[j]);
      }
    }
  }

  /** A literal and some of the allowed ones that exclude it and each other, found greedily. */
  public int[] clique(int literal, IntPredicate allowed, Budget budget) {
    IntList clique = new IntList();
    clique.add(literal);
    for (int i = excluded.starts[literal]; i < excluded.starts[literal + 1]; i++) {
      int candidate = excluded.items[i];
      int member = 0;
      while (member < clique.size()
          && allowed.test(candidate)
          && excludes(clique.get(member), candidate)) {
        member++;
      }
      budget.spend(2 + 4L * member);
      if (member == clique.size()) {
        clique.add(candidate);
      }
    }
    return clique.toArray();
  }

  /** Covers all the edges that are left with cliques that share no edge, found greedily. */
  public List<int[]> coverRest(Budget budget) {
    List<int[]> cliques = new ArrayList<>();
    for (int literal = 0; literal + 1 < excluded.starts.length; literal++) {
      IntList neighbours = uncoveredNeighbours(literal);
      while (!neighbours.isEmpty()) {
        int[] clique = takeClique(literal, neighbours, budget);
        coverClique(clique);
        cliques.add(clique);
      }
    }
    return cliques;
  }

  private IntList uncoveredNeighbours(int literal) {
    IntList neighbours = new IntList();
    for (int i = excluded.starts[literal + 1] - 1; i >= excluded.starts[literal]; i--) {
      int other = excluded.items[i];
      boolean repeated = !neighbours.isEmpty() && neighbours.get(neighbours.size() - 1) == other;
      if (!repeated && isUncovered(literal, other)) {
        neighbours.add(other);
      }
    }
    return neighbours;
  }

  /** A clique of a literal and some of its neighbours, which leave the list. */
  private int[] takeClique(int literal, IntList neighbours, Budget budget) {
    IntList clique = new IntList();
    int first = neighbours.pop();
    clique.add(first);
    if (excluded.starts[first + 1] - excluded.starts[first] > 1) {
      int kept = Math.max(0, neighbours.size() - MOST_CANDIDATES);
      budget.spend(4L * (neighbours.size() - kept));
      for (int i = kept; i < neighbours.size(); i++) {
        int candidate = neighbours.get(i);
        if (extendsClique(candidate, clique)) {
          clique.add(candidate);
        } else {
          neighbours.set(kept++, candidate);
        }
      }
      neighbours.truncate(kept);
    }
    clique.add(literal);
    budget.spend(4L * clique.size() * clique.size());
    return clique.toArray();
  }

  private boolean extendsClique(int candidate, IntList clique) {
    for (int i = 0; i < clique.size(); i++) {
      if (candidate == not(clique.get(i)) || !isUncovered(clique.get(i), candidate)) {
        return false;
      }
    }
    return true;
  }

  private int edge(int from, int to) {
    return Arrays.binarySearch(
        excluded.items, excluded.starts[from], excluded.starts[from + 1], to);
  }
}
