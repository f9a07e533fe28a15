package dev.cnflens.count.simplify;

import static dev.cnflens.sat.Literals.not;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.ExtensionStack;
import dev.cnflens.count.problem.MutableCount;
import dev.cnflens.count.problem.Role;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Literals;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A problem being simplified: clauses with occurrence lists, closed under unit propagation. Every
 * simplification spends its budget between whole changes, so the database is right wherever one
 * stops.
 */
final class ClauseDatabase {
  private final CountingInstance source;
  private final boolean keepShown;
  private final BigInteger[] weights;
  private final Role[] roles;
  private final MutableCount factor = new MutableCount();
  private final List<int[]> clauses = new ArrayList<>();
  private final BitSet deleted = new BitSet();

  /** By literal. Deleted clauses are weeded out when a list is asked for. */
  private final IntList[] occurrences;

  private final boolean[] isTrue;
  private final IntList units = new IntList();

  /** Variables that are already accounted for in the factor. */
  private final BitSet retired = new BitSet();

  /** Pairs of a retired literal and the literal that it equals, in the order they were found. */
  private final IntList aliases = new IntList();

  private final List<ExtensionStack.Entry> extensions = new ArrayList<>();

  private final BitSet touched = new BitSet();
  private Elimination.Reach lastReach = Elimination.Reach.NARROW;
  private boolean contradictory;
  private long size;
  private int determined;

  ClauseDatabase(CountingInstance source, boolean keepShown, Budget budget) {
    this.source = source;
    this.keepShown = keepShown;
    int literals = 2 * source.variables();
    weights = source.weights();
    roles = source.roles();
    occurrences = new IntList[literals];
    isTrue = new boolean[literals];
    for (int literal = 0; literal < literals; literal++) {
      occurrences[literal] = new IntList();
    }
    for (int[] clause : source.cnf().clauses()) {
      budget.spend(4L * clause.length);
      add(clause);
    }
    propagate();
  }

  CountingInstance source() {
    return source;
  }

  int variables() {
    return source.variables();
  }

  /** The number of literals in all clauses. */
  long size() {
    return size;
  }

  int liveClauseCount() {
    return clauses.size() - deleted.cardinality();
  }

  int retiredCount() {
    return retired.cardinality();
  }

  /** One more than the highest clause number. Numbers are never reused. */
  int clauseLimit() {
    return clauses.size();
  }

  boolean isLive(int clause) {
    return !deleted.get(clause);
  }

  int[] literals(int clause) {
    return clauses.get(clause);
  }

  /** The live clauses with a literal. The list grows when one is added. */
  IntList occurrences(int literal) {
    IntList list = occurrences[literal];
    int kept = 0;
    for (int i = 0; i < list.size(); i++) {
      if (isLive(list.get(i))) {
        list.set(kept++, list.get(i));
      }
    }
    list.truncate(kept);
    return list;
  }

  /** At least the number of clauses with a variable, at no cost. */
  int roughOccurrences(int variable) {
    return occurrences[Literals.positive(variable)].size()
        + occurrences[Literals.negative(variable)].size();
  }

  /** The live clauses with a variable's positive literal, and then those with its negative one. */
  int[] clausesWith(int variable) {
    IntList positive = occurrences(Literals.positive(variable));
    IntList negative = occurrences(Literals.negative(variable));
    int[] both = Arrays.copyOf(positive.toArray(), positive.size() + negative.size());
    System.arraycopy(negative.toArray(), 0, both, positive.size(), negative.size());
    return both;
  }

  Role role(int variable) {
    return roles[variable];
  }

  boolean isHidden(int variable) {
    return roles[variable] != Role.SHOWN;
  }

  /** Notes that the shown variables determine a balanced one. Its weight joins the factor. */
  void markDetermined(int variable) {
    assert isBalanced(variable) && !mustKeep(variable) && !retired.get(variable);
    factor.multiply(weights[Literals.positive(variable)]);
    weights[Literals.positive(variable)] = BigInteger.ONE;
    weights[Literals.negative(variable)] = BigInteger.ONE;
    roles[variable] = Role.DETERMINED;
    determined++;
    touched.set(variable);
  }

  /** Whether a variable's value must stay readable from the simplified problem's models. */
  boolean mustKeep(int variable) {
    return keepShown && !source.isHidden(variable);
  }

  boolean isProjected() {
    return source.isProjected();
  }

  /** How many variables have been marked as determined. */
  int determinedCount() {
    return determined;
  }

  /** Whether a variable's two literals weigh the same. */
  boolean isBalanced(int variable) {
    return weights[Literals.positive(variable)].equals(weights[Literals.negative(variable)]);
  }

  boolean isContradictory() {
    return contradictory;
  }

  /** An elimination of another reach than the last must look at every variable again. */
  void beginElimination(Elimination.Reach reach) {
    if (reach != lastReach) {
      touched.set(0, variables());
    }
    lastReach = reach;
  }

  /** The variables whose clauses changed since the last call. */
  int[] takeTouched() {
    IntList variables = new IntList();
    for (int at = touched.nextSetBit(0); at >= 0; at = touched.nextSetBit(at + 1)) {
      variables.add(at);
    }
    touched.clear();
    return variables.toArray();
  }

  /** Adds a sorted clause. A unit takes effect at the next {@link #propagate}. */
  void add(int... clause) {
    assert isSortedAndUnretired(clause) : Arrays.toString(clause);
    if (clause.length < 2) {
      contradictory |= clause.length == 0;
      for (int literal : clause) {
        units.add(literal);
      }
      return;
    }
    for (int literal : clause) {
      occurrences[literal].add(clauses.size());
      touched.set(variable(literal));
    }
    clauses.add(clause);
    size += clause.length;
  }

