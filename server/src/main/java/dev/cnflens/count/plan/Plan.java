package dev.cnflens.count.plan;

import static dev.cnflens.count.simplify.Technique.BACKBONE;
import static dev.cnflens.count.simplify.Technique.ELIMINATION;
import static dev.cnflens.count.simplify.Technique.EQUIVALENCES;
import static dev.cnflens.count.simplify.Technique.REDUNDANCY;
import static dev.cnflens.count.simplify.Technique.SUBSUMPTION;
import static dev.cnflens.count.simplify.Technique.VIVIFICATION;

import dev.cnflens.count.simplify.Technique;
import java.util.List;

/** Strategies in the order in which they join. */
public record Plan(List<Strategy> strategies, long turn) {
  private static final long M = 1_000_000;
  private static final List<Technique> LIGHT =
      List.of(EQUIVALENCES, SUBSUMPTION, BACKBONE, EQUIVALENCES, VIVIFICATION, SUBSUMPTION);
  private static final List<Technique> FULL =
      List.of(
          EQUIVALENCES,
          SUBSUMPTION,
          BACKBONE,
          EQUIVALENCES,
          VIVIFICATION,
          SUBSUMPTION,
          REDUNDANCY,
          ELIMINATION);
  public static final Plan STANDARD =
      new Plan(
          List.of(
              new Strategy(List.of(), 0, 1e6, 100, 0, 30 * M, 1),
              new Strategy(LIGHT, 10 * M, 1e6, 100, 30 * M, 60 * M, 1),
              new Strategy(FULL, 50 * M, 1e6, 100, 90 * M, Long.MAX_VALUE, 2),
              new Strategy(FULL, 50 * M, 10, 100, 400 * M, Long.MAX_VALUE, 1)),
          2 * M);
}
