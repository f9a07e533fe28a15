package dev.cnflens.methods.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.testing.RandomFormulas;
import dev.cnflens.testing.TruthTable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PatternTableTest {
  private static final String REVISION = "1*0* *001 0*** *1*1 1011";
  private static final TableOptions SORTED = new TableOptions(true, false, false);

  @Test
  void theSecondPapersFirstTable() {
    check(REVISION, TableOptions.DEFAULT, "1*0* 0001 01** 001* 0000 1111 1011", 12, 11, 4, 3, 2);
  }

  @Test
  void theSecondPapersSortedTable() {
    check(REVISION, SORTED, "0*** 1*0* 1111 1011", 8, 4, 3, 3, 2);
  }

  @Test
  void theFirstPapersTable() {
    check(
        "11**** *01*** **01** ***00* ****00",
        TableOptions.DEFAULT,
        "11**** *01*** 0*01** 1001** 01*00* 00000* 10000* 011100",
        48,
        32,
        20,
        12,
        11);
  }

  @Test
  void theVirtualAssistant() {
    check(
        "1**** 001** *1*0* *1**0 ****1",
        TableOptions.DEFAULT,
        "1**** 001** 01*0* 01*10 01*11 000*1",
        16,
        12,
        8,
        6,
        2);
  }

  @Test
  void theShiftedRows() {
    String rows = "000****** *000***** **000**** ***000*** ****000** *****000* ******000";
    assertEquals(BigInteger.valueOf(274), PatternTable.count(formula(rows), Budget.unlimited()));
  }

  @Test
  void theSmallerSplitCutsTheRow() {
    check("111* 1***", new TableOptions(false, true, false), "1***", 14, 8);
    check("111* ***1", new TableOptions(false, true, false), "1110 ***1", 14, 7);
  }

  @Test
  void subsumedClausesAreDeletedFirst() {
    check("111* 1*** 1***", new TableOptions(false, false, true), "1***", 16, 8, 8);
  }

  @Test
  void aContradictionStopsTheTableAndNamesItsClause() {
    check("1* 01 00 11", TableOptions.DEFAULT, "1* 01 00", 2, 1, 0);
    PatternTable table = new PatternTable(formula("00 01 1* 11"), SORTED, Budget.unlimited());
    assertEquals(BigInteger.ZERO, table.count());
    assertEquals(OptionalInt.of(1), table.contradiction());
  }

  @Test
  void everyVariantKeepsIndependentRowsWithTheSameModels() {
    Random random = new Random(3);
    for (int round = 0; round < 2400; round++) {
      Formula formula = RandomFormulas.messy(random, 8);
      TableOptions options = new TableOptions(round % 2 == 0, round % 4 < 2, round % 8 < 4);
      PatternTable table = new PatternTable(formula, options, Budget.unlimited());
      assertEquals(TruthTable.count(formula), table.count(), formula::toString);
      List<Clause> rows = table.rows().stream().map(PatternTable.Row::clause).toList();
      Formula.Builder rewritten = new Formula.Builder();
      for (int i = 0; i < rows.size(); i++) {
        rewritten.addClause(rows.get(i).toArray());
        for (Clause earlier : rows.subList(0, i)) {
          assertTrue(IntStream.of(rows.get(i).toArray()).anyMatch(l -> earlier.contains(-l)));
        }
      }
      assertArrayEquals(
          TruthTable.models(formula), TruthTable.models(rewritten.build(formula.variables())));
    }
  }

  @Test
  void patternsSpanSeveralWords() {
    int[] low = IntStream.rangeClosed(1, 100).toArray();
    int[] high = IntStream.rangeClosed(51, 150).toArray();
    BigInteger falsifying = BigInteger.ONE.shiftLeft(51).subtract(BigInteger.ONE);
    assertEquals(
        BigInteger.ONE.shiftLeft(150).subtract(falsifying).shiftLeft(850),
        PatternTable.count(Formula.of(1000, low, high), Budget.unlimited()));
  }

  @Test
  void aGrowingTableStopsAtItsBudget() {
    Formula.Builder pairs = new Formula.Builder();
    IntStream.range(0, 60).forEach(i -> pairs.addClause(2 * i + 1, 2 * i + 2));
    Formula formula = pairs.build(0);
    Budget little = Budget.unlimited().withMemory(100_000);
    assertEquals(
        BudgetExceeded.Reason.MEMORY,
        assertThrows(BudgetExceeded.class, () -> PatternTable.count(formula, little)).reason());
    Budget brief = Budget.unlimited().withSteps(100_000);
    assertEquals(
        BudgetExceeded.Reason.STEPS,
        assertThrows(BudgetExceeded.class, () -> PatternTable.count(formula, brief)).reason());
  }

  private static void check(String rows, TableOptions options, String expected, int... left) {
    Formula formula = formula(rows);
    PatternTable table = new PatternTable(formula, options, Budget.unlimited());
    List<Integer> fall = new ArrayList<>();
    while (!table.isFinished()) {
      fall.add(table.step(0).modelsLeft().intValueExact());
    }
    assertEquals(IntStream.of(left).boxed().toList(), fall);
    assertEquals(
        expected,
        table.rows().stream()
            .map(row -> pattern(row.clause(), formula.variables()))
            .collect(Collectors.joining(" ")));
  }

  private static Formula formula(String rows) {
    Formula.Builder builder = new Formula.Builder();
    for (String row : rows.split(" ", -1)) {
      builder.addClause(
          IntStream.rangeClosed(1, row.length())
              .filter(variable -> row.charAt(variable - 1) != '*')
              .map(variable -> row.charAt(variable - 1) == '0' ? variable : -variable)
              .toArray());
    }
    return builder.build(rows.indexOf(' '));
  }

  private static String pattern(Clause clause, int variables) {
    return IntStream.rangeClosed(1, variables)
        .mapToObj(v -> clause.contains(v) ? "0" : clause.contains(-v) ? "1" : "*")
        .collect(Collectors.joining());
  }
}
