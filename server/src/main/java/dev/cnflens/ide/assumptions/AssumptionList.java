package dev.cnflens.ide.assumptions;

import static dev.cnflens.ide.assumptions.LiteralLookup.isNumber;

import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Wording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads one configuration: a list of literals, a SAT solver's or a sampler's output, a {@link
 * ValueTable} or a Kconfig {@code .config}. Whatever it skips, and whatever has a second likely
 * reading, gets a warning.
 *
 * <p>A text without a line end was typed, and any other is a file's. Only {@code name,1} and {@code
 * 2,1 3 4} depend on that: typed, they are plain lists.
 */
public final class AssumptionList {
  private static final Pattern VERDICT = Pattern.compile("s (UN)?SATISFIABLE|s UNKNOWN");
  private static final Pattern VALUES = Pattern.compile("v\\s([-0-9\\s]*|(.*\\s)?0)");
  private static final List<String> MINISAT_VERDICTS = List.of("SAT", "UNSAT", "INDET");

  /** UniGen's {@code v1 -2 3 0:1}, which ends in how often the sample was drawn. */
  private static final Pattern TALLIED = Pattern.compile("v?\\h*+([-\\d\\h]+\\h0):\\d++");

  /** WAPS's and KUS's {@code 7, 1 -2 3}. */
  private static final Pattern NUMBERED =
      Pattern.compile("(\\d++)\\h*+([,;:])\\h*+(-?\\d++\\h[-\\d\\h]++)");

  private final LiteralLookup lookup;
  private final boolean typed;
  private final Set<String> warnings = new LinkedHashSet<>();

  /** The literals of a line, or of the lines up to a 0. */
  private final List<List<Integer>> groups = new ArrayList<>();

  private boolean warnedOfValue;

  private AssumptionList(ParseResult reading, boolean typed) {
    lookup = new LiteralLookup(reading);
    this.typed = typed;
  }

  /**
   * The DIMACS literals of a list, each once, in the order given. {@link #contradiction} is left to
   * the caller, who may join several lists.
   *
   * @param warn gets sentences for the user
   * @throws InvalidAssumption if an item is no literal of the formula
   */
  public static int[] parse(String text, ParseResult reading, Consumer<String> warn) {
    List<String> lines = text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    AssumptionList list =
        new AssumptionList(reading, text.chars().noneMatch(c -> c == '\n' || c == '\r'));
    int[] literals = list.literals(lines).stream().mapToInt(Integer::intValue).distinct().toArray();
    list.warnings.forEach(warn);
    return literals;
  }

  /**
   * One number or name as a DIMACS literal.
   *
   * @throws InvalidAssumption if it is no literal of the formula
   */
  public static int literal(String item, ParseResult reading) {
    return new LiteralLookup(reading).literal(item.strip());
  }

  /** A warning, if there is a literal together with its negation. */
  public static Optional<String> contradiction(int[] literals, ParseResult reading) {
    Set<Integer> seen = new HashSet<>();
    for (int literal : literals) {
      if (seen.contains(-literal)) {
        int variable = Math.abs(literal);
        String name =
            reading.names().name(variable).map(Wording::quote).orElse("variable " + variable);
        return Optional.of("The list makes " + name + " both true and false, so no model fits it.");
      }
      seen.add(literal);
    }
    return Optional.empty();
  }

  private List<Integer> literals(List<String> lines) {
    if (lines.stream().anyMatch(l -> VERDICT.matcher(l).matches() || VALUES.matcher(l).matches())) {
      return model(
          lines.stream().filter(line -> line.matches("v\\s.*")).map(l -> l.substring(2)).toList());
    }
    if (!lines.isEmpty()
        && MINISAT_VERDICTS.contains(lines.get(0))
        && !lookup.isName(lines.get(0))) {
      return model(lines.subList(1, lines.size()));
    }
    if (lines.stream().noneMatch(KconfigOptions::isTelltale)) {
      return configuration(lines);
    }
    KconfigOptions options = new KconfigOptions(lookup);
    List<String> others = lines.stream().filter(line -> !options.take(line)).toList();
    warnings.addAll(options.warnings());
    return Stream.concat(options.literals().stream(), configuration(others).stream()).toList();
  }

  /** A solver spreads one model over any number of lines, and ends it with 0. */
  private List<Integer> model(List<String> lines) {
    List<String> words = lines.stream().flatMap(line -> ListItems.byBlanks(line).stream()).toList();
    if (words.isEmpty()) {
      throw new InvalidAssumption("The solver's output holds no model.");
    }
    int end = words.contains("0") ? words.indexOf("0") : words.size();
    if (end < words.size() - 1) {
      throw new InvalidAssumption("The solver's output holds several models. Keep one of them.");
    }
    return words.subList(0, end).stream().map(lookup::literal).toList();
  }

