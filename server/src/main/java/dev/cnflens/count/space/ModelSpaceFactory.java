package dev.cnflens.count.space;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.budget.Turns;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.api.Goal;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.count.cache.CachePool;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.circuit.CompiledFormula;
import dev.cnflens.count.circuit.D4Writer;
import dev.cnflens.count.order.Ranking;
import dev.cnflens.count.plan.BranchingOrder;
import dev.cnflens.count.plan.Calculation;
import dev.cnflens.count.plan.CircuitCompiler;
import dev.cnflens.count.plan.Compilation;
import dev.cnflens.count.plan.Plan;
import dev.cnflens.count.plan.Planner;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.Translation;
import dev.cnflens.count.reuse.Baseline;
import dev.cnflens.count.reuse.Fingerprint;
import dev.cnflens.count.reuse.IncrementalCounter;
import dev.cnflens.count.reuse.ResultCache;
import dev.cnflens.count.space.ModelSpace.Subject;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.policy.Knob;
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes one document's {@link ModelSpace}s in the cheapest way that works: from the pool, by
 * conditioning the document's circuit, by compiling, or by counting. Safe for any thread.
 */
public final class ModelSpaceFactory implements ModelSpace.Origin {
  private static final CountOptions ONE_THREAD =
      new CountOptions(Engine.AUTO, 1).withGoal(Goal.EXACT);

  /** A circuit that takes more than this part of the memory would starve the cache. */
  private static final double LARGEST_BASELINE = 0.25;

  private final Plan plan;
  private final CachePool pool;
  private final ComponentCache cache;
  private final BranchingOrder branchingOrder;
  private final Planner planner;
  private final ResultCache answers;
  private final IncrementalCounter plain;
  private final ModelSpaceCache known;

  public ModelSpaceFactory(
      Plan plan,
      CachePool pool,
      ComponentCache cache,
      BranchingOrder branchingOrder,
      ResultCache answers,
      IncrementalCounter plain) {
    this.plan = plan;
    this.pool = pool;
    this.cache = cache;
    this.branchingOrder = branchingOrder;
    this.answers = answers;
    this.plain = plain;
    planner = new Planner(plan, cache, branchingOrder);
    known = new ModelSpaceCache(cache);
  }

  public ModelSpaceCache known() {
    return known;
  }

  public ModelSpace of(Subject subject, Budget budget) {
    if (subject.assumptions().length == 0) {
      return known.get(subject).orElseGet(() -> search(subject, budget));
    }
    // Assumptions may make a hard formula easy, so the document's own circuit gets little effort.
    Subject whole = new Subject(subject.document(), subject.question(), new int[0]);
    return known
        .get(subject)
        .or(
            () ->
                known
                    .get(whole)
                    .or(() -> compileQuickly(whole, budget))
                    .flatMap(space -> space.conditioned(subject.assumptions(), budget)))
        .orElseGet(() -> search(subject, budget));
  }

  @Override
  public Rational count(Subject subject, Budget budget) {
    Formula formula = subject.formula();
    budget.spend(formula.literalCount());
    return run(formula, subject, calculation(formula, subject), budget);
  }

  @Override
  public Ranking order(Subject subject, Budget budget) {
    return branchingOrder.order(subject.document(), budget);
  }

  @Override
  public Optional<ModelSpace> compileWithin(
      Subject subject, boolean keepShown, long steps, Budget budget) {
    try (Compiling compiling = new Compiling(subject, budget)) {
      return budget.tryFor(
          steps, trial -> compiling.keep(compiling.compiler.finish(keepShown, trial), trial));
    } catch (BudgetExceeded e) {
      // Where only memory is lacking, the counts go on.
      budget.check();
      return Optional.empty();
    }
  }

  /** Writes a plain formula's circuit in d4's format. */
  public void writeCircuit(Formula formula, Writer out, Budget budget) throws IOException {
    Subject subject = new Subject(formula, Question.PLAIN, new int[0]);
    try (Compiling compiling = new Compiling(subject, budget)) {
      Compilation compilation =
          compiling.quickly(budget).orElseGet(() -> compiling.compiler.finish(true, budget));
      D4Writer.write(compiling.problem, compilation, formula.ownVariables(), out, budget);
    }
  }

  private Optional<ModelSpace> compileQuickly(Subject subject, Budget budget) {
    try (Compiling compiling = new Compiling(subject, budget)) {
      return compiling.quickly(budget).map(compilation -> compiling.keep(compilation, budget));
    }
  }

  private ModelSpace search(Subject subject, Budget budget) {
    return compileQuickly(subject, budget).orElseGet(() -> race(subject, budget));
  }

