package dev.cnflens.ide.navigation;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.navigation.Completions.Item;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.logic.LogicText;
import dev.cnflens.syntax.logic.Occurrence;
import dev.cnflens.syntax.logic.Occurrence.Role;
import dev.cnflens.syntax.rule.RuleDialect;
import dev.cnflens.syntax.rule.RuleLexer;
import dev.cnflens.syntax.rule.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Completes a name in a logic file: a variable or a function in a rule, and a constant, a loop's
 * name or a symbol in a value. The statement in hand is unfinished, so its tokens decide which.
 */
final class LogicCompletions {
  private static final List<String> STATEMENTS = List.of("for", "let", "var", "show", "weight");
  private static final List<String> IN_RULES =
      List.of("exactly", "atmost", "atleast", "any", "all", "true", "false");
  private static final List<String> BEFORE_OPERAND =
      List.of("not", "and", "or", "xor", "in", "if", "div", "mod", "var", "show", "weight");

  private final String text;
  private final int cursor;
  private final LogicText source;

  /** Of the statement in hand, up to the word that is being typed. */
  private final List<Token> before;

  private final Token word;
  private final Map<String, Item> offered = new LinkedHashMap<>();

  private LogicCompletions(LogicText source, int cursor) {
    this.source = source;
    this.cursor = cursor;
    text = source.text();
    List<Token> typed = LogicText.tokens(text, new Span(statementStart(), cursor)).toList();
    Token last = typed.isEmpty() ? null : typed.get(typed.size() - 1);
    boolean isBegun =
        last != null
            && last.span().end() == cursor
            && List.of(Token.Type.WORD, Token.Type.UNCLOSED_QUOTE, Token.Type.REMARK)
                .contains(last.type());
    word = last != null && isBegun ? last : new Token(Token.Type.WORD, Span.at(cursor), "");
    before =
        typed.stream()
            .filter(token -> token.span().start() < word.span().start())
            .filter(
                token -> token.type() != Token.Type.REMARK && token.type() != Token.Type.LINE_END)
            .toList();
  }

  static List<Item> at(String text, int cursor) {
    return new LogicCompletions(LogicText.of(text, Budget.unlimited()), cursor).items();
  }

  /** The cursor's line, with the lines above it that it is indented under. */
  private int statementStart() {
    int start = lineStart(cursor);
    while (start > Characters.textStart(text)
        && (text.startsWith(" ", start) || text.startsWith("\t", start))) {
      start = lineStart(start - (text.startsWith("\r\n", start - 2) ? 2 : 1));
    }
    return start;
  }

  private int lineStart(int offset) {
    int start = offset;
    while (!Characters.isLineStart(text, start)) {
      start--;
    }
    return start;
  }

  private List<Item> items() {
    if (word.type() == Token.Type.REMARK || !isNameDue()) {
      return List.of();
    } else if (isInValue()) {
      offerLoopNames();
      offer(Role.CONSTANT, "constant");
      offer(Role.SYMBOL, "symbol");
    } else {
      offer(Role.VARIABLE, "variable");
      Stream.concat(before.isEmpty() ? STATEMENTS.stream() : Stream.empty(), IN_RULES.stream())
          .forEach(keyword -> offer(keyword, "keyword", keyword));
    }
    return Completions.best(offered.values().stream(), Item::name, word.text()).toList();
  }

  /** After {@code for} and {@code let} a new name follows, and after an operand an operator. */
  private boolean isNameDue() {
    if (before.isEmpty()) {
      return true;
    }
    Token last = before.get(before.size() - 1);
    if (last.span().end() < lineStart(cursor)) {
      return true;
    }
    return switch (last.type()) {
      case WORD -> BEFORE_OPERAND.contains(last.text());
      case NUMBER, QUOTED, CLOSE -> false;
      default -> !last.is("]") && !last.is("}");
    };
  }

  private boolean isInValue() {
    Deque<Boolean> outside = new ArrayDeque<>();
    boolean inValue = false;
    Token previous = word;
    for (Token token : before) {
      if (token.type() == Token.Type.OPEN || token.is("[") || token.is("{")) {
        outside.push(inValue);
        inValue |= token.type() != Token.Type.OPEN;
      } else if (token.type() == Token.Type.CLOSE || token.is("]") || token.is("}")) {
        inValue = outside.isEmpty() ? inValue : outside.pop();
      } else if (token.is("for") || token.is("let") || token.is(":")) {
        inValue = !token.is(":");
      }
      if (token.type() == Token.Type.OPEN
          && previous.isCardinalityWord()
          && token.equals(before.get(before.size() - 1))) {
        return true;
      }
      previous = token;
    }
    return inValue;
  }

  /** A loop may stand after its operand, so the rest of the line counts too. */
  private void offerLoopNames() {
    Span statement = new Span(statementStart(), Characters.lineEnd(text, cursor));
    List<Token> tokens = LogicText.tokens(text, statement).toList();
    for (int in = 1; in < tokens.size(); in++) {
      boolean isTuple = tokens.get(in - 1).type() == Token.Type.CLOSE;
      for (int i = in - 1; tokens.get(in).is("in") && i >= 0; i--) {
        Token name = tokens.get(i);
        if (name.type() == Token.Type.WORD) {
          offer(name.text(), "loop", name.text());
        }
        if (!isTuple || name.type() == Token.Type.OPEN) {
          break;
        }
      }
    }
  }

  private void offer(Role role, String detail) {
    for (Occurrence name : source.occurrences()) {
      if (name.role() == role
          && !name.span().touches(cursor)
          && !offered.containsKey(name.name())) {
        String indices =
            name.indices() == 0
                ? ""
                : " with " + name.indices() + (name.indices() == 1 ? " index" : " indices");
        offer(name.name(), detail + indices, RuleLexer.spell(name.name(), RuleDialect.LOGIC));
      }
    }
  }

  /** An editor may have closed the quote that was typed. */
  private void offer(String name, String detail, String spelling) {
    boolean isQuoted = word.type() == Token.Type.UNCLOSED_QUOTE;
    int end = isQuoted && text.startsWith("\"", cursor) ? cursor + 1 : cursor;
    Edit edit = Edit.replace(word.span().start(), end, spelling);
    offered.putIfAbsent(name, new Item(name, detail, isQuoted ? '"' + name : name, edit));
  }
}
