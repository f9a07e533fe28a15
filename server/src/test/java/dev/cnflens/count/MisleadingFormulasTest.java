package dev.cnflens.count;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.Estimate;
import dev.cnflens.count.api.Estimation;
import dev.cnflens.count.estimate.Estimator;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.policy.Policy;
import dev.cnflens.syntax.ParseResult;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nearly all of these counts lies in a region that ordinary samples never enter. */
class MisleadingFormulasTest {
  @ParameterizedTest
  @CsvSource({"estimate-heavy-mode.cnf, 1.57e12", "estimate-hidden-mode.cnf, 1.24e24"})
  void theRegionIsFoundAndNoRangeMissesOnTheWay(String file, BigDecimal answer) throws IOException {
    String text = Files.readString(Path.of("src/test/resources/reported/commands", file));
    ParseResult reading = Snapshot.ofFile(text, file).reading();
    CountingInstance problem =
        Instances.simplified(reading.formula(), reading.question().orElseThrow());
    Rational truth = Rational.of(answer.toBigInteger());
    Estimator estimator = new Estimator(Policy.STANDARD);
    estimator.add(problem, Budget.unlimited());
    Estimation estimation = Estimation.NONE;
    for (int turn = 0; turn < 100 && estimation.estimate().isEmpty(); turn++) {
      estimator.advance(4_000_000, Budget.unlimited());
      estimation = estimator.result().scaledBy(problem.scale());
    }
    Estimate first = estimation.estimate().orElseThrow();
    assertTrue(
        first.low().compareTo(truth) <= 0 && truth.compareTo(first.high()) <= 0, first.toString());
  }
}
