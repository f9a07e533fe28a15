package dev.cnflens.sat;

import static dev.cnflens.sat.Literals.not;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Adjacency;
import dev.cnflens.formula.IntList;
import dev.cnflens.policy.Knob;
import dev.cnflens.policy.Policy;

/**
 * Conflict-driven clause learning on top of whatever its caller has decided.
 *
 * <p>The caller owns the trail up to the current level, the <em>base</em>; solving never backtracks
 * below it. A learned clause that would propagate lower does so at the base. Implications missed
 * that way cost time but never an answer, because learned clauses are redundant.
 *
 * <p>Most calls come from the counter and differ from the last by a literal. So a call first tries
 * {@link ModelRepair}, and runs the complete {@link CdclSearch} only if that meets many conflicts.
 */
public final class Solver {
  /** The answer to a call. */
  public enum Verdict {
    SATISFIABLE,
    UNSATISFIABLE,
    UNKNOWN
  }

  public static final long NO_LIMIT = Long.MAX_VALUE;
  private static final int REPAIR_CONFLICTS = 10;

  private final Trail trail;
  private final Propagator propagator;
  private final Activity activity;
  private final LearnedClauses learned;
  private final ClauseLearner learner;
  private final Model model;
  private final Scope scope;
  private final ModelRepair repair;
  private final CdclSearch search;
  private boolean contradictory;
  private boolean hasModel;

  /** False once a clause has been added, since the model's repair knows only the first clauses. */
  private boolean repairs;

  /** Whether the last search ended without a verdict, so that the next should keep its phases. */
  private boolean undecided;

  /** Spends nothing, but checks the budget between its passes, which are long on a huge formula. */
  public Solver(Cnf cnf, Budget budget) {
    this(cnf, Policy.STANDARD, budget);
  }

  public Solver(Cnf cnf, Policy policy, Budget budget) {
    trail = new Trail(cnf.variables());
    ClauseArena arena = new ClauseArena(Math.toIntExact(cnf.size()));
    for (int[] clause : cnf.clauses()) {
      if (clause.length > 2) {
        arena.add(clause, ClauseArena.IRREDUNDANT);
      } else if (clause.length == 0 || (clause.length == 1 && !trail.setFact(clause[0]))) {
        contradictory = true;
      }
    }
    budget.check();
    Adjacency implications = cnf.implications();
    budget.check();
    propagator = new Propagator(trail, arena, implications);
    budget.check();
    activity = new Activity(cnf.variables());
    learned = new LearnedClauses(trail, arena, propagator, policy);
    ConflictAnalysis analysis = new ConflictAnalysis(trail, arena, activity, learned, policy);
    learner = new ClauseLearner(trail, arena, propagator, learned, analysis);
    model = new Model(trail, arena, activity);
    budget.check();
    scope = new Scope(cnf.variables());
    repair = new ModelRepair(trail, propagator, learner, model, scope);
    repairs = policy.uses(Knob.MODEL_REPAIR);
    search = new CdclSearch(cnf, trail, propagator, learner, activity, scope, policy);
    contradictory = contradictory || !learner.propagate();
  }

  public Trail trail() {
    return trail;
  }

  public Model model() {
    return model;
  }

  public Activity activity() {
    return activity;
  }

  /** Whether the clauses are already known to have no model. */
  public boolean isContradictory() {
    return contradictory;
  }

  /** How many conflicts all calls have met. */
  public long conflicts() {
    return learner.conflicts();
  }

  /** The work done since the last call, for a caller that decides and propagates by itself. */
  public long takeSteps() {
    return propagator.takeSteps() + model.takeSteps();
  }

  /**
   * Opens a level in which an open literal, or none, is true, and propagates. If that fails, the
   * caller must backtrack.
   */
  public boolean decide(int literal) {
    trail.openLevel();
    if (literal != Literals.NONE) {
      trail.assign(literal, Trail.NO_REASON);
    }
    learner.clearConflict();
    return learner.setFacts() && learner.propagate();
  }

  /**
   * Decides a literal whose negation is in no open clause, and puts it into the model. Before: the
   * trail has a model, so it still has one.
   */
  public void decidePure(int literal) {
    model.change(literal);
    boolean holds = decide(literal);
    assert holds : "a pure literal has led to a conflict";
  }

  /** Learns from the failure of a level that {@link #decide} opened, before it is undone. */
  public void learnFromFailure() {
    if (learner.hasConflict()) {
      learner.analyze();
      learner.store();
    }
  }

  /** Adds a unit clause that the caller knows to follow. Needs level 0. */
  public void addFact(int literal) {
    assert trail.level() == 0 : "a fact would be undone with level " + trail.level();
    contradictory = contradictory || !trail.setFact(literal) || !learner.propagate();
  }

