package dev.cnflens.ide.assumptions;

import static dev.cnflens.ide.assumptions.LiteralLookup.signOf;

import dev.cnflens.syntax.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads configurations that a spreadsheet would show: a row for each variable with its value, or a
 * column for each variable and a row for each configuration.
 */
record ValueTable(LiteralLookup lookup, Consumer<String> warnings) {

  /** The configurations, if the lines are such a table. */
  Optional<List<List<Integer>>> read(List<String> lines) {
    List<List<String>> rows = lines.stream().map(ValueTable::cells).toList();
    return rows.isEmpty() ? Optional.empty() : byRows(lines).or(() -> byColumns(rows));
  }

  private static List<String> cells(String line) {
    return ListItems.cells(line, c -> c == ',' || c == ';' || c == '\t');
  }

  private Optional<List<List<Integer>>> byRows(List<String> lines) {
    List<List<String>> pairs = new ArrayList<>();
    for (String line : lines) {
      List<String> cells = cells(line);
      pairs.add(cells.size() > 1 || lookup.isName(line) ? cells : ListItems.byBlanks(line));
      if (pairs.get(pairs.size() - 1).size() != 2) {
        return Optional.empty();
      }
    }
    if (pairs.size() > 1 && isHeading(pairs.get(0))) {
      pairs.remove(0);
    } else if (isList(pairs, cells(lines.get(0)).size() == 1)) {
      return Optional.empty();
    }
    if (!pairs.stream().allMatch(pair -> signOf(pair.get(1)) != 0)) {
      return Optional.empty();
    }
    return Optional.of(
        List.of(pairs.stream().map(p -> signOf(p.get(1)) * lookup.literal(p.get(0))).toList()));
  }

  private boolean isHeading(List<String> pair) {
    return pair.stream().noneMatch(cell -> lookup.isKnown(cell) || signOf(cell) != 0);
  }

  /**
   * Whether pairs are better read as lists of literals: {@code a,y} where y is a name, {@code 3,1},
   * or unit clauses such as {@code 3 0} and {@code motor 0}.
   */
  private boolean isList(List<List<String>> pairs, boolean partedByBlanks) {
    List<String> values = pairs.stream().map(pair -> pair.get(1)).distinct().toList();
    boolean byNumbers = pairs.stream().allMatch(pair -> LiteralLookup.isNumber(pair.get(0)));
    boolean inDigits = values.stream().allMatch(LiteralLookup::isNumber);
    return (!inDigits && values.stream().allMatch(lookup::isKnown))
        || (inDigits && byNumbers && (partedByBlanks || values.size() == 1))
        || (partedByBlanks && values.equals(List.of("0")))
        || pairs.stream()
            .anyMatch(pair -> pair.get(0).startsWith("-") && !lookup.isName(pair.get(0)));
  }

  private Optional<List<List<Integer>>> byColumns(List<List<String>> rows) {
    List<String> heading = rows.get(0);
    List<List<String>> body = rows.subList(1, rows.size());
    if (heading.size() < 2
        || body.isEmpty()
        || !body.stream().allMatch(row -> row.size() == heading.size())) {
      return Optional.empty();
    }
    // A first column that is no variable labels the rows.
    int first = lookup.isKnown(heading.get(0)) ? 0 : 1;
    if (!body.stream()
        .flatMap(row -> row.stream().skip(first))
        .allMatch(cell -> cell.isEmpty() || (signOf(cell) != 0 && !isNameOnly(cell)))) {
      return Optional.empty();
    }
    if (first == 1) {
      warnings.accept(
          "Skipped the column " + Wording.quote(heading.get(0)) + ", which is no variable.");
    }
    int[] literals = heading.stream().skip(first).mapToInt(lookup::literal).toArray();
    List<List<Integer>> configurations = new ArrayList<>();
    for (List<String> row : body) {
      List<Integer> configuration = new ArrayList<>();
      for (int column = first; column < row.size(); column++) {
        if (!row.get(column).isEmpty()) {
          configuration.add(signOf(row.get(column)) * literals[column - first]);
        }
      }
      configurations.add(configuration);
    }
    return Optional.of(configurations);
  }

  private boolean isNameOnly(String cell) {
    return !LiteralLookup.isNumber(cell) && lookup.isName(cell);
  }
}
