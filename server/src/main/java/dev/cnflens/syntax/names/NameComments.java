package dev.cnflens.syntax.names;

import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.VariableNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the comments that name further variables. */
public final class NameComments {
  private NameComments() {}

  /**
   * Inserts a comment for each name, below the file's last name or else above its header. They are
   * in the file's own scheme if that reads them back, and otherwise {@code c varname} lines. The
   * caller sees to it that the header declares the variables.
   *
   * @param names by variable; each is one line without separators at its ends
   */
  public static List<Edit> adding(ParseResult reading, Map<Integer, String> names) {
    if (names.isEmpty()) {
      return List.of();
    }
    SortedMap<Integer, String> added = new TreeMap<>(names);
    List<CommentLine> lines = CommentLine.all(reading.text(), reading.comments());
    NameReader.Table table = NameReader.read(lines, reading.formula().variables());
    int last = table.namings().stream().mapToInt(n -> n.comment().end()).max().orElse(-1);
    Optional<CommentLine> above =
        lines.stream()
            .filter(l -> l.span().end() == last && l.style() == Comments.Style.STANDARD)
            .findFirst();
    int offset = above.map(line -> line.span().end()).orElseGet(() -> reading.preambleEnd());
    List<String> bodies = bodies(table.scheme(), added);
    if (!readsBack(reading, inserting(bodies, lines, offset), added)) {
      bodies = bodies(NamingScheme.VARNAME, added);
    }
    String lineEnd = reading.lineEnd();
    String block = bodies.stream().map(body -> "c " + body).collect(Collectors.joining(lineEnd));
    String before = Characters.isLineStart(reading.text(), offset) ? "" : lineEnd;
    return List.of(Edit.insert(offset, before + block + (above.isPresent() ? "" : lineEnd)));
  }

  private static List<String> bodies(NamingScheme scheme, SortedMap<Integer, String> names) {
    return names.entrySet().stream().map(e -> scheme.write(e.getKey(), e.getValue())).toList();
  }

  private static List<CommentLine> inserting(
      List<String> bodies, List<CommentLine> lines, int offset) {
    List<CommentLine> all = new ArrayList<>(lines);
    all.addAll(
        (int) lines.stream().filter(line -> line.span().start() < offset).count(),
        bodies.stream()
            .map(
                body ->
                    new CommentLine(body, offset, Span.at(offset), Comments.Style.STANDARD, false))
            .toList());
    return all;
  }

  /** Whether the lines give exactly the old names and the new ones. */
  private static boolean readsBack(
      ParseResult reading, List<CommentLine> lines, SortedMap<Integer, String> added) {
    int variables = Math.max(reading.formula().variables(), added.lastKey());
    VariableNames after = new VariableNames(() -> NameReader.read(lines, variables).namings());
    VariableNames before = reading.names();
    return IntStream.concat(IntStream.of(before.named()), IntStream.of(after.named()))
            .allMatch(v -> added.containsKey(v) || before.name(v).equals(after.name(v)))
        && added.entrySet().stream()
            .allMatch(e -> after.name(e.getKey()).equals(Optional.of(e.getValue())));
  }
}
