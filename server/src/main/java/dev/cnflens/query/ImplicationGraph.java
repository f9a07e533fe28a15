package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Adjacency;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Marks;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Unit propagation that remembers which of the formula's clauses set each literal, so that a
 * conflict can be traced back to them. It goes breadth first, which keeps the traces short. Most
 * reasons in a feature model are found this way, with no search. Literals are the engine's.
 */
final class ImplicationGraph {
  static final int NONE = -1;

  private final EncodedFormula formula;
  private final Adjacency occurrences;
  private final int[] shortClauses;
  private final boolean[] isTrue;

  /** By variable: the clause that set it, or {@link #NONE}. */
  private final int[] reasons;

  /** By clause: how many of its literals the propagated part of the trail makes false. */
  private final int[] falseLiterals;

  private final IntList trail = new IntList();
  private final Marks traced;
  private int propagated;
  private int conflict = NONE;

  /** The root is what propagates with nothing assumed. It was drawn without this clause. */
  private int missingFromRoot = NONE;

  private int rootSize;
  private int rootConflict = NONE;
  private final BitSet rootReasons = new BitSet();

  ImplicationGraph(EncodedFormula formula, Budget budget) {
    this.formula = formula;
    int variables = formula.variables();
    occurrences = formula.occurrences(budget);
    shortClauses =
        Arrays.stream(formula.indices()).filter(c -> formula.clause(c).length < 2).toArray();
    isTrue = new boolean[2 * variables];
    reasons = new int[variables];
    falseLiterals = new int[formula.size()];
    traced = new Marks(variables);
    budget.spend(propagateRoot(NONE));
  }

  /** By literal: whether all the clauses propagate it. */
  boolean[] rootLiterals() {
    useRootWithout(NONE);
    return isTrue.clone();
  }

  /** The clauses that set the {@link #rootLiterals}. */
  BitSet rootReasons() {
    useRootWithout(NONE);
    return (BitSet) rootReasons.clone();
  }

  /**
   * The rising indices of clauses other than {@code without} that refute some literals by
   * propagation, if there are.
   */
  Optional<int[]> refute(int[] assumed, int without, Budget budget) {
    long steps = useRootWithout(without);
    conflict = rootConflict;
    IntList used = null;
    for (int i = 0; i < assumed.length && conflict == NONE && used == null; i++) {
      if (isTrue[Literals.not(assumed[i])]) {
        used = trace(assumed[i]);
      } else if (!isTrue[assumed[i]]) {
        assign(assumed[i], NONE);
      }
    }
    if (used == null) {
      steps += propagate(without);
      if (conflict != NONE) {
        used = trace(formula.clause(conflict));
        used.add(conflict);
      }
    }
    backtrack(rootSize);
    budget.spend(2 * steps + 1);
    return Optional.ofNullable(used).map(ImplicationGraph::sorted);
  }

  /** The rising indices of at most so many clauses that are nearest to some literals. */
  int[] around(int[] literals, int without, int limit) {
    Set<Integer> found = new HashSet<>();
    IntList reached = new IntList();
    traced.clear();
    Arrays.stream(literals).map(Literals::variable).filter(traced::add).forEach(reached::add);
    for (int head = 0; head < reached.size() && found.size() < limit; head++) {
      int positive = Literals.positive(reached.get(head));
      int end = occurrences.starts[Literals.not(positive) + 1];
      for (int i = occurrences.starts[positive]; i < end && found.size() < limit; i++) {
        int clause = occurrences.items[i];
        if (clause != without && found.add(clause)) {
          for (int literal : formula.clause(clause)) {
            if (traced.add(Literals.variable(literal))) {
              reached.add(Literals.variable(literal));
            }
          }
        }
      }
    }
    return found.stream().mapToInt(Integer::intValue).sorted().toArray();
  }

  private static int[] sorted(IntList clauses) {
    return Arrays.stream(clauses.toArray()).sorted().distinct().toArray();
  }

  private long useRootWithout(int clause) {
    boolean restsOnIt = clause != NONE && (rootReasons.get(clause) || rootConflict == clause);
    boolean lacksAnother = missingFromRoot != NONE && missingFromRoot != clause;
    if (!lacksAnother) {
      return restsOnIt ? propagateRoot(clause) : 0;
    }
    return propagateRoot(NONE) + useRootWithout(clause);
  }

  private long propagateRoot(int without) {
    backtrack(0);
    conflict = NONE;
    for (int clause : shortClauses) {
      if (clause != without && conflict == NONE) {
        inspect(clause);
      }
    }
    long steps = propagate(without);
    missingFromRoot = without;
    rootSize = trail.size();
    rootConflict = conflict;
    rootReasons.clear();
    for (int position = 0; position < rootSize; position++) {
      rootReasons.set(reasons[Literals.variable(trail.get(position))]);
    }
    return steps;
  }

  private long propagate(int without) {
    long steps = 0;
    while (conflict == NONE && propagated < trail.size()) {
      int falsified = Literals.not(trail.get(propagated++));
      for (int i = occurrences.starts[falsified]; i < occurrences.starts[falsified + 1]; i++) {
        int clause = occurrences.items[i];
        boolean nearlyFalse = ++falseLiterals[clause] >= formula.clause(clause).length - 1;
        if (nearlyFalse && clause != without && conflict == NONE) {
          inspect(clause);
        }
        steps += 2;
      }
    }
    return steps;
  }

  /** Looks at a clause in which at most one literal is not false. */
  private void inspect(int clause) {
    for (int literal : formula.clause(clause)) {
      if (!isTrue[Literals.not(literal)]) {
        if (!isTrue[literal]) {
          assign(literal, clause);
        }
        return;
      }
    }
    conflict = clause;
  }

  private void assign(int literal, int reason) {
    isTrue[literal] = true;
    reasons[Literals.variable(literal)] = reason;
    trail.add(literal);
  }

  private void backtrack(int size) {
    while (trail.size() > size) {
      int literal = trail.pop();
      isTrue[literal] = false;
      if (trail.size() < propagated) {
        propagated--;
        occurrences.forEach(Literals.not(literal), clause -> falseLiterals[clause]--);
      }
    }
  }

  /** The clauses that made some literals false. */
  private IntList trace(int... literals) {
    IntList used = new IntList();
    IntList pending = new IntList();
    traced.clear();
    Arrays.stream(literals).forEach(pending::add);
    while (!pending.isEmpty()) {
      int variable = Literals.variable(pending.pop());
      if (traced.add(variable) && reasons[variable] != NONE) {
        used.add(reasons[variable]);
        Arrays.stream(formula.clause(reasons[variable])).forEach(pending::add);
      }
    }
    return used;
  }
}
