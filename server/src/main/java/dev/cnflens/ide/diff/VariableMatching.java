package dev.cnflens.ide.diff;

import dev.cnflens.count.diff.FormulaPair;
import dev.cnflens.count.diff.HelperMatching;
import dev.cnflens.formula.IntList;
import dev.cnflens.syntax.Format;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Brings two texts into one numbering: that of the new text, followed by the variables that only
 * the old one has. The new formula stays as it is, so that what was counted of it can be reused.
 *
 * <p>Variables are matched by name if each has a name of its own, or if a name has another number
 * than it had. Those without a name are then left out. Otherwise they are matched by number. As
 * long as no name has moved, a variable whose name is gone and whose number has a new one was
 * renamed.
 */
public final class VariableMatching {
  private final Side before;
  private final Side after;
  private final NameTable oldNames;
  private final NameTable newNames;
  private final boolean byName;
  private final boolean chosen;
  private final boolean namesMoved;
  private final BitSet renamed = new BitSet();
  private final int leftOutOfOld;
  private final int leftOutOfNew;

  /** By old variable: its literal in the common numbering. */
  private final int[] images;

  /** The old numbers of the variables that follow those of the new text. */
  private final IntList appended = new IntList();

  private final BitSet compared;
  private final BitSet onlyOld = new BitSet();
  private final BitSet onlyNew;

  private VariableMatching(Side before, Side after, Optional<MatchBy> choice) {
    this.before = before;
    this.after = after;
    BitSet oldCompared = before.compared();
    compared = after.compared();
    oldNames = new NameTable(before, oldCompared);
    newNames = new NameTable(after, compared);
    namesMoved =
        oldNames.identified().stream().anyMatch(v -> oldNames.namesake(v, newNames).orElse(v) != v);
    chosen = choice.isPresent();
    byName = choice.map(MatchBy.NAME::equals).orElse(namesMoved || flawOfNames().isEmpty());
    if (!(byName && (chosen || namesMoved || !hasNumbers(before) || !hasNumbers(after)))) {
      oldNames.identified().stream().filter(this::hasNewName).forEach(renamed::set);
    }
    leftOutOfOld = byName ? keepIdentified(oldCompared, oldNames) : 0;
    leftOutOfNew = byName ? keepIdentified(compared, newNames) : 0;
    onlyNew = (BitSet) compared.clone();
    images = new int[before.snapshot().formula().ownVariables() + 1];
    matchHidden(oldCompared);
    oldCompared.stream().forEach(this::matchCompared);
  }

  public static VariableMatching of(Side before, Side after) {
    return new VariableMatching(before, after, Optional.empty());
  }

  /** By name alone, so that nothing counts as renamed, or by number alone. */
  public static VariableMatching of(Side before, Side after, MatchBy choice) {
    return new VariableMatching(before, after, Optional.of(choice));
  }

  /** A logic file numbers its variables as they come, so an equal number says nothing. */
  private static boolean hasNumbers(Side side) {
    return side.snapshot().reading().format() != Format.LOGIC;
  }

  private boolean hasNewName(int variable) {
    return newNames.identified().get(variable)
        && !oldNames.isNamedIn(variable, after)
        && !newNames.isNamedIn(variable, before);
  }

  /** Tells how many variables it takes out. */
  private static int keepIdentified(BitSet variables, NameTable names) {
    int all = variables.cardinality();
    variables.and(names.identified());
    return all - variables.cardinality();
  }

  private void matchCompared(int variable) {
    int image =
        byName && !renamed.get(variable)
            ? oldNames.namesake(variable, newNames).orElse(0)
            : onlyNew.get(variable) ? variable : 0;
    if (image == 0) {
      image = append(variable);
      compared.set(image);
      onlyOld.set(image);
    }
    onlyNew.clear(Math.abs(image));
    images[variable] = image;
  }

  /** Pairs hidden variables by name, or else by number. For those, a pairing is only a hint. */
  private void matchHidden(BitSet oldCompared) {
    BitSet oldHidden = complement(before, oldCompared);
    BitSet unpaired = complement(after, compared);
    NameTable oldHiddenNames = new NameTable(before, oldHidden);
    NameTable newHiddenNames = new NameTable(after, unpaired);
    for (int variable : oldHidden.stream().toArray()) {
      int image = oldHiddenNames.namesake(variable, newHiddenNames).orElse(variable);
      images[variable] = unpaired.get(Math.abs(image)) ? image : append(variable);
      unpaired.clear(Math.abs(image));
    }
  }

