package dev.cnflens.count.plan;

import static dev.cnflens.count.simplify.Technique.BACKBONE;
import static dev.cnflens.count.simplify.Technique.BLOCKED_CLAUSES;
import static dev.cnflens.count.simplify.Technique.DEAD_GATES;
import static dev.cnflens.count.simplify.Technique.ELIMINATION;
import static dev.cnflens.count.simplify.Technique.EQUIVALENCES;
import static dev.cnflens.count.simplify.Technique.INDEPENDENT_SUPPORT;
import static dev.cnflens.count.simplify.Technique.PERMUTATION_RULES;
import static dev.cnflens.count.simplify.Technique.REDUNDANCY;
import static dev.cnflens.count.simplify.Technique.SUBSUMPTION;
import static dev.cnflens.count.simplify.Technique.VIVIFICATION;
import static dev.cnflens.count.simplify.Technique.WIDE_ELIMINATION;

import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.simplify.Technique;
import dev.cnflens.policy.Knob;
import dev.cnflens.policy.Policy;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The effort that a problem gets as it proves hard. Most files are counted before any preparation
 * would have paid, so the search begins with little. Each preparation builds on the last, and costs
 * about as much as the search before it.
 *
 * @param initial what comes before the first search
 */
public record Plan(Preparation initial, List<Preparation> preparations, Policy policy) {
  private static final long LITERALS_PER_SCALE = 100_000;

  public static final Plan STANDARD = of(Policy.STANDARD);

  /** With the standard policy, but for the steps of a turn. */
  public Plan(Preparation initial, List<Preparation> preparations, long turn) {
    this(initial, preparations, Policy.STANDARD.with(Knob.TURN, (double) turn));
  }

  public static Plan of(Policy policy) {
    List<Preparation> later = new ArrayList<>();
    if (policy.uses(Knob.STAGE_1)) {
      List<Technique> round =
          round(
              policy,
              PERMUTATION_RULES,
              DEAD_GATES,
              EQUIVALENCES,
              SUBSUMPTION,
              BACKBONE,
              EQUIVALENCES,
              VIVIFICATION,
              SUBSUMPTION,
              ELIMINATION);
      later.add(
          new Preparation(
              policy.whole(Knob.STAGE_1_START), round, policy.whole(Knob.STAGE_1_EFFORT), 3));
    }
    long effort = policy.whole(Knob.STAGE_2_EFFORT);
    if (policy.uses(Knob.STAGE_2)) {
      List<Technique> round =
          round(
              policy,
              BACKBONE,
              EQUIVALENCES,
              VIVIFICATION,
              SUBSUMPTION,
              ELIMINATION,
              REDUNDANCY,
              INDEPENDENT_SUPPORT,
              BLOCKED_CLAUSES);
      later.add(new Preparation(policy.whole(Knob.STAGE_2_START), round, effort, 20));
    }
    if (policy.uses(Knob.STAGE_3)) {
      List<Technique> round =
          round(policy, WIDE_ELIMINATION, EQUIVALENCES, VIVIFICATION, SUBSUMPTION);
      later.add(new Preparation(policy.whole(Knob.STAGE_3_START), round, effort, 20));
    }
    List<Technique> light = round(policy, EQUIVALENCES, SUBSUMPTION);
    return new Plan(new Preparation(0, light, policy.whole(Knob.STAGE_0_EFFORT), 2), later, policy);
  }

  private static List<Technique> round(Policy policy, Technique... techniques) {
    return Stream.of(techniques).filter(technique -> policy.uses(technique.knob())).toList();
  }

  /** The plan's steps suit most files. A very large one needs so many times more to get as far. */
  static long scale(CountingInstance problem) {
    return 1 + problem.cnf().size() / LITERALS_PER_SCALE;
  }

  /** The steps that one attempt takes at a time. */
  public long turn() {
    return policy.whole(Knob.TURN);
  }

  /** All the preparations as one, due when the last is. */
  Preparation thorough() {
    Set<Technique> round = new LinkedHashSet<>(initial.round());
    Preparation last = initial;
    for (Preparation preparation : preparations) {
      round.addAll(preparation.round());
      last = preparation;
    }
    return new Preparation(last.start(), List.copyOf(round), last.effort(), last.decompositions());
  }

  Plan delayedBy(long steps) {
    return withPreparations(preparations.stream().map(early -> early.delayedBy(steps)).toList());
  }

  Plan withPreparations(List<Preparation> others) {
    return new Plan(initial, others, policy);
  }
}
