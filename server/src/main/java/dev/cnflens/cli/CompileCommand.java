package dev.cnflens.cli;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.Counter;
import dev.cnflens.ide.Snapshot;
import java.io.IOException;
import java.util.List;

/** {@code compile}: the formula as a decision-DNNF, for other tools. */
final class CompileCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "compile",
        Usage.Files.ONE,
        "Print the formula as a decision-DNNF, in d4's format.",
        List.of(ResourceLimits.TIMEOUT),
        """
          The circuit is over the file's own variables, and ignores weights and show lines. Compiling
          cannot eliminate variables, so it may not finish on a file that count does.
          """);
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    Budget budget = ResourceLimits.budget(arguments);
    FormulaFile file = Input.of(arguments, console).formula(arguments.file());
    Snapshot snapshot = file.countable();
    file.warnOfReading(console);
    if (snapshot.reading().question().filter(question -> !question.isPlain()).isPresent()) {
      console.warn("cnf-lens: The circuit is over all variables, and has no weights or factor.");
    }
    try (Counter counter = ResourceLimits.counter()) {
      counter.writeCircuit(snapshot.formula(), console.out(), budget);
    }
    return ExitStatus.DONE;
  }
}
