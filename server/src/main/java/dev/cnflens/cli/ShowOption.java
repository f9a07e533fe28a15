package dev.cnflens.cli;

import dev.cnflens.ide.assumptions.InvalidAssumption;
import dev.cnflens.ide.assumptions.VariableList;
import dev.cnflens.syntax.ParseResult;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** {@code --show}, which takes the place of a file's show lines. */
final class ShowOption {
  static final Option SHOW =
      new Option("--show", "LIST", "Count over these variables, as in motor,3..7; or @FILE.");

  private ShowOption() {}

  /** The shown variables of each file, if the option is given. */
  static List<Set<Integer>> read(Arguments arguments, List<FormulaFile> files, Input input) {
    String text =
        arguments.all(SHOW).stream()
            .map(list -> list.startsWith("@") ? input.text(list.substring(1)) : list)
            .collect(Collectors.joining("\n"));
    List<ParseResult> readings = files.stream().map(file -> file.countable().reading()).toList();
    try {
      return input.study(files.get(0), () -> VariableList.parse(text, readings));
    } catch (InvalidAssumption e) {
      throw new Failure(SHOW.name() + ": " + e.getMessage());
    }
  }
}
