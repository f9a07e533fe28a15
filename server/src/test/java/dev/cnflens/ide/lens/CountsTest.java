package dev.cnflens.ide.lens;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.BudgetExceeded.Reason;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.Estimate;
import dev.cnflens.count.api.Estimation;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.ide.Snapshot;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CountsTest {
  @Test
  void onlyTheCountItselfGetsARange() {
    assertEquals(
        """
        #SAT ≥ 2, ≤ 12 (bounds, satisfiable, counting…)
        #FAL 2^4 − #SAT
        degree #SAT / 2^4\
        """,
        detail(new CountState.Running(Optional.of(bounds(2, 12)))));
  }

  @Test
  void aLaterAttemptNeverLoosensThem() {
    CountState earlier = new CountState.Running(Optional.of(bounds(2, 12)));
    CountState later =
        new CountState.Unfinished(new Outcome.Unfinished(Reason.MEMORY, bounds(0, 9)));
    assertEquals(
        "#SAT ≥ 2, ≤ 9 (bounds, satisfiable, out of memory)",
        detail(later.tightenedBy(earlier)).lines().findFirst().orElseThrow());
  }

  @Test
  void aRunningCountShowsNoNumberAtAll() {
    assertEquals(
        "#SAT counting…\n#FAL counting…\ndegree counting…",
        detail(new CountState.Running(Optional.empty())));
  }

  @Test
  void anEstimateSaysSoAndLeavesTheProvenBoundsToTheDetail() {
    assertEquals(
        List.of(
            "#SAT about 8.1 (estimate, 6.0 to 9.5, counting…)",
            "The estimate's range is not proven: it is too low if the samples have missed a rich region."
                + " Proven: ≥ 2, ≤ 12."),
        detail(running(bounds(2, 12), estimate(81, 60, 95))).lines().limit(2).toList());
  }

  @Test
  void anEstimateStaysWithinTheBoundsOfAnEarlierAttempt() {
    CountState later = running(bounds(0, 16), estimate(81, 60, 95));
    assertEquals(
        "#SAT about 9.0 (estimate, 9.0 to 9.5, counting…)",
        headline(later.tightenedBy(running(bounds(9, 12), Estimation.NONE))));
    assertEquals(
        "#SAT ≥ 10, ≤ 12 (bounds, satisfiable, counting…)",
        headline(later.tightenedBy(running(bounds(10, 12), Estimation.NONE))));
  }

  @Test
  void aLikelyLowerBoundIsShownOnlyAboveTheProvenOne() {
    Estimation likely = new Estimation(Optional.empty(), Optional.of(Rational.of(5)));
    assertEquals(
        "#SAT ≥ 2, ≤ 12 (bounds, ≥ 5.0 with 99% confidence, satisfiable, counting…)",
        headline(running(bounds(2, 12), likely)));
    assertEquals(
        "#SAT ≥ 6, ≤ 12 (bounds, satisfiable, counting…)",
        headline(running(bounds(6, 12), likely)));
  }

  private static Estimation estimate(int tenths, int low, int high) {
    Estimate estimate =
        new Estimate(Rational.of(tenths, 10), Rational.of(low, 10), Rational.of(high, 10));
    return new Estimation(Optional.of(estimate), Optional.empty());
  }

  private static CountState running(Bounds proven, Estimation estimation) {
    return new CountState.Running(
        Optional.of(new Bounds(proven.lower(), proven.upper(), proven.satisfiable(), estimation)));
  }

  private static String headline(CountState state) {
    return detail(state).lines().findFirst().orElseThrow();
  }

  private static Bounds bounds(int lower, int upper) {
    return new Bounds(Rational.of(lower), Rational.of(upper), lower > 0);
  }

  private static String detail(CountState state) {
    Snapshot snapshot = Snapshot.of("p cnf 4 1\n1 2 0\n", null);
    return new Counts(snapshot.reading(), state, state, Optional.empty()).detail();
  }
}
