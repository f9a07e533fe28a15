package dev.cnflens.cli;

import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.write.Conversion;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** {@code convert}: the same formula in the other format, or in the standard form of its own. */
final class ConvertCommand implements Command {
  private static final Option TO = new Option("--to", "dimacs|patterns", "The format to write.");
  private static final Option FROM =
      new Option(
          "--from",
          "rules",
          "Replace typed rules by their clauses. Then --to is dimacs by default.");

  private enum Source {
    RULES
  }

  @Override
  public Usage usage() {
    return new Usage(
        "convert",
        Usage.Files.ONE,
        "Print the same formula in another format.",
        List.of(TO, FROM, ResourceLimits.TIMEOUT),
        """
          It keeps the models, comments and names, and warns of whatever it cannot carry over.
          With --from rules, a line with one name or literal is a rule too. If a rule is faulty or too
          large, it prints no formula and exits with 2.
          """);
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    boolean fromRules = arguments.choice(FROM, Source.values()).isPresent();
    if (!fromRules) {
      arguments.require(TO);
    }
    Format target = arguments.choice(TO, Format.ofClauses()).orElse(Format.DIMACS);
    Input input = Input.of(arguments, console);
    FormulaFile file = input.formula(arguments.file());
    console.out().write(input.study(file, () -> convert(file, fromRules, target, console)));
    return ExitStatus.DONE;
  }

  private static String convert(
      FormulaFile typed, boolean fromRules, Format target, Console console) {
    FormulaFile file = fromRules ? RuleFile.converted(typed, console) : typed;
    ParseResult reading = file.countable().reading();
    Optional<String> obstacle = Conversion.obstacle(reading, target);
    if (obstacle.isPresent()) {
      throw new Failure(file.name() + ": " + obstacle.get());
    }
    if (!fromRules) {
      file.warnOfReading(console);
    }
    Conversion conversion = Conversion.of(reading, target);
    for (String warning : conversion.warnings()) {
      console.warn(file.name() + ": warning: " + warning);
    }
    return conversion.text();
  }
}
