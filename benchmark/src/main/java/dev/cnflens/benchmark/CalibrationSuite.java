package dev.cnflens.benchmark;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.Estimate;
import dev.cnflens.count.api.Estimation;
import dev.cnflens.count.estimate.Estimator;
import dev.cnflens.count.plan.Plan;
import dev.cnflens.count.plan.Preparation;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.Translation;
import dev.cnflens.count.simplify.Simplifier;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.numbers.MachineNumbers;
import dev.cnflens.policy.Policy;
import dev.cnflens.syntax.ParseResult;
import java.io.IOException;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Runs the estimator alone, and stops it early: on files whose answer is known, and on {@link
 * RareRegionFamilies}. No proven bound corrects it. It is limited by steps, so its figures are the
 * same on any machine.
 */
final class CalibrationSuite {
  private static final long MILLION = 1_000_000;
  private static final List<Integer> MILLIONS_OF_STEPS = List.of(40, 70, 100, 200);

  /** By the number of steps after which the estimator was asked. */
  private final List<Accuracy> byStop =
      MILLIONS_OF_STEPS.stream().map(steps -> new Accuracy()).toList();

  private CalibrationSuite() {}

  static void run(Bench bench, List<Instance> instances) throws IOException {
    CalibrationSuite families = new CalibrationSuite();
    for (RareRegionFamilies.Member member : RareRegionFamilies.all(1)) {
      families.calibrate(member.name(), member.formula(), member.question(), member.log10());
    }
    families.report(bench, "The estimator on formulas with a rare, heavy region");
    CalibrationSuite files = new CalibrationSuite();
    for (Instance instance : instances) {
      if (instance.log10().isPresent()) {
        ParseResult reading = Snapshot.ofFile(instance.text(), instance.name()).reading();
        Question question = instance.isPlain() ? Question.PLAIN : reading.question().orElseThrow();
        files.calibrate(instance.name(), reading.formula(), question, instance.log10().get());
      }
    }
    files.report(bench, "The estimator, stopped early");
  }

  private void report(Bench bench, String title) {
    bench.report().table(title, Accuracy.columns("Million steps"));
    for (int stop = 0; stop < byStop.size(); stop++) {
      bench.report().row(byStop.get(stop).row(MILLIONS_OF_STEPS.get(stop).toString()));
    }
  }

  private void calibrate(String name, Formula formula, Question question, double truth) {
    List<Claim> claims = claims(formula, question, MILLIONS_OF_STEPS);
    for (int stop = 0; stop < claims.size(); stop++) {
      Claim claim = claims.get(stop);
      byStop.get(stop).add(claim, truth);
      if (claim.hasRange() && !claim.rangeHolds(truth)) {
        System.err.println(name + " has " + truth + ", outside " + claim);
      }
    }
  }

  /**
   * What the estimator says after each of some rising numbers of steps; nothing if it cannot run.
   */
  static List<Claim> claims(Formula formula, Question question, List<Integer> millionsOfSteps) {
    Budget setUp = Budget.unlimited();
    Preparation initial = Plan.STANDARD.initial();
    CountingInstance problem =
        Simplifier.simplify(
            Translation.of(formula, question, setUp), initial.round(), initial.effort(), setUp);
    if (!Estimator.canEstimate(problem)) {
      return List.of();
    }
    Estimator estimator = new Estimator(Policy.STANDARD);
    Budget budget = Budget.unlimited();
    estimator.add(problem, budget);
    List<Claim> claims = new ArrayList<>();
    for (int millions : millionsOfSteps) {
      long steps = millions * MILLION - budget.spent();
      budget.runFor(steps + MILLION, share -> estimator.advance(steps, share));
      claims.add(claim(estimator.result().scaledBy(problem.scale())));
    }
    return claims;
  }

  private static Claim claim(Estimation estimation) {
    Optional<Estimate> estimate = estimation.estimate();
    return new Claim(
        log10(estimate.map(Estimate::value)),
        log10(estimate.map(Estimate::low)),
        log10(estimate.map(Estimate::high)),
        Double.NaN,
        Double.NaN,
        log10(estimation.likelyLower()));
  }

  private static double log10(Optional<Rational> number) {
    return number
        .map(value -> Claim.log10(MachineNumbers.sampled(value, RoundingMode.HALF_EVEN)))
        .orElse(Double.NaN);
  }
}
