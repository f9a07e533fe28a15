package dev.cnflens.ide.models;

import dev.cnflens.ide.hover.Notation;
import dev.cnflens.syntax.ParseResult;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One model as a person reads it: its indexed names as grids, and its other true variables by name.
 *
 * @param omitted how many more true variables there are than {@code names} lists
 */
public record ModelPicture(List<Grid> grids, List<String> names, int omitted) {
  private static final int MOST_NAMES = 10_000;
  private static final int MOST_GRIDS = 50;

  /** Draws the models of one text, over some of its variables. */
  public static final class Painter {
    private final Notation notation;
    private final List<NameFamily> families;
    private final BitSet loose = new BitSet();

    public Painter(ParseResult reading, int[] shown) {
      notation = new Notation(reading);
      families = NameFamily.among(shown, reading.names()).stream().limit(MOST_GRIDS).toList();
      IntStream.of(shown).forEach(loose::set);
      families.stream().flatMapToInt(NameFamily::variables).forEach(loose::clear);
    }

    public ModelPicture draw(BitSet model) {
      BitSet named = (BitSet) model.clone();
      named.and(loose);
      List<String> names = named.stream().limit(MOST_NAMES).mapToObj(notation::literal).toList();
      return new ModelPicture(
          families.stream().map(family -> family.draw(model)).toList(),
          names,
          named.cardinality() - names.size());
    }
  }

  /** The true variables outside the grids as plain text, unless the grids say it all. */
  Optional<String> namesLine() {
    if (names.isEmpty()) {
      return grids.isEmpty() ? Optional.of("(no variable)") : Optional.empty();
    }
    return Optional.of(
        String.join(", ", names) + (omitted > 0 ? ", and " + omitted + " more" : ""));
  }

  /** The grids as plain text. */
  List<String> gridLines() {
    return grids.stream().flatMap(grid -> lines(grid).stream()).toList();
  }

  private static List<String> lines(Grid grid) {
    List<List<String>> table = new ArrayList<>();
    table.add(row(grid.name(), grid.columns()));
    for (int row = 0; row < grid.rows().size(); row++) {
      table.add(row(grid.rows().get(row), grid.cells().get(row)));
    }
    int[] widths =
        IntStream.rangeClosed(0, grid.columns().size())
            .map(column -> table.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    List<String> lines = new ArrayList<>();
    for (List<String> row : table) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        line.append(" ".repeat(widths[column] - row.get(column).length() + (column > 0 ? 1 : 0)));
        line.append(row.get(column));
      }
      lines.add(line.toString());
    }
    return lines;
  }

  private static List<String> row(String label, List<String> cells) {
    List<String> row = new ArrayList<>(List.of(label));
    cells.forEach(cell -> row.add(cell.isEmpty() ? "." : cell));
    return row;
  }
}
