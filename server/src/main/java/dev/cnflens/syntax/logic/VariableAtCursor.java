package dev.cnflens.syntax.logic;

import dev.cnflens.budget.Budget;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.rule.Statement;
import dev.cnflens.syntax.rule.Syntax;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An operand of a logic file that stands for one variable, since no loop changes its indices.
 *
 * @param name as it is shown, such as {@code q[1,2]}
 */
public record VariableAtCursor(String name, Span span) {

  public static Optional<VariableAtCursor> in(LogicText source, int offset) {
    return source.statements().stream()
        .filter(statement -> statement.span().touches(offset))
        .flatMap(statement -> statement.content().parts().stream())
        .flatMap(part -> operands(part, offset))
        .filter(operand -> !dependsOnLoop(source, operand.span()))
        .findFirst()
        .flatMap(operand -> named(source, operand));
  }

  private static Stream<Syntax.Variable> operands(Syntax node, int offset) {
    if (!node.span().touches(offset)) {
      return Stream.empty();
    } else if (node instanceof Syntax.Repeated repeated) {
      return operands(repeated.operand(), offset);
    }
    return node instanceof Syntax.Variable variable
        ? Stream.of(variable)
        : node.parts().stream().flatMap(part -> operands(part, offset));
  }

  private static boolean dependsOnLoop(LogicText source, Span operand) {
    return source.occurrences().stream()
        .anyMatch(name -> name.role() == Occurrence.Role.ELEMENT && name.span().touches(operand));
  }

  private static Optional<VariableAtCursor> named(LogicText source, Syntax.Variable operand) {
    Evaluator evaluator = new Evaluator(source, new ExpansionLimits(Budget.unlimited()));
    try {
      for (Statement statement : source.statements()) {
        if (statement.content() instanceof Statement.Let let) {
          evaluator.define(let.name().text(), let.value());
        }
      }
      return Optional.of(
          new VariableAtCursor(evaluator.name(operand, LoopScope.NO_LOOP), operand.span()));
    } catch (Fault reportedByTheReader) {
      return Optional.empty();
    }
  }
}
