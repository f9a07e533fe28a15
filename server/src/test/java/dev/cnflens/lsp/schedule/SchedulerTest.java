package dev.cnflens.lsp.schedule;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SchedulerTest {
  private static final Duration NEVER = Duration.ofDays(1);

  private final Workers workers = new Workers();
  private final Budget limits = Budget.unlimited();
  private final BlockingQueue<String> events = new LinkedBlockingQueue<>();

  @AfterEach
  void stop() {
    limits.cancel();
    workers.close();
  }

  @Test
  void theDocumentUsedLastGoesFirstAndTheOtherResumes() throws Exception {
    Scheduler scheduler = new Scheduler(workers, NEVER, Duration.ZERO);
    submit(used(scheduler), Rank.PLAIN_COUNT, this::hopeless);
    assertEquals("started", next());

    Job<String> edited = submit(used(scheduler), Rank.PLAIN_COUNT, budget -> next());

    assertEquals("stopped", edited.result().get(30, SECONDS));
    assertEquals("started", next());
  }

  @Test
  void aSlowJobLetsAQuickOneRunBesideIt() throws Exception {
    Scheduler scheduler = new Scheduler(workers, Duration.ofMillis(200), Duration.ZERO);
    Scheduler.Queue other = used(scheduler);
    submit(used(scheduler), Rank.PLAIN_COUNT, this::hopeless);
    assertEquals("started", next());

    assertEquals("easy", submit(other, Rank.PLAIN_COUNT, b -> "easy").result().get(30, SECONDS));
    assertEquals(null, events.poll());
  }

  @Test
  void backgroundWorkWaitsForAPauseUnlessItIsHurried() throws Exception {
    Scheduler.Queue queue = used(new Scheduler(workers, NEVER, NEVER));
    queue.expectTyping();
    Job<String> background = submit(queue, Rank.BACKGROUND, budget -> "figure");
    assertEquals("count", submit(queue, Rank.PLAIN_COUNT, b -> "count").result().get(30, SECONDS));
    assertFalse(background.result().isDone());

    background.hurry(Rank.ASKED_FIGURE);
    assertEquals("figure", background.result().get(30, SECONDS));
  }

  @Test
  void backgroundWorkStartsWhenTheTypingPauses() throws Exception {
    Scheduler.Queue queue = used(new Scheduler(workers, NEVER, Duration.ofMillis(20)));
    queue.expectTyping();
    assertEquals("done", submit(queue, Rank.BACKGROUND, b -> "done").result().get(30, SECONDS));
  }

  @Test
  void aCancelledJobGivesUpItsTurn() throws Exception {
    Scheduler.Queue queue = used(new Scheduler(workers, NEVER, Duration.ZERO));
    Job<String> first = submit(queue, Rank.OWN_COUNT, this::hopeless);
    Job<String> second = submit(queue, Rank.PLAIN_COUNT, budget -> "second");
    assertEquals("started", next());

    first.cancel();

    assertEquals("second", second.result().get(30, SECONDS));
    assertEquals("stopped", next());
  }

  @Test
  void aJobOutOfTimeOrMemoryFailsAlone() throws Exception {
    Scheduler.Queue queue = used(new Scheduler(workers));
    Job<String> late = queue.submit(Rank.OWN_COUNT, limits, Duration.ofMillis(5), this::hopeless);
    Job<String> large =
        submit(
            queue,
            Rank.OWN_COUNT,
            budget -> {
              throw new OutOfMemoryError();
            });
    assertInstanceOf(BudgetExceeded.class, failure(late));
    assertInstanceOf(OutOfMemoryError.class, failure(large));
    assertEquals("next", submit(queue, Rank.PLAIN_COUNT, b -> "next").result().get(30, SECONDS));
  }

  private static Throwable failure(Job<?> job) {
    return assertThrows(ExecutionException.class, () -> job.result().get(30, SECONDS)).getCause();
  }

  private static Scheduler.Queue used(Scheduler scheduler) {
    Scheduler.Queue queue = scheduler.new Queue();
    queue.use();
    return queue;
  }

  private Job<String> submit(Scheduler.Queue queue, Rank rank, Function<Budget, String> search) {
    return queue.submit(rank, limits, NEVER, search);
  }

  private String hopeless(Budget budget) {
    events.add("started");
    try {
      while (true) {
        budget.check();
        LockSupport.parkNanos(1_000_000);
      }
    } finally {
      events.add("stopped");
    }
  }

  private String next() {
    try {
      return events.poll(30, SECONDS);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
