package dev.cnflens.ide.assumptions;

import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Wording;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a set of variables: names, numbers and ranges such as {@code 1..20}, parted as assumptions
 * are. A line may be a show line, and a {@code 0} adds nothing.
 */
public final class VariableList {
  private static final Pattern RANGE = Pattern.compile("(\\d++)(?:\\.\\.|-)(\\d++)");

  private VariableList() {}

  /**
   * The variables of a list in each of some texts. An item need only be known in one of them. A
   * text without any name takes the number that a name has in another.
   *
   * @throws InvalidAssumption if an item is a variable of none
   */
  public static List<Set<Integer>> parse(String text, List<ParseResult> readings) {
    List<LiteralLookup> lookups = readings.stream().map(LiteralLookup::new).toList();
    List<String> items = text.lines().flatMap(line -> items(line.strip(), lookups)).toList();
    if (items.isEmpty()) {
      throw new InvalidAssumption("The list is empty. To show no variable, write 0.");
    }
    List<Set<Integer>> sets = readings.stream().<Set<Integer>>map(r -> new HashSet<>()).toList();
    List<Boolean> nameless = readings.stream().map(r -> r.names().named().length == 0).toList();
    LiteralLookup widest =
        lookups.stream()
            .max(Comparator.comparingInt(l -> l.reading().formula().ownVariables()))
            .orElseThrow();
    for (String item : items) {
      boolean isName =
          !LiteralLookup.isNumber(item) && lookups.stream().anyMatch(l -> l.isName(item));
      int[] elsewhere =
          isName
              ? new int[] {
                variable(
                    item, lookups.stream().filter(l -> l.isName(item)).findFirst().orElseThrow())
              }
              : numbers(item, widest);
      for (int i = 0; i < lookups.size(); i++) {
        int last = readings.get(i).formula().ownVariables();
        if (isName && lookups.get(i).isName(item)) {
          sets.get(i).add(variable(item, lookups.get(i)));
        } else if (!isName || nameless.get(i)) {
          IntStream.of(elsewhere).filter(variable -> variable <= last).forEach(sets.get(i)::add);
        }
      }
    }
    return sets;
  }

  private static Stream<String> items(String line, List<LiteralLookup> lookups) {
    String list = line.replaceFirst("^(c p show|c ind|vp)\\h+(?=\\d)", "");
    if (list.startsWith("#") && lookups.stream().noneMatch(l -> l.isName(list))) {
      return Stream.of();
    }
    return ListItems.byCommas(list).stream()
        .flatMap(
            item ->
                lookups.stream().anyMatch(lookup -> lookup.isName(item))
                    ? Stream.of(item)
                    : ListItems.byBlanks(item).stream());
  }

  private static int variable(String name, LiteralLookup lookup) {
    return Math.abs(lookup.literal(name));
  }

  private static int[] numbers(String item, LiteralLookup lookup) {
    if (item.equals("0")) {
      return new int[0];
    }
    Matcher range = RANGE.matcher(item);
    int first = lookup.literal(range.matches() ? range.group(1) : item);
    int last = range.matches() ? lookup.literal(range.group(2)) : first;
    if (first > last || !(range.matches() || item.matches("\\d+"))) {
      throw new InvalidAssumption(
          "Expected a variable or a rising range, but found " + Wording.quote(item) + ".");
    }
    return IntStream.rangeClosed(first, last).toArray();
  }
}
