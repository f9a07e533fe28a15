package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Constraints;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.HelperTable;
import dev.cnflens.sat.Solver.Verdict;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Names minimal sets of rounds from which something follows; in a plain file, round i is clause i.
 * It traces unit propagation where that is proof enough, and otherwise asks a solver with a
 * selector on every round. Keep one for many questions on a formula. One thread at a time may use
 * it, also after its budget stopped a call.
 */
public final class Explainer {
  private static final int NONE = ImplicationGraph.NONE;

  /** The clauses that are tried as a neighbourhood: at first, at most, and as a part of all. */
  private static final int FEWEST_NEARBY = 32;

  private static final int MOST_NEARBY = 512;
  private static final int CLAUSES_PER_NEARBY_ONE = 16;

  private final Formula formula;
  private final Constraints constraints;
  private final EncodedFormula encoded;
  private final ImplicationGraph graph;
  private @Nullable SelectorSolver selectors;

  /** No explanation uses an ignored constraint. */
  public Explainer(Formula formula, BitSet ignored, Budget budget) {
    this.formula = HelperTable.merged(formula, budget);
    constraints = formula.constraints();
    encoded = new EncodedFormula(this.formula, ignored, budget);
    graph = new ImplicationGraph(encoded, budget);
  }

  /** The rising indices of rounds that force a literal. Before: it is true in every model. */
  public int[] forcing(int literal, Budget budget) {
    return refuting(List.of(new int[] {-literal}), NONE, budget);
  }

  /** The rising indices of rounds that have no model. Before: the formula has none. */
  int[] refutation(Budget budget) {
    return refuting(List.of(new int[0]), NONE, budget);
  }

  /**
   * The rising indices of other constraints' rounds that imply a constraint. For a loop, only the
   * set of their constraints is minimal. Before: the others do imply it.
   */
  int[] implying(int constraint, Budget budget) {
    return refuting(waysToFalsify(constraint), constraint, budget);
  }

  /** Whether an assignment falsifies a constraint, and satisfies the others that are not gone. */
  Verdict falsifyAlone(int constraint, BitSet gone, long conflictLimit, Budget budget) {
    IntPredicate others = outside(constraint).and(r -> !gone.get(constraints.rounds().of(r)));
    for (int[] literals : waysToFalsify(constraint)) {
      Verdict verdict =
          selectors(budget).solve(others, encoded.encode(literals), conflictLimit, budget);
      if (verdict != Verdict.UNSATISFIABLE) {
        return verdict;
      }
    }
    return Verdict.UNSATISFIABLE;
  }

  EncodedFormula encoded() {
    return encoded;
  }

  ImplicationGraph graph() {
    return graph;
  }

  /** The negation of each assertion, as DIMACS literals. */
  private List<int[]> waysToFalsify(int constraint) {
    return constraints
        .assertions(constraint)
        .filter(encoded::has)
        .mapToObj(clause -> Arrays.stream(formula.literals(clause)).map(l -> -l).toArray())
        .toList();
  }

  private IntPredicate outside(int constraint) {
    int start = constraint == NONE ? 0 : constraints.rounds().start(constraint);
    int end = constraint == NONE ? 0 : constraints.rounds().end(constraint);
    return round -> round < start || round >= end;
  }

  /** Rounds outside one constraint that have no model with any one of some sets of literals. */
  private int[] refuting(List<int[]> cases, int without, Budget budget) {
    if (cases.isEmpty()) {
      return new int[0];
    }
    List<int[]> assumed = cases.stream().map(encoded::encode).toList();
    int[] used =
        byPropagation(assumed.get(0), without, budget)
            .or(() -> nearby(cases.get(0), without, budget))
            .or(
                () ->
                    selectors(budget)
                        .refuteAll(outside(without), assumed, budget)
                        .map(found -> found.stream().toArray()))
            .orElseThrow(() -> new IllegalArgumentException("There is nothing to explain"));
    if (isPlain(without)
        && Arrays.stream(used).map(constraints.rounds()::of).allMatch(this::isPlain)) {
      return MinimalCore.within(formula, used, cases.get(0), budget);
    }
    BitSet rounds = new BitSet();
    Arrays.stream(used).forEach(rounds::set);
    RuleCore core = new RuleCore(formula, rounds, cases, without, budget).dropConstraints(budget);
    boolean isLoop =
        without != NONE
            && constraints.rounds().end(without) > constraints.rounds().start(without) + 1;
    return (isLoop ? core : core.dropRounds(budget)).rounds();
  }

  /** Propagation can leave out one clause, but no rule. */
  private Optional<int[]> byPropagation(int[] assumed, int without, Budget budget) {
    if (!isPlain(without)) {
      return Optional.empty();
    }
    int clause = without == NONE ? NONE : constraints.clauses().start(without);
    return graph.refute(assumed, clause, budget).map(this::roundsThatAssert);
  }

  /**
   * Clauses near some DIMACS literals that refute them. The solver with selectors visits every
   * clause in each call, which is quadratic where a long file has many things to explain.
   */
  private Optional<int[]> nearby(int[] literals, int without, Budget budget) {
    int most = constraints.arePlain() ? formula.clauseCount() / CLAUSES_PER_NEARBY_ONE : 0;
    for (int size = FEWEST_NEARBY; size <= Math.min(most, MOST_NEARBY); size *= 4) {
      int[] clauses = graph.around(encoded.encode(literals), without, size);
      Optional<int[]> used = MinimalCore.refutationWithin(formula, clauses, literals, budget);
      if (used.isPresent()) {
        return used;
      }
    }
    return Optional.empty();
  }

  private int[] roundsThatAssert(int[] clauses) {
    return Arrays.stream(clauses)
        .filter(clause -> !constraints.isDefinition(clause))
        .map(constraints.clausesOfRounds()::of)
        .distinct()
        .toArray();
  }

  private boolean isPlain(int constraint) {
    return constraint == NONE || constraints.isPlain(constraint);
  }

  private SelectorSolver selectors(Budget budget) {
    if (selectors == null) {
      selectors = new SelectorSolver(encoded, budget);
    }
    return selectors;
  }
}
