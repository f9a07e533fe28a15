package dev.cnflens.syntax.rule;

import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.ClauseSpans;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.encode.RuleTooLarge;
import dev.cnflens.syntax.rule.RuleBlock.State;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the clauses of one {@code c rule:} comment, and compares them with its rule. */
final class RuleBlockReader {
  private final ParseResult reading;
  private final ClauseSpans spans;
  private final int opening;
  private final Span comment;
  private final int from;
  private final ClausesByShape translator;

  RuleBlockReader(ParseResult reading, int opening, ClausesByShape translator) {
    this.reading = reading;
    this.opening = opening;
    this.translator = translator;
    spans = reading.spans();
    comment = reading.comments().span(opening);
    from = constraintsBefore(comment.end());
  }

  private int constraintsBefore(int offset) {
    int next = spans.firstConstraintFrom(offset);
    return next < 0 ? spans.constraintCount() : next;
  }

  RuleBlock closedBy(Span closing) {
    int to = constraintsBefore(closing.start() + 1);
    List<int[]> expected = expectedClauses();
    State state = expected != null && holds(expected, to) ? State.FRESH : State.STALE;
    return new RuleBlock(comment, Optional.of(closing), from, to, state, List.of());
  }

  /** Nothing for a comment that only happens to start as a rule's does. */
  Optional<RuleBlock> withoutClosing() {
    PossibleRule rule = new PossibleRule(reading.text(), RuleComment.ruleIn(comment));
    List<int[]> expected = expectedClauses();
    int end = endOfParagraph();
    if (expected == null) {
      boolean isEdited =
          (rule.hasSymbol() || rule.readsAsRule())
              && !rule.resemblesProse()
              && rule.names().stream()
                  .anyMatch(name -> reading.names().find(name).literals().length > 0);
      return isEdited ? block(end, State.STALE, List.of()) : Optional.empty();
    } else if (from + expected.size() <= end && holds(expected, from + expected.size())) {
      return block(from + expected.size(), State.FRESH, List.of());
    } else if (rule.isLiteral()) {
      return Optional.empty();
    }
    Set<Clause> wanted = RuleComment.asSet(expected);
    int kept = from;
    while (kept < end && isPlain(kept) && wanted.remove(Clause.of(literals(kept)))) {
      kept++;
    }
    // Sorting moved the comment together with its first clause.
    boolean startsRight = kept > from || end == from;
    return block(end, startsRight ? State.INCOMPLETE : State.STALE, List.copyOf(wanted));
  }

  private Optional<RuleBlock> block(int to, State state, List<Clause> missing) {
    return Optional.of(new RuleBlock(comment, Optional.empty(), from, to, state, missing));
  }

  /** Null if the rule has a mistake or a new name, or is too large. */
  private @Nullable List<int[]> expectedClauses() {
    try {
      TypedRule rule = TypedRule.parse(reading.text(), RuleComment.ruleIn(comment));
      int[] literals = rule.literals(reading.names()).orElse(null);
      return literals == null ? null : translator.of(rule, literals);
    } catch (RuleSyntaxError | RuleTooLarge toldByTheFix) {
      return null;
    }
  }

  private boolean holds(List<int[]> expected, int to) {
    return IntStream.range(from, to).allMatch(this::isPlain)
        && RuleComment.asSet(expected)
            .equals(RuleComment.asSet(IntStream.range(from, to).mapToObj(this::literals).toList()));
  }

  /** The constraint after those that directly follow the comment, one a line. */
  private int endOfParagraph() {
    Comments comments = reading.comments();
    int next = opening + 1;
    while (next < comments.size() && !comments.startsLine(next)) {
      next++;
    }
    int limit =
        next < comments.size()
            ? constraintsBefore(comments.span(next).start())
            : spans.constraintCount();
    int end = from;
    for (int offset = comment.end(); end < limit; offset = spans.constraint(end++).end()) {
      int below = Characters.lineBelow(reading.text(), offset);
      if (spans.constraint(end).start() > Characters.lineEnd(reading.text(), below)) {
        break;
      }
    }
    return end;
  }

  private boolean isPlain(int constraint) {
    return reading.formula().constraints().isPlain(constraint);
  }

  private int[] literals(int constraint) {
    Formula formula = reading.formula();
    return formula.literalsOfConstraint(constraint).toArray();
  }
}
