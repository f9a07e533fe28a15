package dev.cnflens.syntax.encode;

import dev.cnflens.syntax.encode.Expression.And;
import dev.cnflens.syntax.encode.Expression.Cardinality;
import dev.cnflens.syntax.encode.Expression.Not;
import dev.cnflens.syntax.encode.Expression.Operand;
import dev.cnflens.syntax.encode.Expression.Or;
import dev.cnflens.syntax.encode.Expression.Xor;
import java.util.Comparator;
import java.util.List;

/**
 * Sorts the parts of long exclusive ors and cardinalities by their highest variable. All the chains
 * of helpers in a file then run through the variables in one direction, which keeps the treewidth
 * low and gives the counter an order to follow.
 */
final class InputOrder {
  /** So few parts keep the order in which they are written. */
  private static final int FEW_PARTS = 8;

  private record Sorted(Expression expression, int highestVariable) {}

  private final int[] literals;
  private int highestVariable;

  private InputOrder(int[] literals) {
    this.literals = literals;
  }

  static Expression of(Expression rule, int[] literals) {
    return literals.length <= FEW_PARTS ? rule : new InputOrder(literals).sorted(rule);
  }

  /** Also raises {@link #highestVariable} to that of the expression. */
  private Expression sorted(Expression expression) {
    if (expression instanceof Operand operand) {
      highestVariable = Math.max(highestVariable, Math.abs(literals[operand.index()]));
      return operand;
    } else if (expression instanceof Not not) {
      return new Not(sorted(not.negated()));
    } else if (expression instanceof And and) {
      return new And(and.parts().stream().map(this::sorted).toList());
    } else if (expression instanceof Or or) {
      return new Or(or.parts().stream().map(this::sorted).toList());
    } else if (expression instanceof Xor xor) {
      return new Xor(inOrder(xor.parts()));
    }
    Cardinality cardinality = (Cardinality) expression;
    return new Cardinality(cardinality.least(), cardinality.most(), inOrder(cardinality.parts()));
  }

  private List<Expression> inOrder(List<Expression> parts) {
    if (parts.size() <= FEW_PARTS) {
      return parts.stream().map(this::sorted).toList();
    }
    return parts.stream()
        .map(this::measured)
        .sorted(Comparator.comparingInt(Sorted::highestVariable))
        .map(Sorted::expression)
        .toList();
  }

  private Sorted measured(Expression part) {
    InputOrder inner = new InputOrder(literals);
    Expression sorted = inner.sorted(part);
    highestVariable = Math.max(highestVariable, inner.highestVariable);
    return new Sorted(sorted, inner.highestVariable);
  }
}
