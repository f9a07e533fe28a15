package dev.cnflens.syntax.logic;

import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.logic.Value.Elements;
import dev.cnflens.syntax.logic.Value.Symbol;
import dev.cnflens.syntax.logic.Value.Tuple;
import dev.cnflens.syntax.logic.Value.Whole;
import dev.cnflens.syntax.rule.LoopStep;
import dev.cnflens.syntax.rule.Syntax;
import dev.cnflens.syntax.rule.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Computes the integers, sets and conditions of one file. Any method may throw a {@link Fault}. */
final class Evaluator {
  private final String text;
  private final ExpansionLimits limits;
  private final Map<String, Value> constants = new HashMap<>();

  Evaluator(LogicText source, ExpansionLimits limits) {
    text = source.text();
    this.limits = limits;
    for (String symbol : source.symbols()) {
      constants.put(symbol, new Symbol(symbol, constants.size()));
    }
  }

  void define(String name, Syntax value) {
    constants.put(name, value(value, LoopScope.NO_LOOP));
  }

  /** Runs an action in the scope of each round of a loop; without a loop, once. */
  void repeat(List<LoopStep> loop, LoopScope scope, Consumer<LoopScope> round) {
    repeat(loop, 0, scope, round);
  }

  private void repeat(List<LoopStep> loop, int depth, LoopScope scope, Consumer<LoopScope> round) {
    if (depth == loop.size()) {
      round.accept(scope);
      return;
    }
    LoopStep step = loop.get(depth);
    Value value = value(step.set(), scope);
    if (!(value instanceof Elements set)) {
      throw mismatch(step.set(), scope, value.kind(), "a set, such as 1..n,");
    }
    limits.addSteps(set.size());
    Syntax condition = step.condition();
    for (long index = 0; index < set.size(); index++) {
      LoopScope inner = bind(step, set.get(index), scope);
      if (condition == null || holds(condition, inner)) {
        repeat(loop, depth + 1, inner, round);
      }
    }
  }

  private LoopScope bind(LoopStep step, Value element, LoopScope scope) {
    List<Token> names = step.names();
    if (names.size() == 1) {
      return scope.with(names.get(0).text(), element);
    } else if (!(element instanceof Tuple tuple) || tuple.parts().size() != names.size()) {
      throw Fault.at(
          step.set().span(),
          scope,
          "The loop takes each element apart into %d names, but the set holds %s."
              .formatted(names.size(), Wording.quote(element.toString())));
    } else {
      limits.addSteps(names.size());
      LoopScope inner = scope;
      for (int i = 0; i < names.size(); i++) {
        inner = inner.with(names.get(i).text(), tuple.parts().get(i));
      }
      return inner;
    }
  }

  /** A variable's name as it is shown, such as {@code q[1,2]}. */
  String name(Syntax.Variable variable, LoopScope scope) {
    if (variable.parts().isEmpty()) {
      return variable.name().text();
    }
    StringBuilder name = new StringBuilder(variable.name().text());
    char separator = '[';
    for (Syntax index : variable.parts()) {
      Value value = value(index, scope);
      if (!isSimple(value)) {
        String advice = value instanceof Tuple ? ", as after \"for (u, v) in edges\"," : "";
        throw mismatch(index, scope, value.kind(), "a number or a symbol" + advice);
      }
      name.append(separator).append(value);
      separator = ',';
    }
    // The names of a loop's variables take memory by their length.
    step(scope, name.length() / 8);
    return name.append(']').toString();
  }

  long integer(Syntax node, LoopScope scope) {
    Value value = value(node, scope);
    if (value instanceof Whole whole) {
      return whole.number();
    }
    throw mismatch(node, scope, value.kind(), "a number");
  }

  private Value value(Syntax node, LoopScope scope) {
    step(scope, 1);
    try {
      if (node instanceof Syntax.Reference reference) {
        return lookUp(reference.name(), scope);
      } else if (node instanceof Syntax.Numeral numeral) {
        return new Whole(numeral.value());
      } else if (node instanceof Syntax.Arithmetic arithmetic) {
        return new Whole(compute(arithmetic, scope));
      } else if (node instanceof Syntax.Unary unary
          && unary.operation() != Syntax.Unary.Operation.NOT) {
        long operand = integer(unary.operand(), scope);
        boolean keeps = unary.operation() == Syntax.Unary.Operation.ABS && operand >= 0;
        return new Whole(keeps ? operand : Math.negateExact(operand));
      } else if (node instanceof Syntax.Range) {
        long first = integer(node.parts().get(0), scope);
        long distance = Math.subtractExact(integer(node.parts().get(1), scope), first);
        return new Value.Interval(first, Math.max(0, Math.incrementExact(distance)));
      }
    } catch (ArithmeticException overflow) {
      throw Fault.at(node.span(), scope, "This number is too large: the limit is 2^63 - 1.");
    }
    if (node instanceof Syntax.Tuple) {
      return tuple(node, scope);
    } else if (node instanceof Syntax.Listing) {
      return listed(node, scope);
    }
    throw mismatch(node, scope, "a condition", "a number, a symbol or a set");
  }

  /** The names have been resolved, so one without a value is that of a faulty constant. */
  private Value lookUp(String name, LoopScope scope) {
    Value value = scope.find(name);
    value = value == null ? constants.get(name) : value;
    if (value == null) {
      throw Fault.reportedElsewhere();
    }
    return value;
  }

