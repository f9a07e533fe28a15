package dev.cnflens.cli;

import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.models.AssumptionList;
import dev.cnflens.ide.models.InvalidAssumption;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.VariableNames;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A file with the question and the assumptions that a command's options choose.
 *
 * @param formula the file's, followed by a unit clause for each assumption
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Query(FormulaFile file, Question question, int[] assumptions, Formula formula) {
  static final Option ASSUME =
      new Option("--assume", "LIST", "Literals or names, as in motor,-3; or @FILE to read them.");
  static final Option PLAIN =
      Option.flag("--plain", "Ignore the file's weights, shown variables and factor.");

  static Query read(Arguments arguments, Console console) {
    List<String> lists = arguments.all(ASSUME);
    if (lists.stream().filter("@-"::equals).count() + (arguments.file().equals("-") ? 1 : 0) > 1) {
      throw new Failure("Standard input can hold the formula or the assumptions, not both.");
    }
    Input input = Input.of(arguments, console);
    FormulaFile file = input.formula(arguments.file());
    ParseResult reading = file.countable().reading();
    Question question = arguments.has(PLAIN) ? Question.PLAIN : file.question();
    file.warnOfReading(console);
    int[] assumptions =
        lists.stream()
            .flatMapToInt(list -> IntStream.of(parse(list, file, input, console)))
            .distinct()
            .toArray();
    return new Query(file, question, assumptions, reading.formula().withUnits(assumptions));
  }

  private static int[] parse(String list, FormulaFile file, Input input, Console console) {
    String text = list.startsWith("@") ? input.text(list.substring(1)) : list;
    try {
      int[] literals =
          input.study(file, () -> AssumptionList.parse(text, file.snapshot().reading()));
      if (literals.length == 0 && list.startsWith("@")) {
        console.warn("cnf-lens: " + list.substring(1) + " holds no assumption.");
      }
      return literals;
    } catch (InvalidAssumption e) {
      String source = list.startsWith("@") ? list.substring(1) : ASSUME.name();
      throw new Failure(source + ": " + e.getMessage());
    }
  }

  Snapshot snapshot() {
    return file.snapshot();
  }

  /** The literal of a clause of {@link #formula} that stands for an assumption. */
  Optional<Integer> assumption(int clause) {
    int index = clause - snapshot().formula().clauseCount();
    return index < 0 ? Optional.empty() : Optional.of(assumptions[index]);
  }

  VariableNames names() {
    return snapshot().reading().names();
  }

  /** The variables that the question ranges over, rising. */
  int[] shown() {
    return IntStream.rangeClosed(1, formula.variables()).filter(question::isShown).toArray();
  }
}
