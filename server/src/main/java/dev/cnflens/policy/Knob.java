package dev.cnflens.policy;

import static dev.cnflens.policy.Knob.Unit.FACTOR;
import static dev.cnflens.policy.Knob.Unit.NUMBER;
import static dev.cnflens.policy.Knob.Unit.SHARE;
import static dev.cnflens.policy.Knob.Unit.STEPS;
import static dev.cnflens.policy.Knob.Unit.SWITCH;

import java.util.Locale;

/**
 * The table of what a {@link Policy} sets: which techniques run, and how the steps are divided
 * among them. No value changes an answer. A million steps take 3 to 15 ms.
 */
public enum Knob {
  SEARCH(1, SWITCH, "Count by a search with components and a cache"),
  CONTRACTION(1, SWITCH, "Count by joining tables along a tree decomposition"),
  ENUMERATION(1, SWITCH, "Count by plain backtracking"),
  FRONTIER(1, SWITCH, "Contract long, thin circuits in the order of their gates"),
  PARTS(1, SWITCH, "Count a large file's small components, and an edit in them, on their own"),
  GAUSSIAN_ELIMINATION(1, SWITCH, "Solve XOR constraints as linear equations first"),
  LISTING(1, SWITCH, "Count few projected models by one SAT call each"),
  PUBLISHED_METHODS(1, SWITCH, "Give forests and long clauses to the published methods first"),

  EQUIVALENCES(1, SWITCH, "Merge literals that imply each other"),
  SUBSUMPTION(1, SWITCH, "Delete and shorten clauses that contain others"),
  BACKBONE(1, SWITCH, "Fix the literals that are true in every model"),
  VIVIFICATION(1, SWITCH, "Shorten clauses by unit propagation"),
  REDUNDANCY(1, SWITCH, "Delete clauses that the others imply"),
  PERMUTATION_RULES(1, SWITCH, "Add the clauses that a Latin square implies by counting"),
  DEAD_GATES(1, SWITCH, "Eliminate unused gates before anything else"),
  ELIMINATION(1, SWITCH, "Eliminate variables that tie few others together"),
  WIDE_ELIMINATION(1, SWITCH, "Eliminate any variable whose removal adds no clauses"),
  INDEPENDENT_SUPPORT(1, SWITCH, "Find the variables that the shown ones determine"),
  BLOCKED_CLAUSES(1, SWITCH, "Delete clauses that are blocked on a hidden variable"),

  SWEEPS(1, SWITCH, "Decompose by sweeping across the graph"),
  ANNEALING(1, SWITCH, "Improve the best decomposition by simulated annealing"),

  PURE_LITERALS(
      1, SWITCH, "During the search, set the hidden literals whose negation is in no open clause"),

  MODEL_REPAIR(1, SWITCH, "Solve by changing the last model where it broke"),
  MINIMIZATION(1, SWITCH, "Drop the literals of a learned clause that its others imply"),
  SHRINKING(1, SWITCH, "Replace a learned clause's literals of one level by one"),
  FOCUSED_MODE(1, SWITCH, "Alternate between rare and frequent restarts"),
  TARGET_PHASES(1, SWITCH, "Decide as in the longest trail that had no conflict"),
  LUCKY_PHASES(1, SWITCH, "Try to set all variables alike"),
  LOCAL_SEARCH(1, SWITCH, "Take the phases from a random walk"),
  SOLVER_INTERVAL(1000, NUMBER, "Conflicts before the solver's first periodic work"),
  HASH_SEED(0, NUMBER, "Seed of the keys in the component cache"),

  TURN(1e6, STEPS, "One turn of an attempt"),
  STAGE_0_EFFORT(2e6, STEPS, "Limit of each technique, and of the decomposition, in stage 0"),
  STAGE_1_START(12e6, STEPS, "Counting that is done before stage 1 is prepared"),
  STAGE_1_EFFORT(4e6, STEPS, "Limit of each technique in stage 1"),
  STAGE_2_START(28e6, STEPS, "Counting that is done before stage 2 is prepared"),
  STAGE_2_EFFORT(20e6, STEPS, "Limit of each technique in stages 2 and 3"),
  STAGE_3_START(60e6, STEPS, "Counting that is done before stage 3 is prepared"),
  STAGE_1(1, SWITCH, "Prepare stage 1"),
  STAGE_2(1, SWITCH, "Prepare stage 2"),
  STAGE_3(1, SWITCH, "Prepare stage 3"),

  FRONTIER_TRIAL(500, NUMBER, "Rules are contracted first, if that may end within these turns"),
  SOON(4, FACTOR, "An attempt ends soon if it needs at most this times the steps so far"),
  SOON_SHARE(12, SHARE, "An attempt that ends soon"),
  DISTANT(20, FACTOR, "An attempt's end is distant if it needs more than this times those steps"),
  LATER_SHARE(1.0 / 4, SHARE, "An attempt whose end is neither soon nor distant"),
  DISTANT_SHARE(1.0 / 200, SHARE, "An attempt whose end is distant"),
  STAGES_WAIT(2, FACTOR, "No stage is prepared while an attempt needs at most this times those"),
  RESTART_GAIN(1.5, FACTOR, "Contraction or enumeration moves to a stage this much quicker"),

  EXACT_ALONE(500, NUMBER, "Turns of counting before any go to an estimate"),
  EXACT_BEFORE_ESTIMATE(66, NUMBER, "The same where only an estimate is asked for"),
  ESTIMATE_TRIAL(100, NUMBER, "Turns that the estimate and the bounds get in any case"),
  ESTIMATE_REACH(1000, NUMBER, "A first range is within reach if it needs at most so many turns"),
  FIRST_RANGE_SHARE(0.7, SHARE, "The estimate on trial, or while a first range is within reach"),
  WIDE_RANGE_SHARE(0.2, SHARE, "The estimate while its range spans more than a factor of 2"),
  IDLE_ESTIMATE_SHARE(0.06, SHARE, "The estimate once its range is narrow, or out of reach"),
  BOUNDS_STEPS(0.3, FACTOR, "Steps for tighter bounds, for each step of the estimate"),
  REGION_SEARCH_STEPS(0.25, FACTOR, "Steps to look for missed regions, for each step of samples"),

  HARD_COUNT(40, NUMBER, "Turns after which a count leaves a prepared version for its edits"),
  EDIT_TERMS(0.45, FACTOR, "An edit's terms give way to a recount after this part of such a count"),
  EDIT_TRIAL(1.0 / 32, FACTOR, "A term gets this part before a version is prepared for it"),

  CIRCUIT_PATIENCE(4, FACTOR, "Counts replace circuits that take this times a count's steps");

  /** What a value measures. */
  public enum Unit {
    /** 1 for on, 0 for off. */
    SWITCH,
    /** On a formula of up to 100,000 literals, and as many again for each further 100,000. */
    STEPS,
    /** Steps for each step of the search. */
    SHARE,
    FACTOR,
    NUMBER
  }

  private final double standard;
  private final Unit unit;
  private final String meaning;

  Knob(double standard, Unit unit, String meaning) {
    this.standard = standard;
    this.unit = unit;
    this.meaning = meaning;
  }

  public double standard() {
    return standard;
  }

  public Unit unit() {
    return unit;
  }

  public String meaning() {
    return meaning;
  }

  /** The name that the benchmark takes and a trace shows, such as {@code dead-gates}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
