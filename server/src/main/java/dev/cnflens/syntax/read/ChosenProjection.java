package dev.cnflens.syntax.read;

import dev.cnflens.formula.Question;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.logic.LogicReader;
import java.util.Optional;
import java.util.Set;

/**
 * What a text would ask if it showed other variables. Its lines are read again, since the weights
 * of variables that it does not show were passed over.
 *
 * @param question empty if there is an error
 */
public record ChosenProjection(Optional<Question> question, Optional<ParseProblem> error) {
  /** For a text that is countable. */
  public static ChosenProjection of(ParseResult reading, Set<Integer> shown) {
    if (!reading.format().listsClauses()) {
      ParseResult again = LogicReader.readShowing(reading.text(), shown);
      return new ChosenProjection(again.question(), again.firstError());
    }
    QuestionReader reader =
        new QuestionReader(
            reading.text(),
            new DirectiveLines(reading.text(), reading.comments()),
            reading.formula(),
            reading.header().orElse(null));
    return new ChosenProjection(
        reader.readShowing(shown).map(question -> question.withNeutralHelpers(reading.formula())),
        reader.problems().stream().filter(problem -> problem.kind().isError()).findFirst());
  }
}
