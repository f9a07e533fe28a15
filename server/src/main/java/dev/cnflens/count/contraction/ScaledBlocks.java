package dev.cnflens.count.contraction;

/**
 * A few blocks of one table, each with a factor, that are to be added to a block of another. The
 * result's block is in one piece. The i-th entry of a source's block lies at its start plus the
 * i-th offset.
 */
final class ScaledBlocks {
  static final int MOST = 4;
  static final int MOST_BLOCK_BITS = 8;

  final int[] offsets = new int[1 << MOST_BLOCK_BITS];
  final int[] sourceStarts = new int[MOST];
  final long[] factors = new long[MOST];
  long[] source = {};
  long[] result = {};
  int resultStart;
  int blockSize;
  int count;
}
