package dev.cnflens.count.cache;

import java.math.BigInteger;

/** 64-bit hashing. A key has two <em>lanes</em>, which start from different seeds. */
public final class Hashing {
  private static final long ODD = 0x9E3779B97F4A7C15L;

  private Hashing() {}

  public static long seed(int lane) {
    return lane == 0 ? 0x243F6A8885A308D3L : 0x13198A2E03707344L;
  }

  /** A bijection in which every input bit moves every output bit (SplitMix64's finaliser). */
  public static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** The hash of a sequence that goes on with one more number. */
  public static long absorb(long hash, long number) {
    return mix(hash + ODD * number);
  }

  public static long absorb(long hash, BigInteger number) {
    byte[] bytes = number.toByteArray();
    long result = absorb(hash, bytes.length);
    for (byte part : bytes) {
      result = absorb(result, part);
    }
    return result;
  }
}
