package dev.cnflens.count;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.Problem;
import dev.cnflens.count.problem.Translation;
import dev.cnflens.count.search.Circuit;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.fraction.BigFraction;

/** The answer to a question, broken down by variable. Immutable, and quick to ask. */
public final class ModelSpace {
  private final Formula formula;
  private final Question question;
  private final Problem problem;
  private final Circuit circuit;
  private final BigInteger[] whenTrue;
  private final BigFraction total;

  ModelSpace(Formula formula, Question question, Problem problem, Circuit circuit, Budget budget) {
    this.formula = formula;
    this.question = question;
    this.problem = problem;
    this.circuit = circuit;
    whenTrue = circuit.whenTrue(budget);
    total = problem.scale().apply(circuit.total());
  }

  public BigFraction total() {
    return total;
  }

  /** The part of the total in which a shown variable is true. A whole number without weights. */
  public BigFraction whenTrue(int name) {
    int variable = problem.variableNamed(name);
    if (variable >= 0) {
      return problem.scale().apply(whenTrue[variable]);
    }
    if (!question.type().isWeighted()) {
      return BigFraction.of(total.getNumerator().shiftRight(1));
    }
    Weight weight = question.weight(name);
    BigFraction both = weight.positive().add(weight.negative());
    if (both.signum() != 0) {
      return total.multiply(weight.positive()).divide(both);
    }
    Map<Integer, Weight> weights = new HashMap<>(question.weights());
    weights.put(name, new Weight(weight.positive(), BigFraction.ZERO));
    Question fixed =
        new Question(question.type(), weights, question.defaultWeight(), question.shown());
    return Translation.of(formula, fixed, Budget.unlimited()).scale().apply(circuit.total());
  }

  /** The true variables of a model drawn uniformly. Needs a plain question and a total above 0. */
  public BitSet sample(RandomGenerator random) {
    BitSet model = circuit.sample(random);
    for (int name = 1, used = 0; name <= formula.variables(); name++) {
      if (used < problem.variables() && problem.name(used) == name) {
        used++;
      } else {
        model.set(name, random.nextBoolean());
      }
    }
    return model;
  }
}
