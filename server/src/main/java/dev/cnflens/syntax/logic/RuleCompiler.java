package dev.cnflens.syntax.logic;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.IntList;
import dev.cnflens.syntax.ClauseSpans;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.encode.Encoder;
import dev.cnflens.syntax.encode.Encoding;
import dev.cnflens.syntax.encode.Expression;
import dev.cnflens.syntax.encode.RuleTooLarge;
import dev.cnflens.syntax.rule.Expansion;
import dev.cnflens.syntax.rule.LoopStep;
import dev.cnflens.syntax.rule.Statement;
import dev.cnflens.syntax.rule.Syntax;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntBiFunction;

/**
 * Turns the rules of a logic file into constraints. Their clauses are written only at the end, when
 * it is known that they are within the limits.
 */
final class RuleCompiler {
  private final Evaluator evaluator;
  private final ToIntBiFunction<Syntax.Variable, LoopScope> numbering;
  private final Budget budget;
  private final Encoder encoder;
  private final ClauseSpans spans;

  /** For each rule, its rounds. */
  private final List<List<Encoding>> encodings = new ArrayList<>();

  /** What the operands of the round in hand stand for. */
  private final IntList literals = new IntList();

  RuleCompiler(
      String text,
      Evaluator evaluator,
      ToIntBiFunction<Syntax.Variable, LoopScope> numbering,
      Budget budget) {
    this.evaluator = evaluator;
    this.numbering = numbering;
    this.budget = budget;
    encoder = new Encoder(ExpansionLimits.MOST_LITERALS, budget.fork());
    spans = new ClauseSpans(text, Format.LOGIC);
  }

  /** Adds a rule, or throws a {@link Fault} and leaves it out. */
  void add(Statement statement, Syntax rule) {
    Span span = statement.span();
    List<Encoding> rounds = new ArrayList<>();
    List<LoopScope> scopes = new ArrayList<>();
    evaluator.repeat(
        statement.loop(),
        LoopScope.NO_LOOP,
        scope -> {
          rounds.add(encode(rule, scope, span));
          scopes.add(scope);
        });
    encodings.add(rounds);
    if (statement.loop().isEmpty()) {
      spans.endClause(span.start(), span.end());
    } else {
      spans.endLoop(span.start(), span.end(), new RoundNames(scopes));
    }
  }

  private Encoding encode(Syntax rule, LoopScope scope, Span line) {
    literals.clear();
    Expression expression = Expansion.of(rule, new InScope(scope));
    try {
      return encoder.encode(expression, literals.toArray());
    } catch (RuleTooLarge tooLarge) {
      String message = String.valueOf(tooLarge.getMessage());
      throw new Fault(new ParseProblem(ParseProblem.Kind.LIMIT, line, message));
    }
  }

  /** Writes the clauses. A text with an error is not counted, so its rules get none. */
  Formula formula(int variables, boolean isCountable) {
    Formula.Builder formula = new Formula.Builder();
    for (List<Encoding> rounds : encodings) {
      formula.beginLoop();
      for (Encoding round : isCountable ? rounds : List.<Encoding>of()) {
        budget.spend(1L + round.literalCount());
        round.addTo(formula.beginRound());
      }
    }
    return formula.build(variables);
  }

  ClauseSpans spans() {
    return spans;
  }

  private final class InScope implements Expansion.Context {
    private final LoopScope scope;

    InScope(LoopScope scope) {
      this.scope = scope;
    }

    @Override
    public Expression operand(Syntax.Variable variable) {
      literals.add(numbering.applyAsInt(variable, scope));
      return new Expression.Operand(literals.size() - 1);
    }

    @Override
    public long integer(Syntax value) {
      return evaluator.integer(value, scope);
    }

    @Override
    public void repeat(List<LoopStep> loop, Consumer<Expansion.Context> round) {
      evaluator.repeat(loop, scope, inner -> round.accept(new InScope(inner)));
    }
  }

  /** Words a round only when it is asked for. */
  private static final class RoundNames extends AbstractList<String> {
    private final List<LoopScope> scopes;

    RoundNames(List<LoopScope> scopes) {
      this.scopes = scopes;
    }

    @Override
    public String get(int round) {
      return scopes.get(round).toString();
    }

    @Override
    public int size() {
      return scopes.size();
    }
  }
}
