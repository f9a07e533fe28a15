package dev.cnflens.ide.diff;

import dev.cnflens.formula.Question;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.read.ChosenProjection;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;

/**
 * One of the two texts of a comparison.
 *
 * @param label what a report calls it; the user's text
 * @param question says which variables are shown
 */
public record Side(String label, Snapshot snapshot, Question question) {
  /** With the text's own question. It has no {@link #obstacle}. */
  public Side(String label, Snapshot snapshot) {
    this(label, snapshot, snapshot.reading().question().orElse(Question.PLAIN));
    assert obstacle(snapshot).isEmpty();
  }

  /** A countable text, with some variables in the place of its show lines. */
  public static Side showing(String label, Snapshot snapshot, Set<Integer> shown) {
    Optional<Question> question = ChosenProjection.of(snapshot.reading(), shown).question();
    return new Side(label, snapshot, question.orElseGet(() -> Question.showing(shown)));
  }

  /** The error that keeps a text from being compared. One in its weights alone does not. */
  public static Optional<ParseProblem> obstacle(Snapshot snapshot) {
    ParseResult reading = snapshot.reading();
    boolean shownAreKnown = reading.question().isPresent() || reading.directives().show().isEmpty();
    return reading.isCountable() && shownAreKnown ? Optional.empty() : reading.firstError();
  }

  boolean isProjected() {
    return question().type().isProjected();
  }

  /** The variables that take part: the shown ones, or else all. */
  BitSet compared() {
    BitSet compared = new BitSet();
    if (isProjected()) {
      question().shown().forEach(compared::set);
    } else {
      compared.set(1, snapshot.formula().ownVariables() + 1);
    }
    return compared;
  }
}
