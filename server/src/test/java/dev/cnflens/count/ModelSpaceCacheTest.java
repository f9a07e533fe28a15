package dev.cnflens.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.space.ModelSpace;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.testing.RandomFormulas;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModelSpaceCacheTest {
  private final Random random = new Random(1);
  private final Formula formula = formula();
  private final CacheMemory memory = new CacheMemory(1 << 26);

  @Test
  void aSpaceIsKeptForItsOwnFormulaOnly() {
    Counter counter = new Counter(memory);
    assertSame(space(counter), space(counter));
    assertEquals(Optional.empty(), counter.knownModelSpace(formula(), Question.PLAIN));
  }

  @Test
  void manyDocumentsStayWithinTheLimitAndAnEvictedCircuitIsCompiledAgain() {
    List<Counter> counters = Stream.generate(() -> new Counter(memory)).limit(12).toList();
    ModelSpace first = space(counters.get(0));
    long limit = 3 * memory.used();
    memory.setLimit(limit);

    for (Counter counter : counters) {
      space(counter);
      assertTrue(memory.used() <= limit, () -> memory.used() + " of " + limit);
    }

    long held =
        counters.stream().flatMap(c -> c.knownModelSpace(formula, Question.PLAIN).stream()).count();
    assertTrue(held >= 1 && held <= 3, () -> held + " circuits");
    ModelSpace again = space(counters.get(0));
    assertNotSame(first, again);
    assertEquals(first.total(), again.total());
    assertTrue(memory.used() <= limit);
  }

  private ModelSpace space(Counter counter) {
    return counter.modelSpace(formula, Question.PLAIN, Budget.unlimited());
  }

  private Formula formula() {
    Formula.Builder builder = new Formula.Builder();
    for (int clause = 0; clause < 90; clause++) {
      builder.addClause(RandomFormulas.clause(random, 36, 3));
    }
    return builder.build(36);
  }
}
