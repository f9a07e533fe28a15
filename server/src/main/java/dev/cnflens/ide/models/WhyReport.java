package dev.cnflens.ide.models;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.hover.Notation;
import dev.cnflens.ide.numbers.HumanNumbers;
import dev.cnflens.query.Why;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Why a literal is forced or why there is no model, in the text's names.
 *
 * @param title one sentence
 * @param clauses with the assumptions, a set from which nothing can be left out
 * @param model the true variables of a model that shows that it is not so; the lists are then empty
 */
public record WhyReport(
    String title,
    List<UsedClause> clauses,
    List<UsedAssumption> assumptions,
    Optional<BitSet> model) {

  /**
   * A clause, a rule or another constraint.
   *
   * @param index among the constraints
   * @param line from 0, on which it starts
   * @param text in names
   * @param rounds those of its loop that are needed; none without a loop
   */
  public record UsedClause(int index, int line, String text, List<UsedRound> rounds) {
    /** What it contributes: the text of each round, or else its own. */
    public List<String> parts() {
      return rounds.isEmpty() ? List.of(text) : rounds.stream().map(UsedRound::text).toList();
    }
  }

  /** A round by its values, {@code r = 2}, and with the rule, {@code r = 2: a[r] -> b[r]}. */
  public record UsedRound(String values, String text) {}

  /** An assumption as a DIMACS literal, and in names. */
  public record UsedAssumption(int literal, String text) {}

  /** Asks about a DIMACS literal, or with 0 why the formula and the assumptions have no model. */
  public static WhyReport of(Snapshot snapshot, int[] assumptions, int literal, Budget budget) {
    Notation notation = new Notation(snapshot.reading());
    Why why = Why.of(snapshot.formula(), assumptions, literal, budget);
    if (why instanceof Why.Forced forced) {
      return new WhyReport(
          title(literal, forced, snapshot),
          used(snapshot, forced.rounds()),
          IntStream.of(forced.assumptions())
              .mapToObj(assumed -> new UsedAssumption(assumed, notation.literal(assumed)))
              .toList(),
          Optional.empty());
    }
    String title =
        literal == 0
            ? "There is a model."
            : notation.literal(literal)
                + " is not forced: a model has "
                + notation.literal(-literal)
                + ".";
    return new WhyReport(title, List.of(), List.of(), Optional.of(((Why.NotForced) why).model()));
  }

  public boolean isForced() {
    return model.isEmpty();
  }

  private static List<UsedClause> used(Snapshot snapshot, int[] rounds) {
    Notation notation = new Notation(snapshot.reading());
    Map<Integer, List<UsedRound>> values = new TreeMap<>();
    for (int round : rounds) {
      List<UsedRound> own =
          values.computeIfAbsent(snapshot.constraints().rounds().of(round), c -> new ArrayList<>());
      notation
          .valuesIn(round)
          .ifPresent(loop -> own.add(new UsedRound(loop, notation.round(round))));
    }
    List<UsedClause> used = new ArrayList<>();
    values.forEach(
        (c, own) ->
            used.add(new UsedClause(c, snapshot.lineOfConstraint(c), notation.constraint(c), own)));
    return used;
  }

  private static String title(int literal, Why.Forced forced, Snapshot snapshot) {
    Notation notation = new Notation(snapshot.reading());
    int[] constraints =
        IntStream.of(forced.rounds()).map(snapshot.constraints().rounds()::of).distinct().toArray();
    List<String> parts = new ArrayList<>();
    if (constraints.length > 0) {
      parts.add(HumanNumbers.count(constraints.length, notation.noun(IntStream.of(constraints))));
    }
    if (forced.assumptions().length > 0) {
      parts.add(HumanNumbers.count(forced.assumptions().length, "assumption"));
    }
    String reasons = String.join(" and ", parts);
    return literal == 0
        ? "There is no model, because of " + reasons + "."
        : notation.literal(literal) + " is forced by " + reasons + ".";
  }
}