  /**
   * Adds any clause on the solver's variables, for good, and backtracks to level 0. The model stays
   * as it is until the next call to {@link #solve}.
   */
  public void addClause(int... literals) {
    trail.backtrack(0);
    repairs = false;
    int[] clause = Numbering.normalise(literals.clone());
    if (clause == null || contradictory) {
      return;
    }
    IntList open = new IntList();
    for (int literal : clause) {
      if (trail.isTrue(literal)) {
        return;
      } else if (!trail.isFalse(literal)) {
        open.add(literal);
      }
    }
    switch (open.size()) {
      case 0 -> contradictory = true;
      case 1 -> addFact(open.get(0));
      default -> learned.add(open.toArray(), ClauseArena.IRREDUNDANT);
    }
  }

  /**
   * Solves the whole formula under assumptions, from level 0. The trail stays at the assumptions'
   * level until the next call, for {@link #failedAssumptions}.
   */
  public Verdict solve(int[] assumptions, long conflictLimit, Budget budget) {
    trail.backtrack(0);
    learner.clearConflict();
    contradictory = contradictory || !learner.setFacts() || !learner.propagate();
    learner.forgetFacts();
    if (contradictory) {
      return Verdict.UNSATISFIABLE;
    }
    scope.addAll();
    Verdict verdict =
        assume(assumptions) ? extend(0, conflictLimit, budget) : Verdict.UNSATISFIABLE;
    model.commit();
    contradictory = verdict == Verdict.UNSATISFIABLE && assumptions.length == 0;
    budget.spend(takeSteps());
    return verdict;
  }

  public boolean isSatisfiable(Budget budget, int... assumptions) {
    return solve(assumptions, NO_LIMIT, budget) == Verdict.SATISFIABLE;
  }

  /** After an unsatisfiable call: those of its assumptions that were enough to make it so. */
  public int[] failedAssumptions(int[] assumptions) {
    if (contradictory) {
      return new int[0];
    }
    if (learner.hasConflict()) {
      return learner.analyzeFinal();
    }
    for (int literal : assumptions) {
      if (trail.isFalse(literal)) {
        boolean opposed = trail.levels[variable(literal)] > 0;
        return opposed ? new int[] {literal, not(literal)} : new int[] {literal};
      }
    }
    throw new IllegalStateException("The last call did not fail");
  }

  /** Whether the current level holds a literal that the model does not. */
  public boolean departsFromModel() {
    for (int position = trail.start(trail.level()); position < trail.size; position++) {
      if (!model.holds(trail.literals[position])) {
        return true;
      }
    }
    return false;
  }

  public void clearScope() {
    scope.clear();
  }

  public void addToScope(int variable) {
    scope.add(variable);
  }

  /**
   * Makes the model satisfy the open clauses on the variables in scope, if the trail allows that.
   * Before: no open clause leaves the scope, and the model satisfied those clauses at the level
   * below. A call that ends without a verdict can be repeated.
   */
  public Verdict repairModel(long conflictLimit, Budget budget) {
    return extend(trail.start(trail.level()), conflictLimit, budget);
  }

  Propagator propagator() {
    return propagator;
  }

  /**
   * Whether assumptions prove contradictory within a limit. Leaves the trail and model as they
   * were.
   */
  boolean refutes(int[] assumptions, long conflictLimit, Budget budget) {
    int from = trail.size;
    boolean refuted =
        !assume(assumptions) || extend(from, conflictLimit, budget) == Verdict.UNSATISFIABLE;
    trail.backtrack(0);
    model.undo(0);
    budget.spend(takeSteps());
    return refuted;
  }

  /** Needs level 0, whose literals stay. */
  void forgetLearned() {
    learned.clear();
    learner.forgetFacts();
  }

  private boolean assume(int[] assumptions) {
    if (assumptions.length > 0) {
      trail.openLevel();
    }
    for (int literal : assumptions) {
      if (trail.isFalse(literal)) {
        return false;
      }
      if (!trail.isTrue(literal)) {
        trail.assign(literal, Trail.NO_REASON);
      }
    }
    return learner.propagate();
  }

  /** Looks for a model that extends the trail, which agrees with the last before {@code from}. */
  private Verdict extend(int from, long conflictLimit, Budget budget) {
    assert trail.propagated == trail.size : "the base has not been propagated";
    int base = trail.level();
    long limit = conflicts() + Math.min(conflictLimit, Long.MAX_VALUE - conflicts());
    try {
      Verdict verdict =
          hasModel && repairs
              ? repair.run(from, Math.min(limit, conflicts() + REPAIR_CONFLICTS), budget)
              : Verdict.UNKNOWN;
      if (verdict == Verdict.UNKNOWN && conflicts() < limit) {
        trail.backtrack(base);
        if (!undecided) {
          search.startFrom(model);
        }
        undecided = true;
        verdict = search.run(limit, budget);
      }
      undecided &= verdict == Verdict.UNKNOWN;
      if (verdict == Verdict.SATISFIABLE) {
        model.adopt(from, scope);
        hasModel = true;
      }
      return verdict;
    } finally {
      trail.backtrack(base);
    }
  }
}
