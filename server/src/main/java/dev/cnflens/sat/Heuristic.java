package dev.cnflens.sat;

/** The solver's optional techniques. Each works with any others, and none changes a verdict. */
enum Heuristic {
  /** See {@link ModelRepair}. */
  MODEL_REPAIR,
  /** See {@link ClauseMinimizer}. */
  MINIMIZATION,
  /** See {@link ClauseShrinker}. */
  SHRINKING,
  /** See {@link Restarts}. Without it the search stays in the stable mode. */
  FOCUSED_MODE,
  /** See {@link Phases}. */
  TARGET_PHASES,
  /** See {@link LuckyPhases}. */
  LUCKY_PHASES,
  /** See {@link LocalSearch}. */
  LOCAL_SEARCH
}
