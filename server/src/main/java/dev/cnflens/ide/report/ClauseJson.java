package dev.cnflens.ide.report;

import com.google.gson.JsonObject;
import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.Counter;
import dev.cnflens.formula.Formula;
import java.util.Locale;

/** The object that {@code cnfLens.clause} returns. */
public final class ClauseJson {
  private ClauseJson() {}

  /** Where the budget ends, the figures still missing are left out, and {@code reason} says why. */
  public static JsonObject of(Formula formula, int clause, Counter counter, Budget budget) {
    JsonObject json = new JsonObject();
    json.addProperty("alone", Impact.alone(formula, clause).toString());
    try {
      json.addProperty("only", counter.onlyToExclude(formula, clause, budget).toString());
      json.addProperty("new", counter.firstToExclude(formula, clause, budget).toString());
    } catch (BudgetExceeded e) {
      json.addProperty("reason", e.reason().name().toLowerCase(Locale.ROOT));
    }
    return json;
  }
}
