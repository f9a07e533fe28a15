package dev.cnflens.syntax.rule;

import dev.cnflens.budget.Budget;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.VariableNames;
import dev.cnflens.syntax.encode.ClauseForm;
import dev.cnflens.syntax.encode.Expression;
import dev.cnflens.syntax.encode.RuleTooLarge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A rule in a DIMACS or pattern file, parsed. Its names are not yet bound to variables. */
public final class TypedRule {
  private final Span span;
  private final Syntax rule;
  private final List<Token> operands = new ArrayList<>();

  private TypedRule(Span span, Syntax rule) {
    this.span = span;
    this.rule = rule;
    collectOperands(rule);
  }

  /** Parses the rule that a span of a text covers. */
  public static TypedRule parse(String text, Span line) throws RuleSyntaxError {
    TokenStream tokens = new TokenStream(text, line, RuleDialect.EMBEDDED);
    Syntax rule = new RuleParser(tokens).ruleToLineEnd();
    tokens.skipLineEnd();
    if (!tokens.current().isEnd()) {
      throw tokens.expected("an operator");
    }
    return new TypedRule(line, rule);
  }

  private void collectOperands(Syntax node) {
    if (node instanceof Syntax.Variable variable) {
      operands.add(variable.name());
    }
    node.parts().forEach(this::collectOperands);
  }

  /** The line that was parsed, with any remark at its end. */
  public Span span() {
    return span;
  }

  /** The names and numbers from left to right, each as often as it is written. */
  public List<Token> operands() {
    return Collections.unmodifiableList(operands);
  }

  /**
   * What the operands stand for, as {@link #clauses} takes it, unless a name is no one variable's.
   */
  public Optional<int[]> literals(VariableNames names) {
    int[] literals = new int[operands.size()];
    for (int i = 0; i < literals.length; i++) {
      Token operand = operands.get(i);
      int[] found =
          operand.isNumber()
              ? new int[] {Integer.parseInt(operand.text())}
              : names.find(operand.text()).literals();
      if (found.length == 1) {
        literals[i] = found[0];
      } else if (found.length > 1 || !operand.isTruthValue()) {
        return Optional.empty();
      }
    }
    return Optional.of(literals);
  }

  /**
   * Clauses that mean exactly the rule. None is a tautology or subsumes another.
   *
   * @param literals what each of the {@link #operands} stands for; 0 for {@code true} and {@code
   *     false} where they are no names
   */
  public List<int[]> clauses(int[] literals, Budget budget) throws RuleTooLarge {
    assert literals.length == operands.size();
    int[] variables = Arrays.stream(literals).filter(literal -> literal != 0).toArray();
    return ClauseForm.of(expression(literals), variables, budget);
  }

  /** Its operands are numbered without those whose literal is 0. */
  public Expression expression(int[] literals) {
    return Expansion.of(rule, new Numbering(literals));
  }

  private static final class Numbering implements Expansion.Context {
    private final int[] literals;
    private int written;
    private int variables;

    Numbering(int[] literals) {
      this.literals = literals;
    }

    @Override
    public Expression operand(Syntax.Variable variable) {
      if (literals[written++] != 0) {
        return new Expression.Operand(variables++);
      }
      return variable.name().isWord("true") ? Expression.TRUE : Expression.FALSE;
    }

    @Override
    public long integer(Syntax value) {
      return ((Syntax.Numeral) value).value();
    }

    @Override
    public void repeat(List<LoopStep> loop, Consumer<Expansion.Context> round) {
      throw new IllegalStateException("Only a logic file has loops.");
    }
  }
}
