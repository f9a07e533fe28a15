package dev.cnflens.ide.actions;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.findings.Code;
import dev.cnflens.ide.findings.Findings;
import dev.cnflens.ide.rewrite.Rewrite;
import dev.cnflens.syntax.Span;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The actions on the whole file that belong where its lenses and summaries are: on the header or
 * else the first clause, and on the first line.
 */
public final class HeaderActions {
  private static final Set<String> REWRITES =
      Set.of(
          Actions.CONVERT,
          Rewrite.INDEPENDENT_FORMULA.kind(),
          Rewrite.SORT_CLAUSES.kind(),
          Rewrite.SWITCH_POLARITY.kind());

  private final Findings findings;
  private final boolean atHeader;

  public HeaderActions(Snapshot snapshot, Findings findings, Span selection) {
    this.findings = findings;
    int header = snapshot.lines().line(snapshot.reading().anchor().start());
    int first = snapshot.lines().line(selection.start());
    atHeader = first == 0 || (first <= header && header <= snapshot.lines().line(selection.end()));
  }

  /** Whether an action belongs in the menu here, for a user who has not asked for its kind. */
  public boolean allows(Action action) {
    return atHeader || !REWRITES.contains(action.kind());
  }

  /** Whether an action is the fix that a summary here names. */
  public boolean answersSummary(Action action) {
    Stream<Code> fixed =
        switch (action.kind()) {
          case Actions.FIX_ALL -> Stream.of(Code.SUBSUMED, Code.TAUTOLOGY, Code.REPEATED_LITERAL);
          case Actions.REMOVE_IMPLIED -> Stream.of(Code.IMPLIED);
          default -> Stream.empty();
        };
    return atHeader && fixed.anyMatch(findings::isSummarised);
  }
}
