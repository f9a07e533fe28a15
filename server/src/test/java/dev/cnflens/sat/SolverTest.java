package dev.cnflens.sat;

import static dev.cnflens.sat.Literals.not;
import static dev.cnflens.sat.Literals.variable;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.policy.Knob;
import dev.cnflens.policy.Policy;
import dev.cnflens.sat.Solver.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The solver with any choice of its techniques, against truth tables and known verdicts. */
class SolverTest {
  private static final int VARIABLES = 12;

  @Property(tries = 200, seed = "1")
  void verdictsModelsAndFailedAssumptionsAgreeWithTheTruthTable(@ForAll long seed) {
    Random random = new Random(seed);
    List<int[]> clauses = randomClauses(random, VARIABLES, 20 + random.nextInt(35), 3);
    clauses.addAll(randomClauses(random, VARIABLES, random.nextInt(6), 2));
    Solver solver = solver(VARIABLES, clauses, anyPolicy(random));
    for (int call = 0; call < 12; call++) {
      if (random.nextInt(8) == 0) {
        int[] added = randomClause(random, VARIABLES, 1 + random.nextInt(4));
        clauses.add(added);
        solver.addClause(added);
      }
      int[] assumptions = randomClause(random, VARIABLES, random.nextInt(4));
      boolean satisfiable = solveWithStops(solver, assumptions, random);
      assertEquals(models(clauses, assumptions) > 0, satisfiable);
      if (satisfiable) {
        assertSatisfies(solver, clauses);
        assertTrue(Arrays.stream(assumptions).allMatch(solver.model()::holds));
      } else {
        int[] failed = solver.failedAssumptions(assumptions);
        assertTrue(Arrays.stream(failed).allMatch(l -> Arrays.binarySearch(assumptions, l) >= 0));
        assertEquals(0, models(clauses, failed));
      }
    }
  }

  @Property(tries = 200, seed = "2")
  void blockingClausesEnumerateEveryModelOnce(@ForAll long seed) {
    Random random = new Random(seed);
    List<int[]> clauses = randomClauses(random, VARIABLES, 25 + random.nextInt(25), 3);
    Solver solver = solver(VARIABLES, clauses, anyPolicy(random));
    long found = 0;
    for (; solveWithStops(solver, new int[0], random); found++) {
      assertSatisfies(solver, clauses);
      solver.addClause(
          IntStream.range(0, VARIABLES).map(v -> not(solver.model().literal(v))).toArray());
    }
    assertEquals(models(clauses, new int[0]), found);
  }

  /** Long searches, where a wrongly shortened clause would soon cut off the one known model. */
  @Property(tries = 60, seed = "3")
  void aPlantedModelIsNeverLost(@ForAll long seed) {
    Random random = new Random(seed);
    int variables = 90;
    boolean[] planted = new boolean[2 * variables];
    IntStream.range(0, variables).forEach(v -> planted[2 * v + random.nextInt(2)] = true);
    List<int[]> clauses =
        Stream.generate(() -> randomClause(random, variables, random.nextInt(12) == 0 ? 2 : 3))
            .filter(clause -> Arrays.stream(clause).filter(l -> planted[l]).count() % 2 == 1)
            .limit(4L * variables)
            .toList();
    Solver solver = solver(variables, clauses, anyPolicy(random));
    for (int call = 0; call < 10; call++) {
      solveWithStops(solver, randomClause(random, variables, call % 3), random);
    }
    int[] model = IntStream.range(0, planted.length).filter(l -> planted[l]).toArray();
    assertTrue(solver.isSatisfiable(Budget.unlimited(), model));
  }

  @Property(tries = 20, seed = "4")
  void sevenPigeonsDoNotFitInSixHoles(@ForAll long seed) {
    Random random = new Random(seed);
    int holes = 6;
    List<int[]> clauses = new ArrayList<>();
    for (int first = 0; first <= holes * holes; first += holes) {
      clauses.add(IntStream.range(first, first + holes).map(Literals::positive).toArray());
      for (int seat = first; seat < first + holes; seat++) {
        for (int other = seat % holes; other < seat; other += holes) {
          clauses.add(new int[] {Literals.negative(other), Literals.negative(seat)});
        }
      }
    }
    Solver solver = solver(holes * (holes + 1), clauses, anyPolicy(random));
    assertFalse(solveWithStops(solver, new int[0], random));
    assertTrue(solver.isContradictory());
  }

