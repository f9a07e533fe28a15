package dev.cnflens.ide.variables;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.formula.Formula;
import dev.cnflens.query.VariableAnalysis;
import dev.cnflens.query.VariableFacts;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The search for forced and tied variables, with reports on the way. One thread at a time may run
 * it, and a run goes on where its budget stopped the last.
 */
public final class FactSearch {
  private static final long STEPS_PER_SLICE = 1_000_000;
  private static final long REPORT_INTERVAL = TimeUnit.MILLISECONDS.toNanos(200);

  /**
   * What has been proven so far.
   *
   * @param statesKnown whether only ties are left to find
   */
  public record Found(VariableFacts facts, boolean statesKnown) {
    public static final Found NOTHING = new Found(VariableFacts.NONE, false);
  }

  private final Formula formula;
  private final int[] assumptions;
  private @Nullable VariableAnalysis analysis;
  private boolean statesKnown;

  public FactSearch(Formula formula, int[] assumptions) {
    this.formula = formula;
    this.assumptions = assumptions.clone();
  }

  /**
   * Searches to the end. Whatever stops it, {@code progress} has heard all that was found.
   *
   * @param first the variables to test before the others
   */
  public Found run(int[] first, Budget budget, Consumer<Found> progress) {
    if (analysis == null) {
      analysis = new VariableAnalysis(formula.withUnits(assumptions), budget);
    }
    VariableAnalysis search = analysis;
    search.prefer(first);
    long lastReport = System.nanoTime();
    try {
      while (!statesKnown || !search.advance(STEPS_PER_SLICE, budget)) {
        statesKnown = statesKnown || search.findStates(STEPS_PER_SLICE, budget);
        if (System.nanoTime() - lastReport > REPORT_INTERVAL) {
          progress.accept(new Found(search.facts(), statesKnown));
          lastReport = System.nanoTime();
        }
      }
    } catch (BudgetExceeded e) {
      progress.accept(new Found(search.facts(), statesKnown));
      throw e;
    }
    return new Found(search.facts(), true);
  }
}
