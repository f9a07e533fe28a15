package dev.cnflens.count.reuse;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.count.plan.Calculation;
import java.util.function.Consumer;

/** The calculation after an edit whose answer is known already. */
record KnownCount(Exact answer) implements Calculation {
  @Override
  public Exact run(CountOptions options, Budget budget, Consumer<Bounds> progress) {
    return answer;
  }

  @Override
  public Bounds bounds() {
    return new Bounds(answer.value(), answer.value(), answer.satisfiable());
  }

  @Override
  public long bytes() {
    return 0;
  }
}
