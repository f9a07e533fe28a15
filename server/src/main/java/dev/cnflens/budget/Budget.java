package dev.cnflens.budget;

import dev.cnflens.budget.BudgetExceeded.Reason;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What one computation may spend. A step is roughly one literal visited; tests limit steps so that
 * they do not depend on the clock.
 *
 * <p>One thread spends a budget; any thread may cancel it. Each {@code with} method gives a child,
 * which starts with what is left and is cancelled with its parent.
 */
public final class Budget {
  private static final long STEPS_BETWEEN_CHECKS = 1 << 12;
  private static final Duration FOREVER = Duration.ofDays(36_500);

  private final @Nullable Budget parent;
  private final long deadline;
  private final long stepLimit;
  private final long memoryBytes;
  private volatile boolean cancelled;
  private long spent;
  private long nextCheck;

  private Budget(@Nullable Budget parent, long deadline, long stepLimit, long memoryBytes) {
    this.parent = parent;
    this.deadline = deadline;
    this.stepLimit = stepLimit;
    this.memoryBytes = memoryBytes;
  }

  /** A budget limited by cancellation and a quarter of the heap alone. */
  public static Budget unlimited() {
    long deadline = System.nanoTime() + FOREVER.toNanos();
    return new Budget(null, deadline, Long.MAX_VALUE / 2, Runtime.getRuntime().maxMemory() / 4);
  }

  /** A child that ends {@code timeout} from now at the latest. */
  public Budget withTimeout(Duration timeout) {
    long now = System.nanoTime();
    long nanos = (timeout.compareTo(FOREVER) < 0 ? timeout : FOREVER).toNanos();
    return new Budget(this, now + Math.min(nanos, deadline - now), stepsLeft(), memoryBytes);
  }

  public Budget withSteps(long steps) {
    return new Budget(this, deadline, Math.min(steps, stepsLeft()), memoryBytes);
  }

  public Budget withMemory(long bytes) {
    return new Budget(this, deadline, stepsLeft(), bytes);
  }

  /** A child for another thread, which can be cancelled without cancelling this budget. */
  public Budget fork() {
    return withSteps(stepsLeft());
  }

  /**
   * Gives some work at most so many steps, which count against this budget.
   *
   * @return its result; nothing if it ran out of those steps, or gave null
   * @throws BudgetExceeded if this budget itself has ended, or the work lacks memory
   */
  public <T> Optional<T> tryFor(long steps, Function<Budget, @Nullable T> work) {
    Budget trial = withSteps(steps);
    try {
      return Optional.ofNullable(work.apply(trial));
    } catch (BudgetExceeded e) {
      if (e.reason() != Reason.STEPS || trial.spent > stepsLeft()) {
        throw e;
      }
      return Optional.empty();
    } finally {
      charge(trial);
    }
  }

  /**
   * As {@link #tryFor}, for work that keeps what it has found. Tells whether it ended by itself.
   */
  public boolean runFor(long steps, Consumer<Budget> work) {
    return tryFor(
            steps,
            trial -> {
              work.accept(trial);
              return true;
            })
        .isPresent();
  }

  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled || (parent != null && parent.isCancelled());
  }

  /**
   * Records work done. Cheap enough to call once a clause.
   *
   * @throws BudgetExceeded if the work must stop
   */
  public void spend(long steps) {
    spent += steps;
    if (spent >= nextCheck) {
      check();
      nextCheck = Math.min(spent + STEPS_BETWEEN_CHECKS, stepLimit + 1);
    }
  }

  /** Records the steps that a child has spent. They count at the next check. */
  public void charge(Budget child) {
    spent += child.spent;
  }

  /** Throws {@link BudgetExceeded} if the work must stop. */
  public void check() {
    if (isCancelled()) {
      throw new BudgetExceeded(Reason.CANCELLED);
    }
    if (spent > stepLimit) {
      throw new BudgetExceeded(Reason.STEPS);
    }
    if (System.nanoTime() - deadline >= 0) {
      throw new BudgetExceeded(Reason.TIME);
    }
  }

  /** Throws {@link BudgetExceeded} unless a structure of this size may be held. */
  public void requireMemory(long bytes) {
    if (bytes > memoryBytes) {
      throw new BudgetExceeded(Reason.MEMORY);
    }
  }

  /** The size of the largest structure that may be held. */
  public long memoryBytes() {
    return memoryBytes;
  }

  /** The steps spent on this budget, and those charged to it. */
  public long spent() {
    return spent;
  }

  private long stepsLeft() {
    return stepLimit - spent;
  }
}
