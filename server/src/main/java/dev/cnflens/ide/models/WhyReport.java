package dev.cnflens.ide.models;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.hover.Notation;
import dev.cnflens.ide.numbers.HumanNumbers;
import dev.cnflens.query.Why;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
   * A clause, a rule, or one round of a rule's loop.
   *
   * @param index that of its constraint
   * @param line from 0, on which it starts
   * @param text in names, and with the round
   * @param round the loop's values, such as {@code r = 2}
   */
  public record UsedClause(int index, int line, String text, Optional<String> round) {}

  /** An assumption as a DIMACS literal, and in names. */
  public record UsedAssumption(int literal, String text) {}

  /** Asks about a DIMACS literal, or with 0 why the formula and the assumptions have no model. */
  public static WhyReport of(Snapshot snapshot, int[] assumptions, int literal, Budget budget) {
    Notation notation = new Notation(snapshot.reading());
    Why why = Why.of(snapshot.formula(), assumptions, literal, budget);
    if (why instanceof Why.Forced forced) {
      return new WhyReport(
          title(literal, forced, snapshot),
          IntStream.of(forced.rounds()).mapToObj(round -> used(snapshot, round)).toList(),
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

  /** The {@link #clauses}, with only the first round of each loop. */
  public List<UsedClause> constraints() {
    Set<Integer> seen = new HashSet<>();
    return clauses.stream().filter(used -> seen.add(used.index())).toList();
  }

  public boolean isForced() {
    return model.isEmpty();
  }

  private static UsedClause used(Snapshot snapshot, int round) {
    Notation notation = new Notation(snapshot.reading());
    int constraint = snapshot.constraints().rounds().of(round);
    return new UsedClause(
        constraint,
        snapshot.lineOfConstraint(constraint),
        notation.round(round),
        notation.valuesIn(round));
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
