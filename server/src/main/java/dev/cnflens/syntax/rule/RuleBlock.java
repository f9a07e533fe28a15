package dev.cnflens.syntax.rule;

import dev.cnflens.formula.Clause;
import dev.cnflens.syntax.Span;
import java.util.List;
import java.util.Optional;

/**
 * A {@code c rule:} comment and the constraints that it owns.
 *
 * @param closing empty in files from before there was a closing comment. Such a block ends with its
 *     rule's clauses, or if those are not there, at the next comment or empty line.
 * @param to the constraint after the last
 * @param missing for {@link State#INCOMPLETE}, the rule's clauses that are not below it
 */
public record RuleBlock(
    Span comment, Optional<Span> closing, int from, int to, State state, List<Clause> missing) {

  /** How the clauses relate to the rule. */
  public enum State {
    FRESH,
    STALE,
    /**
     * There is no closing comment, and some of the rule's clauses are not below it. The rule may
     * have been edited, or an earlier version may have sorted them away or deleted them as implied.
     */
    INCOMPLETE
  }

  /** The rule, with the blank before it. */
  public Span rule() {
    return RuleComment.ruleIn(comment);
  }

  /** The opening comment up to its rule. */
  public Span marker() {
    return new Span(comment.start(), rule().start());
  }

  public int size() {
    return to - from;
  }
}
