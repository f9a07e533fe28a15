package dev.cnflens.syntax.encode;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.IntList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Collects one constraint's clauses. A gate defines a new helper as a function of earlier literals
 * and returns it; {@code require} adds an assertion. {@link #TRUE} and {@link #FALSE} may stand
 * wherever a literal may.
 */
final class Gates {
  static final int TRUE = Integer.MAX_VALUE;
  static final int FALSE = -TRUE;

  static final int CLAUSES_PER_XOR_INPUT = 4;

  /** A long exclusive or is a chain of links with so many inputs. */
  private static final int LINK_INPUTS = 3;

  private final Budget budget;
  private final Formula.Builder definitions = new Formula.Builder();
  private final Formula.Builder assertions = new Formula.Builder();
  private int variables;

  Gates(int variables, Budget budget) {
    this.variables = variables;
    this.budget = budget;
  }

  Template template() {
    int definitionCount = definitions.clauseCount();
    definitions.addClauses(assertions.build(0), 0, assertions.clauseCount());
    return new Template(definitions.build(variables), definitionCount);
  }

  static int[] negated(int[] literals) {
    return Arrays.stream(literals).map(literal -> -literal).toArray();
  }

  void require(int... clause) {
    add(assertions, clause);
  }

  void requireParity(int[] literals, boolean odd) {
    parityClauses(chained(withoutPairs(literals), LINK_INPUTS + 1), odd, this::require);
  }

  int and(int... inputs) {
    return -or(negated(inputs));
  }

  int or(int... inputs) {
    int[] open = Arrays.stream(inputs).filter(input -> input != FALSE).toArray();
    if (Arrays.stream(open).anyMatch(input -> input == TRUE)) {
      return TRUE;
    } else if (open.length <= 1) {
      return open.length == 0 ? FALSE : open[0];
    }
    int output = ++variables;
    for (int input : open) {
      define(-input, output);
    }
    define(with(open, -output));
    return output;
  }

  /** {@code a | b & c}, where {@code a} implies {@code b}. */
  int orBoth(int a, int b, int c) {
    if (a == FALSE || b == TRUE) {
      return a == FALSE ? and(b, c) : or(a, c);
    }
    int output = ++variables;
    define(-a, output);
    define(-b, -c, output);
    define(b, -output);
    define(a, c, -output);
    return output;
  }

  int xor(int... literals) {
    int[] inputs = withoutPairs(literals);
    if (inputs.length == 1) {
      return inputs[0];
    }
    int[] last = chained(inputs, LINK_INPUTS);
    int output = ++variables;
    parityClauses(with(last, output), false, this::define);
    return output;
  }

  /**
   * At least one literal, of the same parity, with no variable twice. A link with a repeated input
   * would not be the clauses of an XOR, and so would keep Gaussian elimination from its system.
   */
  private static int[] withoutPairs(int[] literals) {
    Set<Integer> unpaired = new LinkedHashSet<>();
    boolean isNegated = false;
    for (int literal : literals) {
      int variable = Math.abs(literal);
      isNegated ^= variable == TRUE ? literal == TRUE : literal < 0;
      if (variable != TRUE && !unpaired.add(variable)) {
        unpaired.remove(variable);
      }
    }
    int[] left =
        unpaired.isEmpty()
            ? new int[] {FALSE}
            : unpaired.stream().mapToInt(Integer::intValue).toArray();
    left[0] = isNegated ? -left[0] : left[0];
    return left;
  }

  /** At most {@code length} literals of the same parity: a helper stands for the first ones. */
  private int[] chained(int[] literals, int length) {
    int[] rest = literals.clone();
    int first = 0;
    while (rest.length - first > length) {
      int link = xor(Arrays.copyOfRange(rest, first, first + LINK_INPUTS));
      first += LINK_INPUTS - 1;
      rest[first] = link;
    }
    return Arrays.copyOfRange(rest, first, rest.length);
  }

  /** One clause against each assignment of the wrong parity. */
  private static void parityClauses(int[] literals, boolean odd, Consumer<int[]> sink) {
    for (int trueOnes = 0; trueOnes < 1 << literals.length; trueOnes++) {
      if ((Integer.bitCount(trueOnes) % 2 == 1) != odd) {
        int[] clause = new int[literals.length];
        for (int i = 0; i < clause.length; i++) {
          clause[i] = (trueOnes >> i & 1) == 1 ? -literals[i] : literals[i];
        }
        sink.accept(clause);
      }
    }
  }

  private static int[] with(int[] literals, int last) {
    int[] longer = Arrays.copyOf(literals, literals.length + 1);
    longer[literals.length] = last;
    return longer;
  }

  private void define(int... clause) {
    add(definitions, clause);
  }

  /** Leaves out constants, repeated literals and tautologies. */
  private void add(Formula.Builder clauses, int[] literals) {
    budget.spend(literals.length + 1L);
    IntList open = new IntList();
    for (int literal : literals) {
      if (literal == TRUE) {
        return;
      } else if (literal != FALSE) {
        open.add(literal);
      }
    }
    Clause clause = Clause.of(open.toArray());
    if (!clause.isTautology()) {
      clauses.addClause(clause.toArray());
    }
  }
}
