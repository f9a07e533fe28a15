package dev.cnflens.ide.models;

import dev.cnflens.budget.Budget;
import dev.cnflens.choose.BestModel;
import dev.cnflens.choose.Objective;
import dev.cnflens.ide.hover.Notation;
import dev.cnflens.ide.numbers.HumanNumbers;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The goals that users can name for a best model, and what is said of the result. */
public enum BestGoal {
  FEWEST("No model has fewer.", "A model may have fewer."),
  MOST("No model has more.", "A model may have more."),
  HEAVIEST("No model is heavier.", "A model may be heavier."),
  NEAREST("No model is nearer.", "A model may be nearer.");

  private static final int MOST_NAMED = 30;

  private final String proven;
  private final String open;

  BestGoal(String proven, String open) {
    this.proven = proven;
    this.open = open;
  }

  /** The literals matter only to {@link #NEAREST}. */
  public Objective objective(int[] near) {
    return switch (this) {
      case FEWEST -> new Objective.Fewest();
      case MOST -> new Objective.Most();
      case HEAVIEST -> new Objective.Heaviest();
      case NEAREST -> new Objective.Nearest(IntStream.of(near).boxed().toList());
    };
  }

  /** The number of literals broken, or of variables true. {@link #HEAVIEST} has no cost. */
  public int cost(BestModel best) {
    return this == NEAREST ? best.broken().size() : best.model().cardinality();
  }

  /** Such as {@code Optimal: 3 true variables.} */
  public String headline(BestModel best, ModelSubject subject, Budget budget) {
    String merit =
        switch (this) {
          case FEWEST, MOST -> HumanNumbers.count(cost(best), "true variable");
          case HEAVIEST -> "weight " + HumanNumbers.value(subject.weight(best.model(), budget));
          case NEAREST -> cost(best) == 0 ? "no change" : HumanNumbers.count(cost(best), "change");
        };
    return (best.optimal() ? "Optimal: " : "Best so far: ") + merit + ".";
  }

  /** What is proven, after what had to give way, if anything. */
  public String remark(BestModel best, ModelSubject subject) {
    List<Integer> broken = best.broken();
    String verdict = best.optimal() ? proven : open;
    if (broken.isEmpty()) {
      return this == NEAREST ? "The model has all the wanted values." : verdict;
    }
    Notation notation = new Notation(subject.reading());
    return broken.stream()
            .limit(MOST_NAMED)
            .map(literal -> notation.literal(-literal))
            .collect(Collectors.joining(", ", "Changed to ", ""))
        + (broken.size() > MOST_NAMED ? ", and " + (broken.size() - MOST_NAMED) + " more. " : ". ")
        + verdict;
  }
}
