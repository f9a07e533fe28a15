package dev.cnflens.ide.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.BudgetExceeded.Reason;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.Estimate;
import dev.cnflens.count.api.Estimation;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EstimateDigitsTest {
  private static final Estimation ESTIMATION =
      new Estimation(
          Optional.of(new Estimate(Rational.of(8100), Rational.of(6200), Rational.of(9500))),
          Optional.of(Rational.of(5000)));

  @Test
  void noLineOfAnEstimateLooksLikeAnAnswer() {
    assertEquals(
        """
        s SATISFIABLE
        c s type mc
        c o lower bound 12
        c o upper bound 65536
        c o estimate 8.1e3
        c o estimate range 6.2e3 to 9.5e3
        c o the estimate's range is not proven: it is too low if the samples have missed a rich region
        c o with 99% confidence at least 5e3\
        """,
        String.join("\n", CountLines.bounds(Question.PLAIN, bounds(12))));
  }

  @Test
  void aProvenBoundCutsTheRangeShortAndTheStatusStays() {
    Outcome.Unfinished outcome = new Outcome.Unfinished(Reason.TIME, bounds(8123));
    assertEquals(
        "{'status':'bounds','type':'mc','variables':16,'clauses':0,'satisfiable':true,"
            + "'lower':'8123','upper':'65536','estimate':'8.123e3','estimateLow':'8.123e3',"
            + "'estimateHigh':'9.5e3','reason':'time'}",
        CountJson.bounds(Formula.of(16, new int[0][]), Question.PLAIN, outcome)
            .toString()
            .replace('"', '\''));
  }

  private static Bounds bounds(int lower) {
    return new Bounds(Rational.of(lower), Rational.of(65536), true, ESTIMATION);
  }
}
