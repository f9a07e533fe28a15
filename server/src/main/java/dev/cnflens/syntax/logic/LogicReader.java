package dev.cnflens.syntax.logic;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.syntax.Directives;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.Naming;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.RuleLines;
import dev.cnflens.syntax.VariableNames;
import dev.cnflens.syntax.rule.NameSlips;
import dev.cnflens.syntax.rule.RuleDialect;
import dev.cnflens.syntax.rule.Statement;
import dev.cnflens.syntax.rule.Syntax;
import dev.cnflens.syntax.rule.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Reads a logic file. Every loop is run twice: first only to measure it, so that a file beyond the
 * {@link ExpansionLimits} is refused before it takes memory, and then to build the formula.
 */
public final class LogicReader {
  private static final String UNDECLARED =
      " is not declared. In a file with a \"var\" line, every variable must be.";

  private final LogicText source;
  private final ExpansionLimits limits;
  private final Evaluator evaluator;
  private final LogicVariables variables;
  private final RuleCompiler rules;
  private final LogicQuestion asked = new LogicQuestion();
  private final List<ParseProblem> problems;
  private final boolean declares;

  /** The statements without an error so far. */
  private List<Statement> sound;

  private LogicReader(String text, Budget budget) {
    source = LogicText.of(text, budget);
    problems = new ArrayList<>(source.problems());
    sound = source.statements();
    limits = new ExpansionLimits(budget);
    evaluator = new Evaluator(source, limits);
    variables = new LogicVariables(evaluator, source.unreadNames());
    declares = sound.stream().anyMatch(line -> line.content() instanceof Statement.Declare);
    rules =
        new RuleCompiler(
            text,
            evaluator,
            declares ? (name, scope) -> variables.find(name, scope, UNDECLARED) : variables::add,
            budget);
  }

  /** No text makes it throw; only the budget does. */
  public static ParseResult read(String text, Budget budget) {
    return new LogicReader(text, budget).read();
  }

  /** As if the text showed these variables, in place of those that it lists. */
  public static ParseResult readShowing(String text, Set<Integer> shown) {
    LogicReader reader = new LogicReader(text, Budget.unlimited());
    reader.asked.showInstead(shown);
    return reader.read();
  }

  private ParseResult read() {
    each(Statement.Let.class, (line, let) -> evaluator.define(let.name().text(), let.value()));
    each(Statement.Content.class, this::measure);
    if (limits.arePassed()) {
      sound = List.of();
    }
    limits.restart();
    doubtNamesOfFaultyLines();
    each(Statement.Declare.class, (line, var) -> eachVariable(line, variables::add));
    each(Statement.Require.class, (line, rule) -> rules.add(line, rule.rule()));
    doubtNamesOfFaultyLines();
    each(Statement.Show.class, this::show);
    each(Statement.Weigh.class, this::weigh);
    return result();
  }

  /** Works on the statements of one kind, and drops those that turn out to have an error. */
  private <C extends Statement.Content> void each(Class<C> kind, BiConsumer<Statement, C> work) {
    List<Statement> kept = new ArrayList<>();
    for (Statement statement : sound) {
      try {
        if (kind.isInstance(statement.content()) && !limits.arePassed()) {
          limits.enter(statement.span());
          work.accept(statement, kind.cast(statement.content()));
        }
        kept.add(statement);
      } catch (Fault fault) {
        fault.problem().ifPresent(problems::add);
        if (problems.size() >= LogicText.MOST_ERRORS) {
          kept.clear();
          break;
        }
      }
    }
    sound = kept;
  }

  private void measure(Statement statement, Statement.Content content) {
    if (!(content instanceof Statement.Let)) {
      walk(statement, (variable, scope) -> evaluator.name(variable, scope), /* counts= */ true);
    }
  }

  private void eachVariable(Statement statement, BiConsumer<Syntax.Variable, LoopScope> action) {
    walk(statement, action, /* counts= */ false);
  }