  private static BitSet complement(Side side, BitSet variables) {
    BitSet rest = (BitSet) variables.clone();
    rest.flip(1, side.snapshot().formula().ownVariables() + 1);
    return rest;
  }

  private int append(int oldVariable) {
    appended.add(oldVariable);
    return newVariables() + appended.size();
  }

  private int newVariables() {
    return after.snapshot().formula().variables();
  }

  /** Both formulas in the common numbering. Their clauses keep their places. */
  FormulaPair pair() {
    return HelperMatching.pair(
        before.snapshot().formula(),
        images,
        after.snapshot().formula(),
        newVariables() + appended.size(),
        compared);
  }

  Side before() {
    return before;
  }

  Side after() {
    return after;
  }

  /** Whether some variables are not compared. */
  boolean isProjected() {
    return isShownOnly() || leftOutOfOld + leftOutOfNew > 0;
  }

  boolean isShownOnly() {
    return before.isProjected() || after.isProjected();
  }

  boolean isByName() {
    return byName;
  }

  /** Whether matching by name has left a text with none of its variables. */
  public boolean lacksNames() {
    return (leftOutOfOld > 0 && oldNames.identified().isEmpty())
        || (leftOutOfNew > 0 && newNames.identified().isEmpty());
  }

  /** Whether every name that both texts have stands for the same literal in both. */
  boolean keepsNumbers() {
    return !namesMoved;
  }

  /** A phrase to follow "matched by". */
  String method() {
    if (byName) {
      return !chosen && flawOfNames().isPresent()
          ? "name, since the names contradict the numbers"
          : "name";
    }
    if (chosen) {
      return namesMoved ? "number, although the names contradict the numbers" : "number";
    }
    return "number, since " + flawOfNames().orElseThrow();
  }

  private Optional<String> flawOfNames() {
    return oldNames.flaw().or(newNames::flaw);
  }

  /** How many of a side's variables are not compared, for want of a name of their own. */
  int leftOutOfOld() {
    return leftOutOfOld;
  }

  int leftOutOfNew() {
    return leftOutOfNew;
  }

  /** A variable that has kept its number under another name. */
  record Renaming(String before, String after) {}

  List<Renaming> renamings() {
    return renamed.stream()
        .map(variable -> oldNames.name(variable).isPresent() ? variable : -variable)
        .mapToObj(
            l -> new Renaming(oldNames.spell(l).orElseThrow(), newNames.spell(l).orElseThrow()))
        .toList();
  }

  /** The new text's literal for an old variable that both texts compare, or else 0. */
  int counterpart(int oldVariable) {
    int image = images[oldVariable];
    return compared.get(Math.abs(image)) && !onlyOld.get(Math.abs(image)) ? image : 0;
  }

  /** The compared variables that both texts have. */
  BitSet inBoth() {
    BitSet both = (BitSet) compared.clone();
    both.andNot(onlyOld);
    both.andNot(onlyNew);
    return both;
  }

  /** Those of them that have the same name in both. */
  BitSet sameNamed() {
    BitSet same = new BitSet();
    oldNames.identified().stream()
        .filter(variable -> oldNames.namesake(variable, newNames).orElse(0) == images[variable])
        .forEach(variable -> same.set(Math.abs(images[variable])));
    return same;
  }

  boolean isCompared(int variable) {
    return compared.get(variable);
  }

  int[] compared() {
    return compared.stream().toArray();
  }

  int[] onlyOld() {
    return onlyOld.stream().toArray();
  }

  int[] onlyNew() {
    return onlyNew.stream().toArray();
  }

  /** A common literal as {@code city} or {@code -city}; if matched by number, as {@code -3}. */
  String spell(int literal) {
    return isByName() ? inNames(literal).orElseThrow() : Integer.toString(inOwnText(literal));
  }

  /** A common literal as {@code city} or {@code -city}, if its variable has a name. */
  Optional<String> inNames(int literal) {
    NameTable names = Math.abs(literal) <= newVariables() ? newNames : oldNames;
    return names.spell(inOwnText(literal));
  }

  /** The literal of a common variable that a listing treats as positive: the one with the name. */
  int namedLiteral(int variable) {
    NameTable names = variable <= newVariables() ? newNames : oldNames;
    return isByName() && names.name(inOwnText(variable)).isEmpty() ? -variable : variable;
  }

  private int inOwnText(int literal) {
    int beyond = Math.abs(literal) - newVariables();
    return beyond <= 0 ? literal : Integer.signum(literal) * appended.get(beyond - 1);
  }
}
