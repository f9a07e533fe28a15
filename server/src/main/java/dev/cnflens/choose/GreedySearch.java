package dev.cnflens.choose;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.Turns;
import dev.cnflens.formula.Formula;
import dev.cnflens.query.GreedyModels;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Improves the incumbent while the proof takes long. It insists on a soft literal that is false
 * there, keeps as many of the true ones as it can, and then tries the other false ones.
 */
final class GreedySearch implements Turns.Contender<Incumbent> {
  private static final double SHARE = 0.25;

  private final Formula formula;
  private final List<SoftLiteral> softs;
  private final Incumbent best;
  private final Random random = new Random(0);
  private @Nullable GreedyModels models;
  private long steps;

  GreedySearch(Formula formula, List<SoftLiteral> softs, Incumbent best, long turnSteps) {
    this.formula = formula;
    this.softs = new ArrayList<>(softs);
    this.best = best;
    steps = (long) (SHARE * (double) turnSteps);
  }

  @Override
  public double share() {
    return best.model().isPresent() ? SHARE : 0;
  }

  @Override
  public boolean leadsToResult() {
    return false;
  }

  /** A turn starts from no model. Turns grow, so that one pass over all literals comes to fit. */
  @Override
  public Optional<Incumbent> takeTurn(Budget budget) {
    if (models == null) {
      models = new GreedyModels(formula, budget);
    }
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
    steps += steps / 2;
    return Optional.empty();
  }

  private Stream<SoftLiteral> around(BitSet model, List<SoftLiteral> dearestFirst) {
    return Stream.of(
            softs.stream().filter(soft -> !soft.holdsIn(model)).limit(1),
            dearestFirst.stream().filter(soft -> soft.holdsIn(model)),
            dearestFirst.stream().filter(soft -> !soft.holdsIn(model)))
        .flatMap(part -> part);
  }
}
