package dev.cnflens.choose.cover;

import dev.cnflens.budget.BudgetExceeded.Reason;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Models, and how many interactions they cover. An interaction is a value of one shown variable, or
 * the values of two, that some model has.
 *
 * @param models each as the set of its true shown variables
 * @param interactions exact if the sample is complete; otherwise those not yet proven impossible
 * @param stopped why the search ended before the sample was complete, if it did
 */
public record CoveringSample(
    List<BitSet> models, long covered, long interactions, Optional<Reason> stopped) {

  public boolean isComplete() {
    return covered == interactions && stopped.isEmpty();
  }
}