  /** Compiles and counts in turns, since some of the ways to count leave no circuit. */
  private ModelSpace race(Subject subject, Budget budget) {
    try (Compiling compiling = new Compiling(subject, budget)) {
      Turns<ModelSpace> turns = new Turns<>();
      turns.add(compiling);
      turns.add(new Counting(compiling, turns));
      return turns.run(budget);
    }
  }

  private Calculation calculation(Formula formula, Subject subject) {
    return planner.count(formula, subject.question(), subject.document());
  }

  private Rational run(Formula formula, Subject subject, Calculation calculation, Budget budget) {
    Fingerprint fingerprint = Fingerprint.of(formula, subject.question());
    Outcome.Exact answer = answers.get(fingerprint);
    if (answer == null) {
      answer = calculation.run(ONE_THREAD, budget, bounds -> {});
      answers.put(fingerprint, answer);
    }
    return answer.value();
  }

  /** The count of a subject. Once it has ended, it serves if the circuits are far slower. */
  private final class Counting implements Turns.Contender<ModelSpace> {
    private final Compiling circuits;
    private final Turns<ModelSpace> turns;
    private final Calculation calculation;
    private @Nullable Rational total;

    Counting(Compiling circuits, Turns<ModelSpace> turns) {
      this.circuits = circuits;
      this.turns = turns;
      calculation = calculation(circuits.formula, circuits.subject);
    }

    @Override
    public Optional<ModelSpace> takeTurn(Budget budget) {
      if (total != null) {
        ModelSpace space = new ModelSpace(ModelSpaceFactory.this, circuits.subject, total, null);
        known.put(space, 0, 0);
        return Optional.of(space);
      }
      // Its turns grow, because it loses the preparation that it is stopped in.
      total =
          budget
              .tryFor(
                  1 + steps() / 2,
                  turn -> run(circuits.formula, circuits.subject, calculation, turn))
              .orElse(null);
      return Optional.empty();
    }

    /** A remembered answer comes at once, so the document's cost stands in for its own. */
    @Override
    public double share() {
      double patience =
          plan.policy().get(Knob.CIRCUIT_PATIENCE) * Math.max(steps(), branchingOrder.cost());
      return total == null ? 1 : turns.steps(circuits) > patience ? Turns.NEXT : 0;
    }

    private long steps() {
      return Math.max(circuits.compiler.quickSteps(), turns.steps(this));
    }
  }

  /** The compilation of one subject. */
  private final class Compiling implements AutoCloseable, Turns.Contender<ModelSpace> {
    final Subject subject;
    final Formula formula;
    final CountingInstance problem;
    final CircuitCompiler compiler;
    private boolean isPrepared;

    Compiling(Subject subject, Budget budget) {
      this.subject = subject;
      formula = subject.formula();
      problem = Translation.of(formula, subject.question(), budget);
      compiler = new CircuitCompiler(problem, plan, pool);
    }

    Optional<Compilation> quickly(Budget budget) {
      return plain
          .compiled(formula)
          .filter(baseline -> subject.question().isPlain())
          .or(() -> formula.hasHelpers() ? compiler.tryAlongGates(budget) : Optional.empty())
          .or(() -> compiler.tryQuickly(order(subject, budget), budget));
    }

    @Override
    public Optional<ModelSpace> takeTurn(Budget budget) {
      if (!isPrepared) {
        compiler.prepare(/* keepShown= */ false, budget);
        isPrepared = true;
      }
      return compiler.advance(budget).map(compilation -> keep(compilation, budget));
    }

    @Override
    public void drop() {
      close();
    }

    /** Makes the space, and leaves it with the pool. */
    ModelSpace keep(Compilation compilation, Budget budget) {
      CompiledFormula compiled =
          new CompiledFormula(formula, subject.question(), problem, compilation, budget);
      ModelSpace space =
          new ModelSpace(ModelSpaceFactory.this, subject, compiled.total(), compiled);
      boolean isBaseline =
          subject.question().isPlain()
              && subject.assumptions().length == 0
              && compiled.circuitBytes() <= LARGEST_BASELINE * pool.limit()
              && !compiler.losesShown(compilation.reduction());
      // Only the cache that was used last may take memory from all the others.
      cache.beginGeneration();
      if (isBaseline) {
        plain.startFrom(new Baseline(formula, problem, compilation));
      }
      known.put(space, isBaseline ? 0 : compiled.circuitBytes(), compiled.otherBytes());
      return space;
    }

    @Override
    public void close() {
      compiler.close();
    }
  }
}
