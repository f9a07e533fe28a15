package dev.cnflens.syntax.names;

import dev.cnflens.syntax.Naming;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Tells names such as {@code c sel = 3} from a generator's parameters such as {@code c seed = 3}.
 * One such line proves nothing. Names number the variables in order, or nearly all of a range.
 * Outside a table, such lines must name three quarters of the variables, or be 24 or more.
 */
final class NameFirstTable {
  private static final int FEWEST_UNORDERED = 3;

  /** No generator has this many parameters with values that all differ. */
  private static final int LONG_TABLE = 24;

  private static final Set<String> KEYWORDS = Set.of("ind", "weights", "rule");

  /** These are names only within a run of other names. */
  private static final Set<String> PARAMETERS =
      Set.of(
          "k",
          "m",
          "n",
          "seed",
          "size",
          "width",
          "height",
          "depth",
          "length",
          "version",
          "vars",
          "variables",
          "clauses",
          "literals",
          "models",
          "solutions",
          "nodes",
          "edges",
          "vertices",
          "colors",
          "colours",
          "steps",
          "rounds",
          "pigeons",
          "holes",
          "rows",
          "columns",
          "inputs",
          "outputs",
          "gates",
          "min",
          "max");

  private NameFirstTable() {}

  static List<Candidate> select(List<Candidate> all, int variables) {
    // A word that recurs is a heading, as in "c clause 1" and "c clause 2".
    Map<String, Long> uses =
        all.stream().collect(Collectors.groupingBy(Candidate::name, Collectors.counting()));
    List<Candidate> candidates =
        all.stream()
            .filter(c -> uses.getOrDefault(c.name(), 0L) == 1 && !KEYWORDS.contains(c.name()))
            .toList();
    List<Candidate> names = new ArrayList<>();
    List<Candidate> others = new ArrayList<>();
    for (List<Candidate> run : Candidate.runs(candidates)) {
      List<Candidate> plausible = run.stream().filter(c -> !isParameter(c)).toList();
      if (Candidate.isLongEnough(run) && 2 * plausible.size() > run.size()) {
        names.addAll(run);
      } else {
        others.addAll(plausible);
      }
    }
    List<Candidate> table = new ArrayList<>(names);
    table.addAll(others);
    return isUnorderedTable(table, variables) ? table : names;
  }

  private static boolean isParameter(Candidate candidate) {
    return PARAMETERS.contains(candidate.name().toLowerCase(Locale.ROOT));
  }

  private static boolean isUnorderedTable(List<Candidate> table, int variables) {
    List<Naming> namings = table.stream().flatMap(c -> c.namings().stream()).toList();
    long distinct = Candidate.countVariables(table);
    boolean fewRepeats = 10 * distinct >= 9L * namings.size();
    boolean dense = table.size() >= FEWEST_UNORDERED && 4 * distinct >= 3L * variables;
    return fewRepeats && (dense || table.size() >= LONG_TABLE);
  }
}
