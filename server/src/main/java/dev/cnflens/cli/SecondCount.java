package dev.cnflens.cli;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.CacheMemory;
import dev.cnflens.count.Verification;
import dev.cnflens.count.api.CountLog;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.ide.numbers.MachineNumbers;
import java.util.Optional;

/** What {@code count --verify} found. */
sealed interface SecondCount {
  static SecondCount of(
      Query query, Outcome first, CountLog log, CountOptions options, Budget budget) {
    if (!(first instanceof Outcome.Exact exact)) {
      return new Missing(BudgetExceeded.Reason.TIME);
    }
    try {
      CacheMemory memory = new CacheMemory(Runtime.getRuntime().maxMemory());
      Verification again =
          Verification.of(query.formula(), query.question(), log, options, memory, budget);
      return new Done(log.method().orElseThrow(), exact, again);
    } catch (BudgetExceeded e) {
      return new Missing(e.reason());
    }
  }

  void addTo(JsonObject json);

  /** Which two ways agreed, if they did. */
  Optional<String> agreement();

  /** Throws the command's {@link Failure} unless there are two answers, and they are the same. */
  void requireAgreement();

  record Done(Engine way, Outcome.Exact first, Verification again) implements SecondCount {
    @Override
    public void addTo(JsonObject json) {
      json.addProperty("verified", again.agreesWith(first));
      json.addProperty("secondMethod", again.way().label());
      if (!again.agreesWith(first)) {
        json.addProperty("secondValue", MachineNumbers.value(again.answer().value()));
      }
    }

    @Override
    public Optional<String> agreement() {
      String ways = way.label() + " and " + again.way().label() + " on shuffled variables agree";
      String limit = way == again.way() ? "; no other way applied or finished" : "";
      return again.agreesWith(first) ? Optional.of("verified: " + ways + limit) : Optional.empty();
    }

    @Override
    public void requireAgreement() {
      if (!again.agreesWith(first)) {
        throw new Failure(
            ExitStatus.FINDINGS,
            "The counts differ: %s gives %s, and %s on shuffled variables gives %s. Please report this file."
                .formatted(
                    way.label(),
                    MachineNumbers.value(first.value()),
                    again.way().label(),
                    MachineNumbers.value(again.answer().value())));
      }
    }
  }

  record Missing(BudgetExceeded.Reason reason) implements SecondCount {
    @Override
    public void addTo(JsonObject json) {
      json.add("verified", JsonNull.INSTANCE);
    }

    @Override
    public Optional<String> agreement() {
      return Optional.empty();
    }

    @Override
    public void requireAgreement() {
      throw new Failure(
          ExitStatus.OUT_OF_BUDGET,
          "The count is not verified. " + ResourceLimits.describe(reason));
    }
  }
}
