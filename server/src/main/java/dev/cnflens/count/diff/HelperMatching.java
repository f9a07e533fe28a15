package dev.cnflens.count.diff;

import dev.cnflens.formula.Formula;
import dev.cnflens.formula.IntList;
import dev.cnflens.formula.Runs;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Makes a pair of two formulas that may have helpers, in the numbering of the second. A round with
 * the definitions of one of the second formula's gets that round's helpers, so that a rule that an
 * edit left alone has the same clauses on both sides.
 *
 * <p>If all own variables are compared, each formula also gets the definitions that only the other
 * has. They exclude nothing, and afterwards the helpers can be compared like any variable, which
 * spares the search and the counts a projection.
 */
public final class HelperMatching {
  /** The definitions of one round, whose helpers are numbered from {@code firstHelper}. */
  private record Definitions(List<int[]> clauses, int firstHelper, int helpers) {}

  private final Formula before;
  private final Formula after;

  /** By old variable: its literal in the common numbering. */
  private final int[] images;

  private final List<Definitions> onlyBefore = new ArrayList<>();
  private final List<Definitions> onlyAfter = new ArrayList<>();
  private int variables;

  private HelperMatching(Formula before, int[] ownImages, Formula after, int variables) {
    this.before = before;
    this.after = after;
    this.variables = variables;
    images = Arrays.copyOf(ownImages, before.variables() + 1);
  }

  /**
   * The pair. The clauses of both formulas keep their places.
   *
   * @param ownImages by own variable of the first formula, its literal in the common numbering
   * @param variables how many that numbering has so far: the second formula's, and any after them
   * @param compared those of them that are compared, which are no helpers
   */
  public static FormulaPair pair(
      Formula before, int[] ownImages, Formula after, int variables, BitSet compared) {
    HelperMatching matching = new HelperMatching(before, ownImages, after, variables);
    matching.matchRounds();
    int helpers = after.variables() - after.ownVariables();
    return compared.cardinality() + helpers == variables
        ? matching.sharingDefinitions()
        : matching.pair(List.of(), List.of(), compared);
  }

  private void matchRounds() {
    Map<IntBuffer, Integer> firstHelpers = new HashMap<>();
    List<Definitions> newRounds = definitions(after);
    for (Definitions round : newRounds) {
      firstHelpers.putIfAbsent(shape(after, round, literal -> literal), round.firstHelper());
    }
    BitSet shared = new BitSet();
    for (Definitions round : definitions(before)) {
      Integer match = firstHelpers.get(shape(before, round, this::image));
      int first = match == null ? variables + 1 : match;
      for (int i = 0; i < round.helpers(); i++) {
        images[round.firstHelper() + i] = first + i;
      }
      if (match == null) {
        variables += round.helpers();
        onlyBefore.add(round);
      }
      shared.set(first);
    }
    newRounds.stream().filter(round -> !shared.get(round.firstHelper())).forEach(onlyAfter::add);
  }

  private FormulaPair sharingDefinitions() {
    BitSet all = new BitSet();
    all.set(1, variables + 1);
    return pair(
        onlyAfter.stream().flatMap(round -> round.clauses().stream()).toList(),
        onlyBefore.stream().flatMap(round -> round.clauses().stream()).map(this::image).toList(),
        all);
  }

  private FormulaPair pair(List<int[]> moreBefore, List<int[]> moreAfter, BitSet compared) {
    Formula.Builder renumbered = new Formula.Builder();
    for (int clause = 0; clause < before.clauseCount(); clause++) {
      renumbered.addClause(image(before.literals(clause)));
    }
    moreBefore.forEach(renumbered::addClause);
    if (variables == after.variables()) {
      return new FormulaPair(renumbered.build(variables), after, compared);
    }
    Formula.Builder widened = new Formula.Builder().addClauses(after, 0, after.clauseCount());
    moreAfter.forEach(widened::addClause);
    return new FormulaPair(renumbered.build(variables), widened.build(variables), compared);
  }

  private int image(int literal) {
    return Integer.signum(literal) * images[Math.abs(literal)];
  }

  private int[] image(int[] clause) {
    return Arrays.stream(clause).map(this::image).toArray();
  }

  private static List<Definitions> definitions(Formula formula) {
    List<Definitions> all = new ArrayList<>();
    Runs rounds = formula.constraints().clausesOfRounds();
    for (int round = 0; formula.hasHelpers() && round < rounds.count(); round++) {
      List<int[]> clauses =
          IntStream.range(rounds.start(round), rounds.end(round))
              .filter(formula.constraints()::isDefinition)
              .mapToObj(formula::literals)
              .toList();
      var helpers =
          clauses.stream()
              .flatMapToInt(IntStream::of)
              .filter(formula::isHelper)
              .map(Math::abs)
              .summaryStatistics();
      if (helpers.getCount() > 0) {
        all.add(
            new Definitions(clauses, helpers.getMin(), helpers.getMax() - helpers.getMin() + 1));
      }
    }
    return all;
  }

  /** The clauses end to end. Own literals are even, and helpers odd and counted from the first. */
  private static IntBuffer shape(Formula formula, Definitions round, IntUnaryOperator ownImage) {
    IntList shape = new IntList();
    for (int[] clause : round.clauses()) {
      for (int literal : clause) {
        shape.add(
            formula.isHelper(literal)
                ? Integer.signum(literal) * (2 * (Math.abs(literal) - round.firstHelper()) + 1)
                : 2 * ownImage.applyAsInt(literal));
      }
      shape.add(0);
    }
    return IntBuffer.wrap(shape.toArray());
  }
}
