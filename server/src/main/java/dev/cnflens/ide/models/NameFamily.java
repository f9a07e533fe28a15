package dev.cnflens.ide.models;

import dev.cnflens.ide.hover.Notation;
import dev.cnflens.syntax.VariableNames;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The variables whose names differ only in two or three indices, which a {@link Grid} can show. */
final class NameFamily {
  /** {@code q[1,2]}, {@code q[1][2]} or {@code q(1, 2)}. */
  private static final Pattern INDEXED = Pattern.compile("([^\\[(]++)(?:\\[(.+)\\]|\\((.+)\\))");

  private static final Pattern BETWEEN_INDICES = Pattern.compile("\\s*+(?:,|\\]\\[)\\s*+");
  private static final Pattern INDEX = Pattern.compile("[^\\[\\](),]{1,40}+");
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,18}");
  private static final int MOST_COLUMNS = 100;
  private static final int MOST_CELLS = 10_000;

  /** A grid with more cells than this for each variable would be mostly holes. */
  private static final int MOST_CELLS_PER_VARIABLE = 8;

  private record Member(int variable, List<String> indices) {}

  private record Key(String name, int indices) {}

  private final Key key;
  private final List<Member> members;
  private final List<String> rows;
  private final List<String> columns;

  private NameFamily(Key key, List<Member> members) {
    this.key = key;
    this.members = members;
    rows = axis(0);
    columns = axis(1);
  }

  /** The families among some variables that make a grid worth drawing. */
  static List<NameFamily> among(int[] variables, VariableNames names) {
    Map<Key, List<Member>> families = new LinkedHashMap<>();
    for (int variable : variables) {
      Matcher name = INDEXED.matcher(names.name(variable).orElse(""));
      if (name.matches()) {
        String inside = Objects.requireNonNullElse(name.group(2), name.group(3));
        List<String> indices = List.of(BETWEEN_INDICES.split(inside.strip(), -1));
        if ((indices.size() == 2 || indices.size() == 3)
            && indices.stream().allMatch(INDEX.asMatchPredicate())) {
          families
              .computeIfAbsent(new Key(name.group(1), indices.size()), key -> new ArrayList<>())
              .add(new Member(variable, indices));
        }
      }
    }
    return families.entrySet().stream()
        .map(family -> new NameFamily(family.getKey(), family.getValue()))
        .filter(NameFamily::isDrawable)
        .toList();
  }

  IntStream variables() {
    return members.stream().mapToInt(Member::variable);
  }

  Grid draw(BitSet model) {
    boolean board = key.indices() == 2;
    Map<List<String>, String> texts = new HashMap<>();
    for (Member member : members) {
      String value = board ? Grid.TRUE : Notation.oneShortLine(member.indices().get(2));
      texts.merge(
          member.indices().subList(0, 2),
          model.get(member.variable()) ? value : "",
          (earlier, later) -> (earlier + " " + later).strip());
    }
    List<List<String>> cells = new ArrayList<>();
    for (String row : rows) {
      cells.add(
          columns.stream().map(c -> texts.getOrDefault(List.of(row, c), Grid.ABSENT)).toList());
    }
    return new Grid(
        Notation.oneShortLine(key.name()),
        board,
        rows.stream().map(Notation::oneShortLine).toList(),
        columns.stream().map(Notation::oneShortLine).toList(),
        cells,
        board ? 0 : boxSide(cells));
  }

  /** Two variables of one name could not be told apart in a cell. */
  private boolean isDrawable() {
    long cells = (long) rows.size() * columns.size();
    return members.size() > 1
        && columns.size() <= MOST_COLUMNS
        && cells <= Math.min(MOST_CELLS, (long) MOST_CELLS_PER_VARIABLE * members.size())
        && members.stream().map(Member::indices).distinct().count() == members.size();
  }

  /** Numbers rise. Symbols stay in the order of their variables. */
  private List<String> axis(int position) {
    List<String> labels = members.stream().map(m -> m.indices().get(position)).distinct().toList();
    return labels.stream().allMatch(NUMBER.asMatchPredicate())
        ? labels.stream().sorted(Comparator.comparingLong(Long::parseLong)).toList()
        : labels;
  }

  private int boxSide(List<List<String>> cells) {
    int size = rows.size();
    int side = (int) Math.round(Math.sqrt(size));
    if (side < 2 || side * side != size || columns.size() != size || axis(2).size() != size) {
      return 0;
    }
    List<String> all = axis(2);
    for (int box = 0; box < size; box++) {
      List<String> values = new ArrayList<>();
      for (int cell = 0; cell < size; cell++) {
        values.add(cells.get(box / side * side + cell / side).get(box % side * side + cell % side));
      }
      if (!values.containsAll(all)) {
        return 0;
      }
    }
    return side;
  }
}
