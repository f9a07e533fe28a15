package dev.cnflens.ide.hover;

import dev.cnflens.ide.lens.Counts;
import dev.cnflens.query.VariableFacts;
import java.math.BigInteger;

/** What searches have found for one hover. */
public record Figures(Counts counts, OfClause clause, OfVariable variable) {

  /**
   * The figures of the constraint under the pointer.
   *
   * @param falsifying its {@code alone}, which a plain clause does without
   * @param firstToExclude its {@code new}
   * @param onlyToExclude its {@code only}
   * @param gainsModels whether {@code only} is above 0, which takes no count
   */
  public record OfClause(
      Figure<BigInteger> falsifying,
      Figure<BigInteger> firstToExclude,
      Figure<BigInteger> onlyToExclude,
      Figure<Boolean> gainsModels) {}

  /**
   * The figures of the variable under the pointer.
   *
   * @param models the variable's share of #SAT
   * @param answer its share of the answer to the file's own question
   * @param facts what the SAT solver has proven so far, which takes no count
   */
  public record OfVariable(
      Figure<VariableShare> models, Figure<VariableShare> answer, VariableFacts facts) {}
}
