package dev.cnflens.sat;

import java.util.Arrays;

/**
 * How much each variable took part in recent conflicts (VSIDS), and a heap that yields the most
 * active of the variables in it. Old conflicts fade because each new one weighs more.
 */
public final class Activity {
  private static final double DECAY = 0.97;
  private static final double CEILING = 1e100;
  private static final int ABSENT = -1;

  private final double[] scores;
  private final int[] heap;
  private final int[] positions;
  private int size;
  private double increment = 1;

  Activity(int variables) {
    scores = new double[variables];
    heap = new int[variables];
    positions = new int[variables];
    Arrays.fill(positions, ABSENT);
  }

  public double score(int variable) {
    return scores[variable];
  }

  /** Turns a score into the share of recent conflicts that involved its variable. */
  public double unit() {
    return (1 - DECAY) / increment;
  }

  /** Whether one literal's variable is more active than another's. */
  boolean exceeds(int literal, int other) {
    return scores[Literals.variable(literal)] > scores[Literals.variable(other)];
  }

  void bump(int variable) {
    scores[variable] += increment;
    if (positions[variable] != ABSENT) {
      siftUp(variable, positions[variable]);
    }
  }

  void decay() {
    increment /= DECAY;
    if (increment > CEILING) {
      for (int variable = 0; variable < scores.length; variable++) {
        // Flushing to zero keeps the order, and keeps slow subnormal numbers out.
        scores[variable] = scores[variable] < 1 / CEILING ? 0 : scores[variable] / CEILING;
      }
      increment /= CEILING;
    }
  }

  void insert(int variable) {
    if (positions[variable] == ABSENT) {
      siftUp(variable, size++);
    }
  }

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    while (size > 0) {
      positions[heap[--size]] = ABSENT;
    }
  }

  int removeMostActive() {
    int top = heap[0];
    int last = heap[--size];
    int position = 0;
    for (int child = 1; child < size; child = 2 * position + 1) {
      if (child + 1 < size && scores[heap[child + 1]] > scores[heap[child]]) {
        child++;
      }
      if (scores[heap[child]] <= scores[last]) {
        break;
      }
      place(heap[child], position);
      position = child;
    }
    place(last, position);
    positions[top] = ABSENT;
    return top;
  }

  private void siftUp(int variable, int from) {
    int position = from;
    while (position > 0 && scores[heap[(position - 1) >> 1]] < scores[variable]) {
      place(heap[(position - 1) >> 1], position);
      position = (position - 1) >> 1;
    }
    place(variable, position);
  }

  private void place(int variable, int position) {
    heap[position] = variable;
    positions[variable] = position;
  }
}
