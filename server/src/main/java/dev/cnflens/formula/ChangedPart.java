package dev.cnflens.formula;

import dev.cnflens.budget.Budget;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The components in which two versions differ. The other components are the same in both, and so
 * are a factor of both counts. Both versions are taken as plain clauses over the variables of the
 * one that has more.
 */
public final class ChangedPart {
  /** A smaller formula is answered as quickly whole, and then its cached components serve. */
  private static final int FEWEST_LITERALS = 60_000;

  private final Formula version;
  private final int[] roots;

  /** By root: whether its component differs. */
  private final boolean[] differs;

  private final Part before;
  private final Part after;

  private ChangedPart(Formula old, Formula version, int[] roots, boolean[] differs) {
    this.version = version;
    this.roots = roots;
    this.differs = differs;
    before = select(old, true);
    after = select(version, true);
  }

  /** Nothing for small formulas, or if most of the variables are in components that differ. */
  public static Optional<ChangedPart> of(Formula before, Formula after, Budget budget) {
    return after.literalCount() < FEWEST_LITERALS
        ? Optional.empty()
        : ofAnySize(before, after, budget);
  }

  /** As {@link #of}, also for small formulas. */
  public static Optional<ChangedPart> ofAnySize(Formula before, Formula after, Budget budget) {
    budget.spend(after.literalCount());
    Overlap overlap = Overlap.of(before, after);
    int[] roots = new int[Math.max(before.variables(), after.variables()) + 1];
    DisjointSets sets = new DisjointSets(roots.length);
    connect(after, 0, after.clauseCount(), sets);
    connect(before, overlap.prefix(), overlap.end(before), sets);
    Arrays.setAll(roots, sets::root);
    Adjacency old = byComponent(before, overlap, roots);
    Adjacency now = byComponent(after, overlap, roots);
    boolean[] differs = new boolean[roots.length];
    for (int root = 0; root < roots.length; root++) {
      int size = old.starts[root + 1] - old.starts[root];
      differs[root] = size != now.starts[root + 1] - now.starts[root];
      for (int i = 0; i < size && !differs[root]; i++) {
        differs[root] =
            !before.sameClause(
                old.items[old.starts[root] + i], after, now.items[now.starts[root] + i]);
      }
    }
    return Arrays.stream(roots).filter(root -> differs[root]).count() > roots.length / 2
        ? Optional.empty()
        : Optional.of(
            new ChangedPart(before.asPlainClauses(), after.asPlainClauses(), roots, differs));
  }

  /** It has the same variables as {@link #after}. */
  public Part before() {
    return before;
  }

  public Part after() {
    return after;
  }

  /** Builds the rest of either version, with every variable that is not in the changed part. */
  public Part shared() {
    return select(version, false);
  }

  private Part select(Formula formula, boolean changed) {
    IntPredicate isSelected = variable -> differs[roots[variable]] == changed;
    int[] variables = IntStream.range(1, roots.length).filter(isSelected).toArray();
    int[] clauses =
        IntStream.range(0, formula.clauseCount())
            .filter(clause -> isSelected.test(firstVariable(formula, clause)))
            .toArray();
    return Part.of(formula, clauses, variables);
  }

  private static void connect(Formula formula, int from, int to, DisjointSets sets) {
    for (int clause = from; clause < to; clause++) {
      for (int i = 1; i < formula.length(clause); i++) {
        sets.connect(firstVariable(formula, clause), Math.abs(formula.literal(clause, i)));
      }
    }
  }

  /** By root: its clauses outside the overlap. */
  private static Adjacency byComponent(Formula formula, Overlap overlap, int[] roots) {
    Adjacency.Builder clauses = new Adjacency.Builder(roots.length);
    for (int clause = overlap.prefix(); clause < overlap.end(formula); clause++) {
      clauses.add(roots[firstVariable(formula, clause)], clause);
    }
    return clauses.build();
  }

  /** The empty clauses are a component of their own, under 0. */
  private static int firstVariable(Formula formula, int clause) {
    return formula.length(clause) == 0 ? 0 : Math.abs(formula.literal(clause, 0));
  }
}
