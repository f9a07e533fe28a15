package dev.cnflens.lsp.schedule;

import java.util.concurrent.Executor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * One document's threads for the searches that a user waits for. These may run until their time is
 * spent, so no document shares them with another. An idle thread ends, so nothing needs closing.
 */
public record Lanes(Executor commands, Executor actions, Executor figures, Executor hints) {
  private static final int IDLE_SECONDS = 1;

  public Lanes() {
    this(lane("command", 3), lane("action", 2), lane("figure", 2), lane("hints", 1));
  }

  private static Executor lane(String name, int threads) {
    ThreadPoolExecutor pool = Workers.pool(name, threads);
    pool.setKeepAliveTime(IDLE_SECONDS, TimeUnit.SECONDS);
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }
}
