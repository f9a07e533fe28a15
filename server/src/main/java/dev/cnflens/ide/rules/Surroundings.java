package dev.cnflens.ide.rules;

import dev.cnflens.syntax.ClauseSpans;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.rule.RuleBlock;
import dev.cnflens.syntax.rule.RuleComment;
import java.util.Optional;

/**
 * Where a typed rule stands among the converted ones.
 *
 * @param from the first constraint below the rule
 * @param to the end of the old clauses that the rule replaces, because it was a {@code c rule:}
 *     comment until the user took the marker away; otherwise {@code from}
 * @param closing the comment that will end the rule's clauses, if it is there already
 * @param host the converted rule between whose comments this one was typed. One that does not match
 *     all the clauses there may be older than closing comments
 */
record Surroundings(int from, int to, Optional<Span> closing, Optional<RuleBlock> host) {

  static Surroundings of(RuleSheet sheet, Span rule) {
    ParseResult reading = sheet.reading();
    int from = constraintsBefore(reading.spans(), rule.start());
    Comments comments = reading.comments();
    int end = RuleComment.behindClosing(reading, rule.end());
    if (end == rule.end()) {
      return new Surroundings(from, from, Optional.empty(), Optional.empty());
    }
    Span closing = comments.span(comments.firstFrom(end) - 1);
    int to = constraintsBefore(reading.spans(), closing.start() + 1);
    Optional<RuleBlock> host =
        sheet.blocks().all().stream()
            .filter(block -> block.closing().equals(Optional.of(closing)))
            .filter(block -> block.state() == RuleBlock.State.FRESH)
            .findFirst();
    boolean isLast =
        reading.rules().lines().stream()
            .noneMatch(other -> other.start() > rule.start() && other.start() < closing.start());
    return isLast || host.isPresent()
        ? new Surroundings(from, to, Optional.of(closing), host)
        : new Surroundings(from, from, Optional.empty(), host);
  }

  private static int constraintsBefore(ClauseSpans spans, int offset) {
    int next = spans.firstConstraintFrom(offset);
    return next < 0 ? spans.constraintCount() : next;
  }
}
