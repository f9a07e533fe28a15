package dev.cnflens.choose;

import dev.cnflens.budget.Budget;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The cheapest model that any of the searches has found so far. */
final class Incumbent {
  private final List<SoftLiteral> softs;
  private final Consumer<BitSet> listener;
  private @Nullable BitSet model;
  private List<Cost> costs = List.of();
  private double bits = Double.POSITIVE_INFINITY;

  /** The listener hears of each model that costs less than all before it. */
  Incumbent(List<SoftLiteral> softs, Consumer<BitSet> listener) {
    this.softs = softs;
    this.listener = listener;
  }

  void offer(BitSet candidate, Budget budget) {
    List<Cost> paid =
        softs.stream().filter(soft -> !soft.holdsIn(candidate)).map(SoftLiteral::cost).toList();
    if (model == null || Cost.compare(paid, costs, budget) < 0) {
      model = candidate;
      costs = paid;
      bits = paid.stream().mapToDouble(Cost::bits).sum();
      listener.accept(candidate);
    }
    budget.spend(softs.size());
  }

  Optional<BitSet> model() {
    return Optional.ofNullable(model);
  }

  /** About its cost, which is infinite while there is no model. */
  double bits() {
    return bits;
  }

  /** Whether there is a model, and it costs no more than the sum of these. */
  boolean isWithin(List<Cost> bound, Budget budget) {
    return model != null && Cost.compare(costs, bound, budget) <= 0;
  }
}