  private List<Integer> configuration(List<String> all) {
    List<String> data = all.stream().filter(line -> !isComment(line)).toList();
    List<String> lines = unbracketed(data);
    if (lines.equals(data) && !(typed && data.size() == 1 && data.get(0).matches(".*[,\\h]1"))) {
      Optional<List<List<Integer>>> table = new ValueTable(lookup, warnings::add).read(lines);
      if (table.isPresent()) {
        return first(table.get());
      }
    }
    List<List<String>> rows = lines.stream().map(this::items).toList();
    int zeros = rows.stream().mapToInt(row -> Collections.frequency(row, "0")).sum();
    int zerosLeft = zeros;
    List<Integer> group = new ArrayList<>();
    for (List<String> row : rows) {
      for (String item : row) {
        if (item.equals("0") && !group.isEmpty()) {
          endGroup(group);
          zerosLeft--;
        } else {
          group.add(lookup.literal(item));
        }
      }
      if (zerosLeft == 0) {
        endGroup(group);
      }
    }
    return joinGroups(zeros);
  }

  private void endGroup(List<Integer> group) {
    if (!group.isEmpty()) {
      groups.add(List.copyOf(group));
      group.clear();
    }
  }

  /** Groups that share a variable are configurations of their own. Others make up one list. */
  private List<Integer> joinGroups(int zeros) {
    List<List<Integer>> lists = groups.stream().filter(group -> group.size() > 1).toList();
    BitSet seen = new BitSet();
    for (List<Integer> list : lists) {
      if (list.stream().anyMatch(literal -> seen.get(Math.abs(literal)))) {
        return first(groups);
      }
      list.forEach(literal -> seen.set(Math.abs(literal)));
    }
    if (zeros > 1 && !lists.isEmpty()) {
      warnings.add("There are " + zeros + " lists, each ended by 0. All are taken together.");
    }
    return groups.stream().flatMap(List::stream).toList();
  }

  private List<Integer> first(List<List<Integer>> configurations) {
    if (configurations.size() > 1) {
      warnings.add(
          "There are " + configurations.size() + " configurations. Only the first is taken.");
    }
    return configurations.get(0);
  }

  private boolean isComment(String line) {
    if (line.matches("c(\\s.*)?")) {
      return !typed && !lookup.isName("c") && !lookup.isName(line);
    }
    return !typed
        && line.matches("(#|%|//)([^,;]*+|\\W.*)")
        && !lookup.isKnown(ListItems.byCommas(line).get(0))
        && !lookup.isKnown(ListItems.byBlanks(line).get(0));
  }

  /** JSON's and Python's lists, which may span lines. A list of lists gives a line for each. */
  private List<String> unbracketed(List<String> lines) {
    String whole = String.join(" ", lines);
    if (!isList(whole)) {
      return lines.stream().map(l -> isList(l) ? ListItems.withoutBrackets(l) : l).toList();
    }
    List<String> items = ListItems.byCommas(ListItems.withoutBrackets(whole));
    return !items.isEmpty() && items.stream().allMatch(this::isList)
        ? items.stream().map(item -> ListItems.withoutBrackets(item)).toList()
        : List.of(ListItems.withoutBrackets(whole));
  }

  private boolean isList(String text) {
    return ListItems.isBracketed(text) && !lookup.isName(text);
  }

  private List<String> items(String line) {
    Matcher tallied = TALLIED.matcher(line);
    List<String> items =
        ListItems.byCommas(tallied.matches() ? tallied.group(1) : withoutSerialNumber(line))
            .stream()
            .flatMap(this::words)
            .toList();
    if (items.size() == 2 && items.get(1).equals("0") && line.contains(",")) {
      if (!isNumber(items.get(0))) {
        return List.of(items.get(0) + "=0");
      }
      throw new InvalidAssumption(
          Wording.quote(line) + " may give a value or end a list. Write - before a false one.");
    }
    warnOfValues(items);
    return items;
  }

  /** In a list, {@code motor,1} is two literals and {@code motor 0} is one. */
  private void warnOfValues(List<String> items) {
    for (int i = 1; i < items.size() && !warnedOfValue; i++) {
      String digit = items.get(i);
      String name = items.get(i - 1);
      boolean mayBeValue = digit.equals("1") || (digit.equals("0") && items.size() == 2);
      if (mayBeValue && !isNumber(name) && lookup.isName(name)) {
        warnedOfValue = true;
        warnings.add(
            "The %s after %s %s. To give a value, write NAME=%s."
                .formatted(
                    digit,
                    Wording.quote(name),
                    digit.equals("1") ? "is taken for variable 1" : "ends the list",
                    digit));
      }
    }
  }

  private String withoutSerialNumber(String line) {
    Matcher numbered = NUMBERED.matcher(line);
    if (!numbered.matches()) {
      return line;
    }
    String number = numbered.group(1);
    boolean recurs =
        ListItems.byBlanks(numbered.group(3)).stream()
            .anyMatch(word -> word.equals(number) || word.equals("-" + number));
    if (typed && numbered.group(2).equals(",") && !recurs) {
      return line;
    }
    warnings.add("The number at the start of a line is taken for a sample's serial number.");
    return numbered.group(3);
  }

  /** An item with blanks is one literal, or else several. */
  private Stream<String> words(String item) {
    List<String> words = ListItems.byBlanks(item);
    return words.size() < 2 || lookup.isKnown(item) || words.stream().noneMatch(lookup::isKnown)
        ? Stream.of(item)
        : words.stream();
  }
}
