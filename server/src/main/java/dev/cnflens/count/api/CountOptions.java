package dev.cnflens.count.api;

import dev.cnflens.methods.table.TableOptions;
import java.util.function.Consumer;

/**
 * How to count. No option changes an answer.
 *
 * @param threads the most threads that one count uses; a single one takes the ways to count in turn
 * @param table idle unless the engine is {@link Engine#TABLE}
 * @param trace hears what the count does, on any of its threads
 */
public record CountOptions(
    Engine engine, int threads, TableOptions table, Goal goal, Consumer<CountEvent> trace) {
  private static final Consumer<CountEvent> NO_TRACE = CountOptions::ignore;

  /** Only there to catch a slip of the finger. */
  public static final int MOST_THREADS = 1024;

  public static final CountOptions DEFAULT =
      new CountOptions(Engine.AUTO, defaultThreads(Runtime.getRuntime().availableProcessors()));

  public CountOptions(Engine engine, int threads) {
    this(engine, threads, TableOptions.DEFAULT);
  }

  public CountOptions(Engine engine, int threads, TableOptions table) {
    this(engine, threads, table, Goal.EXACT_OR_ESTIMATE);
  }

  public CountOptions(Engine engine, int threads, TableOptions table, Goal goal) {
    this(engine, threads, table, goal, NO_TRACE);
  }

  public CountOptions withEngine(Engine other) {
    return new CountOptions(other, threads, table, goal, trace);
  }

  public CountOptions withGoal(Goal other) {
    return new CountOptions(engine, threads, table, other, trace);
  }

  public CountOptions withTrace(Consumer<CountEvent> other) {
    return new CountOptions(engine, threads, table, goal, other);
  }

  /** Tells the trace a step of an edit's route. */
  public void traceRoute(String step) {
    trace.accept(new EditRoute(step, false));
  }

  private static void ignore(CountEvent event) {}

  /** All cores up to two. With more, one is left for the editor. */
  public static int defaultThreads(int cores) {
    return cores <= 2 ? cores : Math.min(cores - 1, MOST_THREADS);
  }
}
