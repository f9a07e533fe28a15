package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Constraints;
import dev.cnflens.formula.Formula;
import dev.cnflens.sat.ClauseSieve;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Solver.Verdict;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The search behind {@link ImpliedClauses}, for one part of a formula.
 *
 * <p>The {@link Explainer}'s solver tests rules. A {@link ClauseSieve} tests plain clauses, but it
 * cannot take back what unit clauses propagate. So most clauses are tested in a sieve of what is
 * left after that propagation. The few clauses that the propagation rests on go to a second sieve,
 * in which they hold only under a guard literal.
 *
 * <p>One thread at a time may use it. Whenever its budget stops a call, the next one goes on.
 */
final class ImpliedSearch {
  private static final long CONFLICTS_PER_CALL = 2000;

  private final Formula formula;
  private final Constraints constraints;
  private final Explainer explainer;
  private final EncodedFormula encoded;
  private final boolean[] rootLiterals;
  private final BitSet rootReasons;
  private final TestQueue queue;

  /** The constraints that {@link #removable} has chosen. */
  private final BitSet removed = new BitSet();

  private @Nullable ModelCursor firstSearch;
  private Verdict verdict = Verdict.UNKNOWN;

  /** The literals of a model, and then the guard. */
  private int[] model = {};

  private @Nullable Sieve simplified;
  private @Nullable Sieve guarded;

  /** A sieve, and the formula's index of each of its clauses. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Sieve(ClauseSieve clauses, int[] indices) {
    int position(int index) {
      return Arrays.binarySearch(indices, index);
    }
  }

  /** The ignored constraints are neither tested nor used as premises. */
  ImpliedSearch(Formula formula, BitSet ignored, Budget budget) {
    this.formula = formula;
    constraints = formula.constraints();
    explainer = new Explainer(formula, ignored, budget);
    encoded = explainer.encoded();
    rootLiterals = explainer.graph().rootLiterals();
    rootReasons = explainer.graph().rootReasons();
    queue =
        new TestQueue(
            IntStream.range(0, constraints.count()).filter(c -> !ignored.get(c)).toArray());
  }

  /**
   * Implied constraints that can all go together: each is tested without those chosen before it.
   */
  static BitSet removable(Formula formula, BitSet ignored, Budget budget) {
    BitSet rules =
        formula.constraints().arePlain()
            ? new BitSet()
            : new ImpliedSearch(formula, ignored, budget).removeRules(ignored, budget);
    BitSet gone = (BitSet) ignored.clone();
    gone.or(rules);
    BitSet all = new ImpliedSearch(formula, gone, budget).removeClauses(gone, budget);
    all.or(rules);
    return all;
  }

  /** Tests these constraints before the others, in this order. */
  void prefer(int... first) {
    queue.prefer(first);
  }

  /** Leaves out the tests that an earlier search of this formula has made. */
  void skip(BitSet done) {
    done.stream().forEach(queue::settle);
  }

  /** Whether the search has shown that the formula has no model. */
  boolean isUnsatisfiable() {
    return verdict == Verdict.UNSATISFIABLE;
  }

  /**
   * Searches for about so many steps, and tells whether every implied constraint has been reported.
   */
  boolean advance(long steps, Budget budget, Consumer<Implication> report, IntConsumer tested) {
    long start = budget.spent();
    while (verdict != Verdict.UNSATISFIABLE && budget.spent() - start < steps) {
      int next = queue.peek();
      if (next == TestQueue.NONE) {
        return true;
      } else if (verdict == Verdict.UNKNOWN) {
        findModel(CONFLICTS_PER_CALL, budget);
      } else {
        testAndReport(next, budget, report, tested);
      }
    }
    return verdict == Verdict.UNSATISFIABLE;
  }

  private void testAndReport(
      int constraint, Budget budget, Consumer<Implication> report, IntConsumer tested) {
    Verdict falsifiable =
        constraints.isPlain(constraint)
            ? test(constraints.clauses().start(constraint), queue.conflictLimit(), budget)
            : explainer.falsifyAlone(constraint, removed, queue.conflictLimit(), budget);
    if (falsifiable == Verdict.UNKNOWN) {
      queue.postpone(constraint);
      return;
    }
    if (falsifiable == Verdict.UNSATISFIABLE) {
      report.accept(new Implication(constraint, explainer.implying(constraint, budget)));
    }
    queue.settle(constraint);
    tested.accept(constraint);
  }

