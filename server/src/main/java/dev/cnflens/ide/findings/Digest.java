package dev.cnflens.ide.findings;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.hover.Notation;
import dev.cnflens.ide.numbers.HumanNumbers;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The findings as an editor shows them. Where many clauses have the same thing to remark on, the
 * list of problems gets one summary for them, so that they bury no other finding.
 *
 * @param listed in text order
 * @param unlisted those that a summary stands for, to be marked in the text only. As far as there
 *     is room, they include all that are in view.
 */
public record Digest(List<Finding> listed, List<Finding> unlisted) {
  private static final int MOST_LISTED_OF_A_KIND = 20;

  /** The unlisted findings keep this part of the room, however many others there are. */
  private static final double UNLISTED_SHARE = 1 / 3.0;

  /** At most {@code cap} findings in all. See {@link Selection#of}. */
  static Digest of(List<Rule> rules, List<String> notes, int cap, Snapshot snapshot, Span view) {
    Span anchor = snapshot.reading().anchor();
    List<Rule> summarised =
        rules.stream()
            .filter(Digest::isSummarised)
            .sorted(Comparator.comparingInt(Rule::count))
            .toList();
    List<Rule> others = rules.stream().filter(rule -> !summarised.contains(rule)).toList();
    int reserved = summarised.isEmpty() ? 0 : summarised.size() + (int) (cap * UNLISTED_SHARE);
    List<Finding> listed =
        new ArrayList<>(Selection.of(others, notes, cap - reserved, anchor, view));
    for (Rule rule : summarised) {
      listed.add(new Finding(Code.SUMMARY, anchor, summary(rule, snapshot)));
    }
    listed.sort(Comparator.comparingInt(finding -> finding.span().start()));
    List<Finding> unlisted = new ArrayList<>();
    for (int i = 0; i < summarised.size(); i++) {
      int room = cap - listed.size() - unlisted.size();
      unlisted.addAll(summarised.get(i).firstInView(room / (summarised.size() - i), view));
    }
    return new Digest(listed, unlisted);
  }

  static boolean isSummarised(Rule rule) {
    return (rule.code().isFaded() || rule.code() == Code.INDEPENDENT)
        && rule.count() > MOST_LISTED_OF_A_KIND;
  }

  private static String summary(Rule rule, Snapshot snapshot) {
    String noun = new Notation(snapshot.reading()).noun();
    String fixAll = ", and faded. \"Fix all\" deletes them.";
    return HumanNumbers.count(rule.count(), noun)
        + switch (rule.code()) {
          case IMPLIED ->
              " are implied by the others, and faded. \"Remove all implied %ss\" deletes as many as can go."
                  .formatted(noun);
          case SUBSUMED -> " are subsumed" + fixAll;
          case TAUTOLOGY -> " are always true" + fixAll;
          case REPEATED_LITERAL -> " repeat a literal. \"Fix all\" deletes the repeats.";
          default -> " are independent of every other.";
        };
  }
}
