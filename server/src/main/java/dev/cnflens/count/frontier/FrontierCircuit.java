package dev.cnflens.count.frontier;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.search.Circuit;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Literals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes the layers of a {@link Frontier} down as a {@link Circuit}, from the last to the first.
 */
public final class FrontierCircuit {
  private static final int STEPS_PER_NODE = 20;

  /** It gives up once it expects so many times the steps that it may take. */
  private static final int HOPELESS = 2;

  /** A run of nodes without a choice is one product, of at most so many factors. */
  private static final int MOST_FACTORS = 32;

  private final CountingInstance problem;
  private final Circuit circuit;

  private FrontierCircuit(CountingInstance problem) {
    this.problem = problem;
    circuit = new Circuit(problem);
  }

  /** Nothing unless the clauses are a long, thin circuit that so many steps suffice for. */
  public static Optional<Circuit> tryFor(long steps, CountingInstance problem, Budget budget) {
    return Frontier.tryFor(
        steps,
        problem,
        budget,
        (frontier, trial) ->
            layers(frontier, steps, trial)
                .map(it -> new FrontierCircuit(problem).build(it, trial)));
  }

  private static Optional<List<Frontier.Layer>> layers(
      Frontier frontier, long steps, Budget budget) {
    List<Frontier.Layer> layers = new ArrayList<>();
    while (!frontier.isFinished()) {
      if (frontier.remainingSteps() > HOPELESS * steps) {
        return Optional.empty();
      }
      layers.add(frontier.advance(budget));
    }
    return Optional.of(layers);
  }

  private Circuit build(List<Frontier.Layer> layers, Budget budget) {
    // By node of the layer below: the factors of its product, or null if it has no model.
    int[] @Nullable [] below = {{}};
    for (int i = layers.size() - 1; i >= 0; i--) {
      Frontier.Layer layer = layers.get(i);
      int[] @Nullable [] products = new int[layer.children().length / 2][];
      budget.spend((long) STEPS_PER_NODE * products.length);
      budget.requireMemory(circuit.bytes());
      for (int node = 0; node < products.length; node++) {
        products[node] = product(layer, node, below);
      }
      below = products;
    }
    int[] whole = below[0];
    circuit.addNode(whole == null ? List.of() : List.of(whole));
    return circuit;
  }

  private int @Nullable [] product(Frontier.Layer layer, int node, int[] @Nullable [] below) {
    List<int[]> branches = new ArrayList<>(2);
    for (int branch = 2 * node; branch <= 2 * node + 1; branch++) {
      int child = layer.children()[branch];
      int[] rest = child == Frontier.DEAD ? null : below[child];
      if (rest != null) {
        IntList factors = new IntList();
        if (!problem.isHidden(layer.variable())) {
          factors.add(Literals.onVariable(branch, layer.variable()));
        }
        for (int factor : rest) {
          factors.add(factor);
        }
        branches.add(factors.toArray());
      }
    }
    if (branches.size() == 1 && branches.get(0).length < MOST_FACTORS) {
      return branches.get(0);
    }
    return branches.isEmpty() ? null : new int[] {circuit.addNode(branches)};
  }
}
