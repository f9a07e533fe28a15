package dev.cnflens.ide.outline;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.Directives;
import dev.cnflens.syntax.LineIndex;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.rule.RuleComment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Comments of one kind on consecutive lines.
 *
 * @param title for prose, the first line that has a letter; a commented-out clause has none
 */
record Block(Kind kind, Span span, Optional<Span> title) {

  enum Kind {
    NAMES,
    /** Weight, show, type and polarity lines. */
    DIRECTIVES,
    PROSE,
    /** The comment that closes a rule's clauses. */
    RULE_END;

    boolean endsSection() {
      return this == NAMES || this == RULE_END;
    }
  }

  /** The blocks of a text in order. A comment that follows a clause on its line is in none. */
  static List<Block> of(Snapshot snapshot) {
    ParseResult reading = snapshot.reading();
    Comments comments = reading.comments();
    LineIndex lines = snapshot.lines();
    BitSet nameLines = nameLines(reading, lines);
    BitSet directiveLines = directiveLines(reading.directives(), lines);
    List<Block> blocks = new ArrayList<>();
    int lastLine = -1;
    for (int comment = 0; comment < comments.size(); comment++) {
      if (!comments.startsLine(comment)) {
        continue;
      }
      Span span = comments.span(comment);
      int line = lines.line(span.start());
      Kind kind =
          nameLines.get(line)
              ? Kind.NAMES
              : directiveLines.get(line)
                  ? Kind.DIRECTIVES
                  : RuleComment.isClosing(reading, comment) ? Kind.RULE_END : Kind.PROSE;
      Optional<Span> title =
          Optional.of(comments.body(comment))
              .filter(body -> kind == Kind.PROSE && hasLetter(body.in(reading.text())));
      Block block = new Block(kind, span, title);
      int last = blocks.size() - 1;
      if (last >= 0 && line == lastLine + 1 && blocks.get(last).kind == kind) {
        blocks.set(last, blocks.get(last).joinedWith(block));
      } else {
        blocks.add(block);
      }
      lastLine = line;
    }
    return blocks;
  }

  private Block joinedWith(Block next) {
    return new Block(kind, new Span(span.start(), next.span.end()), title.or(next::title));
  }

  private static BitSet nameLines(ParseResult reading, LineIndex lines) {
    BitSet found = new BitSet();
    for (int variable : reading.names().named()) {
      reading.names().comment(variable).ifPresent(span -> found.set(lines.line(span.start())));
    }
    return found;
  }

  private static BitSet directiveLines(Directives directives, LineIndex lines) {
    BitSet found = new BitSet();
    Stream.of(directives.type(), directives.show(), directives.weights(), directives.polarity())
        .flatMap(List::stream)
        .forEach(span -> found.set(lines.line(span.start())));
    return found;
  }

  private static boolean hasLetter(String text) {
    return text.codePoints().anyMatch(Character::isLetter);
  }
}
