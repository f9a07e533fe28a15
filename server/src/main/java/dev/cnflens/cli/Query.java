package dev.cnflens.cli;

import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.assumptions.AssumptionList;
import dev.cnflens.ide.assumptions.InvalidAssumption;
import dev.cnflens.ide.models.ModelSubject;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.VariableNames;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A file with the question and the assumptions that a command's options choose.
 *
 * @param formula the file's, followed by a unit clause for each assumption
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Query(Input input, FormulaFile file, Question question, int[] assumptions, Formula formula) {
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
    Question question = question(arguments, file, input);
    file.warnOfReading(console);
    int[] assumptions = literals(ASSUME, arguments, file, input, console);
    return new Query(input, file, question, assumptions, reading.formula().withUnits(assumptions));
  }

  private static Question question(Arguments arguments, FormulaFile file, Input input) {
    if (!arguments.has(ShowOption.SHOW)) {
      return arguments.has(PLAIN) ? Question.PLAIN : file.question();
    }
    Set<Integer> shown = ShowOption.read(arguments, List.of(file), input).get(0);
    return arguments.has(PLAIN) ? Question.showing(shown) : file.question(shown);
  }

  /** The literals of all uses of an option that takes a list, each once. */
  int[] literals(Option option, Arguments arguments, Console console) {
    return literals(option, arguments, file, input, console);
  }

  private static int[] literals(
      Option option, Arguments arguments, FormulaFile file, Input input, Console console) {
    int[] literals =
        arguments.all(option).stream()
            .flatMapToInt(list -> IntStream.of(parse(option, list, file, input, console)))
            .distinct()
            .toArray();
    AssumptionList.contradiction(literals, file.snapshot().reading())
        .ifPresent(warning -> console.warn(option.name() + ": warning: " + warning));
    return literals;
  }

  private static int[] parse(
      Option option, String list, FormulaFile file, Input input, Console console) {
    boolean isFile = list.startsWith("@");
    String source = isFile ? list.substring(1) : option.name();
    String text = isFile ? input.text(source) + "\n" : list;
    Consumer<String> warn = warning -> console.warn(source + ": warning: " + warning);
    try {
      int[] literals =
          input.study(file, () -> AssumptionList.parse(text, file.snapshot().reading(), warn));
      if (literals.length == 0 && isFile) {
        console.warn("cnf-lens: " + source + " holds no assumption.");
      }
      return literals;
    } catch (InvalidAssumption e) {
      throw new Failure(source + ": " + e.getMessage());
    }
  }

  ModelSubject subject() {
    return new ModelSubject(snapshot().reading(), question, assumptions);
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
    return subject().shown();
  }
}
