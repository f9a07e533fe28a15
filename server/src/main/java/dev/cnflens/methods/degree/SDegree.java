package dev.cnflens.methods.degree;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.OptionalInt;

/**
 * Computes the degree by f(F) = f(R) − f(¬C ∧ R), where C is the longest clause of F and R the
 * rest.
 *
 * <p>Taking out C changes no other clause's length, so the chain of calls on R is one loop over the
 * clauses sorted by length, from the base case upward. Only f(¬C ∧ R) opens a new {@link Call}, on
 * a stack in the heap.
 */
public final class SDegree {
  private final UnitPropagation formula;
  private final Budget budget;
  private final Deque<Call> calls = new ArrayDeque<>();
  private final Call root;
  private long clausesInCalls;
  private int splitsToRecord;

  /** A formula's clauses, longest first. {@code node} is the result for those from {@code next}. */
  private static final class Call {
    final int[] clauses;
    final int assignedBefore;
    final boolean recorded;
    int next;
    DegreeNode node;

    Call(int[] clauses, int assignedBefore, boolean recorded, int next, DegreeNode node) {
      this.clauses = clauses;
      this.assignedBefore = assignedBefore;
      this.recorded = recorded;
      this.next = next;
      this.node = node;
    }
  }

  /** Calls that begin after {@code splitsToRecord} splits are recorded by their result alone. */
  public SDegree(Formula input, int splitsToRecord, Budget budget) {
    this.budget = budget;
    this.splitsToRecord = splitsToRecord;
    formula = new UnitPropagation(input, budget);
    int[] all = new int[input.clauseCount()];
    for (int clause = 0; clause < all.length; clause++) {
      all[clause] = clause;
    }
    root = open(all);
  }

  public static BigInteger count(Formula formula, Budget budget) {
    SDegree recursion = new SDegree(formula, 0, budget);
    while (!recursion.isFinished()) {
      recursion.step();
    }
    return recursion.result().degree().models(formula.variables());
  }

  public boolean isFinished() {
    return root.next == 0;
  }

  /** The recursion for the shortest clauses, as far as it has come; at the end, for them all. */
  public DegreeNode result() {
    return root.node;
  }

  /** The longest clauses, which {@link #result} does not cover yet. */
  public int clausesLeft() {
    return root.next;
  }

  /** Extends {@link #result} by one clause. */
  public void step() {
    int goal = root.next - 1;
    while (root.next > goal) {
      Call call = calls.element();
      if (call.next > 0) {
        split(call);
      } else {
        calls.pop();
        clausesInCalls -= call.clauses.length;
        subtract(calls.element(), call.node);
      }
    }
  }

  /** Begins f(¬C ∧ R) for the next clause C. */
  private void split(Call call) {
    if (!call.recorded && call.node.degree().isZero()) {
      subtract(call, call.node);
      return;
    }
    OptionalInt conflict = formula.falsify(call.clauses[call.next - 1], call.clauses);
    if (conflict.isPresent()) {
      subtract(call, new DegreeNode.Conflict(Degree.ZERO, conflict.getAsInt()));
    } else {
      open(call.clauses);
    }
  }

  /** Ends a split, given the degree of what propagation left. */
  private void subtract(Call call, DegreeNode propagated) {
    int[] assigned = formula.assignedSince(call.assignedBefore);
    formula.undoTo(call.assignedBefore);
    int clause = call.clauses[--call.next];
    formula.setAside(clause, false);
    Degree degree = call.node.degree().minus(propagated.degree().halved(assigned.length));
    budget.spend(degree.exponent() / Long.SIZE + 1);
    int clauseCount = call.clauses.length - call.next;
    if (call.recorded) {
      splitsToRecord--;
      Clause literals = Clause.of(formula.unassignedLiterals(clause));
      call.node =
          new DegreeNode.Split(
              degree, clauseCount, clause, literals, call.node, Clause.of(assigned), propagated);
    } else {
      call.node = new DegreeNode.Omitted(degree, clauseCount);
    }
  }

  /** Starts a call on the open ones among {@code candidates}, at its base case. */
  private Call open(int[] candidates) {
    int[] clauses = longestFirst(candidates);
    clausesInCalls += clauses.length;
    budget.requireMemory(Integer.BYTES * clausesInCalls);
    int base = Math.max(0, clauses.length - 1);
    while (base > 0 && formula.length(clauses[base - 1]) <= 1) {
      base--;
    }
    for (int i = 0; i < base; i++) {
      formula.setAside(clauses[i], true);
    }
    DegreeNode node = baseCase(Arrays.copyOfRange(clauses, base, clauses.length));
    Call call = new Call(clauses, formula.assignedCount(), splitsToRecord > 0, base, node);
    calls.push(call);
    return call;
  }

  private int[] longestFirst(int[] candidates) {
    budget.spend(candidates.length + 1L);
    long[] keys = new long[candidates.length];
    int size = 0;
    for (int clause : candidates) {
      if (formula.isOpen(clause)) {
        keys[size++] = ((long) -formula.length(clause) << Integer.SIZE) | clause;
      }
    }
    Arrays.sort(keys, 0, size);
    int[] clauses = new int[size];
    for (int i = 0; i < size; i++) {
      clauses[i] = (int) keys[i];
    }
    return clauses;
  }

  /** The degree of no clause, of one clause, or of clauses with at most one literal each. */
  private DegreeNode baseCase(int[] clauses) {
    if (clauses.length == 0) {
      return new DegreeNode.NoClauses(Degree.ONE);
    }
    int last = clauses[clauses.length - 1];
    if (formula.length(last) == 0) {
      return new DegreeNode.Conflict(Degree.ZERO, last);
    }
    if (formula.length(last) == 1) {
      return units(clauses);
    }
    Clause literals = Clause.of(formula.unassignedLiterals(last));
    Degree degree = Degree.ONE.minus(Degree.ONE.halved(literals.size()));
    return new DegreeNode.OneClause(degree, last, literals);
  }

  private DegreeNode units(int[] clauses) {
    int[] literals = new int[clauses.length];
    for (int i = 0; i < clauses.length; i++) {
      literals[i] = formula.unassignedLiterals(clauses[i])[0];
    }
    Clause units = Clause.of(literals);
    for (int i = clauses.length - 1; i >= 0; i--) {
      if (units.contains(-literals[i])) {
        return new DegreeNode.Conflict(Degree.ZERO, clauses[i]);
      }
    }
    return new DegreeNode.Units(Degree.ONE.halved(units.size()), units);
  }
}
