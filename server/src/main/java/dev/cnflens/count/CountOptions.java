package dev.cnflens.count;

/**
 * How to count. No option changes an answer.
 *
 * @param threads 1 to take strategies in turn, 2 to race them
 */
public record CountOptions(Engine engine, int threads) {
  public static final CountOptions DEFAULT =
      new CountOptions(Engine.AUTO, Math.min(2, Runtime.getRuntime().availableProcessors()));
}