  @Test
  void localSearchFindsAModelThatClauseLearningAloneDoesNot() {
    List<int[]> clauses = randomClauses(new Random(1), 1000, 4000, 3);
    Solver solver = solver(1000, clauses, Policy.STANDARD);
    assertEquals(Verdict.SATISFIABLE, solver.solve(new int[0], 7000, Budget.unlimited()));
    assertSatisfies(solver, clauses);
    Solver without = solver(1000, clauses, Policy.STANDARD.without(Knob.LOCAL_SEARCH));
    assertEquals(Verdict.UNKNOWN, without.solve(new int[0], 7000, Budget.unlimited()));
  }

  /** Parity constraints, which hide their model from clause learning and from local search. */
  @Test
  void luckyPhasesFindAModelInWhichEverythingIsTrue() {
    List<int[]> clauses = new ArrayList<>();
    for (int[] triple : randomClauses(new Random(1), 400, 400, 3)) {
      for (int negated : new int[] {0b000, 0b011, 0b101, 0b110}) {
        clauses.add(
            IntStream.range(0, 3).map(i -> 2 * variable(triple[i]) + (negated >> i & 1)).toArray());
      }
    }
    Solver solver = solver(400, clauses, Policy.STANDARD);
    assertEquals(Verdict.SATISFIABLE, solver.solve(new int[0], 2000, Budget.unlimited()));
    assertSatisfies(solver, clauses);
    Solver without = solver(400, clauses, Policy.STANDARD.without(Knob.LUCKY_PHASES));
    assertEquals(Verdict.UNKNOWN, without.solve(new int[0], 2000, Budget.unlimited()));
  }

  /** Stops the solver a few times by its limits, and then lets it finish. */
  private static boolean solveWithStops(Solver solver, int[] assumptions, Random random) {
    for (int stop = random.nextInt(3); stop > 0; stop--) {
      try {
        Budget brief = Budget.unlimited().withSteps(random.nextInt(3000));
        solver.solve(assumptions, random.nextInt(20), brief);
      } catch (BudgetExceeded e) {
        assertEquals(BudgetExceeded.Reason.STEPS, e.reason());
      }
    }
    return solver.isSatisfiable(Budget.unlimited(), assumptions);
  }

  /** The short interval lets a formula small enough for a truth table meet every technique. */
  private static Policy anyPolicy(Random random) {
    Policy policy = Policy.STANDARD.with(Knob.SOLVER_INTERVAL, 1 + random.nextInt(6));
    for (Knob knob : Knob.values()) {
      if (knob.unit() == Knob.Unit.SWITCH && random.nextInt(3) == 0) {
        policy = policy.without(knob);
      }
    }
    return policy;
  }

  private static Solver solver(int variables, List<int[]> clauses, Policy policy) {
    return new Solver(
        new Cnf(variables, clauses.toArray(int[][]::new)), policy, Budget.unlimited());
  }

  private static List<int[]> randomClauses(Random random, int variables, int count, int length) {
    return new ArrayList<>(
        Stream.generate(() -> randomClause(random, variables, length)).limit(count).toList());
  }

  private static int[] randomClause(Random random, int variables, int length) {
    int[] chosen = random.ints(0, variables).distinct().limit(length).sorted().toArray();
    return Arrays.stream(chosen).map(variable -> 2 * variable + random.nextInt(2)).toArray();
  }

  private static void assertSatisfies(Solver solver, List<int[]> clauses) {
    for (int[] clause : clauses) {
      assertTrue(Arrays.stream(clause).anyMatch(solver.model()::holds), Arrays.toString(clause));
    }
  }

  /** By truth table: bit v of a row is the value of variable v. */
  private static long models(List<int[]> clauses, int[] assumptions) {
    List<int[]> all = new ArrayList<>();
    Arrays.stream(assumptions).forEach(literal -> all.add(new int[] {literal}));
    all.addAll(clauses);
    return IntStream.range(0, 1 << VARIABLES).filter(row -> satisfies(row, all)).count();
  }

  private static boolean satisfies(int row, List<int[]> clauses) {
    for (int[] clause : clauses) {
      boolean satisfied = false;
      for (int literal : clause) {
        satisfied |= ((row >> variable(literal) & 1) == 1) == Literals.isPositive(literal);
      }
      if (!satisfied) {
        return false;
      }
    }
    return true;
  }
}