  private long compute(Syntax.Arithmetic chain, LoopScope scope) {
    long result = integer(chain.parts().get(0), scope);
    for (int i = 1; i < chain.parts().size(); i++) {
      long right = integer(chain.parts().get(i), scope);
      Token operator = chain.operators().get(i - 1);
      if (right == 0 && operator.type() == Token.Type.WORD) {
        throw Fault.at(chain.span(), scope, "This divides by 0.");
      }
      result =
          switch (operator.text()) {
            case "+" -> Math.addExact(result, right);
            case "*" -> Math.multiplyExact(result, right);
            case "div" -> right == -1 ? Math.negateExact(result) : Math.floorDiv(result, right);
            case "mod" -> Math.floorMod(result, right);
            default -> Math.subtractExact(result, right);
          };
    }
    return result;
  }

  private Value tuple(Syntax node, LoopScope scope) {
    List<Value> parts = new ArrayList<>();
    for (Syntax part : node.parts()) {
      Value value = value(part, scope);
      if (!isSimple(value)) {
        throw mismatch(part, scope, value.kind(), "a number or a symbol");
      }
      parts.add(value);
    }
    return new Tuple(parts);
  }

  private Value listed(Syntax node, LoopScope scope) {
    Set<Value> elements = new LinkedHashSet<>();
    for (Syntax part : node.parts()) {
      Value value = value(part, scope);
      if (value instanceof Elements) {
        String advice = part instanceof Syntax.Range ? " A range is a set without braces." : "";
        throw Fault.at(part.span(), scope, "A set cannot hold a set." + advice);
      }
      step(scope, 4);
      elements.add(value);
    }
    return new Value.Listed(List.copyOf(elements));
  }

  private boolean holds(Syntax condition, LoopScope scope) {
    step(scope, 1);
    if (condition instanceof Syntax.Comparison comparison) {
      return compare(comparison, scope);
    } else if (condition instanceof Syntax.Chain chain) {
      return holds(chain.connective(), chain.parts(), scope);
    } else if (condition instanceof Syntax.Unary unary
        && unary.operation() == Syntax.Unary.Operation.NOT) {
      return !holds(unary.operand(), scope);
    } else if (condition instanceof Syntax.TruthValue constant) {
      return constant.value();
    }
    throw mismatch(condition, scope, value(condition, scope).kind(), "a condition, such as i < j,");
  }

  /** Stops where the result is known, so that {@code i != 0 & n mod i = 0} is no error. */
  private boolean holds(Token.Type connective, List<Syntax> parts, LoopScope scope) {
    boolean result = holds(parts.get(0), scope);
    for (Syntax part : parts.subList(1, parts.size())) {
      if (connective == Token.Type.IMPLIES && !result) {
        return true;
      }
      result =
          switch (connective) {
            case AND -> result && holds(part, scope);
            case OR -> result || holds(part, scope);
            case XOR -> result != holds(part, scope);
            case IFF -> result == holds(part, scope);
            default -> holds(part, scope);
          };
    }
    return result;
  }

  private boolean compare(Syntax.Comparison comparison, LoopScope scope) {
    Value left = comparable(comparison.parts().get(0), scope);
    Value right = comparable(comparison.parts().get(1), scope);
    return switch (comparison.operator().text()) {
      case "=" -> left.equals(right);
      case "!=" -> !left.equals(right);
      case "<" -> order(comparison, left, right, scope) < 0;
      case "<=" -> order(comparison, left, right, scope) <= 0;
      case ">" -> order(comparison, left, right, scope) > 0;
      default -> order(comparison, left, right, scope) >= 0;
    };
  }

  private Value comparable(Syntax node, LoopScope scope) {
    Value value = value(node, scope);
    if (value instanceof Elements) {
      throw mismatch(node, scope, value.kind(), "a number, a symbol or a tuple");
    }
    step(scope, value instanceof Tuple tuple ? tuple.parts().size() : 0);
    return value;
  }

  /** Tuples are ordered by their first parts that differ. */
  private static int order(Syntax comparison, Value left, Value right, LoopScope scope) {
    if (left instanceof Whole first && right instanceof Whole second) {
      return Long.compare(first.number(), second.number());
    } else if (left instanceof Symbol first && right instanceof Symbol second) {
      return Integer.compare(first.rank(), second.rank());
    } else if (left instanceof Tuple first
        && right instanceof Tuple second
        && first.parts().size() == second.parts().size()) {
      int order = 0;
      for (int i = 0; order == 0 && i < first.parts().size(); i++) {
        order = order(comparison, first.parts().get(i), second.parts().get(i), scope);
      }
      return order;
    }
    throw Fault.at(
        comparison.span(),
        scope,
        "There is no order between %s and %s."
            .formatted(Wording.quote(left.toString()), Wording.quote(right.toString())));
  }

  private static boolean isSimple(Value value) {
    return value instanceof Whole || value instanceof Symbol;
  }

  private void step(LoopScope scope, int steps) {
    if (scope.isInLoop()) {
      limits.addSteps(steps);
    }
  }

  private Fault mismatch(Syntax node, LoopScope scope, String kind, String expected) {
    String written = Wording.quote(node.span().in(text));
    return Fault.at(
        node.span(), scope, written + " is " + kind + ", but " + expected + " must stand here.");
  }
}
