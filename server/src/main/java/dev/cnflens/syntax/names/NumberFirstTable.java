package dev.cnflens.syntax.names;

import dev.cnflens.syntax.Naming;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * Tells names such as {@code c 4 Air Cooling} from remarks such as {@code c 4 pigeons and 3 holes}.
 * An identifier is a name wherever it stands. Other words are one only within a table of names.
 *
 * <p>A <em>table</em> is a run of adjacent comments that number variables in order: at least three,
 * or two from variable 1. Comments that name each of three or more variables exactly once are one
 * too, in any order. A run names nothing if it mostly counts different things, or if each comment
 * heads clauses of its own and half are phrases. By its {@link NameShape}, a comment is a name:
 *
 * <ul>
 *   <li>a plural, as in {@code c 3 lights}: for variable 1 or a negative number, or in a file with
 *       another name;
 *   <li>a label: in a table, or in a file with two other names;
 *   <li>a phrase: in a table that also has a one-word name, covers most variables or has 16 lines.
 * </ul>
 */
final class NumberFirstTable {
  /** With this many names in a file, a label anywhere in it is taken for one more. */
  private static final int FEWEST_NAMES = 2;

  /** No list of remarks is numbered this far. */
  private static final int LONG_TABLE = 16;

  private NumberFirstTable() {}

  static List<Candidate> select(List<Candidate> candidates, int variables) {
    List<Candidate> identifiers = new ArrayList<>();
    List<Candidate> inTables = new ArrayList<>();
    List<Candidate> labels = new ArrayList<>();
    List<Candidate> phrases = new ArrayList<>();
    for (List<Candidate> run : Candidate.runs(candidates)) {
      List<NameShape> shapes = run.stream().map(NumberFirstTable::shape).toList();
      if (isStatistics(run) || isHeadings(run, shapes)) {
        continue;
      }
      boolean isTable = isTable(run, shapes, variables);
      for (int i = 0; i < run.size(); i++) {
        NameShape shape = shapes.get(i);
        if (shape == NameShape.DATA) {
          continue;
        }
        List<Candidate> outside =
            shape == NameShape.IDENTIFIER
                ? identifiers
                : shape == NameShape.LABEL ? labels : phrases;
        (isTable ? inTables : outside).add(run.get(i));
      }
    }
    List<Candidate> names = new ArrayList<>(inTables);
    names.addAll(identifiers);
    // A table need not be in order, nor in one piece. Then it shows by naming every variable.
    List<Candidate> all = new ArrayList<>(names);
    all.addAll(labels);
    all.addAll(phrases);
    boolean isComplete =
        (variables > FEWEST_NAMES || (variables == 1 && phrases.isEmpty()))
            && all.size() == variables
            && Candidate.countVariables(all) == variables
            && all.stream().anyMatch(c -> NameShape.hasLetter(c.name()));
    if (isComplete && !hasSummary(names, phrases, variables)) {
      return all;
    }
    if (names.size() >= FEWEST_NAMES) {
      addForUnnamed(labels, names);
    } else {
      // "c 1 lights" counts nothing, and beside another name neither does "c 3 lights".
      labels.removeIf(
          label -> !isUncommonWord(label.name()) || (names.isEmpty() && label.firstVariable() > 1));
      addForUnnamed(labels, names);
    }
    return names;
  }

  /**
   * Sizes may happen to be consecutive, as in {@code c 3 colours}, {@code c 4 nodes}, {@code c 5
   * edges}. Each counts another thing, whereas a series of names repeats its first word.
   */
  private static boolean isStatistics(List<Candidate> run) {
    if (!Candidate.isLongEnough(run)
        || run.stream()
            .anyMatch(c -> shape(c) == NameShape.IDENTIFIER && !c.name().endsWith("s"))) {
      return false;
    }
    List<String> things = run.stream().map(c -> NameShape.firstWord(c.name())).toList();
    return things.stream().distinct().count() == run.size()
        && things.stream().allMatch(thing -> Character.isLowerCase(thing.charAt(0)))
        && 2 * things.stream().filter(NameShape::isCountedThing).count() > run.size();
  }

  /** Numbered remarks, each above its own clauses, as in {@code c 1 at least one frame}. */
  private static boolean isHeadings(List<Candidate> run, List<NameShape> shapes) {
    return Candidate.isLongEnough(run)
        && run.stream().allMatch(Candidate::headsClauses)
        && 2 * Collections.frequency(shapes, NameShape.PHRASE) >= run.size();
  }

  /**
   * One sentence that starts with n describes the formula, as {@code c 3 pigeons in a row} does.
   */
  private static boolean hasSummary(List<Candidate> names, List<Candidate> phrases, int variables) {
    return !names.isEmpty() && phrases.size() == 1 && phrases.get(0).firstVariable() == variables;
  }

  private static boolean isUncommonWord(String name) {
    return name.chars().allMatch(Character::isLetter) && !NameShape.isCountedThing(name);
  }

  /**
   * A number after an arrow is a remark on an implication, as in {@code c 1 -> 2}. A negative
   * number counts nothing, so {@code c -2 rains} is a name.
   */
  private static NameShape shape(Candidate candidate) {
    Naming naming = candidate.namings().get(0);
    boolean isArrowed = candidate.separator().chars().anyMatch(c -> ">↔⇔→⇒".indexOf(c) >= 0);
    if (naming.literal() < 0 && naming.name().chars().allMatch(Character::isLetter)) {
      return NameShape.IDENTIFIER;
    }
    return isArrowed && !NameShape.hasLetter(naming.name())
        ? NameShape.DATA
        : NameShape.of(naming.name());
  }

  private static boolean isTable(List<Candidate> run, List<NameShape> shapes, int variables) {
    if (!Candidate.isLongEnough(run)
        || run.stream().noneMatch(c -> NameShape.hasLetter(c.name()))) {
      return false;
    }
    return shapes.contains(NameShape.IDENTIFIER)
        || !shapes.contains(NameShape.PHRASE)
        || 2 * run.size() > variables
        || run.size() >= LONG_TABLE;
  }

  private static void addForUnnamed(List<Candidate> more, List<Candidate> names) {
    BitSet named = new BitSet();
    names.forEach(name -> named.set(name.firstVariable()));
    more.stream().filter(name -> !named.get(name.firstVariable())).forEach(names::add);
  }
}
