package dev.cnflens.ide.report;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.Estimate;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.numbers.MachineNumbers;
import dev.cnflens.syntax.Numerals;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The Model Counting Competition's output. Whatever it does not define is on a {@code c o} line.
 */
public final class CountLines {
  private CountLines() {}

  public static List<String> exact(Formula formula, Question question, Outcome.Exact outcome) {
    Rational value = outcome.value();
    List<String> lines = new ArrayList<>();
    lines.add(outcome.satisfiable() ? "s SATISFIABLE" : "s UNSATISFIABLE");
    lines.add("c s type " + question.type().code());
    lines.add(
        (value.signum() < 0 ? "c s neglog10-estimate " : "c s log10-estimate ")
            + MachineNumbers.log10(value));
    lines.add(
        (question.type().isWeighted() ? "c s exact arb float " : "c s exact arb int ")
            + MachineNumbers.value(value));
    if (!MachineNumbers.isExact(value)) {
      String fraction = MachineNumbers.fraction(value);
      lines.add("c s exact arb frac " + fraction);
      lines.add("c o rounded to " + MachineNumbers.VALUE_DIGITS + " significant digits");
      lines.add("c o fraction " + fraction);
    }
    if (question.isPlain()) {
      BigInteger models = outcome.models();
      lines.add("c o #FAL " + BigInteger.ONE.shiftLeft(formula.ownVariables()).subtract(models));
      lines.add("c o degree " + MachineNumbers.degree(models, formula.ownVariables()));
    }
    addFactor(question, lines);
    return lines;
  }

  public static List<String> bounds(Question question, Bounds bounds) {
    List<String> lines = new ArrayList<>();
    lines.add(bounds.satisfiable() ? "s SATISFIABLE" : "s UNKNOWN");
    lines.add("c s type " + question.type().code());
    lines.add("c o lower bound " + MachineNumbers.lowerBound(bounds.lower()));
    lines.add("c o upper bound " + MachineNumbers.upperBound(bounds.upper()));
    EstimateDigits.of(bounds)
        .ifPresent(
            estimate -> {
              lines.add("c o estimate " + estimate.value());
              lines.add("c o estimate range " + estimate.low() + " to " + estimate.high());
              lines.add("c o the estimate's range " + Estimate.MEANING);
            });
    EstimateDigits.likelyLower(bounds)
        .ifPresent(bound -> lines.add("c o with 99% confidence at least " + bound));
    addFactor(question, lines);
    return lines;
  }

  private static void addFactor(Question question, List<String> lines) {
    if (question.hasFactor()) {
      lines.add("c o multiplied by the file's factor " + Numerals.spell(question.factor()));
    }
  }
}
