package dev.cnflens.count;

import dev.cnflens.count.cache.CachePool;

/** The memory that the caches of all counters share. Safe for any thread. */
public final class CacheMemory {
  private final CachePool pool = new CachePool();

  /** Shares {@code bytes}, or as much of it as the heap can spare. */
  public CacheMemory(long bytes) {
    setLimit(bytes);
  }

  public void setLimit(long bytes) {
    pool.setLimit(Math.min(bytes, Runtime.getRuntime().maxMemory() * 2 / 5));
  }

  /** The bytes that open counters hold now. */
  public long used() {
    return pool.used();
  }

  CachePool pool() {
    return pool;
  }
}
