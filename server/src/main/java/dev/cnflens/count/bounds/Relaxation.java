package dev.cnflens.count.bounds;

import dev.cnflens.arithmetic.RoundedBound;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.ExclusiveGroups;
import dev.cnflens.count.problem.MutableCount;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * An upper bound that falls as it is given more steps. The variables are divided into blocks, the
 * clauses between blocks are dropped, and each block is counted exactly. Dropping clauses only adds
 * models, so the product of the blocks' counts is a bound. Round by round, blocks are merged
 * wherever the merged one can still be counted. Needs weights of at least 0.
 */
public final class Relaxation {
  /** The rounds below this size of block only merge, since counting there would not pay. */
  private static final int FIRST_COUNTED_SIZE = 32;

  private static final long FIRST_STEPS_PER_VARIABLE = 2000;
  private static final long MOST_STEPS_PER_VARIABLE = 200_000;

  private final CountingInstance problem;
  private final ComponentCache cache;
  private final Clustering clustering;

  /** The blocks that this round has dealt with, and the clusters that it has yet to count. */
  private final List<VariableBlock> blocks = new ArrayList<>();

  private final Deque<List<VariableBlock>> waiting = new ArrayDeque<>();
  private long mostVariables = 2;
  private long stepsPerVariable = FIRST_STEPS_PER_VARIABLE;

  /** This round's clusters that were counted, less those that were too hard. */
  private int successes;

  private boolean finished;

  public Relaxation(CountingInstance problem, ComponentCache cache, Budget budget) {
    this.problem = problem;
    this.cache = cache;
    clustering = new Clustering(problem.cnf(), budget);
    BitSet grouped = new BitSet();
    for (ExclusiveGroups.Group group : ExclusiveGroups.of(problem, budget)) {
      Arrays.stream(group.variables()).forEach(grouped::set);
      blocks.add(new VariableBlock(group.variables(), group.weight(), false));
      budget.spend(50L * group.variables().length);
    }
    for (int variable = 0; variable < problem.variables(); variable++) {
      if (!grouped.get(variable)) {
        blocks.add(new VariableBlock(new int[] {variable}, problem.freeWeight(variable), false));
      }
    }
  }

  /** Whether more steps would not lower the bound. */
  public boolean isFinished() {
    return finished;
  }

  /** Works for about so many steps. If the budget stops it, it can be called again. */
  public void advance(long steps, Budget budget) {
    long end = budget.spent() + steps;
    while (budget.spent() < end && !finished) {
      if (waiting.isEmpty()) {
        beginRound(budget);
      } else {
        merge(waiting.getFirst(), budget);
        waiting.removeFirst();
      }
    }
  }

  /** The bound, the problem's factor included. */
  public BigInteger upper() {
    RoundedBound product = RoundedBound.above(problem.factor());
    for (VariableBlock block : blocks) {
      product = product.times(block.count());
    }
    for (List<VariableBlock> cluster : waiting) {
      for (VariableBlock block : cluster) {
        product = product.times(block.count());
      }
    }
    return product.toInteger();
  }

  /** After a round that mostly failed, the next tries harder. Otherwise it tries larger blocks. */
  private void beginRound(Budget budget) {
    long size = successes < 0 ? mostVariables : Math.min(2 * mostVariables, Integer.MAX_VALUE);
    List<List<VariableBlock>> clusters = clustering.cluster(blocks, size, budget);
    budget.spend(10L * problem.variables());
    boolean noneLeft =
        clusters.size() == blocks.size()
            && size >= problem.variables()
            && blocks.stream().allMatch(VariableBlock::isCounted);
    mostVariables = size;
    stepsPerVariable *= successes < 0 ? 3 : 1;
    successes = 0;
    finished = noneLeft || stepsPerVariable > MOST_STEPS_PER_VARIABLE;
    assert blocks.stream().mapToInt(VariableBlock::size).sum() == problem.variables()
        : "the blocks hold each variable once";
    blocks.clear();
    waiting.addAll(clusters);
  }

  private void merge(List<VariableBlock> cluster, Budget budget) {
    if (cluster.size() == 1 && cluster.get(0).isCounted()) {
      blocks.addAll(cluster);
      return;
    }
    int[] variables =
        cluster.stream().flatMapToInt(block -> Arrays.stream(block.variables())).sorted().toArray();
    MutableCount product = new MutableCount();
    cluster.forEach(block -> product.multiply(block.count()));
    budget.spend(10L * variables.length);
    if (mostVariables < Math.min(FIRST_COUNTED_SIZE, problem.variables())) {
      blocks.add(new VariableBlock(variables, product.value(), false));
      return;
    }
    Optional<BigInteger> count = count(variables, budget);
    successes += count.isPresent() ? 1 : -1;
    if (count.isPresent()) {
      assert count.get().compareTo(product.value()) <= 0 : "more clauses leave no more models";
      blocks.add(new VariableBlock(variables, count.get(), true));
    } else {
      blocks.addAll(cluster);
    }
  }

  private Optional<BigInteger> count(int[] variables, Budget budget) {
    if (Arrays.stream(variables).allMatch(problem::isHidden)) {
      return Optional.of(BigInteger.ONE);
    }
    CountingInstance part = problem.part(variables, clustering.clausesWithin(variables, budget));
    return QuickSearch.of(part, cache, budget).advance(stepsPerVariable * variables.length, budget);
  }
}
