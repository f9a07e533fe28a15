package dev.cnflens.ide.diff;

import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.diff.Difference;
import dev.cnflens.count.diff.ModelSet;
import dev.cnflens.ide.numbers.HumanNumbers;
import dev.cnflens.syntax.Wording;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * What a comparison of two texts has found.
 *
 * @param lostBy the rounds of the new text that together reject the lost example
 * @param gainedBy the rounds of the old text that together reject the gained example
 * @param newlyFixed once it is known
 * @param shortfall why something is unknown
 */
public record Changes(
    VariableMatching matching,
    Difference difference,
    List<Integer> lostBy,
    List<Integer> gainedBy,
    Optional<NewlyFixed> newlyFixed,
    Optional<BudgetExceeded.Reason> shortfall) {

  /**
   * {@code same models}, {@code −12} or {@code −3 +3}; without the counts, {@code models lost}.
   * Nothing while the relation is unknown.
   */
  public Optional<String> summary() {
    Optional<BigInteger> lost = difference.lost().count();
    Optional<BigInteger> gained = difference.gained().count();
    if (difference.isProvenChanged() && lost.isPresent() && gained.isPresent()) {
      return Optional.of((signed("−", lost.get()) + " " + signed("+", gained.get())).strip());
    }
    return switch (difference.relation()) {
      case EQUIVALENT -> Optional.of("same models");
      case NARROWER -> Optional.of("models lost");
      case WIDER -> Optional.of("models gained");
      case DIFFERENT -> Optional.of("models lost and gained");
      case UNKNOWN -> Optional.empty();
    };
  }

  private static String signed(String sign, BigInteger count) {
    return count.signum() == 0 ? "" : HumanNumbers.count(count).replaceFirst("\\d", sign + "$0");
  }

  /**
   * The {@link #summary} for the #SAT lens. It adds why #SAT may have changed by another amount.
   */
  public Optional<String> sinceSave() {
    return summary()
        .map(
            summary -> {
              StringJoiner remark = new StringJoiner(", ").add(summary + " since save");
              if (matching.isProjected()) {
                remark.add(
                    matching.leftOutOfOld() + matching.leftOutOfNew() > 0
                        ? "on the named variables"
                        : "on the shown variables");
              }
              if (!matching.renamings().isEmpty()) {
                remark.add(Wording.count(matching.renamings().size(), "variable") + " renamed");
              }
              if (WeightComparison.differ(matching)) {
                remark.add("weights changed");
              }
              if (matching.onlyNew().length > 0) {
                remark.add(Wording.count(matching.onlyNew().length, "variable") + " added");
              }
              if (matching.onlyOld().length > 0) {
                remark.add(Wording.count(matching.onlyOld().length, "variable") + " removed");
              }
              return remark.toString();
            });
  }

  /** The size of the largest count that is known. */
  public int longestCountBits() {
    return groups().stream()
        .flatMap(group -> group.models().count().stream())
        .mapToInt(BigInteger::bitLength)
        .max()
        .orElse(0);
  }

  /** The relation and the examples alone, for when the counts are too long to write out. */
  public Changes withoutCounts(BudgetExceeded.Reason reason) {
    Difference uncounted =
        new Difference(
            withoutCount(difference.kept()),
            withoutCount(difference.lost()),
            withoutCount(difference.gained()));
    return new Changes(matching, uncounted, lostBy, gainedBy, newlyFixed, Optional.of(reason));
  }

  private static ModelSet withoutCount(ModelSet models) {
    return models.isProvenEmpty() ? models : new ModelSet(models.example(), Optional.empty());
  }

  /** The kept, the lost and the gained models, as a report lists them. */
  List<Group> groups() {
    return List.of(
        new Group("kept", difference.kept(), matching.after(), List.of()),
        new Group("lost", difference.lost(), matching.after(), lostBy),
        new Group("gained", difference.gained(), matching.before(), gainedBy));
  }

  /** Models of one kind, and the rounds of one side that reject their example. */
  record Group(String word, ModelSet models, Side rejecter, List<Integer> rounds) {
    int constraintOf(int round) {
      return rejecter.snapshot().constraints().rounds().of(round);
    }

    IntStream constraints() {
      return rounds.stream().mapToInt(this::constraintOf).distinct();
    }
  }
}
