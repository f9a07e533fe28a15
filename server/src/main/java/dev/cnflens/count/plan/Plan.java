package dev.cnflens.count.plan;

import static dev.cnflens.count.simplify.Technique.BACKBONE;
import static dev.cnflens.count.simplify.Technique.ELIMINATION;
import static dev.cnflens.count.simplify.Technique.EQUIVALENCES;
import static dev.cnflens.count.simplify.Technique.REDUNDANCY;
import static dev.cnflens.count.simplify.Technique.SUBSUMPTION;
import static dev.cnflens.count.simplify.Technique.VIVIFICATION;
import static dev.cnflens.count.simplify.Technique.WIDE_ELIMINATION;

import java.util.List;

/**
 * The effort that a problem gets as it proves hard. Most files are counted before any preparation
 * would have paid, so the first strategy has none; each later one costs about as much to prepare as
 * the search before it has taken.
 *
 * @param strategies in the order in which they join; at least two must never give up
 * @param turn the steps that one of them searches at a time
 */
public record Plan(List<Preparation> preparations, List<Strategy> strategies, long turn) {
  /** A million steps take 3 to 10 ms. */
  private static final long M = 1_000_000;

  private static final long FOREVER = Long.MAX_VALUE;

  /** Follows the decomposition, and lets clauses and conflicts only break ties. */
  public static final double STRICT_ORDER = 1e6;

  private static final double LOOSE_ORDER = 15;

  public static final Plan STANDARD =
      new Plan(
          List.of(
              new Preparation(
                  List.of(
                      EQUIVALENCES,
                      SUBSUMPTION,
                      BACKBONE,
                      EQUIVALENCES,
                      VIVIFICATION,
                      SUBSUMPTION,
                      ELIMINATION),
                  4 * M,
                  2),
              new Preparation(
                  List.of(
                      BACKBONE, EQUIVALENCES, VIVIFICATION, SUBSUMPTION, ELIMINATION, REDUNDANCY),
                  20 * M,
                  20),
              new Preparation(
                  List.of(WIDE_ELIMINATION, EQUIVALENCES, VIVIFICATION, SUBSUMPTION, REDUNDANCY),
                  20 * M,
                  20)),
          List.of(
              new Strategy(0, STRICT_ORDER, 0, 30 * M),
              new Strategy(1, STRICT_ORDER, 10 * M, 30 * M),
              new Strategy(2, STRICT_ORDER, 50 * M, FOREVER),
              new Strategy(3, STRICT_ORDER, 100 * M, FOREVER),
              new Strategy(1, LOOSE_ORDER, 160 * M, FOREVER)),
          M);
}
