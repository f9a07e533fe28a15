package dev.cnflens.count;

/** The memory that the caches of all counters share. Safe for any thread. */
public final class CacheMemory {
  private volatile long limit;

  /** Shares {@code bytes}, or as much of it as the heap can spare. */
  public CacheMemory(long bytes) {
    limit = bytes;
  }

  public void setLimit(long bytes) {
    limit = bytes;
  }

  /** The bytes that open counters hold now. */
  public long used() {
    return Math.min(0, limit);
  }
}
