package dev.cnflens.syntax.encode;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.IntList;
import dev.cnflens.syntax.encode.Expression.And;
import dev.cnflens.syntax.encode.Expression.Cardinality;
import dev.cnflens.syntax.encode.Expression.Not;
import dev.cnflens.syntax.encode.Expression.Operand;
import dev.cnflens.syntax.encode.Expression.Or;
import dev.cnflens.syntax.encode.Expression.Xor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;

/**
 * Reduced ordered binary decision diagrams (BDDs) of the parts of one rule. A function is the index
 * of its node, so equal functions have equal indices. Lower variables are tested first.
 */
final class DecisionDiagram {
  static final int FALSE = 0;
  static final int TRUE = 1;

  /** Bounds the time and memory, and keeps each index within {@link #INDEX_BITS}. */
  private static final int MOST_OPERATIONS = 400_000;

  /** Bounds the stack, since an operation recurses once for each variable on a path. */
  private static final int MOST_VARIABLES = 1000;

  private static final int INDEX_BITS = 21;

  /** Unwinds a diagram that has outgrown its limits. */
  static final class Overflow extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Overflow() {
      super(null, null, false, false);
    }
  }

  private final int[] literals;
  private final Budget budget;
  private final IntList variables = new IntList();
  private final IntList lows = new IntList();
  private final IntList highs = new IntList();
  private final Map<Long, Integer> nodes = new HashMap<>();
  private final Map<Long, Integer> results = new HashMap<>();
  private final Map<Integer, Integer> variableNodes = new HashMap<>();
  private int operations;

  /** The {@code literals} are what the rule's operands stand for. */
  DecisionDiagram(int[] literals, Budget budget) {
    this.literals = literals;
    this.budget = budget;
    add(Integer.MAX_VALUE, FALSE, FALSE);
    add(Integer.MAX_VALUE, TRUE, TRUE);
  }

  int of(Expression expression) {
    if (expression instanceof Operand operand) {
      return literal(literals[operand.index()]);
    } else if (expression instanceof Not not) {
      return not(of(not.negated()));
    } else if (expression instanceof And and) {
      return fold(and.parts(), TRUE, this::and);
    } else if (expression instanceof Or or) {
      return fold(or.parts(), FALSE, this::or);
    } else if (expression instanceof Xor xor) {
      return fold(xor.parts(), FALSE, (part, rest) -> choose(part, not(rest), rest));
    }
    return cardinality((Cardinality) expression);
  }

  private int literal(int literal) {
    int positive = variableNodes.computeIfAbsent(Math.abs(literal), v -> node(v, FALSE, TRUE));
    if (variableNodes.size() > MOST_VARIABLES) {
      throw new Overflow();
    }
    return literal > 0 ? positive : not(positive);
  }

  /** From the right, so that each part's variables tend to go on top of what is built. */
  private int fold(List<Expression> parts, int neutral, IntBinaryOperator operator) {
    int result = neutral;
    for (int i = parts.size() - 1; i >= 0; i--) {
      result = operator.applyAsInt(of(parts.get(i)), result);
    }
    return result;
  }

  private int cardinality(Cardinality cardinality) {
    List<Expression> parts = cardinality.parts();
    // By the number of true parts to the left: what the remaining parts must then do.
    int[] remaining = new int[parts.size() + 1];
    for (int count = 0; count < remaining.length; count++) {
      remaining[count] = cardinality.least() <= count && count <= cardinality.most() ? TRUE : FALSE;
    }
    for (int i = parts.size() - 1; i >= 0; i--) {
      int part = of(parts.get(i));
      budget.spend(i);
      for (int count = 0; count <= i; count++) {
        remaining[count] = choose(part, remaining[count + 1], remaining[count]);
      }
    }
    return remaining[0];
  }

  int not(int function) {
    return choose(function, FALSE, TRUE);
  }

  int and(int first, int second) {
    return choose(first, second, FALSE);
  }

  int or(int first, int second) {
    return choose(first, TRUE, second);
  }

  /** The if-then-else of three functions. */
  int choose(int condition, int ifTrue, int ifFalse) {
    if (condition == TRUE || ifTrue == ifFalse) {
      return ifTrue;
    } else if (condition == FALSE) {
      return ifFalse;
    } else if (ifTrue == TRUE && ifFalse == FALSE) {
      return condition;
    }
    long key = key(condition, ifTrue, ifFalse);
    Integer known = results.get(key);
    if (known != null) {
      return known;
    }
    countOperation();
    int top = Math.min(variable(condition), Math.min(variable(ifTrue), variable(ifFalse)));
    int low = choose(low(condition, top), low(ifTrue, top), low(ifFalse, top));
    int high = choose(high(condition, top), high(ifTrue, top), high(ifFalse, top));
    int result = node(top, low, high);
    results.put(key, result);
    return result;
  }

  void countOperation() {
    budget.spend(1);
    if (++operations > MOST_OPERATIONS) {
      throw new Overflow();
    }
  }

  /** The first variable that a function tests; for a constant, one above all others. */
  int variable(int function) {
    return variables.get(function);
  }

  /** A function with a variable set false. It must test no lower one. */
  int low(int function, int variable) {
    return variable(function) == variable ? lows.get(function) : function;
  }

  /** A function with a variable set true. It must test no lower one. */
  int high(int function, int variable) {
    return variable(function) == variable ? highs.get(function) : function;
  }

  /** The function that tests a variable, which is lower than all that its branches test. */
  int node(int variable, int low, int high) {
    return low == high
        ? low
        : nodes.computeIfAbsent(key(low, high, variable), key -> add(variable, low, high));
  }

  private int add(int variable, int low, int high) {
    variables.add(variable);
    lows.add(low);
    highs.add(high);
    return variables.size() - 1;
  }

  /** Packs three numbers. Multiplying by an odd number loses nothing, and spreads the hashes. */
  static long key(int first, int second, int third) {
    if (third >= 1 << INDEX_BITS) {
      throw new Overflow();
    }
    return ((((long) first << INDEX_BITS) | second) << INDEX_BITS | third) * 0x9E3779B97F4A7C15L;
  }
}