  private void walk(Statement line, BiConsumer<Syntax.Variable, LoopScope> action, boolean counts) {
    Consumer<LoopScope> round =
        scope -> line.content().parts().forEach(part -> walk(part, scope, action, counts));
    evaluator.repeat(line.loop(), LoopScope.NO_LOOP, round);
  }

  private void walk(
      Syntax node, LoopScope scope, BiConsumer<Syntax.Variable, LoopScope> action, boolean counts) {
    if (counts && scope.isInLoop()) {
      limits.addSteps(1);
      if (!(node instanceof Syntax.Chain
          || node instanceof Syntax.Unary
          || node instanceof Syntax.Repeated)) {
        limits.addOperand();
      }
    }
    if (node instanceof Syntax.Variable variable) {
      action.accept(variable, scope);
    } else if (node instanceof Syntax.Repeated repeated) {
      evaluator.repeat(
          repeated.loop(), scope, inner -> walk(repeated.operand(), inner, action, counts));
    } else if (node instanceof Syntax.Call call) {
      if (call.bound() != null) {
        evaluator.integer(call.bound(), scope);
      }
      call.operands().forEach(operand -> walk(operand, scope, action, counts));
    } else {
      node.parts().forEach(part -> walk(part, scope, action, counts));
    }
  }

  /** A variable that a faulty line would have introduced is not missed on the other lines. */
  private void doubtNamesOfFaultyLines() {
    int next = 0;
    for (Occurrence name : problems.isEmpty() ? List.<Occurrence>of() : source.occurrences()) {
      while (next < sound.size() && sound.get(next).span().end() < name.span().end()) {
        next++;
      }
      boolean isSound = next < sound.size() && sound.get(next).span().touches(name.span());
      if (!isSound
          && name.role() == Occurrence.Role.VARIABLE
          && (name.isDefinition() || !declares)) {
        variables.doubt(name.name());
      }
    }
  }

  private void show(Statement line, Statement.Show show) {
    asked.showLines.add(line.span());
    eachVariable(line, (variable, scope) -> asked.show(existing(variable, scope)));
  }

  private void weigh(Statement line, Statement.Weigh weigh) {
    asked.weightLines.add(line.span());
    int sign = weigh.negated() ? -1 : 1;
    eachVariable(
        line,
        (variable, scope) ->
            asked.weigh(sign * existing(variable, scope), weigh.weight(), line.span()));
  }

  private int existing(Syntax.Variable variable, LoopScope scope) {
    return variables.find(
        variable, scope, declares ? UNDECLARED : " is no variable, since no rule mentions it.");
  }

  private ParseResult result() {
    boolean isCountable = problems.isEmpty();
    Formula formula = rules.formula(variables.count(), isCountable);
    Question question = isCountable ? asked.question(formula) : Question.PLAIN;
    problems.addAll(asked.problems());
    boolean isAsked = problems.stream().noneMatch(problem -> problem.kind().isError());
    problems.addAll(Remarks.meantAsDivision(source));
    if (!declares) {
      List<Token> uses =
          source.occurrences().stream()
              .filter(name -> name.role() == Occurrence.Role.VARIABLE)
              .map(name -> new Token(Token.Type.WORD, name.span(), name.name()))
              .toList();
      problems.addAll(NameSlips.of(uses, List.of(), RuleDialect.LOGIC));
    }
    problems.sort(Comparator.comparingInt(problem -> problem.span().start()));
    List<Naming> namings = variables.namings();
    return new ParseResult(
        source.text(),
        Format.LOGIC,
        isCountable ? ParseResult.Status.COUNTABLE : ParseResult.Status.BROKEN,
        Format.LOGIC.defaultPolarity(),
        formula,
        isAsked ? Optional.of(question) : Optional.empty(),
        Optional.empty(),
        variables.count(),
        source.statements().isEmpty() ? 0 : source.statements().get(0).span().start(),
        rules.spans(),
        Remarks.of(source.text()),
        new VariableNames(() -> namings),
        new Directives(
            List.of(), asked.showLines, List.of(), asked.weightLines, List.of(), List.of()),
        List.of(),
        List.of(),
        List.copyOf(problems),
        RuleLines.NONE);
  }
}
