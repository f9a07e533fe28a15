package dev.cnflens.choose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.ConstraintSink;
import dev.cnflens.formula.Formula;
import dev.cnflens.testing.RandomFormulas;
import dev.cnflens.testing.TruthTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RepairsTest {
  private static final Budget ALL = Budget.unlimited();

  @Property(tries = 800, seed = "1")
  void aRepairIsAsSmallAsTheTruthTableAllows(@ForAll long seed) {
    Random random = new Random(seed);
    int variables = 1 + random.nextInt(6);
    List<IntPredicate> meanings = new ArrayList<>();
    Formula formula = formula(random, variables, meanings);
    int[] assumptions = RandomFormulas.clause(random, variables, random.nextInt(6));
    List<Repair> onTheWay = new ArrayList<>();
    long turn = random.nextBoolean() ? 20 : Optimizer.TURN_STEPS;

    Repair repair = new Repairs(formula, assumptions, onTheWay::add, turn).smallest(ALL);

    int fewest = Integer.MAX_VALUE;
    int fewestAssumptions = Integer.MAX_VALUE;
    for (int model : IntStream.range(0, 1 << variables).toArray()) {
      int lines = (int) meanings.stream().filter(holds -> !holds.test(model)).count();
      int assumed =
          (int)
              IntStream.of(assumptions)
                  .distinct()
                  .filter(l -> !TruthTable.isTrue(l, model))
                  .count();
      fewest = Math.min(fewest, lines + assumed);
      fewestAssumptions = lines == 0 ? Math.min(fewestAssumptions, assumed) : fewestAssumptions;
    }
    assertEquals(fewest, repair.size());
    assertTrue(repair.optimal());
    assertEquals(fewestAssumptions == fewest, repair.constraints().isEmpty());
    assertEquals(
        Optional.of(fewestAssumptions).filter(size -> size < Integer.MAX_VALUE),
        new Repairs(formula, assumptions, found -> {}).ofAssumptions(ALL).map(Repair::size));
    onTheWay.forEach(found -> assertFalse(found.optimal()));
    onTheWay.add(repair);
    for (Repair found : onTheWay) {
      assertTrue(
          IntStream.range(0, 1 << variables)
              .anyMatch(m -> allows(found, meanings, assumptions, m)));
    }
  }

  @Test
  void amongTheSmallestRepairsAShortAndLateConstraintGoes() {
    Formula.Builder builder = new Formula.Builder().addClause(1).addClause(-1, 2).addClause(3);
    ConstraintSink law = builder.beginConstraint();
    law.require(-2, 4);
    law.require(-2, -4);
    assertEquals(
        List.of(1), new Repairs(builder.build(4), new int[0], r -> {}).smallest(ALL).constraints());
  }

  private static boolean allows(
      Repair repair, List<IntPredicate> meanings, int[] assumptions, int model) {
    return IntStream.range(0, meanings.size())
            .allMatch(line -> repair.constraints().contains(line) || meanings.get(line).test(model))
        && IntStream.of(assumptions)
            .allMatch(l -> repair.assumptions().contains(l) || TruthTable.isTrue(l, model));
  }

  /** Plain clauses, and up to three rules "((a and b) or c) and d", which have a helper each. */
  private static Formula formula(Random random, int variables, List<IntPredicate> meanings) {
    Formula.Builder builder = new Formula.Builder();
    for (int left = random.nextInt(25); left > 0; left--) {
      if (builder.helperCount() < 3 && random.nextInt(4) == 0) {
        int[] l = RandomFormulas.clause(random, variables, 4);
        ConstraintSink rule = builder.beginConstraint();
        int both = rule.newHelper();
        rule.define(-both, l[0]);
        rule.define(-both, l[1]);
        rule.define(both, -l[0], -l[1]);
        rule.require(both, l[2]);
        rule.require(l[3]);
        meanings.add(
            m ->
                ((TruthTable.isTrue(l[0], m) && TruthTable.isTrue(l[1], m))
                        || TruthTable.isTrue(l[2], m))
                    && TruthTable.isTrue(l[3], m));
      } else {
        int length = random.nextInt(40) == 0 ? 0 : 1 + random.nextInt(3);
        int[] clause = RandomFormulas.clause(random, variables, length);
        builder.addClause(clause);
        meanings.add(m -> IntStream.of(clause).anyMatch(l -> TruthTable.isTrue(l, m)));
      }
    }
    return builder.build(variables);
  }
}
