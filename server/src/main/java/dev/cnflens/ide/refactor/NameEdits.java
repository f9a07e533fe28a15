package dev.cnflens.ide.refactor;

import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Erasure;
import dev.cnflens.syntax.Naming;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.VariableNames;
import dev.cnflens.syntax.names.NameReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Edits the comments that name variables. Whether a comment is a name can depend on the others, so
 * an edit in place may lose or add one. Then {@code c varname} lines, which always hold, take over.
 */
final class NameEdits {
  private NameEdits() {}

  /** All namings of a DIMACS or pattern text, a variable's further ones included. */
  static List<Naming> all(ParseResult reading) {
    return NameReader.read(reading.text(), reading.comments(), reading.formula().ownVariables());
  }

  /** The namings that remain, with their new numbers and their old places. */
  static List<Naming> renumbered(List<Naming> namings, Renumbering numbers) {
    return namings.stream()
        .filter(naming -> !numbers.deletes(naming.literal()))
        .map(
            n ->
                new Naming(
                    numbers.of(n.literal()), n.name(), n.comment(), n.nameSpan(), n.literalSpan()))
        .toList();
  }

  /** Renumbers in place. A deleted bit of a vector becomes a constant, so that the rest stay. */
  static List<Edit> renumbering(
      String text, List<Naming> namings, Renumbering numbers, DeletionMode mode) {
    Set<Span> staying =
        renumbered(namings, numbers).stream().map(Naming::comment).collect(Collectors.toSet());
    Set<Span> done = new HashSet<>();
    List<Edit> edits = new ArrayList<>();
    for (Naming naming : namings) {
      int literal = numbers.of(naming.literal());
      Span place = naming.literalSpan();
      if (!staying.contains(naming.comment())) {
        edits.add(Erasure.of(text, naming.comment()));
      } else if (literal == 0) {
        String constant = mode.satisfies(naming.literal()) ? "TRUE" : "FALSE";
        edits.add(new Edit(place, mode == DeletionMode.FORGET ? "?" : constant));
      } else if (done.add(place) && literal != naming.literal()) {
        // A range, such as 1/32, is one place for all its bits.
        edits.add(
            new Edit(place, place.in(text).replaceFirst("^[^/]*", Integer.toString(literal))));
      }
    }
    return edits;
  }

  /** Puts {@code c varname} lines for the intended namings in the place of some old ones. */
  static List<Edit> spelledOut(ParseResult reading, List<Naming> old, List<Naming> intended) {
    Map<Span, List<String>> lines = new LinkedHashMap<>();
    old.forEach(naming -> lines.put(naming.comment(), new ArrayList<>()));
    for (Naming naming : intended) {
      List<String> here = lines.get(naming.comment());
      if (here != null) {
        here.add("c varname " + naming.literal() + " " + naming.name());
      }
    }
    List<Edit> edits = new ArrayList<>();
    lines.forEach(
        (comment, here) ->
            edits.add(
                here.isEmpty()
                    ? Erasure.of(reading.text(), comment)
                    : new Edit(comment, String.join(reading.lineEnd(), here))));
    return edits;
  }

  /** Whether a text shows the intended names and no others. */
  static boolean areReadIn(ParseResult after, List<Naming> intended) {
    VariableNames names = new VariableNames(() -> intended);
    return Arrays.equals(names.named(), after.names().named())
        && IntStream.of(names.named()).allMatch(v -> names.name(v).equals(after.names().name(v)));
  }
}
