package dev.cnflens.ide.variables;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.lens.CountState;
import dev.cnflens.query.VariableFacts;
import java.util.List;
import java.util.Optional;

/**
 * All that is known at one moment of a text's variables under some assumptions.
 *
 * @param shares of the file's own question under the assumptions
 * @param whole the answer to that question without assumptions
 * @param progress how far the count under the assumptions has come, while its answer is unknown
 * @param working whether more is on its way
 * @param shortfalls a sentence for each search that ended without its result
 */
public record Scenario(
    Snapshot snapshot,
    AssumptionSet assumptions,
    VariableFacts facts,
    Optional<Shares> shares,
    Optional<Rational> whole,
    CountState progress,
    boolean working,
    List<String> shortfalls) {

  /** The answer to the file's own question under the assumptions, once it is known. */
  public Optional<Rational> total() {
    return facts.isUnsatisfiable() ? Optional.of(Rational.ZERO) : shares.map(Shares::total);
  }

  Question question() {
    return snapshot.reading().question().orElse(Question.PLAIN);
  }

  /** Whether the question's answer is a number of models, rather than a weight. */
  boolean countsModels() {
    return !question().type().isWeighted() && !question().hasFactor();
  }
}
