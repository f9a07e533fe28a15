package dev.cnflens.syntax.logic;

import dev.cnflens.budget.Budget;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseProblem.Kind;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.logic.Occurrence.Role;
import dev.cnflens.syntax.rule.LoopStep;
import dev.cnflens.syntax.rule.NameSlips;
import dev.cnflens.syntax.rule.SimilarNames;
import dev.cnflens.syntax.rule.Statement;
import dev.cnflens.syntax.rule.Syntax;
import dev.cnflens.syntax.rule.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what each name of a logic file stands for, without running a loop. In a value, a name is
 * the innermost loop's element, or else a constant, or else a symbol if some set lists it.
 */
final class NameResolver {
  private static final int MOST_LOOP_NAMES = 100;

  /** A name that is a symbol if a set lists it, which may come later. */
  private record Pending(Syntax.Reference name, int statement) {}

  private final List<Statement> statements;
  private final Set<String> unreadNames;
  private final Map<String, Span> constants = new LinkedHashMap<>();
  private final Map<String, Span> symbols = new LinkedHashMap<>();
  private final Map<String, Span> variables = new HashMap<>();
  private final List<Token> loopNames = new ArrayList<>();
  private final List<Pending> pending = new ArrayList<>();
  private final List<Syntax.Variable> mentions = new ArrayList<>();
  private final List<Occurrence> occurrences = new ArrayList<>();
  private final List<ParseProblem> problems = new ArrayList<>();
  private final BitSet faulty = new BitSet();
  private int statement;

  NameResolver(List<Statement> statements, Set<String> unreadNames, Budget budget) {
    this.statements = statements;
    this.unreadNames = unreadNames;
    for (statement = 0; statement < statements.size(); statement++) {
      if (statements.get(statement).content() instanceof Statement.Let let) {
        define(let.name());
      }
    }
    for (statement = 0; statement < statements.size(); statement++) {
      budget.check();
      visit(statements.get(statement).loop(), statements.get(statement).content().parts());
    }
    pending.forEach(this::resolveSymbol);
    for (Syntax.Variable variable : mentions) {
      Token name = variable.name();
      Span definition = variables.computeIfAbsent(name.text(), first -> name.span());
      occurrences.add(
          new Occurrence(
              Role.VARIABLE, name.text(), name.span(), definition, variable.parts().size()));
    }
    occurrences.sort(Comparator.comparingInt(occurrence -> occurrence.span().start()));
  }

  List<Statement> soundStatements() {
    return IntStream.range(0, statements.size())
        .filter(index -> !faulty.get(index))
        .mapToObj(statements::get)
        .toList();
  }

  List<Occurrence> occurrences() {
    return occurrences;
  }

  List<String> symbols() {
    return List.copyOf(symbols.keySet());
  }

  List<ParseProblem> problems() {
    return problems;
  }

  private void define(Token name) {
    if (constants.putIfAbsent(name.text(), name.span()) != null) {
      error(name.span(), Wording.quote(name.text()) + " is defined already.");
    } else {
      note(Role.CONSTANT, name.text(), name.span(), name.span());
    }
  }

  private void visit(List<LoopStep> loop, List<Syntax> body) {
    int outer = loopNames.size();
    if (loop.stream().allMatch(step -> enter(step, outer))) {
      body.forEach(part -> visit(part, /* isListed= */ false));
    }
    loopNames.subList(outer, loopNames.size()).clear();
  }

  /** Brings a step's names into scope, unless that would pass the limit. */
  private boolean enter(LoopStep step, int outer) {
    visit(step.set(), /* isListed= */ false);
    for (Token name : step.names()) {
      if (loopNames.size() == MOST_LOOP_NAMES) {
        String message = "The loops are nested too deeply: the limit is 100 names.";
        report(new ParseProblem(Kind.LIMIT, name.span(), message));
        return false;
      }
      if (loopNames.stream().skip(outer).anyMatch(other -> other.text().equals(name.text()))) {
        error(name.span(), "The loop has the name " + Wording.quote(name.text()) + " already.");
      }
      loopNames.add(name);
      note(Role.ELEMENT, name.text(), name.span(), name.span());
    }
    if (step.condition() != null) {
      visit(step.condition(), /* isListed= */ false);
    }
    return true;
  }

