package dev.cnflens.count.space;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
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
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes one document's {@link ModelSpace}s in the cheapest way that works: from the pool, by
 * conditioning the document's circuit, by compiling, or by counting. Safe for any thread.
 */
public final class ModelSpaces {
  private static final CountOptions ONE_THREAD =
      new CountOptions(Engine.AUTO, 1).withGoal(Goal.EXACT);

  /** A circuit that takes more than this part of the memory would starve the cache. */
  private static final int BASELINE_SHARE = 4;

  /** A circuit may take this many times the steps of the count before counts replace it. */
  private static final int PATIENCE = 2;

  private final Plan plan;
  private final CachePool pool;
  private final ComponentCache cache;
  private final BranchingOrder branchingOrder;
  private final Planner planner;
  private final ResultCache answers;
  private final IncrementalCounter plain;
  private final ModelSpaceCache known;

  public ModelSpaces(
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

  /** The answer alone, by a count that shares the document's cache. */
  Rational count(Subject subject, Budget budget) {
    Formula formula = subject.formula();
    budget.spend(formula.literalCount());
    return run(formula, subject, calculation(formula, subject), budget);
  }

  /** The order in which the document's searches branch. */
  Ranking order(Subject subject, Budget budget) {
    return branchingOrder.order(subject.document(), budget);
  }

  /** A space with a circuit, unless the thorough searches take more than so many steps. */
  Optional<ModelSpace> compileWithin(
      Subject subject, boolean keepShown, long steps, Budget budget) {
    Budget trial = budget.withSteps(steps);
    try (Compiling compiling = new Compiling(subject, trial)) {
      return Optional.of(compiling.keep(compiling.compiler.finish(keepShown, trial), trial));
    } catch (BudgetExceeded e) {
      budget.check();
      return Optional.empty();
    } finally {
      budget.charge(trial);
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
    Formula formula = subject.formula();
    Calculation counting = calculation(formula, subject);
    Rational total = null;
    try (Compiling compiling = new Compiling(subject, budget)) {
      CircuitCompiler compiler = compiling.compiler;
      compiler.prepare(/* keepShown= */ false, budget);
      long searched = 0;
      long deadline = Long.MAX_VALUE;
      // The count's turns grow, because it loses the step that it is stopped in.
      for (long nextCount = compiler.quickSteps(); searched < deadline; ) {
        Optional<Compilation> compilation = compiler.advance(budget);
        if (compilation.isPresent()) {
          return compiling.keep(compilation.get(), budget);
        }
        searched += compiler.turnSteps();
        if (total == null && searched >= nextCount) {
          total = runWithin(formula, subject, counting, searched / 2, budget);
          nextCount = searched + searched / 2;
          // A remembered answer comes at once, so the document's cost stands in for its own.
          deadline =
              total == null ? deadline : PATIENCE * Math.max(searched, branchingOrder.cost());
        }
      }
    } catch (BudgetExceeded e) {
      if (e.reason() != BudgetExceeded.Reason.MEMORY) {
        throw e;
      }
    }
    total = total != null ? total : run(formula, subject, counting, budget);
    ModelSpace space = new ModelSpace(this, subject, total, null);
    known.put(space, 0, 0);
    return space;
  }

  private Calculation calculation(Formula formula, Subject subject) {
    return planner.count(formula, subject.question(), subject.document());
  }

  private @Nullable Rational runWithin(
      Formula formula, Subject subject, Calculation calculation, long steps, Budget budget) {
    Budget turn = budget.withSteps(steps);
    try {
      return run(formula, subject, calculation, turn);
    } catch (BudgetExceeded e) {
      budget.check();
      return null;
    } finally {
      budget.charge(turn);
    }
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

  /** The compilation of one subject. */
  private final class Compiling implements AutoCloseable {
    final Subject subject;
    final Formula formula;
    final CountingInstance problem;
    final CircuitCompiler compiler;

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
          .or(() -> compiler.tryQuickly(order(subject, budget), budget));
    }

    /** Makes the space, and leaves it with the pool. */
    ModelSpace keep(Compilation compilation, Budget budget) {
      CompiledFormula compiled =
          new CompiledFormula(formula, subject.question(), problem, compilation, budget);
      ModelSpace space = new ModelSpace(ModelSpaces.this, subject, compiled.total(), compiled);
      boolean isBaseline =
          subject.question().isPlain()
              && subject.assumptions().length == 0
              && compiled.circuitBytes() <= pool.limit() / BASELINE_SHARE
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
