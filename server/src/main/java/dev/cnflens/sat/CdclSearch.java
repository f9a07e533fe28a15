package dev.cnflens.sat;

import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.budget.Budget;
import dev.cnflens.policy.Knob;
import dev.cnflens.policy.Policy;
import dev.cnflens.sat.Solver.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The complete search: decides the most active variable in scope until all have values, learns from
 * each conflict, and restarts. A search that has proven long also looks for better phases: once by
 * {@link LuckyPhases}, and then again and again by {@link LocalSearch}.
 */
final class CdclSearch {
  private static final int STEPS_PER_DECISION = 10;

  /** The search takes so many steps for one of local search. */
  private static final int LOCAL_SEARCH_SHARE = 2;

  private final Cnf cnf;
  private final Trail trail;
  private final Propagator propagator;
  private final ClauseLearner learner;
  private final Activity activity;
  private final Scope scope;
  private final Policy policy;
  private final Restarts restarts;
  private final Phases phases;
  private @Nullable LocalSearch localSearch;

  /** The level below which the running call must not backtrack. */
  private int base;

  /** How often the periodic work has been done since the last verdict, and when it is due next. */
  private long rounds;

  private long nextRound;
  private long stepsInRound;

  CdclSearch(
      Cnf cnf,
      Trail trail,
      Propagator propagator,
      ClauseLearner learner,
      Activity activity,
      Scope scope,
      Policy policy) {
    this.cnf = cnf;
    this.trail = trail;
    this.propagator = propagator;
    this.learner = learner;
    this.activity = activity;
    this.scope = scope;
    this.policy = policy;
    restarts = new Restarts(policy);
    phases = new Phases(cnf.variables());
  }

  /** Starts on a new question, with a model's values as the phases. */
  void startFrom(Model model) {
    for (int i = 0; i < scope.size(); i++) {
      phases.reset(model.literal(scope.get(i)));
    }
    rounds = 0;
    nextRound = learner.conflicts() + policy.whole(Knob.SOLVER_INTERVAL);
    stepsInRound = 0;
  }

  /** Searches until there is a verdict, or the solver has met {@code limit} conflicts in all. */
  Verdict run(long limit, Budget budget) {
    base = trail.level();
    restarts.begin();
    try {
      for (int i = 0; i < scope.size(); i++) {
        if (trail.isOpen(scope.get(i))) {
          activity.insert(scope.get(i));
        }
      }
      budget.spend(scope.size());
      return search(limit, budget);
    } finally {
      activity.clear();
    }
  }

  private Verdict search(long limit, Budget budget) {
    boolean targets = policy.uses(Knob.TARGET_PHASES);
    while (!activity.isEmpty()) {
      int variable = activity.removeMostActive();
      if (!trail.isOpen(variable)) {
        continue;
      }
      long steps = propagator.takeSteps() + STEPS_PER_DECISION;
      stepsInRound += steps;
      budget.spend(steps);
      if (learner.conflicts() >= limit) {
        return Verdict.UNKNOWN;
      }
      boolean aims = targets && restarts.isStable();
      trail.decide(aims ? phases.target(variable) : phases.saved(variable));
      if (!learner.propagate() && !resolveConflicts(aims, budget)) {
        return Verdict.UNSATISFIABLE;
      }
    }
    return Verdict.SATISFIABLE;
  }

  /** Learns until no clause is false, and restarts if due. Fails if the base has no model. */
  private boolean resolveConflicts(boolean aims, Budget budget) {
    do {
      if (trail.level() == base) {
        return false;
      } else if (aims) {
        phases.updateTarget(trail, base);
      }
      backtrack(Math.max(base, learner.analyze()));
      learner.assertLearned();
      restarts.noteConflict(learner.glue());
    } while (!learner.propagate());
    if (learner.conflicts() >= nextRound) {
      backtrack(base);
      rephase(budget);
    } else if (restarts.takeRestart()) {
      backtrack(base);
    }
    return true;
  }

  /** The periodic work. Both kinds need a model of the whole formula to be the goal. */
  private void rephase(Budget budget) {
    long steps = stepsInRound;
    stepsInRound = 0;
    nextRound = learner.conflicts() + policy.whole(Knob.SOLVER_INTERVAL) * ++rounds;
    phases.releaseTarget();
    if (!scope.isEverything()) {
      return;
    }
    boolean isSolved =
        rounds == 1
            && policy.uses(Knob.LUCKY_PHASES)
            && LuckyPhases.find(phases, trail, propagator, budget);
    if (!isSolved && policy.uses(Knob.LOCAL_SEARCH)) {
      if (localSearch == null) {
        localSearch = new LocalSearch(cnf, budget);
      }
      localSearch.improve(phases, trail, steps / LOCAL_SEARCH_SHARE, budget);
    }
  }

  /** Backtracks, saves the undone values as phases, and puts their variables back on the heap. */
  private void backtrack(int level) {
    if (level < trail.level()) {
      for (int position = trail.start(level + 1); position < trail.size; position++) {
        int literal = trail.literals[position];
        if (scope.contains(variable(literal))) {
          phases.save(literal);
          activity.insert(variable(literal));
        }
      }
      trail.backtrack(level);
    }
  }
}
