package dev.cnflens.count.frontier;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.cache.Hashing;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.NotApplicable;
import dev.cnflens.sat.Literals;
import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds an instance's ordered decision diagram from the top, one layer for each variable of the
 * {@link GateOrder}. Assignments that leave the same {@link Remainders} meet in one node.
 *
 * <p>This is contraction along a path with sparse tables. A counter's helpers have many values of
 * which few occur, so "exactly 10 of 500" has a dozen nodes in a layer.
 *
 * <p>Under projection a node is a set of states: all that the hidden variables so far can lead to.
 */
final class Frontier {
  /** The child of a branch that has no model. */
  static final int DEAD = -1;

  private static final int MOST_WORDS_IN_A_STATE = 16;
  private static final int MOST_WORDS_IN_A_LAYER = 1 << 18;
  private static final int USUAL_STATES = 32;
  private static final int STEPS_PER_STATE = 16;

  /**
   * How the nodes of one layer lead to the {@code width} nodes of the next.
   *
   * @param children at 2 × node for the variable's positive literal, and after it for the negative.
   *     A hidden variable makes no choice, and has only the first.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Layer(int variable, int[] children, int width) {
    /** From the weight of the paths to each node of this layer, those of the next. */
    BigInteger[] carry(BigInteger[] weights, CountingInstance problem) {
      BigInteger[] next = new BigInteger[width];
      Arrays.fill(next, BigInteger.ZERO);
      boolean isWeighted = problem.isWeighted(variable);
      for (int branch = 0; branch < children.length; branch++) {
        if (children[branch] != DEAD) {
          BigInteger weight = weights[branch / 2];
          if (isWeighted) {
            weight = weight.multiply(problem.weight(Literals.onVariable(branch, variable)));
          }
          next[children[branch]] = next[children[branch]].add(weight);
        }
      }
      return next;
    }
  }

  private final CountingInstance problem;
  private final int[] order;
  private final Remainders remainders;
  private final int words;

  /** Each is its states, sorted and end to end. */
  private List<long[]> nodes;

  private long states = 1;
  private int position;

  private Frontier(CountingInstance problem, int[] positions, Budget budget) {
    this.problem = problem;
    order = new int[positions.length];
    for (int variable = 0; variable < order.length; variable++) {
      order[positions[variable]] = variable;
    }
    remainders = new Remainders(problem.cnf(), positions, budget);
    words = remainders.words();
    nodes = List.of(new long[words]);
  }

  /** Nothing unless the clauses look like a long, thin circuit. */
  static Optional<Frontier> of(CountingInstance problem, Budget budget) {
    return inOrder(GateOrder.of(problem.cnf(), budget), problem, budget);
  }

  /** With the variables by their numbers, unless more than so many are then on the frontier. */
  static Optional<Frontier> byNumber(CountingInstance problem, int widest, Budget budget) {
    budget.spend(problem.cnf().size());
    int[] positions = IntStream.range(0, problem.variables()).toArray();
    boolean isThin = GateOrder.widestFrontier(problem.cnf(), positions) <= widest;
    return inOrder(isThin ? Optional.of(positions) : Optional.empty(), problem, budget);
  }

  private static Optional<Frontier> inOrder(
      Optional<int[]> order, CountingInstance problem, Budget budget) {
    return order
        .filter(positions -> Arrays.stream(problem.cnf().clauses()).allMatch(c -> c.length > 0))
        .map(positions -> new Frontier(problem, positions, budget))
        .filter(frontier -> frontier.words <= MOST_WORDS_IN_A_STATE);
  }

  /** What some work on a frontier gives, unless it does not apply, grows too wide or runs long. */
  static <T> Optional<T> tryFor(
      long steps,
      CountingInstance problem,
      Budget budget,
      BiFunction<Frontier, Budget, Optional<T>> work) {
    try {
      return budget.tryFor(
          steps, trial -> of(problem, trial).flatMap(it -> work.apply(it, trial)).orElse(null));
    } catch (NotApplicable e) {
      return Optional.empty();
    } catch (BudgetExceeded e) {
      // Unless the whole count must stop, only this work lacks memory.
      budget.check();
      return Optional.empty();
    }
  }

  /** At the end there is one node if there is a model, and otherwise none. */
  boolean isFinished() {
    return position == order.length || nodes.isEmpty();
  }

  /** Those of all nodes in the last layer. */
  long states() {
    return states;
  }

  /** The steps that are left, if the layers stay as wide as this one or reach a usual width. */
  long remainingSteps() {
    return (order.length - position) * Math.max(states, USUAL_STATES) * STEPS_PER_STATE;
  }

  /** Builds the next layer. If the budget ends first, nothing has changed. */
  Layer advance(Budget budget) {
    budget.spend(states * (STEPS_PER_STATE + remainders.steps(position) / 4));
    boolean isHidden = problem.isHidden(order[position]);
    int positive = Literals.positive(position);
    int negative = Literals.negative(position);
    NextLayer next = new NextLayer();
    int[] children = new int[2 * nodes.size()];
    for (int i = 0; i < nodes.size(); i++) {
      long[] node = nodes.get(i);
      children[2 * i] = next.add(after(node, positive, isHidden ? negative : positive));
      children[2 * i + 1] = isHidden ? DEAD : next.add(after(node, negative, negative));
    }
    nodes = next.nodes;
    states = next.size / words;
    return new Layer(order[position++], children, nodes.size());
  }

  /** The states that a node's states lead to by any literal from one to another. */
  private long[] after(long[] node, int firstLiteral, int lastLiteral) {
    long[] reached = new long[(lastLiteral - firstLiteral + 1) * node.length];
    int size = 0;
    for (int literal = firstLiteral; literal <= lastLiteral; literal++) {
      for (int start = 0; start < node.length; start += words) {
        size += remainders.assign(literal, node, start, reached, size) ? words : 0;
      }
    }
    if (size > words) {
      return sortedAndDistinct(reached, size);
    }
    return size == reached.length ? reached : Arrays.copyOf(reached, size);
  }

  private long[] sortedAndDistinct(long[] reached, int size) {
    TreeSet<LongBuffer> distinct = new TreeSet<>();
    for (int start = 0; start < size; start += words) {
      distinct.add(LongBuffer.wrap(reached, start, words));
    }
    LongBuffer node = LongBuffer.allocate(distinct.size() * words);
    distinct.forEach(node::put);
    return node.array();
  }

  /** A node as a key. Its bits are few and alike, so they need more mixing than the JDK's hash. */
  private static final class Key {
    final long[] node;

    Key(long[] node) {
      this.node = node;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && Arrays.equals(node, that.node);
    }

    @Override
    public int hashCode() {
      long hash = 0;
      for (long word : node) {
        hash = Hashing.absorb(hash, word);
      }
      return (int) hash;
    }
  }

  private static final class NextLayer {
    final List<long[]> nodes = new ArrayList<>();
    private final Map<Key, Integer> numbers = new HashMap<>();
    long size;

    int add(long[] node) {
      if (node.length == 0) {
        return DEAD;
      }
      Integer known = numbers.putIfAbsent(new Key(node), nodes.size());
      if (known != null) {
        return known;
      }
      size += node.length;
      if (size > MOST_WORDS_IN_A_LAYER) {
        throw new NotApplicable("finds its tables too large in the order of the gates");
      }
      nodes.add(node);
      return nodes.size() - 1;
    }
  }
}
