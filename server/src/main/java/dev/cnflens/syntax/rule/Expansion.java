package dev.cnflens.syntax.rule;

import dev.cnflens.syntax.encode.Expression;
import dev.cnflens.syntax.encode.Expression.And;
import dev.cnflens.syntax.encode.Expression.Cardinality;
import dev.cnflens.syntax.encode.Expression.Not;
import dev.cnflens.syntax.encode.Expression.Or;
import dev.cnflens.syntax.encode.Expression.Xor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Turns a rule as it is written into what it says, with its loops written out. */
public final class Expansion {
  /** What the names and numbers at a place in a rule stand for. */
  public interface Context {
    Expression operand(Syntax.Variable variable);

    long integer(Syntax value);

    /** Runs an action in the context of each round of a loop. */
    void repeat(List<LoopStep> loop, Consumer<Context> round);
  }

  private Expansion() {}

  public static Expression of(Syntax rule, Context context) {
    if (rule instanceof Syntax.Variable variable) {
      return context.operand(variable);
    } else if (rule instanceof Syntax.Unary negation) {
      return new Not(of(negation.operand(), context));
    } else if (rule instanceof Syntax.Chain chain) {
      return join(chain.connective(), ofAll(chain.parts(), context));
    } else if (rule instanceof Syntax.Call call) {
      return call(call, context);
    }
    return ((Syntax.TruthValue) rule).value() ? Expression.TRUE : Expression.FALSE;
  }

  private static List<Expression> ofAll(List<Syntax> operands, Context context) {
    List<Expression> parts = new ArrayList<>(operands.size());
    for (Syntax operand : operands) {
      if (operand instanceof Syntax.Repeated repeated) {
        context.repeat(repeated.loop(), round -> parts.add(of(repeated.operand(), round)));
      } else {
        parts.add(of(operand, context));
      }
    }
    return parts;
  }

  private static Expression join(Token.Type connective, List<Expression> parts) {
    return switch (connective) {
      case AND -> parts.size() == 1 ? parts.get(0) : new And(parts);
      case XOR -> new Xor(parts);
      case OR -> new Or(parts);
      case IMPLIES -> {
        // Grouped to the right, a -> b -> c is !a | !b | c.
        parts.subList(0, parts.size() - 1).replaceAll(Not::new);
        yield new Or(parts);
      }
      // Each <-> is a negated exclusive or, and two negations cancel.
      case IFF -> parts.size() % 2 == 0 ? new Not(new Xor(parts)) : new Xor(parts);
      default -> throw new IllegalArgumentException(connective + " joins nothing");
    };
  }

  private static Expression call(Syntax.Call call, Context context) {
    List<Expression> parts = ofAll(call.operands(), context);
    Token function = call.function();
    Syntax written = call.bound();
    if (written == null) {
      return function.isWord("all") ? new And(parts) : new Or(parts);
    }
    int bound = (int) Math.max(-1, Math.min(context.integer(written), parts.size() + 1));
    return new Cardinality(
        function.isWord("atmost") ? 0 : Math.max(bound, 0),
        function.isWord("atleast") ? parts.size() : Math.min(bound, parts.size()),
        parts);
  }
}
