package dev.cnflens.ide.assumptions;

import static dev.cnflens.ide.assumptions.LiteralLookup.isNumber;
import static dev.cnflens.ide.assumptions.LiteralLookup.signOf;

import dev.cnflens.syntax.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Reads configurations that a spreadsheet would show: a row for each variable with its value, or a
 * column for each variable and a row for each configuration. An empty cell assumes nothing.
 */
record ValueTable(LiteralLookup lookup, Consumer<String> warnings) {

  /** The configurations, if the lines are such a table. */
  Optional<List<List<Integer>>> read(List<String> all) {
    List<String> lines = all.stream().filter(line -> !line.matches("[,;\\t]*+|sep=.?")).toList();
    return lines.isEmpty() ? Optional.empty() : byRows(lines).or(() -> byColumns(lines));
  }

  private static List<String> cells(String line) {
    return ListItems.cells(line, c -> c == ',' || c == ';' || c == '\t');
  }

  private Optional<List<List<Integer>>> byRows(List<String> lines) {
    boolean partedByBlanks = lines.stream().allMatch(line -> cells(line).size() == 1);
    boolean hasHeading = lines.size() > 1 && isHeading(row(lines.get(0), partedByBlanks));
    List<List<String>> pairs = new ArrayList<>();
    for (String line : lines.subList(hasHeading ? 1 : 0, lines.size())) {
      List<String> row = row(line, partedByBlanks);
      // Under a heading, further columns are remarks.
      if (row.size() < 2 || (!hasHeading && !row.stream().skip(2).allMatch(String::isEmpty))) {
        return Optional.empty();
      }
      pairs.add(row);
    }
    List<String> values = pairs.stream().map(pair -> pair.get(1)).toList();
    if (!areValues(values) || (!hasHeading && isList(pairs, values, partedByBlanks))) {
      return Optional.empty();
    }
    List<Integer> literals = new ArrayList<>();
    pairs.forEach(pair -> add(pair.get(0), pair.get(1), literals));
    return Optional.of(List.of(literals));
  }

  private List<String> row(String line, boolean partedByBlanks) {
    return partedByBlanks && !lookup.isName(line) ? ListItems.byBlanks(line) : cells(line);
  }

  private boolean isHeading(List<String> row) {
    return row.size() > 1
        && row.stream().noneMatch(cell -> lookup.isKnown(cell) || signOf(cell) != 0);
  }

  /** Whether most cells are values, and no other is a literal. The rest are then mistakes. */
  private boolean areValues(List<String> cells) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    List<String> others = filled.stream().filter(cell -> signOf(cell) == 0).toList();
    return 2 * others.size() < filled.size()
        && others.stream().noneMatch(lookup::isKnown)
        && !filled.stream().allMatch(cell -> !isNumber(cell) && lookup.isName(cell));
  }

  /**
   * Whether pairs are better read as lists of literals: {@code -motor,1}, {@code 3,1}, or unit
   * clauses such as {@code 3 0} and {@code motor 0}.
   */
  private boolean isList(List<List<String>> pairs, List<String> values, boolean partedByBlanks) {
    List<String> keys = pairs.stream().map(pair -> pair.get(0)).toList();
    boolean allNumbers =
        keys.stream().allMatch(LiteralLookup::isNumber)
            && values.stream().allMatch(LiteralLookup::isNumber);
    return (allNumbers && (partedByBlanks || values.stream().distinct().count() == 1))
        || (partedByBlanks && values.stream().allMatch("0"::equals))
        || keys.stream().anyMatch(key -> key.startsWith("-") && !lookup.isName(key));
  }

  private Optional<List<List<Integer>>> byColumns(List<String> lines) {
    List<String> heading = cells(lines.get(0));
    List<List<String>> body = lines.stream().skip(1).map(ValueTable::cells).toList();
    List<Integer> columns =
        IntStream.range(0, heading.size())
            .filter(i -> lookup.isKnown(heading.get(i)))
            .boxed()
            .toList();
    if (heading.size() < 2
        || !body.stream().allMatch(row -> row.size() == heading.size())
        || !areValues(body.stream().flatMap(row -> columns.stream().map(row::get)).toList())) {
      return Optional.empty();
    }
    List<String> skipped =
        heading.stream().filter(cell -> !cell.isEmpty() && !lookup.isKnown(cell)).toList();
    if (!skipped.isEmpty()) {
      warnings.accept(Skipped.sentence(skipped, "column", "that the formula lacks"));
    }
    List<List<Integer>> configurations = new ArrayList<>();
    for (List<String> row : body) {
      List<Integer> literals = new ArrayList<>();
      columns.forEach(column -> add(heading.get(column), row.get(column), literals));
      configurations.add(literals);
    }
    return Optional.of(configurations);
  }

  private void add(String variable, String value, List<Integer> literals) {
    if (signOf(value) != 0) {
      literals.add(signOf(value) * lookup.literal(variable));
    } else if (!value.isEmpty()) {
      throw new InvalidAssumption(
          Wording.quote(variable)
              + " has the value "
              + Wording.quote(value)
              + ", which is neither true nor false.");
    }
  }
}
