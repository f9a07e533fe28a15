package dev.cnflens.choose.cover;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.budget.BudgetExceeded.Reason;
import dev.cnflens.formula.Formula;
import dev.cnflens.query.ModelCursor;
import dev.cnflens.query.VariableAnalysis;
import dev.cnflens.query.VariableFacts;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Numbering;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Solver.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Finds a {@link CoveringSample}: {@link GreedyCover} completes one, and {@link SampleShrinker}
 * makes it smaller until that stalls or the budget ends.
 */
public final class CoveringSearch {
  private final Formula formula;
  private final int[] shown;
  private final boolean pairwise;
  private final Consumer<CoveringSample> progress;
  private CoveringSample best;

  private CoveringSearch(
      Formula formula, int[] shown, boolean pairwise, Consumer<CoveringSample> progress) {
    // A tautology gives a variable that is in no clause a place in the solver.
    Formula.Builder mentioned = new Formula.Builder().addClauses(formula, 0, formula.clauseCount());
    Arrays.stream(shown).forEach(variable -> mentioned.addClause(variable, -variable));
    this.formula = mentioned.build(formula.variables());
    this.shown = shown;
    this.pairwise = pairwise;
    this.progress = progress;
    long conceivable = pairwise ? 2L * shown.length * (shown.length - 1) : 2L * shown.length;
    best = new CoveringSample(List.of(), 0, conceivable, Optional.empty());
  }

  /**
   * The best sample that the budget allows. It is empty and complete if there is no model.
   *
   * @param shown the variables whose values must be covered, rising
   * @param strength 1 for single values, 2 for pairs
   * @param progress hears of each sample that covers more than the last, or is smaller
   */
  public static CoveringSample find(
      Formula formula,
      int[] shown,
      int strength,
      long seed,
      Budget budget,
      Consumer<CoveringSample> progress) {
    assert strength == 1 || strength == 2;
    CoveringSearch search = new CoveringSearch(formula, shown, strength == 2, progress);
    try {
      search.run(seed, budget);
      return search.best;
    } catch (BudgetExceeded e) {
      return search.stoppedBy(e.reason());
    } catch (OutOfMemoryError e) {
      return search.stoppedBy(Reason.MEMORY);
    }
  }

  private void run(long seed, Budget budget) {
    ModelCursor cursor = new ModelCursor(formula, budget);
    if (cursor.start(Solver.NO_LIMIT, budget) != Verdict.SATISFIABLE) {
      best = new CoveringSample(List.of(), 0, 0, Optional.empty());
      return;
    }
    Columns columns = new Columns(shown, pairwise, forcedAndTied(budget), cursor);
    List<boolean[]> complete = coverGreedily(columns, cursor, budget);
    SampleShrinker shrinker =
        new SampleShrinker(
            columns,
            new Numbering(formula).cnf(budget),
            complete,
            new SplittableRandom(seed),
            budget);
    while (shrinker.dropOne(budget)) {
      List<BitSet> models = shrinker.models().stream().map(m -> trueShown(m, cursor)).toList();
      report(models, best.covered(), best.interactions());
    }
  }

  private VariableFacts forcedAndTied(Budget budget) {
    VariableAnalysis analysis =
        new VariableAnalysis(formula, name -> Arrays.binarySearch(shown, name) >= 0, budget);
    while (!analysis.advance(Integer.MAX_VALUE, budget)) {
      budget.check();
    }
    return analysis.facts();
  }

  private List<boolean[]> coverGreedily(Columns columns, ModelCursor cursor, Budget budget) {
    OpenPairs pairs = new OpenPairs(columns, budget);
    GreedyCover greedy = new GreedyCover(columns, cursor, pairs);
    greedy.excludeByPropagation(budget);
    List<boolean[]> sample = new ArrayList<>();
    List<BitSet> models = new ArrayList<>();
    // Where all variables are forced, no pair is open, and any model will do.
    Optional<boolean[]> next = greedy.next(budget).or(() -> Optional.of(cursor.assignment()));
    for (; next.isPresent(); next = greedy.next(budget)) {
      sample.add(next.get());
      models.add(trueShown(next.get(), cursor));
      long covered = columns.forcedInteractions() + pairs.coveredInteractions();
      report(models, covered, covered + pairs.openInteractions());
    }
    report(models, best.covered(), best.covered());
    return sample;
  }

  private BitSet trueShown(boolean[] model, ModelCursor cursor) {
    BitSet names = new BitSet();
    for (int name : shown) {
      names.set(name, model[Literals.positive(cursor.variableNamed(name))]);
    }
    return names;
  }

  private void report(List<BitSet> models, long covered, long interactions) {
    best = new CoveringSample(List.copyOf(models), covered, interactions, Optional.empty());
    progress.accept(best);
  }

  private CoveringSample stoppedBy(Reason reason) {
    return best.isComplete() && !best.models().isEmpty()
        ? best
        : new CoveringSample(
            best.models(), best.covered(), best.interactions(), Optional.of(reason));
  }
}
