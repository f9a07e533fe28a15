package dev.cnflens.choose;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.query.GreedyModels;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Improves the incumbent while the proof takes long. It insists on a soft literal that is false
 * there, keeps as many of the true ones as it can, and then tries the other false ones.
 */
final class GreedySearch {
  private final GreedyModels models;
  private final List<SoftLiteral> softs;
  private final Incumbent best;
  private final Random random = new Random(0);

  GreedySearch(Formula formula, List<SoftLiteral> softs, Incumbent best, Budget budget) {
    models = new GreedyModels(formula, budget);
    this.softs = new ArrayList<>(softs);
    this.best = best;
  }

  /** Searches for about so many steps, the first time from no model at all. */
  void advance(long steps, Budget budget) {
    long end = budget.spent() + steps;
    for (boolean isFirst = true; budget.spent() < end; isFirst = false) {
      budget.spend(20L * softs.size() + 1);
      Collections.shuffle(softs, random);
      List<SoftLiteral> dearestFirst =
          softs.stream().sorted(Comparator.comparingDouble(soft -> -soft.cost().bits())).toList();
      Stream<SoftLiteral> order =
          isFirst || best.model().isEmpty()
              ? dearestFirst.stream()
              : around(best.model().get(), dearestFirst);
      models
          .find(order.mapToInt(SoftLiteral::literal).toArray(), steps, budget)
          .ifPresent(model -> best.offer(model, budget));
    }
  }

  private Stream<SoftLiteral> around(BitSet model, List<SoftLiteral> dearestFirst) {
    return Stream.of(
            softs.stream().filter(soft -> !soft.holdsIn(model)).limit(1),
            dearestFirst.stream().filter(soft -> soft.holdsIn(model)),
            dearestFirst.stream().filter(soft -> !soft.holdsIn(model)))
        .flatMap(part -> part);
  }
}
