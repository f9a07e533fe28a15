package dev.cnflens.ide.report;

import com.google.gson.JsonObject;
import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.ConstraintCounts;
import java.util.Locale;

/** The object that {@code cnfLens.clause} returns. */
public final class ClauseJson {
  private ClauseJson() {}

  /** Where the budget ends, the figures still missing are left out, and {@code reason} says why. */
  public static JsonObject of(ConstraintCounts counts, int constraint, Budget budget) {
    JsonObject json = new JsonObject();
    try {
      json.addProperty("alone", counts.falsifying(constraint, budget).toString());
      json.addProperty("only", counts.onlyToExclude(constraint, budget).toString());
      json.addProperty("new", counts.firstToExclude(constraint, budget).toString());
    } catch (BudgetExceeded e) {
      json.addProperty("reason", e.reason().name().toLowerCase(Locale.ROOT));
    }
    return json;
  }
}
