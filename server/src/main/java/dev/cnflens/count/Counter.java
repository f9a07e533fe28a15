package dev.cnflens.count;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.budget.BudgetExceeded.Reason;
import dev.cnflens.count.Outcome.Exact;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.order.Ranking;
import dev.cnflens.count.plan.Calculation;
import dev.cnflens.count.plan.Guide;
import dev.cnflens.count.plan.Plan;
import dev.cnflens.count.plan.Portfolio;
import dev.cnflens.count.problem.Problem;
import dev.cnflens.count.problem.Translation;
import dev.cnflens.count.reuse.Adjustment;
import dev.cnflens.count.reuse.Answers;
import dev.cnflens.count.reuse.Difference;
import dev.cnflens.count.reuse.Fingerprint;
import dev.cnflens.count.reuse.History;
import dev.cnflens.count.reuse.History.Version;
import dev.cnflens.count.search.Branching;
import dev.cnflens.count.search.Circuit;
import dev.cnflens.count.search.Trace;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts the successive versions of one document, reusing the work done on earlier ones. What it
 * remembers never changes an answer. Any number of threads may ask at once; none waits for another.
 *
 * <p>{@link #count} reports a spent budget as an outcome. The other queries throw {@link
 * BudgetExceeded}, also when the heap runs out.
 */
public final class Counter implements AutoCloseable {
  private static final int MOST_ADJUSTED_CLAUSES = 3;

  private final CacheMemory memory;
  private final Plan plan;
  private final ComponentCache cache;
  private final Answers answers = new Answers();
  private final History history = new History();
  private volatile @Nullable Ranking ranking;

  public Counter(CacheMemory memory) {
    this(memory, Plan.STANDARD);
  }

  Counter(CacheMemory memory, Plan plan) {
    this.memory = memory;
    this.plan = plan;
    cache = new ComponentCache(memory.pool());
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
    try {
      return options.engine() == Engine.AUTO || options.engine() == Engine.SEARCH
          ? search(formula, question, options.threads(), budget, progress)
          : PublishedMethods.count(formula, question, options, budget);
    } catch (BudgetExceeded e) {
      return new Outcome.Unfinished(e.reason(), Bounds.trivial(formula, question));
    } catch (OutOfMemoryError e) {
      forget();
      return new Outcome.Unfinished(Reason.MEMORY, Bounds.trivial(formula, question));
    }
  }

  /** #SAT of the first {@code clauses} clauses: the models left after them. */
  public BigInteger modelsLeft(Formula formula, int clauses, Budget budget) {
    return models(formula, () -> first(formula, clauses).build(formula.variables()), budget);
  }

  /** A clause's {@code new}: the assignments that it is the first to exclude. */
  public BigInteger firstToExclude(Formula formula, int clause, Budget budget) {
    return excluded(formula, clause, clause + 1, budget);
  }

  /** A clause's {@code only}: the models gained by deleting it. */
  public BigInteger onlyToExclude(Formula formula, int clause, Budget budget) {
    return excluded(formula, clause, formula.clauseCount(), budget);
  }

  /** Every variable's share of the answer, from one search. Keep the result for a version. */
  public ModelSpace modelSpace(Formula formula, Question question, Budget budget) {
    try (ComponentCache nodes = new ComponentCache(memory.pool())) {
      Problem problem = Translation.of(formula, question, budget);
      Branching branching = new Branching(ranking(formula, budget).priorities(problem, 1e6), 100);
      Circuit circuit = Trace.compile(problem, branching, nodes, budget);
      return new ModelSpace(formula, question, problem, circuit, budget);
    } catch (OutOfMemoryError e) {
      throw new BudgetExceeded(Reason.MEMORY);
    }
  }

  /** Gives this counter's memory back. */
  @Override
  public void close() {
    cache.close();
    history.clear();
  }

  private Outcome search(
      Formula formula, Question question, int threads, Budget budget, Consumer<Bounds> progress) {
    Fingerprint fingerprint = Fingerprint.of(formula, question);
    Exact answer = answers.get(fingerprint);
    if (answer == null) {
      Calculation calculation = history.resume(question.type(), fingerprint);
      if (calculation == null) {
        cache.beginGeneration();
        calculation = calculation(formula, question, budget);
      }
      try {
        answer = calculation.run(threads, budget, progress);
      } catch (BudgetExceeded e) {
        history.noteStop(question.type(), fingerprint, calculation);
        return new Outcome.Unfinished(e.reason(), calculation.bounds());
      }
      answers.put(fingerprint, answer);
    }
    history.noteAnswer(new Version(formula, question, answer));
    return answer;
  }

  /** Starts from the last answer where the edit was small, and afresh where it was not. */
  private Calculation calculation(Formula formula, Question question, Budget budget) {
    Version last = history.lastAnswered(question.type());
    Optional<Difference> difference =
        last == null
            ? Optional.empty()
            : Difference.between(last.formula(), formula, MOST_ADJUSTED_CLAUSES, budget);
    if (last != null && difference.isPresent() && question.type() == Question.Type.MC) {
      Ranking known = ranking(formula, budget);
      return new Adjustment(
          last.formula(),
          last.answer().models(),
          formula,
          difference.get(),
          term ->
              new Portfolio(
                  Translation.of(term, question, Budget.unlimited()), known, plan, cache));
    }
    Problem problem = Translation.of(formula, question, budget);
    Ranking known = ranking;
    if (known == null || difference.isEmpty()) {
      known = Guide.rank(problem, budget);
      ranking = known;
    }
    return new Portfolio(problem, known, plan, cache);
  }

  /** The assignments that falsify a clause and no other clause before {@code end}. */
  private BigInteger excluded(Formula formula, int clause, int end, Budget budget) {
    return models(
        formula,
        () ->
            Adjustment.falsifying(
                first(formula, clause).addClauses(formula, clause + 1, end),
                formula.clause(clause),
                formula.variables()),
        budget);
  }

  private static Formula.Builder first(Formula formula, int clauses) {
    return new Formula.Builder().addClauses(formula, 0, clauses);
  }

  /** #SAT of a formula made of parts of the document's, whose order suits it too. */
  private BigInteger models(Formula document, Supplier<Formula> derived, Budget budget) {
    try {
      Formula formula = derived.get();
      Fingerprint fingerprint = Fingerprint.of(formula, Question.PLAIN);
      Exact answer = answers.get(fingerprint);
      if (answer == null) {
        Problem problem = Translation.of(formula, Question.PLAIN, budget);
        answer =
            new Portfolio(problem, ranking(document, budget), plan, cache)
                .run(1, budget, bounds -> {});
        answers.put(fingerprint, answer);
      }
      return answer.models();
    } catch (OutOfMemoryError e) {
      forget();
      throw new BudgetExceeded(Reason.MEMORY);
    }
  }

  private Ranking ranking(Formula formula, Budget budget) {
    Ranking known = ranking;
    if (known == null) {
      known = Guide.rank(Translation.of(formula, Question.PLAIN, budget), budget);
      ranking = known;
    }
    return known;
  }

  private void forget() {
    cache.clear();
    history.clear();
  }
}
