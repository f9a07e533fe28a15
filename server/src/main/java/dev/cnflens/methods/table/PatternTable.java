package dev.cnflens.methods.table;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.UsedVariables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/**
 * Counts by keeping the falsifying assignments as a table of pairwise independent patterns, so that
 * #FAL is the sum of 2^stars over its rows. Clauses enter one at a time, each through the {@link
 * IndependentReduction}. The table can grow exponentially; after its budget is exceeded, only
 * {@link #modelsLeft} still holds.
 */
public final class PatternTable {
  private final Formula formula;
  private final TableOptions options;
  private final Budget budget;
  private final UsedVariables positions;
  private final Clause[] clauses;
  private final int[] order;
  private final List<Pattern> rows = new ArrayList<>();
  private int taken;

  /** The models left, over the used variables alone. */
  private BigInteger left;

  /** A row, as the clause that it falsifies, and the index of the clause that it came from. */
  public record Row(Clause clause, int source) {}

  public PatternTable(Formula formula, TableOptions options, Budget budget) {
    this.formula = formula;
    this.options = options;
    this.budget = budget;
    positions = new UsedVariables(formula);
    clauses = new Clause[formula.clauseCount()];
    for (int clause = 0; clause < clauses.length; clause++) {
      budget.spend(formula.length(clause) + 1L);
      clauses[clause] = formula.clause(clause);
    }
    order = order(clauses, options.sort());
    left = BigInteger.ONE.shiftLeft(positions.count());
  }

  public static BigInteger count(Formula formula, Budget budget) {
    return new PatternTable(formula, TableOptions.DEFAULT, budget).count();
  }

  /** Takes all clauses that are left, and gives #SAT. */
  public BigInteger count() {
    while (!isFinished()) {
      int clause = order[taken++];
      if (subsumer(clause).isEmpty()) {
        add(clause, reduction(0));
      }
    }
    return modelsLeft();
  }

  /** Whether every clause is taken, or the table already covers every assignment. */
  public boolean isFinished() {
    return taken == order.length || left.signum() == 0;
  }

  /** Takes the next clause, and records at most {@code comparisonsKept} of its comparisons. */
  public TableStep step(int comparisonsKept) {
    int clause = order[taken++];
    BigInteger before = modelsLeft();
    OptionalInt subsumer = subsumer(clause);
    IndependentReduction reduction = reduction(comparisonsKept);
    List<Pattern> added = subsumer.isEmpty() ? add(clause, reduction) : List.of();
    return new TableStep(
        clause,
        subsumer,
        reduction.tally(),
        reduction.comparisons(),
        reduction.toClauses(added),
        before.subtract(modelsLeft()),
        modelsLeft());
  }

  /** The models of the clauses taken so far: an upper bound on #SAT, and at the end #SAT. */
  public BigInteger modelsLeft() {
    return left.shiftLeft(formula.variables() - positions.count());
  }

  /** The clause that excluded the last model, if one did. */
  public OptionalInt contradiction() {
    return left.signum() == 0 ? OptionalInt.of(order[taken - 1]) : OptionalInt.empty();
  }

  public List<Row> rows() {
    return rows.stream().map(row -> new Row(row.toClause(positions), row.source())).toList();
  }

  private IndependentReduction reduction(int comparisonsKept) {
    return new IndependentReduction(
        rows, positions, options.smallerSplit(), comparisonsKept, budget);
  }

  private List<Pattern> add(int clause, IndependentReduction reduction) {
    if (clauses[clause].isTautology()) {
      return List.of();
    }
    Pattern pattern = Pattern.of(clauses[clause], clause, positions);
    budget.requireMemory((rows.size() + 1L) * pattern.bytes());
    List<Pattern> added = reduction.reduce(pattern);
    left = left.subtract(assignments(added)).add(assignments(reduction.cutFromRows()));
    rows.addAll(added);
    return added;
  }

  private BigInteger assignments(List<Pattern> independent) {
    BigInteger sum = BigInteger.ZERO;
    for (Pattern pattern : independent) {
      budget.spend(pattern.wordCount());
      sum = sum.add(BigInteger.ONE.shiftLeft(positions.count() - pattern.fixedCount()));
    }
    return sum;
  }

  /**
   * A clause that subsumes this one. It is looked for per step, so that the first steps are quick.
   */
  private OptionalInt subsumer(int clause) {
    if (options.deleteSubsumed() && !clauses[clause].isTautology()) {
      budget.spend(formula.literalCount());
      for (int other = 0; other < clauses.length; other++) {
        boolean takesPrecedence = other < clause || clauses[other].size() < clauses[clause].size();
        if (takesPrecedence && isSubset(clauses[other], clauses[clause])) {
          return OptionalInt.of(other);
        }
      }
    }
    return OptionalInt.empty();
  }

  private static boolean isSubset(Clause part, Clause whole) {
    for (int i = 0; i < part.size(); i++) {
      if (!whole.contains(part.literal(i))) {
        return false;
      }
    }
    return true;
  }

  private static int[] order(Clause[] clauses, boolean shortestFirst) {
    long[] keys = new long[clauses.length];
    for (int clause = 0; clause < keys.length; clause++) {
      keys[clause] = (shortestFirst ? (long) clauses[clause].size() << Integer.SIZE : 0) | clause;
    }
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = (int) keys[i];
    }
    return order;
  }
}
