package dev.cnflens.count.reuse;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.count.plan.Calculation;
import dev.cnflens.count.problem.ResumableCount;
import dev.cnflens.formula.Clause;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Numbering;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Trail;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the models that a new clause excludes by counting those that it leaves: for each of its
 * literals, the models in which that is the first true one. This is for a clause whose literals are
 * seldom true, such as positive ones where one variable of each group is chosen. Falsifying such a
 * clause leaves the formula as hard as it was.
 */
final class Complement implements Calculation {
  /** Each literal must propagate so many times more than the negation of the whole clause. */
  private static final int FAR_MORE = 4;

  private final Term rest;
  private final Clause clause;
  private final TermCounter terms;

  /** The models of the rest, less those counted so far that satisfy the clause. */
  private BigInteger left;

  private int position;
  private @Nullable Calculation cube;

  /**
   * @param models #SAT of {@code rest}
   */
  Complement(Term rest, BigInteger models, Clause clause, TermCounter terms) {
    this.rest = rest;
    this.clause = clause;
    this.terms = terms;
    left = models;
  }

  /** Whether unit propagation suggests that most models of the rest falsify the clause. */
  static boolean suits(Term rest, Clause clause, Budget budget) {
    Numbering numbering = new Numbering(rest.formula());
    int[] literals = new int[clause.size()];
    int[] negations = new int[clause.size()];
    for (int i = 0; i < literals.length; i++) {
      int variable = Arrays.binarySearch(numbering.names(), Math.abs(clause.literal(i)));
      if (variable < 0) {
        return false;
      }
      literals[i] =
          clause.literal(i) > 0 ? Literals.positive(variable) : Literals.negative(variable);
      negations[i] = Literals.not(literals[i]);
    }
    Solver solver = new Solver(numbering.cnf(budget), budget);
    if (solver.isContradictory()) {
      return false;
    }
    long threshold = FAR_MORE * (long) implied(solver, negations);
    return Arrays.stream(literals).allMatch(literal -> implied(solver, literal) > threshold);
  }

  @Override
  public Exact run(CountOptions options, Budget budget, Consumer<Bounds> progress) {
    for (; position < clause.size(); position++) {
      if (cube == null) {
        Clause earlier = Clause.of(Arrays.copyOf(clause.toArray(), position));
        cube = terms.count(rest.falsifying(earlier).with(Clause.of(clause.literal(position))));
      }
      left =
          left.subtract(cube.run(options, budget, ignored -> progress.accept(bounds())).models());
      assert left.signum() >= 0 : "more models satisfy a clause than there are";
      cube = null;
    }
    return Exact.of(left);
  }

  @Override
  public Bounds bounds() {
    return new Bounds(Rational.ZERO, Rational.of(left), false);
  }

  @Override
  public long bytes() {
    return cube == null ? 0 : cube.bytes();
  }

  @Override
  public long remainingSteps() {
    long ofCube = cube == null ? ResumableCount.UNKNOWN_STEPS : cube.remainingSteps();
    return (long) ((double) ofCube * Math.max(1, clause.size() - position));
  }

  /** How many variables some literals set. A conflict counts as more than any number. */
  private static int implied(Solver solver, int... literals) {
    Trail trail = solver.trail();
    int facts = trail.size();
    boolean holds = true;
    for (int i = 0; i < literals.length && holds; i++) {
      holds =
          trail.isTrue(literals[i]) || (!trail.isFalse(literals[i]) && solver.decide(literals[i]));
    }
    int set = holds ? trail.size() - facts : Integer.MAX_VALUE;
    trail.backtrack(0);
    return set;
  }
}