  /** From the last to the first, so that of two rules that say the same the first stays. */
  private BitSet removeRules(BitSet ignored, Budget budget) {
    findModel(Solver.NO_LIMIT, budget);
    BitSet rules = verdict == Verdict.SATISFIABLE ? constraints.compound() : new BitSet();
    rules.andNot(ignored);
    for (int rule = rules.length() - 1; rule >= 0; rule = rules.previousSetBit(rule - 1)) {
      Verdict falsifiable = explainer.falsifyAlone(rule, removed, Solver.NO_LIMIT, budget);
      removed.set(rule, falsifiable == Verdict.UNSATISFIABLE);
    }
    return removed;
  }

  /** The reasons of the root go last, because the first sieve relies on them. */
  private BitSet removeClauses(BitSet ignored, Budget budget) {
    findModel(Solver.NO_LIMIT, budget);
    if (verdict == Verdict.SATISFIABLE) {
      IntStream others = IntStream.range(0, encoded.size()).filter(c -> !rootReasons.get(c));
      for (int clause : IntStream.concat(others, rootReasons.stream()).toArray()) {
        int constraint = constraints.of(clause);
        if (constraints.isPlain(constraint)
            && !ignored.get(constraint)
            && test(clause, Solver.NO_LIMIT, budget) == Verdict.UNSATISFIABLE) {
          remove(clause, budget);
        }
      }
    }
    return removed;
  }

  private void remove(int clause, Budget budget) {
    if (!isPlainlyImplied(clause)) {
      Sieve sieve = sieveFor(clause, budget);
      sieve.clauses().drop(sieve.position(clause));
    }
    removed.set(constraints.of(clause));
  }

  private void findModel(long conflictLimit, Budget budget) {
    ModelCursor cursor = firstSearch == null ? new ModelCursor(formula, budget) : firstSearch;
    firstSearch = cursor;
    verdict = cursor.start(conflictLimit, budget);
    if (verdict == Verdict.SATISFIABLE) {
      int guard = encoded.variables();
      model = new int[guard + 1];
      Arrays.setAll(model, v -> v < guard ? cursor.literal(v) : Literals.positive(guard));
      firstSearch = null;
    }
  }

  /** Whether the other clauses have a model that falsifies this one. */
  private Verdict test(int clause, long conflictLimit, Budget budget) {
    budget.spend(formula.length(clause) + 1L);
    if (isPlainlyImplied(clause)) {
      return Verdict.UNSATISFIABLE;
    }
    Sieve sieve = sieveFor(clause, budget);
    return sieve.clauses().falsifyAlone(sieve.position(clause), conflictLimit, budget);
  }

  private boolean isPlainlyImplied(int clause) {
    return !encoded.has(clause) || (!rootReasons.get(clause) && isTrueAtRoot(clause));
  }

  private boolean isTrueAtRoot(int clause) {
    return Arrays.stream(encoded.clause(clause)).anyMatch(literal -> rootLiterals[literal]);
  }

  private Sieve sieveFor(int clause, Budget budget) {
    if (rootReasons.get(clause)) {
      if (guarded == null) {
        guarded = sieve(index -> !removed.get(constraints.of(index)), this::underGuard, budget);
      }
      return guarded;
    }
    if (simplified == null) {
      simplified = sieve(index -> !isTrueAtRoot(index), this::withoutFalseLiterals, budget);
    }
    return simplified;
  }

  private Sieve sieve(IntPredicate included, IntFunction<int[]> rewriting, Budget budget) {
    int[] indices = Arrays.stream(encoded.indices()).filter(included).toArray();
    int[][] clauses = new int[indices.length][];
    for (int i = 0; i < indices.length; i++) {
      clauses[i] = rewriting.apply(indices[i]);
      budget.spend(clauses[i].length);
    }
    return new Sieve(new ClauseSieve(new Cnf(model.length, clauses), model, budget), indices);
  }

  private int[] withoutFalseLiterals(int index) {
    return Arrays.stream(encoded.clause(index))
        .filter(literal -> !rootLiterals[Literals.not(literal)])
        .toArray();
  }

  /** Falsifying a clause with the guard's negation in it puts all such clauses in force. */
  private int[] underGuard(int index) {
    int[] clause = encoded.clause(index);
    if (clause.length > 1 && !rootReasons.get(index)) {
      return clause;
    }
    int[] longer = Arrays.copyOf(clause, clause.length + 1);
    longer[clause.length] = Literals.negative(encoded.variables());
    return longer;
  }
}
