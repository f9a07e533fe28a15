package dev.cnflens.count.contraction;

/**
 * Multiplies two tables entry by entry, and sums up the variables that no other table has.
 *
 * <p>Nearly all the work lies in joins of a large table with a small one, most of whose entries are
 * 0. So the result is made in <em>blocks</em>, whose entries differ only in variables that the
 * small table lacks. Each of its entries that is not 0 then adds a multiple of a block of the large
 * table to a block of the result, and the others cost nothing.
 *
 * <p>A block's entries are found through offsets, which Java 17 does not vectorise.
 */
final class Join {
  /** What looking at an entry of the small table costs, in products. */
  private static final int PRODUCTS_PER_LOOKUP = 4;

  /** Copying these is quicker than a loop. */
  private static final long[] ZEROS = new long[1 << ScaledBlocks.MOST_BLOCK_BITS];

  /** Counts through the assignments to some variables, and keeps their place in a table. */
  private static final class Odometer {
    /** By bit: what the place changes by when the bit is set and all lower ones are cleared. */
    private final int[] carries = new int[Long.SIZE];

    private int bits;
    private int allSet;

    void clear() {
      bits = 0;
      allSet = 0;
    }

    void addBit(int stride) {
      carries[bits++] = stride - allSet;
      allSet += stride;
    }

    /** What the place changes by on going to this assignment from the one before. */
    int stepTo(long assignment) {
      return carries[Long.numberOfTrailingZeros(assignment)];
    }
  }

  private final ScaledBlocks terms = new ScaledBlocks();
  private final Odometer blocksInLarge = new Odometer();
  private final Odometer blocksInSmall = new Odometer();
  private final Odometer summedInLarge = new Odometer();
  private final Odometer summedInSmall = new Odometer();
  private long[] small = {};
  private int block;
  private int largeStart;
  private int smallStart;

  /** Sets up a join. The result may hold old entries, and its index is laid out for this join. */
  void begin(
      int[] largeIndex,
      long[] large,
      int[] smallIndex,
      long[] small,
      int[] resultIndex,
      long[] result) {
    this.small = small;
    terms.source = large;
    terms.result = result;
    terms.resultStart = 0;
    terms.blockSize = 1;
    block = 0;
    largeStart = 0;
    smallStart = 0;
    blocksInLarge.clear();
    blocksInSmall.clear();
    summedInLarge.clear();
    summedInSmall.clear();
    for (int variable : resultIndex) {
      addKept(stride(largeIndex, variable), stride(smallIndex, variable));
    }
    for (int variable : smallIndex) {
      if (stride(resultIndex, variable) == 0) {
        addSummed(stride(largeIndex, variable), stride(smallIndex, variable));
      }
    }
    for (int variable : largeIndex) {
      if (stride(resultIndex, variable) == 0 && stride(smallIndex, variable) == 0) {
        addSummed(stride(largeIndex, variable), 0);
      }
    }
  }

  boolean isDone() {
    return block == 1 << blocksInSmall.bits;
  }

  /** Goes on for about the work of so many products, and gives the work done. */
  long run(long products, Arithmetic arithmetic) {
    long done = 0;
    while (done <= products && !isDone()) {
      done += makeBlock(arithmetic);
      block++;
      largeStart += blocksInLarge.stepTo(block);
      smallStart += blocksInSmall.stepTo(block);
      terms.resultStart += terms.blockSize;
    }
    return done;
  }

  private long makeBlock(Arithmetic arithmetic) {
    long end = 1L << summedInSmall.bits;
    long blocksRead = 0;
    System.arraycopy(ZEROS, 0, terms.result, terms.resultStart, terms.blockSize);
    int inLarge = largeStart;
    int inSmall = smallStart;
    for (long next = 1; next <= end; next++) {
      if (small[inSmall] != 0) {
        terms.sourceStarts[terms.count] = inLarge;
        terms.factors[terms.count++] = small[inSmall];
      }
      if (terms.count == ScaledBlocks.MOST || (next == end && terms.count > 0)) {
        arithmetic.addTerms(terms);
        blocksRead += Math.max(2, terms.count);
        terms.count = 0;
      }
      inLarge += summedInLarge.stepTo(next);
      inSmall += summedInSmall.stepTo(next);
    }
    return blocksRead * terms.blockSize + terms.blockSize / 4 + PRODUCTS_PER_LOOKUP * end;
  }

  private void addKept(int largeStride, int smallStride) {
    if (smallStride == 0 && terms.blockSize < 1 << ScaledBlocks.MOST_BLOCK_BITS) {
      assert blocksInSmall.bits == 0 : "the variables of a block are the result's lowest";
      for (int i = 0; i < terms.blockSize; i++) {
        terms.offsets[terms.blockSize + i] = terms.offsets[i] + largeStride;
      }
      terms.blockSize *= 2;
    } else {
      blocksInLarge.addBit(largeStride);
      blocksInSmall.addBit(smallStride);
    }
  }

  private void addSummed(int largeStride, int smallStride) {
    summedInLarge.addBit(largeStride);
    summedInSmall.addBit(smallStride);
  }

  /** What a variable adds to the place in a table; 0 if the table lacks it. */
  private static int stride(int[] index, int variable) {
    int bit = Schedule.bitOf(index, variable);
    return bit < 0 ? 0 : 1 << bit;
  }
}
