package dev.cnflens.syntax.rule;

import dev.cnflens.budget.Budget;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/** Collects the lines that could be rules. It passes over clauses and comments without parsing. */
final class RuleScan {
  private static final List<String> COMMENT_MARKERS = List.of("#", "%", "//", "-- ", ";");

  /** As many as the readers report of other errors. */
  private static final int MOST_FAULTY = 100;

  private static final int MOST_LINES_OF_A_RULE = 500;
  private static final List<String> OPERATOR_STARTS =
      List.of("->", "=>", "= ", "== ", ">>", "/\\", "\\/", "and", "or", "xor", "implies ", "iff ");
  private static final String OPERATOR_SIGNS = "&|^<∧∨⊕→⇒↔⇔";

  /** In text order. A rule that goes on over several lines is one entry. */
  final List<PossibleRule> found = new ArrayList<>();

  /** Where the first clause or row starts, be it mistyped. */
  int firstData = Integer.MAX_VALUE;

  private final ParseResult reading;
  private final String text;
  private final boolean takesLiterals;
  private final Budget budget;
  private int faulty;

  /**
   * Scans a text.
   *
   * @param reading the text as it is read without a thought of rules
   * @param takesLiterals whether a line such as {@code -3} is possible too
   */
  RuleScan(ParseResult reading, boolean takesLiterals, Budget budget) {
    this.budget = budget;
    this.reading = reading;
    this.takesLiterals = takesLiterals;
    text = reading.text();
    if (takesLiterals || !reading.isCountable() || hasDoubtfulComment()) {
      scanLines();
    }
  }

  /** In a text without errors, a rule can only have been taken for a comment of some kind. */
  private boolean hasDoubtfulComment() {
    Comments comments = reading.comments();
    boolean hasRules = false;
    for (int comment = 0; comment < comments.size(); comment++) {
      int start = comments.span(comment).start();
      hasRules |= RuleComment.opensAt(text, start);
      if (!isSurelyComment(start)
          && (hasRules || !isLoneMarker(start))
          && comments.startsLine(comment)) {
        return true;
      }
    }
    return false;
  }

  private void scanLines() {
    Span header = reading.header().map(found -> found.span()).orElse(Span.at(-1));
    for (int start = Characters.textStart(text); start < text.length(); ) {
      int end = Characters.lineEnd(text, start);
      start = skipSpaces(start);
      if (start < end && !isSurelyComment(start) && header.start() != start) {
        if (isPlainData(start, end)) {
          firstData = Math.min(firstData, start);
        } else {
          end = endOfBlockComment(add(new Span(start, trimmedEnd(end))));
        }
      }
      start = Characters.nextLine(text, end);
    }
  }

  /** Looks at a line, and gives the span that it has dealt with. */
  private Span add(Span line) {
    budget.check();
    PossibleRule rule = whole(new PossibleRule(text, line));
    boolean isData =
        (reading.format().hasColumns() && rule.resemblesRows())
            || (rule.isLiteral() && !takesLiterals)
            || (!rule.resemblesRule() && rule.resemblesClause());
    if (isData && !text.startsWith("c", line.start())) {
      firstData = Math.min(firstData, line.start());
    } else if (!isData && (rule.isWellFormed() || faulty++ < MOST_FAULTY)) {
      found.add(rule);
    }
    return rule.line;
  }

  /** A line with those that it goes on in, as in a logic file, if together they are a rule. */
  private PossibleRule whole(PossibleRule first) {
    if (first.tokens.isEmpty()
        || faulty >= MOST_FAULTY
        || !(first.isWellFormed() || first.isUnfinished())) {
      return first;
    }
    PossibleRule last = first;
    int depth = depth(first);
    for (int lines = 1; lines < MOST_LINES_OF_A_RULE; lines++) {
      int start = skipSpaces(Characters.lineBelow(text, last.line.end()));
      int end = Characters.lineEnd(text, start);
      if (start == end || isSurelyComment(start) || isPlainData(start, end)) {
        break;
      }
      Token opening = new RuleLexer(text, new Span(start, end), RuleDialect.EMBEDDED).next();
      if (depth <= 0
          && !last.tokens.get(last.tokens.size() - 1).isConnective()
          && !opening.isConnective()) {
        break;
      }
      last = new PossibleRule(text, new Span(start, trimmedEnd(end)));
      depth += depth(last);
    }
    PossibleRule joined =
        last == first
            ? first
            : new PossibleRule(text, new Span(first.line.start(), last.line.end()));
    return joined.isWellFormed() && !(first.isBare() && first.startsWithMarker()) ? joined : first;
  }

  private static int depth(PossibleRule line) {
    return line.tokens.stream()
        .mapToInt(t -> t.type() == Token.Type.OPEN ? 1 : t.type() == Token.Type.CLOSE ? -1 : 0)
        .sum();
  }

  /** The end of the line on which a block comment that opens on this one closes. */
  private int endOfBlockComment(Span line) {
    int open = line.in(text).lastIndexOf("/*");
    Comments comments = reading.comments();
    int comment = comments.firstFrom(line.start() + open);
    boolean opens =
        open >= 0
            && comment < comments.size()
            && comments.span(comment).start() == line.start() + open;
    int close = opens ? text.indexOf("*/", line.start() + open + 2) : -1;
    return Characters.lineEnd(text, close < 0 ? line.end() : close);
  }

  private boolean isSurelyComment(int start) {
    char first = text.charAt(start);
    if (first != 'c' && first != 'C') {
      return COMMENT_MARKERS.stream().anyMatch(marker -> text.startsWith(marker, start))
          || isWeightLine(start);
    }
    int next = skipSpaces(start + 1);
    return next > start + 1 && !isLoneMarker(start) && !startsOperator(next);
  }

  /** A {@code c} on its own may be a gap between comments, or the fact {@code c}. */
  private boolean isLoneMarker(int start) {
    return Characters.isLineEnd(text, skipSpaces(start + 1));
  }

  private boolean isWeightLine(int start) {
    int next = skipSpaces(start + 1);
    return text.charAt(start) == 'w'
        && next > start + 1
        && next < text.length()
        && Characters.isDigit(text.charAt(next));
  }

  private boolean startsOperator(int offset) {
    boolean isVee =
        text.startsWith("v ", offset)
            && offset + 2 < text.length()
            && !Characters.isDigit(text.charAt(offset + 2));
    return isVee
        || OPERATOR_SIGNS.indexOf(text.charAt(offset)) >= 0
        || (!Characters.isDigit(text.charAt(offset))
            && OPERATOR_STARTS.stream()
                .anyMatch(word -> text.regionMatches(true, offset, word, 0, word.length())));
  }

  private boolean isPlainData(int start, int end) {
    boolean spaced = false;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (!Characters.isDigit(c) && !Characters.isBlank(c) && c != '-' && c != '*') {
        return false;
      }
      spaced |= i > start && Characters.isBlank(text.charAt(i - 1)) && !Characters.isBlank(c);
    }
    return spaced || !takesLiterals;
  }

  private int skipSpaces(int offset) {
    int end = offset;
    while (end < text.length() && RuleLexer.isSpace(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private int trimmedEnd(int lineEnd) {
    int end = lineEnd;
    while (RuleLexer.isSpace(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }
}
