package dev.cnflens.count.reuse;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.plan.Compilation;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.search.Circuit;
import dev.cnflens.count.simplify.Reduction;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Literals;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * An earlier version whose models are at hand as a circuit. Clauses added to it need no search, so
 * while a new clause is being typed, each keystroke costs one pass over the circuit.
 */
public record Baseline(Formula formula, CountingInstance problem, Compilation compilation) {

  /** #SAT with more clauses, over at least as many variables. The passes double with each. */
  BigInteger modelsWith(List<Clause> added, int variables, Budget budget) {
    return models(new int[0], added, variables, budget);
  }

  /** By #SAT(R ∧ C) = #SAT(R) − #SAT(R ∧ ¬C), in which ¬C is more assumptions. */
  private BigInteger models(int[] assumed, List<Clause> added, int variables, Budget budget) {
    BigInteger models = assuming(Clause.of(assumed), variables, budget);
    for (int i = 0; i < added.size() && models.signum() > 0; i++) {
      Clause clause = added.get(i);
      int[] falsifying = Arrays.copyOf(assumed, assumed.length + clause.size());
      for (int k = 0; k < clause.size(); k++) {
        falsifying[assumed.length + k] = -clause.literal(k);
      }
      models = models.subtract(models(falsifying, added.subList(0, i), variables, budget));
    }
    assert models.signum() >= 0 : "a clause has excluded more models than there were";
    return models;
  }

  /** The models in which all these literals are true. */
  private BigInteger assuming(Clause literals, int variables, Budget budget) {
    if (literals.isTautology()) {
      return BigInteger.ZERO;
    }
    Reduction reduction = compilation.reduction();
    IntList images = new IntList();
    int free = variables - problem.variables();
    for (int literal : literals.toArray()) {
      int variable = problem.variableNamed(Math.abs(literal));
      if (variable < 0) {
        free--;
        continue;
      }
      int image = reduction.image(Literals.withSignOf(literal, variable));
      if (image == Reduction.FALSE) {
        return BigInteger.ZERO;
      } else if (image != Reduction.TRUE) {
        images.add(image);
      }
    }
    assert free >= 0 : "more variables are assumed than there are";
    Circuit circuit = compilation.circuit();
    BigInteger part =
        images.isEmpty() ? circuit.total() : circuit.assuming(images.toArray(), budget);
    return part.multiply(reduction.problem().factor()).shiftLeft(free);
  }
}
