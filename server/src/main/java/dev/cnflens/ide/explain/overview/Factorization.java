package dev.cnflens.ide.explain.overview;

import dev.cnflens.formula.DisjointSets;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.IntList;
import dev.cnflens.query.VariableFacts;
import dev.cnflens.query.VariableState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A satisfiable formula once its fixed variables are set. The variables that are left in no clause
 * are free, and the others fall into components that share none. So #SAT is 2^free times the
 * product of the components' counts. That holds for any subset of the fixed variables.
 */
public final class Factorization {
  /** Own variables in rising order, their helpers, and the clauses that connect them. */
  public record Component(IntList variables, IntList helpers, IntList clauses) {}

  private final Formula formula;
  private final VariableFacts facts;
  private final int[] occurrences;
  private final List<Component> components = new ArrayList<>();
  private int alwaysTrue;
  private int neverTrue;
  private int free;
  private boolean complete = true;

  Factorization(Formula formula, VariableFacts facts) {
    assert facts.isSatisfiable();
    this.formula = formula;
    this.facts = facts;
    occurrences = new int[formula.variables() + 1];
    DisjointSets sets = new DisjointSets(formula.variables() + 1);
    IntList openClauses = new IntList();
    IntList firstVariables = new IntList();
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      int[] literals = openLiterals(clause);
      for (int literal : literals) {
        occurrences[Math.abs(literal)]++;
        sets.connect(Math.abs(literals[0]), Math.abs(literal));
      }
      if (literals.length > 0) {
        openClauses.add(clause);
        firstVariables.add(Math.abs(literals[0]));
      }
    }
    Map<Integer, Component> byRoot = classifyVariables(sets);
    for (int i = 0; i < openClauses.size(); i++) {
      componentOf(sets.root(firstVariables.get(i)), byRoot).clauses().add(openClauses.get(i));
    }
    // Helpers alone have one model.
    components.removeIf(component -> component.variables().isEmpty());
    components.sort(Comparator.comparingInt(component -> -component.variables().size()));
  }

  public int alwaysTrue() {
    return alwaysTrue;
  }

  public int neverTrue() {
    return neverTrue;
  }

  public int free() {
    return free;
  }

  /** The largest first. */
  public List<Component> components() {
    return components;
  }

  /** Whether every fixed variable was found. */
  public boolean isComplete() {
    return complete;
  }

  /** How many of the components' clauses hold a variable. */
  int occurrences(int variable) {
    return occurrences[variable];
  }

  /** Some components as a formula of their own, with their variables numbered from 1. */
  Formula formulaOf(List<Component> parts) {
    int[] numbers = new int[formula.variables() + 1];
    int variables = 0;
    Formula.Builder clauses = new Formula.Builder();
    for (Component part : parts) {
      for (int i = 0; i < part.variables().size(); i++) {
        numbers[part.variables().get(i)] = ++variables;
      }
      for (int i = 0; i < part.helpers().size(); i++) {
        numbers[part.helpers().get(i)] = ++variables;
      }
      for (int i = 0; i < part.clauses().size(); i++) {
        for (int literal : openLiterals(part.clauses().get(i))) {
          clauses.addLiteral(Integer.signum(literal) * numbers[Math.abs(literal)]);
        }
        clauses.endClause();
      }
    }
    return clauses.build(variables);
  }

  private Map<Integer, Component> classifyVariables(DisjointSets sets) {
    Map<Integer, Component> byRoot = new HashMap<>();
    for (int variable = 1; variable <= formula.variables(); variable++) {
      VariableState state = facts.state(variable);
      if (formula.isHelper(variable)) {
        if (occurrences[variable] > 0) {
          componentOf(sets.root(variable), byRoot).helpers().add(variable);
        }
      } else if (state == VariableState.ALWAYS) {
        alwaysTrue++;
      } else if (state == VariableState.NEVER) {
        neverTrue++;
      } else if (occurrences[variable] == 0) {
        free++;
      } else {
        complete &= state == VariableState.OPEN;
        componentOf(sets.root(variable), byRoot).variables().add(variable);
      }
    }
    return byRoot;
  }

  private Component componentOf(int root, Map<Integer, Component> byRoot) {
    Component component = byRoot.get(root);
    if (component == null) {
      component = new Component(new IntList(), new IntList(), new IntList());
      byRoot.put(root, component);
      components.add(component);
    }
    return component;
  }

  /** A clause's literals on variables that are not fixed; none if the clause always holds. */
  private int[] openLiterals(int index) {
    var clause = formula.clause(index);
    IntList open = new IntList();
    boolean holds = clause.isTautology();
    for (int i = 0; i < clause.size() && !holds; i++) {
      int literal = clause.literal(i);
      VariableState state = facts.state(Math.abs(literal));
      holds = state == (literal > 0 ? VariableState.ALWAYS : VariableState.NEVER);
      if (!state.isForced()) {
        open.add(literal);
      }
    }
    return holds ? new int[0] : open.toArray();
  }
}
