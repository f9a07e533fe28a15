package dev.cnflens.formula;

import dev.cnflens.budget.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A formula divided into parts that share no variable, so that a question about one costs that part
 * and not the file. A solver's restarts, arrays and sets all grow with its formula.
 *
 * <p>Small components are bundled, since each part has a fixed cost. The bundles come first, and
 * the large components, which may be hard, last. A formula that would gain little is its own one
 * part. Any thread may ask.
 */
public final class Parts {
  /** What {@link #ofVariable} gives for a variable that is in no clause. */
  public static final int NONE = -1;

  private static final int BUNDLE_LITERALS = 3000;

  /** Neither a formula of fewer bundles is divided, nor one with a larger share in one part. */
  private static final int FEWEST_BUNDLES = 4;

  private static final double LARGEST_SHARE = 0.9;

  private final Formula formula;
  private final @Nullable Division division;

  private Parts(Formula formula, @Nullable Division division) {
    this.formula = formula;
    this.division = division;
  }

  public static Parts of(Formula formula, Budget budget) {
    return of(formula, BUNDLE_LITERALS, budget);
  }

  /** With bundles of about so many literals. */
  public static Parts of(Formula formula, int bundleLiterals, Budget budget) {
    if (formula.literalCount() <= FEWEST_BUNDLES * bundleLiterals) {
      return new Parts(formula, null);
    }
    budget.spend(formula.literalCount());
    int[] roots = roots(formula);
    int[] sizes = new int[formula.ownVariables() + 1];
    for (int constraint = 0; constraint < roots.length; constraint++) {
      sizes[roots[constraint]] += formula.literalCount(constraint);
    }
    boolean gains = Arrays.stream(sizes).allMatch(s -> s <= LARGEST_SHARE * formula.literalCount());
    return new Parts(formula, gains ? new Division(formula, roots, sizes, bundleLiterals) : null);
  }

  /** By constraint: a variable that stands for its component, or 0 if it has no own variable. */
  private static int[] roots(Formula formula) {
    DisjointSets sets = new DisjointSets(formula.ownVariables() + 1);
    Runs clauses = formula.constraints().clauses();
    int[] roots = new int[clauses.count()];
    for (int constraint = 0; constraint < roots.length; constraint++) {
      for (int clause = clauses.start(constraint); clause < clauses.end(constraint); clause++) {
        for (int i = 0; i < formula.length(clause); i++) {
          int variable = Math.abs(formula.literal(clause, i));
          if (!formula.isHelper(variable)) {
            roots[constraint] = roots[constraint] == 0 ? variable : roots[constraint];
            sets.connect(roots[constraint], variable);
          }
        }
      }
    }
    Arrays.setAll(roots, constraint -> sets.root(roots[constraint]));
    return roots;
  }

  public Formula formula() {
    return formula;
  }

  /** At least 1. */
  public int count() {
    return division == null ? 1 : division.count;
  }

  /** Builds a part anew, in time linear in its size. */
  public Part get(int part) {
    return division == null
        ? Part.whole(formula)
        : new Part(
            formula,
            division.constraints.list(part),
            division.variables.list(part),
            division::number);
  }

  /** The own variables that are in no part, without any constraint. */
  public Part unused() {
    int[] variables =
        IntStream.rangeClosed(1, formula.ownVariables())
            .filter(v -> ofVariable(v) == NONE)
            .toArray();
    return Part.of(formula, new int[0], variables);
  }

  /** Whether the formula is divided, and no component is larger than a bundle. */
  public boolean areSmall() {
    return division != null && division.areSmall;
  }

  public int ofConstraint(int constraint) {
    return division == null ? 0 : division.ofConstraints[constraint];
  }

  /** The part of an own variable. It may be {@link #NONE} if no clause has the variable. */
  public int ofVariable(int variable) {
    if (division == null) {
      return 0;
    }
    return variable < division.ofVariables.length ? division.ofVariables[variable] : NONE;
  }

  private static final class Division {
    final int count;
    final boolean areSmall;
    final int[] ofConstraints;
    final int[] ofVariables;
    final Adjacency constraints;
    final Adjacency variables;

    /** By variable: its number in its part. */
    final int[] numbers;

    Division(Formula formula, int[] roots, int[] sizes, int bundleLiterals) {
      int[] ofRoots = new int[sizes.length];
      Arrays.fill(ofRoots, NONE);
      int last = 0;
      int filled = 0;
      for (boolean large : new boolean[] {false, true}) {
        for (int root : roots) {
          if (ofRoots[root] == NONE && sizes[root] > bundleLiterals == large) {
            if (filled > 0 && filled + sizes[root] > bundleLiterals) {
              last++;
              filled = 0;
            }
            ofRoots[root] = last;
            filled += sizes[root];
          }
        }
      }
      count = last + 1;
      areSmall = Arrays.stream(sizes).allMatch(size -> size <= bundleLiterals);
      ofConstraints = Arrays.stream(roots).map(root -> ofRoots[root]).toArray();
      ofVariables = new int[sizes.length];
      Arrays.fill(ofVariables, NONE);
      Runs clauses = formula.constraints().clauses();
      for (int clause = 0; clause < formula.clauseCount(); clause++) {
        int part = ofConstraints[clauses.of(clause)];
        for (int i = 0; i < formula.length(clause); i++) {
          if (!formula.isHelper(formula.literal(clause, i))) {
            ofVariables[Math.abs(formula.literal(clause, i))] = part;
          }
        }
      }
      constraints = members(ofConstraints, count);
      variables = members(ofVariables, count);
      numbers = new int[sizes.length];
      for (int i = 0; i < variables.items.length; i++) {
        numbers[variables.items[i]] = i - variables.starts[ofVariables[variables.items[i]]] + 1;
      }
    }

    int number(int variable) {
      return numbers[variable];
    }

    private static Adjacency members(int[] partOf, int parts) {
      Adjacency.Builder members = new Adjacency.Builder(parts);
      for (int item = 0; item < partOf.length; item++) {
        if (partOf[item] != NONE) {
          members.add(partOf[item], item);
        }
      }
      return members.build();
    }
  }
}
