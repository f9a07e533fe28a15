package dev.cnflens.cli;

import dev.cnflens.ide.random.RandomFormula;
import dev.cnflens.syntax.Format;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** {@code random}: a seeded random formula. */
final class RandomCommand implements Command {
  private static final Option VARIABLES = new Option("--variables", "N", "Required.");
  private static final Option CLAUSES = new Option("--clauses", "M", "Required.");
  private static final Option WIDTH =
      new Option(
          "--width",
          "K",
          "The distinct variables of each clause; 3 by default, or N if that is less.");
  private static final Option DENSE =
      Option.flag("--dense", "No fixed width: 0, 1 and * are equally likely.");
  private static final Option SEED =
      new Option("--seed", "S", "By default a fresh one, which the first line names.");
  private static final Option TO = new Option("--to", "dimacs|patterns", "dimacs by default.");

  @Override
  public Usage usage() {
    return new Usage(
        "random",
        Usage.Files.NONE,
        "Print a random formula.",
        List.of(VARIABLES, CLAUSES, WIDTH, DENSE, SEED, TO),
        """
          A seed gives the same clauses in both formats and on every system.
          """);
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    Format format = arguments.choice(TO, Format.ofClauses()).orElse(Format.DIMACS);
    try {
      for (Iterator<String> lines = formula(arguments).lines(format).iterator();
          lines.hasNext(); ) {
        console.println(lines.next());
      }
    } catch (IllegalArgumentException e) {
      throw usage().misuse(String.valueOf(e.getMessage()));
    }
    return ExitStatus.DONE;
  }

  private static RandomFormula formula(Arguments arguments) {
    arguments.require(VARIABLES);
    arguments.require(CLAUSES);
    arguments.forbidBoth(WIDTH, DENSE);
    int variables = size(arguments, VARIABLES).orElseThrow();
    int clauses = size(arguments, CLAUSES).orElseThrow();
    OptionalLong seed = arguments.integer(SEED, Long.MIN_VALUE, Long.MAX_VALUE);
    return arguments.has(DENSE)
        ? RandomFormula.dense(variables, clauses, seed)
        : RandomFormula.of(variables, clauses, size(arguments, WIDTH), seed);
  }

  private static OptionalInt size(Arguments arguments, Option option) {
    return arguments.integer(option, 0, Integer.MAX_VALUE).stream()
        .mapToInt(Math::toIntExact)
        .findAny();
  }
}
