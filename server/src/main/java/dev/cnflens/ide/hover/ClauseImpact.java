package dev.cnflens.ide.hover;

import com.google.gson.JsonObject;
import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.Counter;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import java.math.BigInteger;
import java.util.Locale;

/** A clause hover's three counts with all their digits, for scripts. */
public final class ClauseImpact {
  private ClauseImpact() {}

  /** Where the budget ends, the figures still missing are left out, and {@code reason} says why. */
  public static JsonObject json(Formula formula, int clause, Counter counter, Budget budget) {
    JsonObject json = new JsonObject();
    json.addProperty("alone", alone(formula, clause).toString());
    try {
      json.addProperty("only", counter.onlyToExclude(formula, clause, budget).toString());
      json.addProperty("new", counter.firstToExclude(formula, clause, budget).toString());
    } catch (BudgetExceeded e) {
      json.addProperty("reason", e.reason().name().toLowerCase(Locale.ROOT));
    }
    return json;
  }

  static BigInteger alone(Formula formula, int clause) {
    Clause literals = formula.clause(clause);
    return literals.isTautology()
        ? BigInteger.ZERO
        : BigInteger.ONE.shiftLeft(formula.variables() - literals.size());
  }
}
