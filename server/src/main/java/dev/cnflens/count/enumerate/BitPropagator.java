package dev.cnflens.count.enumerate;

import static dev.cnflens.count.enumerate.Residual.bit;
import static dev.cnflens.count.enumerate.Residual.word;
import static dev.cnflens.sat.Literals.not;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Adjacency;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Occurrences;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Unit propagation on a {@link Residual}. A literal's binary clauses are applied 64 at a time, as
 * masks. Each longer clause has a counter of its open literals, which also tells the branching
 * rules how short it has become.
 */
final class BitPropagator {
  static final int NO_CLAUSE = -1;

  /**
   * The operations here are on small arrays, and so many take the time of one step of the search.
   */
  static final int OPERATIONS_PER_STEP = 3;

  final int variables;

  /** The clauses of three literals or more. */
  final int[][] longClauses;

  /** The long clauses that the last propagation cut to two literals, satisfied since or not. */
  final int[] newBinaries;

  int newBinaryCount;

  /** The long clause that the last propagation found false, if it found one. */
  int falseClause = NO_CLAUSE;

  /** The operations since {@link #takeSteps}. The branching rules add theirs. */
  long operations;

  /** By literal: the long clauses that hold it. */
  private final Adjacency occurrences;

  /** By literal: the words of a set in which it makes some literal false, and those literals. */
  private final int[][] excludedWords;

  private final long[][] excludedMasks;

  /** The set of the literals whose negations are in no long clause and exclude nothing. */
  private final long[] passive;

  /** The true literals whose clauses the running propagation has yet to visit. */
  private final int[] queue;

  private int queued;

  /** The long clauses that the running propagation has cut to one literal. */
  private final int[] units;

  private int unitCount;

  /** The literals that one true literal has just excluded, word by word. */
  private final int[] lostWords;

  private final long[] lostMasks;

  BitPropagator(Cnf cnf) {
    variables = cnf.variables();
    longClauses = Arrays.stream(cnf.clauses()).filter(c -> c.length > 2).toArray(int[][]::new);
    occurrences = Occurrences.byLiteral(variables, longClauses, Budget.unlimited());
    int words = newResidual().possible.length;
    Adjacency implications = cnf.implications();
    excludedWords = new int[2 * variables][];
    excludedMasks = new long[2 * variables][];
    passive = new long[words];
    for (int literal = 0; literal < 2 * variables; literal++) {
      long[] excluded = new long[words];
      implications.forEach(literal, implied -> excluded[word(not(implied))] |= bit(implied));
      excludedWords[literal] = IntStream.range(0, words).filter(w -> excluded[w] != 0).toArray();
      excludedMasks[literal] = Arrays.stream(excluded).filter(mask -> mask != 0).toArray();
      if (excludedWords[literal].length == 0 && occurrences.list(literal).length == 0) {
        passive[word(not(literal))] |= bit(literal);
      }
    }
    queue = new int[variables];
    units = new int[longClauses.length + 1];
    newBinaries = new int[longClauses.length + 1];
    lostWords = new int[words + 1];
    lostMasks = new long[words + 1];
  }

  /** The formula with nothing assigned. */
  Residual newResidual() {
    return new Residual(variables, longClauses);
  }

  /** The steps of the work since the last call. */
  long takeSteps() {
    long taken = operations / OPERATIONS_PER_STEP;
    operations %= OPERATIONS_PER_STEP;
    return taken;
  }

  /** How many literals an open literal would make false through its binary clauses. */
  int exclusions(Residual residual, int literal) {
    int[] words = excludedWords[literal];
    int count = 0;
    for (int i = 0; i < words.length; i++) {
      count += Long.bitCount(residual.possible[words[i]] & excludedMasks[literal][i]);
    }
    operations += 1 + words.length;
    return count;
  }

  /** Makes the child a copy of the parent, and assigns an open literal in it. */
  boolean branch(Residual parent, int literal, Residual child) {
    child.copyFrom(parent);
    operations += child.copyOperations();
    return assign(child, literal);
  }

  /**
   * Makes an open literal true, and propagates. After a conflict the residual is of no more use.
   */
  boolean assign(Residual residual, int literal) {
    assert residual.isOpen(literal) : "the variable has a value already";
    falseClause = NO_CLAUSE;
    newBinaryCount = 0;
    unitCount = 0;
    queued = 0;
    falsify(residual, word(not(literal)), bit(literal));
    for (int head = 0, unitHead = 0; head < queued || unitHead < unitCount; ) {
      boolean consistent =
          head < queued
              ? applyTrueLiteral(residual, queue[head++])
              : assignLastLiteral(residual, units[unitHead++]);
      if (!consistent) {
        return false;
      }
    }
    return true;
  }

  /**
   * Makes some open literals of one word false, and shortens their clauses. Fails if that leaves
   * one empty. The loops store without testing, because the tests would be unpredictable.
   */
  private boolean falsify(Residual residual, int word, long literals) {
    residual.possible[word] &= ~literals;
    for (long left = literals & ~passive[word]; left != 0; left &= left - 1) {
      queue[queued++] = not(Residual.lowestLiteral(word, left));
    }
    short[] lengths = residual.lengths;
    int[] starts = occurrences.starts;
    int[] clauses = occurrences.items;
    int binaries = newBinaryCount;
    int newUnits = unitCount;
    for (long left = literals; left != 0; left &= left - 1) {
      int literal = Residual.lowestLiteral(word, left);
      int end = starts[literal + 1];
      operations += 1 + end - starts[literal];
      for (int i = starts[literal]; i < end; i++) {
        int clause = clauses[i];
        int length = --lengths[clause];
        if (length == 0) {
          falseClause = clause;
          return false;
        }
        newBinaries[binaries] = clause;
        binaries += ((length ^ 2) - 1) >>> 31;
        units[newUnits] = clause;
        newUnits += (length - 2) >>> 31;
      }
    }
    newBinaryCount = binaries;
    unitCount = newUnits;
    return true;
  }

  /** Marks a true literal's long clauses as satisfied, and applies its binary clauses. */
  private boolean applyTrueLiteral(Residual residual, int literal) {
    int end = occurrences.starts[literal + 1];
    for (int i = occurrences.starts[literal]; i < end; i++) {
      int clause = occurrences.items[i];
      residual.unsatisfied[clause >> 6] &= ~(1L << clause);
      residual.lengths[clause] = Residual.SATISFIED;
    }
    long[] possible = residual.possible;
    int[] words = excludedWords[literal];
    long[] masks = excludedMasks[literal];
    operations += 2 + end - occurrences.starts[literal] + words.length / 2;
    int count = 0;
    for (int i = 0; i < words.length; i++) {
      long lost = possible[words[i]] & masks[i];
      lostWords[count] = words[i];
      lostMasks[count] = lost;
      count += (int) ((lost | -lost) >>> 63);
    }
    for (int i = 0; i < count; i++) {
      boolean anyTrue = (lostMasks[i] & ~possible[lostWords[i] ^ 1]) != 0;
      if (anyTrue || !falsify(residual, lostWords[i], lostMasks[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean assignLastLiteral(Residual residual, int clause) {
    if (residual.lengths[clause] != 1) {
      return true;
    }
    int[] literals = longClauses[clause];
    int last = 0;
    while (!residual.isPossible(literals[last])) {
      last++;
    }
    operations += 1 + last / 2;
    assert residual.isOpen(literals[last]) : "the queue is empty, so the clause would be satisfied";
    return falsify(residual, word(not(literals[last])), bit(literals[last]));
  }
}
