package dev.cnflens.count.problem;

import static java.math.BigInteger.ONE;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Numbering;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The simplified instance of a plain count, to which clauses can still be added. If a clause names
 * a retired variable, that variable's clauses come back from the {@link ExtensionStack}, and in
 * turn those of the retired variables in them. Everything else stays as it was, so its components
 * are found in the cache.
 */
public final class SimplifiedFormula {
  private static final long BYTES_PER_LITERAL = 12;
  private static final long BYTES_PER_VARIABLE = 32;

  private final CountingInstance simplified;
  private final ExtensionStack stack;

  /** Built on first use, since most counts are followed by no edit. */
  private volatile @Nullable Map<Integer, int[][]> retired;

  private SimplifiedFormula(CountingInstance simplified, ExtensionStack stack) {
    this.simplified = simplified;
    this.stack = stack;
  }

  /** Nothing if some simplification has left no record, or the count is not a plain one. */
  public static Optional<SimplifiedFormula> of(CountingInstance simplified) {
    ExtensionStack stack = simplified.extensionStack();
    return stack == null || simplified.isWeighted() || simplified.needsProjection()
        ? Optional.empty()
        : Optional.of(new SimplifiedFormula(simplified, stack));
  }

  /** About the memory that it holds. */
  public long bytes() {
    return BYTES_PER_LITERAL * simplified.cnf().size()
        + BYTES_PER_VARIABLE * simplified.variables()
        + 2 * stack.bytes();
  }

  /**
   * An instance whose answer is #SAT of the original formula with more clauses.
   *
   * @param variables n of the result: at least that of the original, and any in the clauses
   */
  public CountingInstance with(List<Clause> added, int variables, Budget budget) {
    Map<Integer, int[][]> definitions = definitions();
    List<int[]> extra = new ArrayList<>();
    for (Clause clause : added) {
      extra.add(clause.toArray());
    }
    IntList allNames = new IntList();
    Set<Integer> brought = new HashSet<>();
    int stillRetired = definitions.size();
    for (int head = 0; head < extra.size(); head++) {
      budget.spend(4L * extra.get(head).length);
      for (int literal : extra.get(head)) {
        int name = Math.abs(literal);
        if (simplified.variableNamed(name) < 0 && brought.add(name)) {
          allNames.add(name);
          int[][] definition = definitions.get(name);
          if (definition != null) {
            extra.addAll(Arrays.asList(definition));
            stillRetired--;
          }
        }
      }
    }
    for (int variable = 0; variable < simplified.variables(); variable++) {
      allNames.add(simplified.name(variable));
    }
    int[] names = allNames.toArray();
    Arrays.sort(names);
    int free = variables - names.length - stillRetired;
    assert free >= 0 : "more variables are in use or retired than there are";
    return instance(names, extra, new Scale(ONE.shiftLeft(free), ONE), budget);
  }

  private Map<Integer, int[][]> definitions() {
    Map<Integer, int[][]> known = retired;
    if (known == null) {
      known = stack.byName();
      retired = known;
    }
    return known;
  }

  /** The simplified clauses and some in DIMACS literals, on the variables with these names. */
  private CountingInstance instance(int[] names, List<int[]> extra, Scale scale, Budget budget) {
    Role[] roles = new Role[names.length];
    Arrays.fill(roles, Role.SHOWN);
    int[] renumbered = new int[simplified.variables()];
    for (int variable = 0; variable < renumbered.length; variable++) {
      renumbered[variable] = Arrays.binarySearch(names, simplified.name(variable));
      roles[renumbered[variable]] = simplified.role(variable);
    }
    List<int[]> clauses = new ArrayList<>();
    for (int[] clause : simplified.cnf().clauses()) {
      budget.spend(clause.length);
      int[] moved = new int[clause.length];
      for (int i = 0; i < moved.length; i++) {
        moved[i] = Literals.onVariable(clause[i], renumbered[Literals.variable(clause[i])]);
      }
      clauses.add(moved);
    }
    for (int[] clause : extra) {
      int[] literals = new int[clause.length];
      for (int i = 0; i < literals.length; i++) {
        int variable = Arrays.binarySearch(names, Math.abs(clause[i]));
        literals[i] = Literals.withSignOf(clause[i], variable);
      }
      int[] normal = Numbering.normalise(literals);
      if (normal != null) {
        clauses.add(normal);
      }
    }
    BigInteger[] weights = new BigInteger[2 * names.length];
    Arrays.fill(weights, ONE);
    Cnf cnf = new Cnf(names.length, clauses.toArray(new int[0][]));
    return new CountingInstance(cnf, names, weights, roles, scale, ONE);
  }
}
