package dev.cnflens.ide.explain.overview;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.Counter;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.space.ModelSpace;
import dev.cnflens.count.space.ModelSpaceReader;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.explain.overview.Factorization.Component;
import dev.cnflens.query.VariableAnalysis;
import dev.cnflens.query.VariableFacts;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * How #SAT splits into factors, and which variables constrain it most. Whatever its search does not
 * reach in time is left out.
 *
 * @param factors the largest components one by one, and then all others together
 * @param choices the most constraining first
 */
public record Overview(Factorization split, List<Factor> factors, List<Choice> choices) {
  private static final int MOST_FACTORS = 8;
  private static final int MOST_CHOICES = 10;
  private static final long STEPS_FOR_FIXED_VARIABLES = 100_000_000;
  private static final long STEPS_FOR_SHARES = 200_000_000;
  private static final long STEPS_FOR_A_FACTOR = 10_000_000;
  private static final CountOptions ONE_THREAD = new CountOptions(Engine.AUTO, 1);

  /** One component or several, with their count if it is known. */
  public record Factor(List<Component> components, Optional<BigInteger> models) {
    public int variables() {
      return components.stream().mapToInt(component -> component.variables().size()).sum();
    }

    public int clauses() {
      return components.stream().mapToInt(component -> component.clauses().size()).sum();
    }
  }

  /**
   * An open variable's rarer literal with its models, or where those are unknown, the variable.
   *
   * @param clauses the components' clauses that hold the variable
   */
  public record Choice(int literal, Optional<BigInteger> models, int clauses) {}

  /**
   * Empty unless a model is found.
   *
   * @param total #SAT, if it is known
   */
  public static Optional<Overview> of(
      Formula formula, Optional<BigInteger> total, Counter counter, Budget budget) {
    VariableFacts facts = fixedVariables(formula, budget);
    if (!facts.isSatisfiable()) {
      return Optional.empty();
    }
    Factorization split = new Factorization(formula, facts);
    List<Factor> factors = factors(split, total, counter, budget);
    Optional<List<Choice>> byShare =
        total.flatMap(
            models ->
                attempt(
                    budget.withSteps(STEPS_FOR_SHARES),
                    b -> byShare(split, facts, counter.modelSpace(formula, Question.PLAIN, b), b)));
    return Optional.of(
        new Overview(split, factors, byShare.orElseGet(() -> byOccurrences(split, facts))));
  }

  private static VariableFacts fixedVariables(Formula formula, Budget budget) {
    // A helper that is fixed must not hold a component together.
    Optional<VariableAnalysis> analysis =
        attempt(budget, b -> new VariableAnalysis(formula.asPlainClauses(), b));
    if (analysis.isEmpty()) {
      return VariableFacts.NONE;
    }
    attempt(budget, b -> analysis.get().advance(STEPS_FOR_FIXED_VARIABLES, b));
    return analysis.get().facts();
  }

  private static List<Factor> factors(
      Factorization split, Optional<BigInteger> total, Counter counter, Budget budget) {
    List<Component> components = split.components();
    List<Factor> factors = new ArrayList<>();
    int listed = Math.min(components.size(), MOST_FACTORS);
    // The largest is the hardest to count, and the total divided by the others gives it for free.
    Optional<BigInteger> quotient = total.map(models -> models.shiftRight(split.free()));
    for (int i = listed - 1; i >= 0; i--) {
      List<Component> parts = components.subList(i, i == listed - 1 ? components.size() : i + 1);
      Optional<BigInteger> models =
          i == 0 && quotient.isPresent()
              ? quotient
              : attempt(
                  budget.withSteps(STEPS_FOR_A_FACTOR),
                  b ->
                      counter.countUnrelated(
                          split.formulaOf(parts), Question.PLAIN, ONE_THREAD, b));
      quotient = quotient.flatMap(rest -> models.map(rest::divide));
      factors.add(0, new Factor(parts, models));
    }
    return factors;
  }

  private static List<Choice> byShare(
      Factorization split, VariableFacts facts, ModelSpace space, Budget budget) {
    BigInteger total = space.total().numerator();
    ModelSpaceReader reader = new ModelSpaceReader(space);
    return candidates(split, facts)
        .mapToObj(
            variable -> {
              budget.check();
              BigInteger whenTrue = reader.whenTrue(variable, budget).numerator();
              BigInteger rarer = whenTrue.min(total.subtract(whenTrue));
              int literal = rarer.equals(whenTrue) ? variable : -variable;
              return new Choice(literal, Optional.of(rarer), split.occurrences(variable));
            })
        .filter(choice -> choice.models().orElseThrow().signum() > 0)
        .sorted(Comparator.comparing(choice -> choice.models().orElseThrow()))
        .limit(MOST_CHOICES)
        .toList();
  }

  private static List<Choice> byOccurrences(Factorization split, VariableFacts facts) {
    return candidates(split, facts)
        .mapToObj(variable -> new Choice(variable, Optional.empty(), split.occurrences(variable)))
        .sorted(Comparator.comparingInt(choice -> -choice.clauses()))
        .limit(MOST_CHOICES)
        .toList();
  }

  /** Of variables that are tied to each other, the first stands for all. */
  private static IntStream candidates(Factorization split, VariableFacts facts) {
    return split.components().stream()
        .flatMapToInt(component -> IntStream.of(component.variables().toArray()))
        .filter(variable -> facts.same(variable) == 0);
  }

  /** Empty if the budget runs out. A cancellation is passed on. */
  private static <T> Optional<T> attempt(Budget budget, Function<Budget, T> work) {
    try {
      return Optional.of(work.apply(budget));
    } catch (BudgetExceeded e) {
      if (e.reason() == BudgetExceeded.Reason.CANCELLED) {
        throw e;
      }
      return Optional.empty();
    }
  }
}
