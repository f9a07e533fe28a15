package dev.cnflens.ide.index;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Adjacency;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Runs;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A formula's clauses as sorted sets of literal codes, end to end in one array. A code is twice the
 * variable's number, plus one if negative, so {@code code ^ 1} is its negation.
 *
 * <p>Clauses have the numbers of their constraints. A rule, an XOR line or a cardinality line keeps
 * its number but has no literals here, and like a tautology it takes part in no comparison.
 */
public final class ClauseIndex {
  private final VariableNumbering numbering;
  private final int[] codes;
  private final int[] starts;

  /** For each clause, the bits of its codes modulo 64: a subset's bits are a subset. */
  private final long[] signatures;

  /** For each code, the clauses that hold it, tautologies aside. */
  private final int[] frequencies;

  private final BitSet tautologies = new BitSet();
  private final BitSet compound;
  private final BitSet repeating = new BitSet();
  private final BitSet used = new BitSet();
  private volatile @Nullable Adjacency occurrences;

  private ClauseIndex(Formula formula) {
    numbering = VariableNumbering.of(formula);
    compound = formula.constraints().compound();
    codes = new int[formula.literalCount()];
    starts = new int[formula.constraints().count() + 1];
    signatures = new long[formula.constraints().count()];
    frequencies = new int[numbering.codeLimit()];
  }

  public static ClauseIndex of(Formula formula, Budget budget) {
    ClauseIndex index = new ClauseIndex(formula);
    Runs clauses = formula.constraints().clauses();
    for (int constraint = 0; constraint < clauses.count(); constraint++) {
      if (index.compound.get(constraint)) {
        budget.spend(1L + clauses.end(constraint) - clauses.start(constraint));
        index.addCompound(formula, constraint);
      } else {
        budget.spend(1 + formula.length(clauses.start(constraint)));
        index.add(formula, constraint, clauses.start(constraint));
      }
    }
    return index;
  }

  private void addCompound(Formula formula, int constraint) {
    starts[constraint + 1] = starts[constraint];
    tautologies.set(constraint, formula.constraints().assertions(constraint).findAny().isEmpty());
    formula
        .literalsOfConstraint(constraint)
        .filter(l -> !formula.isHelper(l))
        .map(Math::abs)
        .forEach(used::set);
  }

  private void add(Formula formula, int clause, int source) {
    int start = starts[clause];
    int length = formula.length(source);
    boolean sorted = true;
    for (int i = 0; i < length; i++) {
      int literal = formula.literal(source, i);
      used.set(Math.abs(literal));
      codes[start + i] = numbering.code(literal);
      sorted &= i == 0 || codes[start + i - 1] <= codes[start + i];
    }
    if (!sorted) {
      Arrays.sort(codes, start, start + length);
    }
    int end = start;
    for (int i = start; i < start + length; i++) {
      if (end > start && codes[i] == codes[end - 1]) {
        repeating.set(clause);
        continue;
      }
      if (end > start && codes[i] == (codes[end - 1] ^ 1)) {
        tautologies.set(clause);
      }
      signatures[clause] |= 1L << codes[i];
      codes[end++] = codes[i];
    }
    starts[clause + 1] = end;
    if (!tautologies.get(clause)) {
      for (int i = start; i < end; i++) {
        frequencies[codes[i]]++;
      }
    }
  }

  public int clauseCount() {
    return signatures.length;
  }

  /** The number of distinct literals in a clause. */
  public int size(int clause) {
    return starts[clause + 1] - starts[clause];
  }

  public boolean isTautology(int clause) {
    return tautologies.get(clause);
  }

  /** Whether it is a plain clause that excludes something. */
  boolean isCompared(int clause) {
    return !tautologies.get(clause) && !compound.get(clause);
  }

  /** The clauses with a literal and its negation, and the other constraints that assert nothing. */
  public BitSet tautologies() {
    return (BitSet) tautologies.clone();
  }

  /** The clauses that hold a literal twice. */
  public BitSet repeating() {
    return (BitSet) repeating.clone();
  }

  /** The own variables that occur in some clause, be it one of a rule. */
  public BitSet usedVariables() {
    return (BitSet) used.clone();
  }

  /** The clauses that hold a literal, ascending, tautologies included. */
  public int[] occurrences(int literal) {
    return used.get(Math.abs(literal)) ? occurrences().list(numbering.code(literal)) : new int[0];
  }

  /** The clauses that form an independent pair with this one. A tautology is part of none. */
  public BitSet independentOf(int clause) {
    BitSet others = new BitSet();
    if (!isTautology(clause)) {
      for (int i = 0; i < size(clause); i++) {
        occurrences().forEach(code(clause, i) ^ 1, others::set);
      }
      others.andNot(tautologies);
    }
    return others;
  }

  /** For each literal code, the clauses that hold it, ascending. */
  private Adjacency occurrences() {
    Adjacency known = occurrences;
    if (known == null) {
      Adjacency.Builder lists = new Adjacency.Builder(codeLimit());
      for (int clause = 0; clause < clauseCount(); clause++) {
        for (int i = 0; i < size(clause); i++) {
          lists.add(code(clause, i), clause);
        }
      }
      known = lists.build();
      occurrences = known;
    }
    return known;
  }

  /**
   * The steps that a check may take whose worst case is quadratic: ample for any file of ordinary
   * size, and linear in the size of a large one.
   */
  long maxSteps() {
    return 30_000_000L + 40L * (codes.length + clauseCount());
  }

  int codeLimit() {
    return frequencies.length;
  }

  int code(int clause, int position) {
    return codes[starts[clause] + position];
  }

  int frequency(int code) {
    return frequencies[code];
  }

  long signature(int clause) {
    return signatures[clause];
  }

  boolean contains(int clause, int code) {
    if ((signatures[clause] & (1L << code)) == 0) {
      return false;
    }
    return codeLimit() <= Long.SIZE
        || Arrays.binarySearch(codes, starts[clause], starts[clause + 1], code) >= 0;
  }

  boolean isSubset(int part, int whole) {
    int at = starts[whole];
    for (int i = starts[part]; i < starts[part + 1]; i++) {
      while (at < starts[whole + 1] && codes[at] < codes[i]) {
        at++;
      }
      if (at == starts[whole + 1] || codes[at] != codes[i]) {
        return false;
      }
    }
    return true;
  }
}
