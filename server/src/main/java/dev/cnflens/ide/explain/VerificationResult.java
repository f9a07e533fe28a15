package dev.cnflens.ide.explain;

import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.Verification;
import dev.cnflens.count.api.CountLog;
import dev.cnflens.count.api.EditRoute;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.ide.numbers.HumanNumbers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a second count says of the first.
 *
 * @param verified null if the second count did not finish
 * @param method null if the first count was derived from an earlier version's
 */
public record VerificationResult(
    @Nullable Boolean verified,
    @Nullable String method,
    @Nullable String secondMethod,
    String message) {

  /** Compares two counts, given the trace of the first. */
  public static VerificationResult of(Exact first, CountLog trace, Verification second) {
    List<EditRoute> route = trace.events(EditRoute.class);
    boolean isDerived = !route.isEmpty() && !route.get(route.size() - 1).beginsAfresh();
    String method = trace.method().filter(any -> !isDerived).map(Engine::label).orElse(null);
    String again = second.way().label();
    String one = method == null ? "the count derived from an earlier version" : method;
    String other = again + " on shuffled variables";
    String value = HumanNumbers.value(first.value());
    if (!second.agreesWith(first)) {
      String message =
          "The counts differ: %s gives %s, and %s gives %s. Please report this file."
              .formatted(one, value, other, HumanNumbers.value(second.answer().value()));
      return new VerificationResult(false, method, again, message);
    }
    String limit = again.equals(method) ? " No other way applied or finished." : "";
    String message = "Verified: %s and %s agree on %s.%s".formatted(one, other, value, limit);
    return new VerificationResult(true, method, again, message);
  }

  public static VerificationResult unfinished(BudgetExceeded.Reason reason) {
    String cause =
        reason == BudgetExceeded.Reason.MEMORY
            ? "memory. Raise cnfLens.memoryMegabytes"
            : "time. Raise cnfLens.timeoutSeconds";
    return new VerificationResult(
        null, null, null, "Not verified: the second count ran out of " + cause + " and try again.");
  }
}
