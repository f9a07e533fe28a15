package dev.cnflens.ide.diff;

import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import dev.cnflens.syntax.ParseResult;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Weights play no part in a comparison of models, so a report must tell when they differ. */
final class WeightComparison {
  private WeightComparison() {}

  /** Whether the factors differ, or the weights of a variable. */
  static boolean differ(VariableMatching matching) {
    ParseResult oldReading = matching.before().snapshot().reading();
    ParseResult newReading = matching.after().snapshot().reading();
    if (oldReading.question().isEmpty() || newReading.question().isEmpty()) {
      return !weightLines(oldReading).equals(weightLines(newReading));
    }
    Question before = matching.before().question();
    Question after = matching.after().question();
    if (!before.factor().equals(after.factor())) {
      return true;
    }
    if (!before.type().isWeighted() && !after.type().isWeighted()) {
      return false;
    }
    BitSet oldRest = matching.before().compared();
    BitSet newRest = matching.after().compared();
    for (int variable : oldRest.stream().toArray()) {
      int image = matching.counterpart(variable);
      if (image != 0) {
        Weight now = after.weight(Math.abs(image));
        if (!before
            .weight(variable)
            .equals(
                image > 0
                    ? now
                    : new Weight(/* positive= */ now.negative(), /* negative= */ now.positive()))) {
          return true;
        }
        oldRest.clear(variable);
        newRest.clear(Math.abs(image));
      }
    }
    return !tally(before, oldRest).equals(tally(after, newRest));
  }

  /** Of variables without a counterpart, only how often each weight occurs can be compared. */
  private static Map<Weight, Integer> tally(Question question, BitSet variables) {
    Map<Weight, Integer> tally = new HashMap<>();
    variables.stream().forEach(variable -> tally.merge(question.weight(variable), 1, Integer::sum));
    tally.remove(Weight.ONE);
    return tally;
  }

  private static List<String> weightLines(ParseResult reading) {
    return Stream.concat(
            reading.directives().weights().stream(), reading.directives().factor().stream())
        .map(line -> line.in(reading.text()))
        .toList();
  }
}
