package dev.cnflens.ide.report;

import com.google.gson.JsonObject;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.numbers.MachineNumbers;
import dev.cnflens.syntax.Numerals;
import java.math.BigInteger;
import java.util.Locale;

/** The object that {@code count --json} prints and {@code cnfLens.counts} returns. */
public final class CountJson {
  private CountJson() {}

  public static JsonObject exact(Formula formula, Question question, Outcome.Exact outcome) {
    JsonObject json = about("exact", formula, question);
    json.addProperty("satisfiable", outcome.satisfiable());
    if (question.isPlain()) {
      BigInteger models = outcome.models();
      BigInteger all = BigInteger.ONE.shiftLeft(formula.ownVariables());
      json.addProperty("sat", models.toString());
      json.addProperty("fal", all.subtract(models).toString());
      json.addProperty("degree", MachineNumbers.degree(models, formula.ownVariables()));
    } else {
      String value = MachineNumbers.value(outcome.value());
      if (question.type() == Question.Type.MC) {
        // Scripts read the answer of this type from "sat". With a factor, it has no complement.
        json.addProperty("sat", value);
      }
      json.addProperty("value", value);
      if (!MachineNumbers.isExact(outcome.value())) {
        json.addProperty("rounded", true);
        json.addProperty("fraction", MachineNumbers.fraction(outcome.value()));
      }
    }
    return json;
  }

  /** {@code satisfiable} is there only if a model has been found. */
  public static JsonObject bounds(Formula formula, Question question, Outcome.Unfinished outcome) {
    Bounds bounds = outcome.bounds();
    JsonObject json = about("bounds", formula, question);
    if (bounds.satisfiable()) {
      json.addProperty("satisfiable", true);
    }
    json.addProperty("lower", MachineNumbers.lowerBound(bounds.lower()));
    json.addProperty("upper", MachineNumbers.upperBound(bounds.upper()));
    EstimateDigits.of(bounds)
        .ifPresent(
            estimate -> {
              json.addProperty("estimate", estimate.value());
              json.addProperty("estimateLow", estimate.low());
              json.addProperty("estimateHigh", estimate.high());
            });
    EstimateDigits.likelyLower(bounds).ifPresent(bound -> json.addProperty("likelyLower", bound));
    json.addProperty("reason", outcome.reason().name().toLowerCase(Locale.ROOT));
    return json;
  }

  /** For text that has no count, and for a formula that the chosen engine refuses. */
  public static JsonObject unreadable(String message) {
    JsonObject json = new JsonObject();
    json.addProperty("status", "unreadable");
    json.addProperty("message", message);
    return json;
  }

  private static JsonObject about(String status, Formula formula, Question question) {
    JsonObject json = new JsonObject();
    json.addProperty("status", status);
    json.addProperty("type", question.type().code());
    json.addProperty("variables", formula.ownVariables());
    json.addProperty("clauses", formula.constraints().count());
    if (question.hasFactor()) {
      json.addProperty("factor", Numerals.spell(question.factor()));
    }
    return json;
  }
}