  /** A node is listed if it is an element of a set in braces, or a part of such a tuple. */
  private void visit(Syntax node, boolean isListed) {
    if (node instanceof Syntax.Repeated repeated) {
      visit(repeated.loop(), List.of(repeated.operand()));
    } else if (node instanceof Syntax.Reference reference) {
      resolve(reference, isListed);
    } else if (node instanceof Syntax.Variable variable) {
      mention(variable);
    }
    boolean lists = node instanceof Syntax.Listing || (isListed && node instanceof Syntax.Tuple);
    node.parts().forEach(part -> visit(part, lists));
  }

  private void resolve(Syntax.Reference reference, boolean isListed) {
    String name = reference.name();
    Span element = loopName(name);
    Span constant = constants.get(name);
    if (element != null) {
      note(Role.ELEMENT, name, reference.span(), element);
    } else if (constant != null) {
      note(Role.CONSTANT, name, reference.span(), constant);
      Statement here = statements.get(statement);
      if (here.content() instanceof Statement.Let && constant.start() >= here.span().start()) {
        error(reference.span(), Wording.quote(name) + " must be defined above this line.");
      }
    } else {
      if (isListed) {
        symbols.putIfAbsent(name, reference.span());
      }
      pending.add(new Pending(reference, statement));
    }
  }

  private void resolveSymbol(Pending use) {
    String name = use.name.name();
    Span span = use.name.span();
    Span definition = symbols.get(name);
    statement = use.statement;
    if (unreadNames.contains(name) || (definition == null && isFull())) {
      faulty.set(statement);
    } else if (definition != null) {
      note(Role.SYMBOL, name, span, definition);
    } else {
      List<String> known =
          Stream.concat(constants.keySet().stream(), symbols.keySet().stream()).toList();
      String message =
          Wording.quote(name) + " has no value here: no \"let\", loop or set has this name.";
      report(
          SimilarNames.meant(name, known)
              .map(meant -> NameSlips.problem(Kind.SYNTAX, message, new Edit(span, meant)))
              .orElse(new ParseProblem(Kind.SYNTAX, span, message)));
    }
  }

  private void mention(Syntax.Variable variable) {
    Token name = variable.name();
    boolean isBare = variable.parts().isEmpty() && name.type() == Token.Type.WORD;
    if (isBare && (loopName(name.text()) != null || constants.containsKey(name.text()))) {
      error(
          name.span(),
          "%s stands for a value, and is no variable. It can be an index, as in x[%s]."
              .formatted(Wording.quote(name.text()), name.text()));
      return;
    }
    mentions.add(variable);
    if (statements.get(statement).content() instanceof Statement.Declare) {
      variables.putIfAbsent(name.text(), name.span());
    }
  }

  private @Nullable Span loopName(String name) {
    for (int i = loopNames.size() - 1; i >= 0; i--) {
      if (loopNames.get(i).text().equals(name)) {
        return loopNames.get(i).span();
      }
    }
    return null;
  }

  private void note(Role role, String name, Span span, Span definition) {
    occurrences.add(new Occurrence(role, name, span, definition, 0));
  }

  private void error(Span span, String message) {
    report(new ParseProblem(Kind.SYNTAX, span, message));
  }

  /** Each statement gets one error, since its others tend to have the same cause. */
  private void report(ParseProblem problem) {
    if (!faulty.get(statement) && !isFull()) {
      problems.add(problem);
    }
    faulty.set(statement);
  }

  private boolean isFull() {
    return problems.size() >= LogicText.MOST_ERRORS;
  }
}