  /**
   * Adds what is left of a sorted clause that the source implies, unless it has lost a variable.
   */
  void addImplied(int[] clause) {
    int[] notFalse = Arrays.stream(clause).filter(literal -> !isTrue[not(literal)]).toArray();
    if (Arrays.stream(notFalse).noneMatch(literal -> retired.get(variable(literal)))) {
      add(notFalse);
    }
  }

  void delete(int clause) {
    assert isLive(clause);
    deleted.set(clause);
    size -= literals(clause).length;
    for (int literal : literals(clause)) {
      touched.set(variable(literal));
    }
  }

  /** Replaces a clause by itself without one literal. */
  void strengthen(int clause, int literal) {
    int[] old = literals(clause);
    int position = Arrays.binarySearch(old, literal);
    int[] shorter = Arrays.copyOf(old, old.length - 1);
    System.arraycopy(old, position + 1, shorter, position, shorter.length - position);
    delete(clause);
    add(shorter);
  }

  void propagate() {
    while (!units.isEmpty()) {
      int unit = units.pop();
      contradictory |= isTrue[not(unit)];
      if (!contradictory && !isTrue[unit]) {
        isTrue[unit] = true;
        retire(variable(unit), weights[unit]);
        extensions.add(new ExtensionStack.Entry(variable(unit), List.of(new int[] {unit})));
        for (int clause : occurrences(unit).toArray()) {
          delete(clause);
        }
        for (int clause : occurrences(not(unit)).toArray()) {
          strengthen(clause, not(unit));
        }
      }
    }
  }

  /** Accounts for a balanced variable that has one value in each model and is in no clause now. */
  void retireDefined(int variable, int[] formerClauses) {
    assert isBalanced(variable) && clausesWith(variable).length == 0;
    retire(variable, weights[Literals.positive(variable)]);
    List<int[]> definition = new ArrayList<>();
    for (int clause : formerClauses) {
      definition.add(literals(clause));
    }
    extensions.add(new ExtensionStack.Entry(variable, definition));
  }

  /** Accounts for a literal that equals another in every model and is in no clause now. */
  void retireAlias(int literal, int representative) {
    assert roles[variable(representative)].compareTo(roles[variable(literal)]) <= 0;
    weights[representative] = weights[representative].multiply(weights[literal]);
    weights[not(representative)] = weights[not(representative)].multiply(weights[not(literal)]);
    retired.set(variable(literal));
    aliases.add(literal);
    aliases.add(representative);
    List<int[]> equivalence =
        List.of(new int[] {not(literal), representative}, new int[] {literal, not(representative)});
    extensions.add(new ExtensionStack.Entry(variable(literal), equivalence));
  }

  IntList liveClauses() {
    IntList live = new IntList();
    for (int at = deleted.nextClearBit(0); at < clauses.size(); at = deleted.nextClearBit(at + 1)) {
      live.add(at);
    }
    return live;
  }

  /** The live clauses in order, on the source's variables. */
  Cnf cnf() {
    IntList live = liveClauses();
    int[][] result = new int[live.size()][];
    for (int i = 0; i < result.length; i++) {
      result[i] = literals(live.get(i));
    }
    return new Cnf(variables(), result);
  }

  /** The simplified problem, on the variables that are still in a clause. */
  CountingInstance finish(Budget budget) {
    propagate();
    IntList kept = new IntList();
    for (int variable = 0; variable < variables() && !contradictory; variable++) {
      int positive = Literals.positive(variable);
      if (!occurrences(positive).isEmpty() || !occurrences(not(positive)).isEmpty()) {
        kept.add(variable);
      } else if (!retired.get(variable) && !isHidden(variable)) {
        retire(variable, weights[positive].add(weights[not(positive)]));
      }
    }
    budget.check();
    return on(kept, budget).simplifiedFrom(source, extensions);
  }

  /** As {@link #finish}, but free variables stay. */
  Reduction reduction(Budget budget) {
    propagate();
    int[] images = new int[isTrue.length];
    IntList kept = new IntList();
    for (int variable = 0; variable < variables(); variable++) {
      int positive = Literals.positive(variable);
      if (isTrue[positive] || isTrue[not(positive)] || contradictory) {
        images[positive] = isTrue[positive] ? Reduction.TRUE : Reduction.FALSE;
      } else if (retired.get(variable)) {
        images[positive] = Reduction.LOST;
      } else {
        images[positive] = Literals.positive(kept.size());
        kept.add(variable);
      }
      images[not(positive)] = not(images[positive]);
    }
    // Backwards, since a representative may later have become an alias itself.
    for (int i = aliases.size() - 2; i >= 0; i -= 2) {
      images[aliases.get(i)] = images[aliases.get(i + 1)];
      images[not(aliases.get(i))] = not(images[aliases.get(i)]);
    }
    return new Reduction(on(kept, budget), images);
  }

  private CountingInstance on(IntList kept, Budget budget) {
    return contradictory
        ? source.rewritten(new int[][] {{}}, new int[0], weights, roles, BigInteger.ONE, budget)
        : source.rewritten(
            cnf().clauses(), kept.toArray(), weights, roles, factor.value(budget), budget);
  }

  private boolean isSortedAndUnretired(int[] clause) {
    for (int i = 0; i < clause.length && clause.length > 1; i++) {
      int variable = variable(clause[i]);
      if (retired.get(variable) || (i > 0 && variable(clause[i - 1]) >= variable)) {
        return false;
      }
    }
    return true;
  }

  private void retire(int variable, BigInteger weight) {
    assert !retired.get(variable) : "a variable's weight joins the factor once";
    retired.set(variable);
    factor.multiply(weight);
  }
}
