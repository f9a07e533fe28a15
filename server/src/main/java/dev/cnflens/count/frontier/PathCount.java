package dev.cnflens.count.frontier;

import dev.cnflens.arithmetic.Products;
import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.count.problem.CountingInstance;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Counts a very long formula whose clauses stay within a few neighbouring variables, as a product
 * of transfer matrices. Carrying the count itself through a {@link Frontier} would take quadratic
 * time, since it grows by a bit or so in each layer.
 *
 * <p>The layers are cut into {@link Stretch}es where they are narrow. The widest cuts are closed
 * first, so that the matrices with long entries are the smallest ones.
 */
public final class PathCount {
  /** A shorter formula is left to the search, whose cache serves the next edit. */
  private static final int FEWEST_LITERALS = 60_000;

  private static final int WIDEST_FRONTIER = 24;
  private static final int WIDEST_LAYER = 4096;
  private static final long STEPS_PER_VARIABLE = 20_000;

  /** A cut may have one node for so many layers since the last. */
  private static final int LAYERS_PER_NODE = 8;

  private static final int WIDEST_CUT = 64;

  private final CountingInstance problem;
  private final Deque<Stretch> stack = new ArrayDeque<>();

  private PathCount(CountingInstance problem) {
    this.problem = problem;
  }

  /** The answer, if the formula is long and proves that thin. */
  public static Optional<Exact> of(CountingInstance problem, Budget budget) {
    return problem.cnf().size() < FEWEST_LITERALS ? Optional.empty() : ofAnySize(problem, budget);
  }

  static Optional<Exact> ofAnySize(CountingInstance problem, Budget budget) {
    if (problem.hasNegativeWeight()) {
      return Optional.empty();
    }
    return budget.tryFor(
        STEPS_PER_VARIABLE * problem.variables(),
        trial ->
            Frontier.byNumber(problem, WIDEST_FRONTIER, trial)
                .flatMap(frontier -> new PathCount(problem).count(frontier, trial))
                .orElse(null));
  }

  private Optional<Exact> count(Frontier frontier, Budget budget) {
    List<Frontier.Layer> layers = new ArrayList<>();
    while (!frontier.isFinished()) {
      Frontier.Layer layer = frontier.advance(budget);
      layers.add(layer);
      if (layer.width() == 0) {
        return Optional.of(new Exact(Rational.ZERO, false));
      } else if (frontier.states() > WIDEST_LAYER || layers.size() > WIDEST_CUT * LAYERS_PER_NODE) {
        return Optional.empty();
      } else if (layer.width() <= layers.size() / LAYERS_PER_NODE || frontier.isFinished()) {
        push(Stretch.of(layers, problem, budget), frontier.isFinished(), budget);
        layers.clear();
      }
    }
    BigInteger paths = stack.isEmpty() ? BigInteger.ONE : stack.element().total();
    BigInteger count = Products.multiply(problem.factor(), paths, budget);
    return Optional.of(new Exact(problem.scale().apply(count, budget), true));
  }

  /** The cuts on the stack widen towards its top. Between equal ones, the lengths stay balanced. */
  private void push(Stretch stretch, boolean isLast, Budget budget) {
    Stretch top = stretch;
    while (!stack.isEmpty() && (isLast || closes(stack.element(), top))) {
      top = stack.pop().followedBy(top, budget);
    }
    stack.push(top);
  }

  private static boolean closes(Stretch earlier, Stretch later) {
    return earlier.width() == later.width()
        ? earlier.layers <= 2 * later.layers
        : earlier.width() > later.width();
  }
}
