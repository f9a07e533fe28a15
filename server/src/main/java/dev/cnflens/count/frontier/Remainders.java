package dev.cnflens.count.frontier;

import static dev.cnflens.sat.Literals.onVariable;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Adjacency;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Literals;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * What is left of clauses while the variables are assigned in a fixed order.
 *
 * <p>A <em>remainder</em> is the end of a clause whose earlier literals are false. Clauses that end
 * alike share it. A <em>state</em> is the set of remainders that must still be satisfied, as bits.
 * A remainder has its bit only while it can be in a state, so a few words suffice.
 *
 * <p>Literals here are on positions in the order, not on variables.
 */
final class Remainders {
  /** What follows a clause's last literal, and what comes before its first. */
  private static final int NONE = -1;

  private static final int STEPS_PER_LITERAL = 20;

  /** By remainder: its first literal, the remainder after that, and where it can first arise. */
  private final IntList heads = new IntList();

  private final IntList tails = new IntList();
  private final IntList arisings = new IntList();

  /** By literal: for each remainder or whole clause that starts with it, its bit and its tail's. */
  private final Adjacency moves;

  private int bitCount;

  /** No clause may be empty. */
  Remainders(Cnf cnf, int[] positions, Budget budget) {
    Map<Long, Integer> known = new HashMap<>();
    IntList wholeClauses = new IntList();
    for (int[] clause : cnf.clauses()) {
      budget.spend((long) STEPS_PER_LITERAL * clause.length);
      int[] ordered = new int[clause.length];
      Arrays.setAll(ordered, i -> onVariable(clause[i], positions[variable(clause[i])]));
      Arrays.sort(ordered);
      int tail = NONE;
      for (int i = ordered.length - 1; i > 0; i--) {
        tail = remainder(ordered[i], tail, variable(ordered[i - 1]), known);
      }
      wholeClauses.add(ordered[0]);
      wholeClauses.add(tail);
    }
    int[] bits = assignBits(positions.length);
    Adjacency.Builder builder = new Adjacency.Builder(2 * positions.length);
    for (int remainder = 0; remainder < heads.size(); remainder++) {
      builder.add(heads.get(remainder), bits[remainder]);
      builder.add(heads.get(remainder), bitOf(tails.get(remainder), bits));
    }
    for (int i = 0; i < wholeClauses.size(); i += 2) {
      builder.add(wholeClauses.get(i), NONE);
      builder.add(wholeClauses.get(i), bitOf(wholeClauses.get(i + 1), bits));
    }
    moves = builder.build();
  }

  /** The length of a state. */
  int words() {
    return bitCount / Long.SIZE + 1;
  }

  /** About the steps of {@link #assign} for both values of a position. */
  int steps(int position) {
    return moves.starts[Literals.negative(position) + 1]
        - moves.starts[Literals.positive(position)];
  }

  /**
   * Makes a literal true in the state at {@code from[start]}, and writes the result at {@code
   * to[target]}. Gives false if that falsifies a clause.
   */
  boolean assign(int literal, long[] from, int start, long[] to, int target) {
    System.arraycopy(from, start, to, target, words());
    int[] items = moves.items;
    int position = variable(literal);
    int end = moves.starts[Literals.negative(position) + 1];
    for (int i = moves.starts[Literals.positive(position)]; i < end; i += 2) {
      if (items[i] != NONE) {
        to[target + items[i] / Long.SIZE] &= ~(1L << items[i]);
      }
    }
    int falsified = Literals.not(literal);
    for (int i = moves.starts[falsified]; i < moves.starts[falsified + 1]; i += 2) {
      if (items[i] == NONE || (from[start + items[i] / Long.SIZE] >>> items[i] & 1) != 0) {
        int tail = items[i + 1];
        if (tail == NONE) {
          return false;
        }
        to[target + tail / Long.SIZE] |= 1L << tail;
      }
    }
    return true;
  }

  private int remainder(int head, int tail, int arising, Map<Long, Integer> known) {
    // Multiplying by an odd number loses nothing, and spreads the hashes.
    long key = ((long) head << Integer.SIZE | (tail + 1)) * 0x9E3779B97F4A7C15L;
    int remainder = known.computeIfAbsent(key, absent -> heads.size());
    if (remainder == heads.size()) {
      heads.add(head);
      tails.add(tail);
      arisings.add(arising);
    }
    arisings.set(remainder, Math.min(arisings.get(remainder), arising));
    return remainder;
  }

  /** A bit is free again once the position of its remainder's first literal has come. */
  private int[] assignBits(int positions) {
    Adjacency.Builder events = new Adjacency.Builder(2 * positions);
    for (int remainder = 0; remainder < heads.size(); remainder++) {
      events.add(2 * variable(heads.get(remainder)), remainder);
      events.add(2 * arisings.get(remainder) + 1, remainder);
    }
    int[] bits = new int[heads.size()];
    Arrays.fill(bits, NONE);
    IntList free = new IntList();
    for (int remainder : events.build().items) {
      if (bits[remainder] == NONE) {
        bits[remainder] = free.isEmpty() ? bitCount++ : free.pop();
      } else {
        free.add(bits[remainder]);
      }
    }
    return bits;
  }

  private static int bitOf(int remainder, int[] bits) {
    return remainder == NONE ? NONE : bits[remainder];
  }
}
