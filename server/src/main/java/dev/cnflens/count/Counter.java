package dev.cnflens.count;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.budget.BudgetExceeded.Reason;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.api.Goal;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.plan.BranchingOrder;
import dev.cnflens.count.plan.Calculation;
import dev.cnflens.count.plan.Plan;
import dev.cnflens.count.plan.Planner;
import dev.cnflens.count.problem.NotApplicable;
import dev.cnflens.count.reuse.Fingerprint;
import dev.cnflens.count.reuse.IncrementalCounter;
import dev.cnflens.count.reuse.ResultCache;
import dev.cnflens.count.space.ModelSpace;
import dev.cnflens.count.space.ModelSpace.Subject;
import dev.cnflens.count.space.ModelSpaceFactory;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.policy.Policy;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * Counts the successive versions of one document, reusing the work done on earlier ones. What it
 * remembers never changes an answer. Any number of threads may ask at once; none waits for another.
 *
 * <p>{@link #count} reports a spent budget as an outcome. The other queries throw {@link
 * BudgetExceeded}, also when the heap runs out.
 */
public final class Counter implements AutoCloseable {

  private final Plan plan;
  private final ComponentCache cache;
  private final BranchingOrder branchingOrder;
  private final ResultCache answers = new ResultCache();
  private final Planner planner;
  private final ModelSpaceFactory spaces;

  /** A file's own question is asked beside #SAT, and each has its own course. */
  private final IncrementalCounter plain;

  private final IncrementalCounter own;

  public Counter(CacheMemory memory) {
    this(memory, Plan.STANDARD);
  }

  public Counter(CacheMemory memory, Policy policy) {
    this(memory, Plan.of(policy));
  }

  Counter(CacheMemory memory, Plan plan) {
    this.plan = plan;
    cache = new ComponentCache(memory.pool());
    branchingOrder = new BranchingOrder(plan);
    planner = new Planner(plan, cache, branchingOrder);
    plain = new IncrementalCounter(planner, branchingOrder, answers, cache);
    own = new IncrementalCounter(planner, branchingOrder, answers, cache);
    spaces = new ModelSpaceFactory(plan, memory.pool(), cache, branchingOrder, answers, plain);
  }

  /**
   * Answers a question.
   *
   * @param progress hears ever tighter bounds, a few times a second, on the calling thread
   */
  public Outcome count(
      Formula formula,
      Question question,
      CountOptions options,
      Budget budget,
      Consumer<Bounds> progress) {
    if (!formula.hasHelpers()) {
      return countClauses(formula, question, options, budget, progress);
    }
    // A bound on part of the clauses takes the helpers for free, and so may exceed 2^n.
    Bounds trivial = Bounds.trivial(formula, question);
    Outcome outcome =
        countClauses(formula, question, options, budget, b -> progress.accept(b.within(trivial)));
    return outcome instanceof Outcome.Unfinished unfinished
        ? new Outcome.Unfinished(unfinished.reason(), unfinished.bounds().within(trivial))
        : outcome;
  }

  private Outcome countClauses(
      Formula formula,
      Question question,
      CountOptions options,
      Budget budget,
      Consumer<Bounds> progress) {
    try {
      if (options.engine().isPublishedMethod()) {
        return PublishedMethods.count(formula, question, options, budget);
      } else if (options.engine() != Engine.AUTO && options.engine() != Engine.SEARCH) {
        return countAfresh(formula, question, options, budget, progress);
      }
      spaces.known().dropOthersThan(formula, question);
      cache.beginGeneration();
      return versions(question).count(formula, question, options, budget, progress);
    } catch (NotApplicable e) {
      return new Outcome.Refused(e.phrase(), OptionalInt.empty());
    } catch (BudgetExceeded e) {
      return new Outcome.Unfinished(e.reason(), Bounds.trivial(formula, question));
    } catch (OutOfMemoryError e) {
      forget();
      return new Outcome.Unfinished(Reason.MEMORY, Bounds.trivial(formula, question));
    }
  }

  /**
   * Every variable's share of the answer, from one search. For #SAT, it also speeds up the counts
   * of the next versions. Ask again instead of keeping the result: the pool keeps it within the
   * memory limit, and it is compiled again if it has been evicted.
   */
  public ModelSpace modelSpace(Formula formula, Question question, Budget budget) {
    return modelSpace(formula, question, new int[0], budget);
  }

  /** The model space with a unit clause for each of some DIMACS literals. */
  public ModelSpace modelSpace(
      Formula formula, Question question, int[] assumptions, Budget budget) {
    try {
      return spaces.of(new Subject(formula, question, assumptions.clone()), budget);
    } catch (OutOfMemoryError e) {
      throw new BudgetExceeded(Reason.MEMORY);
    }
  }

  /** As {@link #modelSpace}, if that would need no search. */
  public Optional<ModelSpace> knownModelSpace(
      Formula formula, Question question, int... assumptions) {
    return spaces.known().get(new Subject(formula, question, assumptions));
  }

  /** Writes a decision-DNNF of a formula in d4's format, over the formula's own variables. */
  public void writeCircuit(Formula formula, Writer out, Budget budget) throws IOException {
    try {
      spaces.writeCircuit(formula, out, budget);
    } catch (OutOfMemoryError e) {
      throw new BudgetExceeded(Reason.MEMORY);
    }
  }

  /**
   * The answer, without weights, for a formula that differs little from the document. Unlike {@link
   * #count}, it does not become the version that the next count starts from.
   */
  public BigInteger countVariant(
      Formula document, Formula variant, Question question, CountOptions options, Budget budget) {
    return models(planner, document, variant, question, options, budget);
  }

  /** As {@link #countVariant}, for a formula that needs a branching order of its own. */
  public BigInteger countUnrelated(
      Formula formula, Question question, CountOptions options, Budget budget) {
    Planner separate = new Planner(plan, cache, new BranchingOrder(plan));
    return models(separate, formula, formula, question, options, budget);
  }

  /** Gives this counter's memory back. */
  @Override
  public void close() {
    cache.close();
    forget();
  }

  /** Uses nothing of earlier versions, so that the chosen way does all the counting. */
  private Outcome countAfresh(
      Formula formula,
      Question question,
      CountOptions options,
      Budget budget,
      Consumer<Bounds> progress) {
    Calculation count =
        new Planner(plan, cache, new BranchingOrder(plan)).count(formula, question, formula);
    try {
      return count.run(options, budget, progress);
    } catch (BudgetExceeded e) {
      return new Outcome.Unfinished(e.reason(), count.bounds());
    }
  }

  private IncrementalCounter versions(Question question) {
    return question.isPlain() ? plain : own;
  }

  private BigInteger models(
      Planner chosen,
      Formula document,
      Formula formula,
      Question question,
      CountOptions options,
      Budget budget) {
    try {
      Fingerprint fingerprint = Fingerprint.of(formula, question);
      Exact answer = answers.get(fingerprint);
      if (answer == null) {
        // Only the search is sure to apply to a formula that the user has not seen.
        Engine engine = options.engine() == Engine.SEARCH ? Engine.SEARCH : Engine.AUTO;
        CountOptions exact = options.withEngine(engine).withGoal(Goal.EXACT);
        answer = chosen.count(formula, question, document).run(exact, budget, bounds -> {});
        answers.put(fingerprint, answer);
      }
      return answer.models();
    } catch (OutOfMemoryError e) {
      forget();
      throw new BudgetExceeded(Reason.MEMORY);
    }
  }

  private void forget() {
    cache.clear();
    plain.clear();
    own.clear();
  }
}
