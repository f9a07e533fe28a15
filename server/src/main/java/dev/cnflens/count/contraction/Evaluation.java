package dev.cnflens.count.contraction;

import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.count.order.ContractionTree;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.sat.Literals;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thread's tables. It evaluates a {@link Schedule} in one arithmetic and for one slice at a
 * time, and can stop anywhere. A table has, for each assignment to a node's boundary, the weight of
 * the assignments to the node's other variables that satisfy its clauses.
 */
final class Evaluation {
  private static final long[] NO_TABLE = {};

  private final CountingInstance problem;
  private final Schedule schedule;
  private final ContractionTree tree;

  /** By variable: the one leaf whose table takes in its weights. */
  private final int[] weighingLeaves;

  /** By literal: whether the slice makes it true. */
  private final boolean[] isTrue;

  /** By literal, in the current arithmetic. */
  private final long[] weights;

  private final long[][] tables;

  /** By the bits of their index: tables that are free for reuse. */
  private final List<Deque<long[]>> spare = new ArrayList<>();

  private final Join join = new Join();
  private @Nullable Arithmetic encoding;
  private long one;
  private int position;
  private boolean isJoining;

  /** Whether the slice alone falsifies a clause. */
  private boolean isZero;

  Evaluation(CountingInstance problem, Schedule schedule) {
    this.problem = problem;
    this.schedule = schedule;
    tree = schedule.tree;
    weighingLeaves = new int[problem.variables()];
    for (int leaf = 0; leaf < tree.leafCount(); leaf++) {
      for (int literal : clause(tree.clauses(leaf)[0])) {
        weighingLeaves[variable(literal)] = leaf;
      }
    }
    isTrue = new boolean[2 * problem.variables()];
    weights = new long[isTrue.length];
    tables = new long[tree.size()][];
    for (int bits = 0; bits < Integer.SIZE; bits++) {
      spare.add(new ArrayDeque<>());
    }
  }

  /** Starts on the slice that gives each sliced variable the value of one bit. */
  @SuppressWarnings("ReferenceEquality") // Each arithmetic exists once.
  void begin(Arithmetic next, long slice) {
    if (next != encoding) {
      encoding = next;
      one = next.encode(BigInteger.ONE);
      for (int literal = 0; literal < weights.length; literal++) {
        weights[literal] =
            problem.isWeighted(variable(literal)) ? next.encode(problem.weight(literal)) : one;
      }
    }
    for (int bit = 0; bit < schedule.sliced.size(); bit++) {
      int positive = Literals.positive(schedule.sliced.get(bit));
      isTrue[positive] = (slice >>> bit & 1) != 0;
      isTrue[Literals.not(positive)] = !isTrue[positive];
    }
    position = 0;
    isZero = Arrays.stream(schedule.slicedClauses).anyMatch(this::isFalse);
  }

  boolean isDone() {
    return isZero || position == schedule.nodes.length;
  }

  /** Works on the next node for at most about so many steps, and gives the steps taken. */
  long step(long steps, Arithmetic arithmetic) {
    int node = schedule.nodes[position];
    if (node < tree.leafCount()) {
      tables[node] = leafTable(node, arithmetic);
      position++;
      return (long) Schedule.STEPS_PER_NODE + tables[node].length;
    }
    int large = schedule.largeChild(node);
    int small = schedule.smallChild(node);
    if (!isJoining) {
      int[][] indexes = schedule.indexes;
      tables[node] = allocate(node);
      join.begin(
          indexes[large],
          tables[large],
          indexes[small],
          tables[small],
          indexes[node],
          tables[node]);
    }
    long products = join.run(steps * arithmetic.productsPerStep(), arithmetic);
    isJoining = !join.isDone();
    if (!isJoining) {
      release(large);
      release(small);
      position++;
    }
    return Schedule.STEPS_PER_NODE + products / arithmetic.productsPerStep();
  }

  /** The slice's count, once it {@link #isDone}. */
  long takeResult(Arithmetic arithmetic) {
    if (isZero) {
      return 0;
    }
    int root = tree.size() - 1;
    long sum = 0;
    for (long entry : tables[root]) {
      sum = arithmetic.add(sum, entry);
    }
    release(root);
    return sum;
  }

  private long[] leafTable(int leaf, Arithmetic arithmetic) {
    int[] index = schedule.indexes[leaf];
    long[] table = allocate(leaf);
    table[0] = one;
    for (int literal : clause(tree.clauses(leaf)[0])) {
      int holding = isTrue[literal] ? literal : Literals.not(literal);
      if (isTrue[holding] && weighingLeaves[variable(literal)] == leaf) {
        table[0] = arithmetic.multiply(table[0], weights[holding]);
      }
    }
    for (int bit = 0; bit < index.length; bit++) {
      boolean weighs = weighingLeaves[index[bit]] == leaf;
      long whenTrue = weighs ? weights[Literals.positive(index[bit])] : one;
      long whenFalse = weighs ? weights[Literals.negative(index[bit])] : one;
      for (int low = 0; low < 1 << bit; low++) {
        table[(1 << bit) + low] = arithmetic.multiply(table[low], whenTrue);
        table[low] = arithmetic.multiply(table[low], whenFalse);
      }
    }
    for (int clause : tree.clauses(leaf)) {
      clearFalsifying(clause(clause), index, table);
    }
    return table;
  }

  /** Sets the entries that falsify a clause to 0. */
  private void clearFalsifying(int[] clause, int[] index, long[] table) {
    int others = table.length - 1;
    int falsifying = 0;
    for (int literal : clause) {
      if (isTrue[literal]) {
        return;
      }
      for (int bit = 0; bit < index.length; bit++) {
        if (index[bit] == variable(literal)) {
          others &= ~(1 << bit);
          falsifying |= Literals.isPositive(literal) ? 0 : 1 << bit;
        }
      }
    }
    for (int subset = others; subset > 0; subset = (subset - 1) & others) {
      table[falsifying | subset] = 0;
    }
    table[falsifying] = 0;
  }

  private boolean isFalse(int[] slicedClause) {
    return Arrays.stream(slicedClause).noneMatch(literal -> isTrue[literal]);
  }

  private int[] clause(int index) {
    return problem.cnf().clauses()[index];
  }

  private long[] allocate(int node) {
    int bits = schedule.indexes[node].length;
    long[] table = spare.get(bits).poll();
    return table != null ? table : new long[1 << bits];
  }

  private void release(int node) {
    spare.get(schedule.indexes[node].length).push(tables[node]);
    tables[node] = NO_TABLE;
  }
}
