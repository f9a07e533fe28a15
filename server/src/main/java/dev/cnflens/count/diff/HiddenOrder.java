package dev.cnflens.count.diff;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.query.Witness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Orders the hidden variables of a pair's second formula so that the output of a gate follows its
 * inputs. A variable comes next if its clauses on earlier variables always force its value; where
 * there is no such variable, the lowest does.
 */
final class HiddenOrder {
  /** Larger definitions are rare, and testing for them after every clause would be quadratic. */
  private static final int MOST_TESTS = 64;

  private final Formula formula;
  private final Budget budget;

  /** For each variable without a place yet: the indices of its clauses. */
  private final TreeMap<Integer, List<Integer>> waiting = new TreeMap<>();

  /** By clause: how many of its variables are waiting. */
  private final int[] waitingInClause;

  /** For each hidden variable: the clauses in which it is the last. */
  private final Map<Integer, List<Clause>> endings = new HashMap<>();

  private final Map<Integer, List<Clause>> placed = new LinkedHashMap<>();
  private final Map<Integer, Integer> tests = new HashMap<>();
  private final TreeSet<Integer> toTest = new TreeSet<>();

  HiddenOrder(FormulaPair pair, Budget budget) {
    this.budget = budget;
    formula = pair.after();
    waitingInClause = new int[formula.clauseCount()];
    for (int index = 0; index < formula.clauseCount(); index++) {
      budget.spend(formula.length(index));
      Clause clause = formula.clause(index);
      for (int literal : clause.isTautology() ? new int[0] : clause.toArray()) {
        if (pair.isHidden(literal)) {
          waiting.computeIfAbsent(Math.abs(literal), variable -> new ArrayList<>()).add(index);
          waitingInClause[index]++;
        }
      }
    }
    for (int index = 0; index < formula.clauseCount(); index++) {
      noteIfEnding(index);
    }
    while (!waiting.isEmpty()) {
      place(next());
    }
  }

  Collection<Integer> variables() {
    return placed.keySet();
  }

  /** The clauses of a variable whose other variables are compared, or come earlier. */
  List<Clause> clausesEndingIn(int variable) {
    return placed.getOrDefault(variable, List.of());
  }

  private int next() {
    while (!toTest.isEmpty()) {
      int variable = toTest.first();
      toTest.remove(variable);
      if (waiting.containsKey(variable) && isAlwaysForced(variable)) {
        return variable;
      }
    }
    return waiting.firstKey();
  }

  /**
   * Whether no values of the earlier variables leave a choice. A unit clause does not count, since
   * it asserts the output of a gate whose inputs must come first.
   */
  private boolean isAlwaysForced(int variable) {
    List<Clause> clauses = endings.getOrDefault(variable, List.of());
    if (tests.getOrDefault(variable, 0) >= MOST_TESTS
        || clauses.stream().noneMatch(clause -> clause.contains(variable))
        || clauses.stream().noneMatch(clause -> clause.contains(-variable))) {
      return false;
    }
    tests.merge(variable, 1, Integer::sum);
    // Numbered afresh, so that the test takes time for these clauses alone.
    Map<Integer, Integer> numbers = new HashMap<>();
    Formula.Builder rest = new Formula.Builder();
    for (Clause clause : clauses) {
      if (clause.size() > 1) {
        for (int literal : clause.toArray()) {
          if (Math.abs(literal) != variable) {
            int fresh = numbers.size() + 1;
            int number = numbers.computeIfAbsent(Math.abs(literal), absent -> fresh);
            rest.addLiteral(Integer.signum(literal) * number);
          }
        }
        rest.endClause();
      }
    }
    return Witness.find(rest.build(0), budget).isEmpty();
  }

  private void place(int variable) {
    placed.put(variable, endings.getOrDefault(variable, List.of()));
    List<Integer> clauses = waiting.getOrDefault(variable, List.of());
    waiting.remove(variable);
    for (int index : clauses) {
      budget.spend(1);
      waitingInClause[index]--;
      noteIfEnding(index);
    }
  }

  private void noteIfEnding(int index) {
    if (waitingInClause[index] == 1) {
      Clause clause = formula.clause(index);
      int last =
          Arrays.stream(clause.toArray())
              .map(Math::abs)
              .filter(waiting::containsKey)
              .findFirst()
              .orElseThrow();
      endings.computeIfAbsent(last, variable -> new ArrayList<>()).add(clause);
      toTest.add(last);
    }
  }
}
