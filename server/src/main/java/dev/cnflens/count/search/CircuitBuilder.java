package dev.cnflens.count.search;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.MutableCount;
import dev.cnflens.formula.IntList;
import dev.cnflens.policy.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The listener that writes a search down as a {@link Circuit}. Its cache holds node numbers. */
public final class CircuitBuilder implements SearchListener {
  private static final long STEPS_BETWEEN_MEMORY_CHECKS = 100_000;

  private final ComponentCache nodes;
  private final Circuit circuit;
  private final Search search;

  /** The factors of the open branches, outermost first, and where each branch's begin. */
  private final IntList factors = new IntList();

  private final IntList branchStarts = new IntList();

  /** For each open component, its closed branches. */
  private final List<List<int[]>> branches = new ArrayList<>();

  private final MutableCount node = new MutableCount();

  /** The cache must be empty, and is of no other use afterwards. */
  public CircuitBuilder(
      CountingInstance problem, Branching branching, ComponentCache nodes, Budget budget) {
    this.nodes = nodes;
    circuit = new Circuit(problem);
    search = new Search(problem, branching, this, Policy.STANDARD, budget);
  }

  /** Searches for about so many steps. Once it has given the circuit, it must not be called. */
  public Optional<Circuit> advance(long steps, Budget budget) {
    for (long left = steps; left > 0; left -= STEPS_BETWEEN_MEMORY_CHECKS) {
      if (search.advance(Math.min(left, STEPS_BETWEEN_MEMORY_CHECKS), budget)) {
        circuit.addNode(search.hasModel() ? branches.get(0) : List.of());
        return Optional.of(circuit);
      }
      budget.requireMemory(circuit.bytes());
    }
    return Optional.empty();
  }

  @Override
  public void openComponent() {
    branchStarts.add(factors.size());
    branches.add(new ArrayList<>(2));
  }

  @Override
  public void openBranch() {
    factors.truncate(branchStart());
  }

  @Override
  public boolean wantsLiterals() {
    return true;
  }

  @Override
  public void assigned(int literal) {
    factors.add(literal);
  }

  @Override
  public void free(int variable) {
    factors.add(circuit.freeFactor(variable));
  }

  @Override
  public boolean recall(long key, long check) {
    node.set(1);
    boolean known = nodes.multiplyInto(key, check, node);
    if (known) {
      factors.add((int) node.small());
    }
    return known;
  }

  @Override
  public void closeBranch() {
    int[] branch = new int[factors.size() - branchStart()];
    for (int i = 0; i < branch.length; i++) {
      branch[i] = factors.get(branchStart() + i);
    }
    branches.get(branches.size() - 1).add(branch);
  }

  @Override
  public void remember(long key, long check, long steps) {
    node.set(circuit.size());
    nodes.put(key, check, node, steps);
  }

  @Override
  public void closeComponent() {
    int factor = circuit.addNode(branches.remove(branches.size() - 1));
    factors.truncate(branchStarts.pop());
    factors.add(factor);
  }

  @Override
  public long takeSteps() {
    return 0;
  }

  private int branchStart() {
    return branchStarts.get(branchStarts.size() - 1);
  }
}
