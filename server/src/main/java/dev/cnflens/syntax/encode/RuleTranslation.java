package dev.cnflens.syntax.encode;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import dev.cnflens.syntax.encode.Expression.And;
import dev.cnflens.syntax.encode.Expression.Cardinality;
import dev.cnflens.syntax.encode.Expression.Not;
import dev.cnflens.syntax.encode.Expression.Operand;
import dev.cnflens.syntax.encode.Expression.Or;
import dev.cnflens.syntax.encode.Expression.Xor;
import java.util.Arrays;
import java.util.List;

/**
 * Writes one rule as clauses. A small rule gets those of {@link ClauseForm}. In a large one a
 * helper stands for each part, as in Tseitin's transformation, and is defined in both directions so
 * that the count is kept. The parts of a conjunction are taken one by one, and so may stay small.
 */
final class RuleTranslation {
  /** So many clauses are never replaced. They suffice for any rule of {@link #FEW_VARIABLES}. */
  private static final int FEW_CLAUSES = 128;

  private static final int FEW_VARIABLES = 8;

  /** Helpers come in where they make a rule smaller by more than this factor. */
  private static final int LEAST_GAIN = 4;

  /** A decision diagram of more variables may grow for long before it is given up. */
  private static final int MOST_DIAGRAM_VARIABLES = 20;

  private final int[] literals;
  private final int variables;
  private final Budget budget;
  private final Gates gates;

  private RuleTranslation(int[] literals, int variables, Budget budget) {
    this.literals = literals;
    this.variables = variables;
    this.budget = budget;
    gates = new Gates(variables, budget);
  }

  /** The operands stand for {@code literals}, which are over the variables 1 to n. */
  static Template of(Expression rule, int[] literals, int variables, Budget budget) {
    RuleTranslation translation = new RuleTranslation(literals, variables, budget);
    translation.require(rule, true);
    return translation.gates.template();
  }

  private void require(Expression expression, boolean value) {
    if (expression instanceof Not not) {
      require(not.negated(), !value);
    } else if (expression instanceof Operand) {
      gates.require(signed(literal(expression), value));
    } else if (!requireWithoutHelpers(value ? expression : new Not(expression))) {
      requireWithHelpers(expression, value);
    }
  }

  /** Returns false, having done nothing, unless the expression is small. */
  private boolean requireWithoutHelpers(Expression expression) {
    double clauseCount = ClauseCounts.withoutHelpers(expression).whenTrue();
    long allowed = Math.max(FEW_CLAUSES, LEAST_GAIN * ClauseCounts.withHelpers(expression));
    if (variables > FEW_VARIABLES && clauseCount > Math.min(allowed, ClauseForm.MOST_CLAUSES)) {
      return false;
    }
    List<Clause> clauses;
    try {
      clauses =
          variables <= MOST_DIAGRAM_VARIABLES
              ? ClauseForm.convert(expression, literals, budget)
              : new Distribution(literals, budget).clauses(expression, true);
    } catch (RuleTooLarge | DecisionDiagram.Overflow tooMuchWork) {
      return false;
    }
    ClauseForm.sorted(clauses).forEach(gates::require);
    return true;
  }

  private void requireWithHelpers(Expression expression, boolean value) {
    if (expression instanceof And and && value) {
      and.parts().forEach(part -> require(part, true));
    } else if (expression instanceof And and) {
      gates.require(Gates.negated(literals(and.parts())));
    } else if (expression instanceof Or or && value) {
      gates.require(literals(or.parts()));
    } else if (expression instanceof Or or) {
      or.parts().forEach(part -> require(part, false));
    } else if (expression instanceof Xor xor) {
      gates.requireParity(literals(xor.parts()), value);
    } else if (value) {
      Arrays.stream(bounds((Cardinality) expression)).forEach(gates::require);
    } else {
      gates.require(Gates.negated(bounds((Cardinality) expression)));
    }
  }

  /** A literal that has the expression's value. */
  private int literal(Expression expression) {
    if (expression instanceof Operand operand) {
      return literals[operand.index()];
    } else if (expression instanceof Not not) {
      return -literal(not.negated());
    } else if (expression instanceof And and) {
      return gates.and(literals(and.parts()));
    } else if (expression instanceof Or or) {
      return gates.or(literals(or.parts()));
    } else if (expression instanceof Xor xor) {
      return gates.xor(literals(xor.parts()));
    }
    return gates.and(bounds((Cardinality) expression));
  }

  private int[] literals(List<Expression> parts) {
    return parts.stream().mapToInt(this::literal).toArray();
  }

  private int[] bounds(Cardinality cardinality) {
    return CardinalityGates.bounds(
        gates, cardinality.least(), cardinality.most(), literals(cardinality.parts()));
  }

  private static int signed(int literal, boolean value) {
    return value ? literal : -literal;
  }
}
