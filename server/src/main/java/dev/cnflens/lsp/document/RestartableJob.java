package dev.cnflens.lsp.document;

import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.schedule.Job;
import dev.cnflens.lsp.schedule.Priority;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Work on one revision that can be asked for again while it runs. It has at most one job at a time.
 * A new task cancels the running one, and starts only when that has returned, so it may go on from
 * the search that the other left. Only the event loop uses it.
 */
public final class RestartableJob<T> {
  private record Wanted<T>(Priority priority, Task<T> task) {}

  private final Revision revision;
  private final BiConsumer<T, @Nullable Throwable> onEnd;

  /** The latest task, until it has ended or been cancelled. */
  private @Nullable Wanted<T> wanted;

  private @Nullable Job<T> job;

  /**
   * @param onEnd gets the result or the failure of a task that was neither replaced nor cancelled,
   *     unless the revision is stale by then
   */
  public RestartableJob(Revision revision, BiConsumer<T, @Nullable Throwable> onEnd) {
    this.revision = revision;
    this.onEnd = onEnd;
  }

  /** Whether a task is running or waiting to. */
  public boolean isActive() {
    return wanted != null;
  }

  /** Runs this task in place of any other. */
  public void run(Priority priority, Task<T> task) {
    wanted = new Wanted<>(priority, task);
    if (job == null) {
      submit(wanted);
    } else {
      job.cancel();
    }
  }

  /** Raises the priority of the active task. Both priorities must be ones that take turns. */
  public void promote(Priority higher) {
    if (wanted != null && job != null) {
      if (higher.compareTo(wanted.priority()) < 0) {
        wanted = new Wanted<>(higher, wanted.task());
      }
      job.promote(higher);
    }
  }

  public void cancel() {
    wanted = null;
    if (job != null) {
      job.cancel();
    }
  }

  private void submit(Wanted<T> next) {
    job = revision.submit(next.priority(), next.task());
    revision.loop().whenDone(job.result(), this::jobEnded);
  }

  private void jobEnded(T result, @Nullable Throwable failure) {
    job = null;
    if (wanted == null || revision.isStale()) {
      return;
    }
    if (failure != null && Errors.isCancellation(failure)) {
      submit(wanted);
    } else {
      wanted = null;
      onEnd.accept(result, failure);
    }
  }
}
