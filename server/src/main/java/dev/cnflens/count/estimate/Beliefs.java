package dev.cnflens.count.estimate;

import static dev.cnflens.sat.Literals.not;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.count.estimate.Factor.Kind;
import dev.cnflens.sat.Marks;
import dev.cnflens.sat.Trail;
import java.util.Arrays;

/**
 * Loopy belief propagation: a guess at each open literal's share of the models that agree with the
 * trail. The guesses only steer the sampler. A poor one costs variance, and never causes a bias.
 *
 * <p>A factor's message to one of its literals multiplies the odds that the literal is true.
 */
final class Beliefs {
  private static final double STRONGEST_MESSAGE = 1e6;

  /** Odds beyond this are held as a power of it times the rest, since they can overflow. */
  private static final double HUGE = 1e60;

  private final FactorGraph graph;
  private final byte[] values;
  private final double[] messages;

  /** By literal: its odds are {@code odds} times HUGE to the power of {@code excess}. */
  private final double[] odds;

  private final int[] excess;

  // By position in the factor at hand.
  private final double[] incoming;
  private final double[] outgoing;
  private final double[] rowWeights = new double[1 << Factor.MOST_TABLE_VARIABLES];

  private final double[] savedMessages;
  private final double[] savedOdds;
  private final int[] savedExcess;
  private final Marks updated;
  private long steps;

  /** Reads the trail's {@code values} as they change. */
  Beliefs(FactorGraph graph, LogWeights weights, byte[] values) {
    this.graph = graph;
    this.values = values;
    updated = new Marks(graph.factors.length);
    messages = new double[graph.edges()];
    Arrays.fill(messages, 1);
    odds = new double[values.length];
    excess = new int[values.length];
    double limit = Math.log(HUGE);
    for (int literal = 0; literal < odds.length; literal++) {
      odds[literal] = Math.exp(Math.max(-limit, Math.min(limit, weights.odds(literal))));
    }
    int longest = 0;
    for (Factor factor : graph.factors) {
      longest = Math.max(longest, factor.literals.length);
    }
    incoming = new double[longest];
    outgoing = new double[longest];
    savedMessages = messages.clone();
    savedOdds = odds.clone();
    savedExcess = excess.clone();
  }

  /** The odds that an open literal is true. */
  double odds(int literal) {
    return excess[literal] == 0 ? odds[literal] : excess[literal] > 0 ? HUGE : 1 / HUGE;
  }

  void save() {
    System.arraycopy(messages, 0, savedMessages, 0, messages.length);
    System.arraycopy(odds, 0, savedOdds, 0, odds.length);
    System.arraycopy(excess, 0, savedExcess, 0, excess.length);
  }

  void restore() {
    System.arraycopy(savedMessages, 0, messages, 0, messages.length);
    System.arraycopy(savedOdds, 0, odds, 0, odds.length);
    System.arraycopy(savedExcess, 0, excess, 0, excess.length);
    steps += (messages.length + odds.length) / 8;
  }

  /**
   * Renews the messages of some factors.
   *
   * @param damped whether to go only half of the way, which keeps messages from oscillating
   */
  void sweep(int[] factors, boolean damped) {
    for (int factor : factors) {
      update(graph.factors[factor], damped);
    }
  }

  /** Multiplies the odds of some literals, as if they weighed more. */
  void pull(int[] literals, double factor) {
    for (int literal : literals) {
      multiply(literal, factor);
    }
    steps += literals.length;
  }

  /** Renews the messages of the factors that a variable is in. */
  void updateAround(int variable) {
    int end = graph.occurrences.starts[variable + 1];
    for (int i = graph.occurrences.starts[variable]; i < end; i++) {
      update(graph.factors[graph.occurrences.items[i]], false);
    }
  }

  /** Renews the messages of the factors that the trail's literals from a position on are in. */
  void updateAround(Trail trail, int from) {
    updated.clear();
    for (int position = from; position < trail.size(); position++) {
      int variable = variable(trail.get(position));
      int end = graph.occurrences.starts[variable + 1];
      for (int i = graph.occurrences.starts[variable]; i < end; i++) {
        if (updated.add(graph.occurrences.items[i])) {
          update(graph.factors[graph.occurrences.items[i]], false);
        }
      }
    }
  }

  /** The work done since the last call. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  private void update(Factor factor, boolean damped) {
    int[] literals = factor.literals;
    if (!factor.isOpen(values)) {
      steps += literals.length;
      for (int i = 0; i < literals.length; i++) {
        if (values[literals[i]] == 0 && messages[factor.firstEdge + i] != 1) {
          send(factor.firstEdge + i, literals[i], 1);
        }
      }
      return;
    }
    steps += 3L * literals.length;
    for (int i = 0; i < literals.length; i++) {
      incoming[i] =
          values[literals[i]] == 0 ? odds(literals[i]) / messages[factor.firstEdge + i] : 0;
    }
    switch (factor.kind) {
      case AT_LEAST_ONE -> atLeastOne(literals.length);
      case AT_MOST_ONE, EXACTLY_ONE ->
          atMostOne(literals.length, factor.kind == Kind.AT_MOST_ONE ? 1 : 0);
      case TABLE -> table(factor);
    }
    for (int i = 0; i < literals.length; i++) {
      if (values[literals[i]] == 0) {
        double message = outgoing[i];
        // Written so that 0/0 gives a number too.
        message = message < STRONGEST_MESSAGE ? message : STRONGEST_MESSAGE;
        message = message > 1 / STRONGEST_MESSAGE ? message : 1 / STRONGEST_MESSAGE;
        int edge = factor.firstEdge + i;
        send(edge, literals[i], damped ? Math.sqrt(message * messages[edge]) : message);
      }
    }
  }

  private void atLeastOne(int length) {
    double none = 1;
    for (int i = 0; i < length; i++) {
      none /= 1 + incoming[i];
    }
    for (int i = 0; i < length; i++) {
      outgoing[i] = 1 / (1 - Math.min(1, none * (1 + incoming[i])));
    }
  }

  private void atMostOne(int length, double allFalse) {
    double before = allFalse;
    for (int i = 0; i < length; i++) {
      outgoing[i] = before;
      before += incoming[i];
    }
    double after = 0;
    for (int i = length - 1; i >= 0; i--) {
      outgoing[i] = 1 / (outgoing[i] + after);
      after += incoming[i];
    }
  }

  private void table(Factor factor) {
    int length = factor.literals.length;
    rowWeights[0] = 1;
    for (int i = 0; i < length; i++) {
      int value = values[factor.literals[i]];
      double whenFalse = value == 0 ? 1 / (1 + incoming[i]) : value < 0 ? 1 : 0;
      double whenTrue = value == 0 ? incoming[i] * whenFalse : 1 - whenFalse;
      for (int row = 0; row < 1 << i; row++) {
        rowWeights[row + (1 << i)] = rowWeights[row] * whenTrue;
        rowWeights[row] *= whenFalse;
      }
    }
    for (long out = ~factor.rows & Factor.allRows(length); out != 0; out &= out - 1) {
      rowWeights[Long.numberOfTrailingZeros(out)] = 0;
    }
    for (int i = length - 1; i >= 0; i--) {
      double whenTrue = 0;
      double whenFalse = 0;
      for (int row = 0; row < 1 << i; row++) {
        whenFalse += rowWeights[row];
        whenTrue += rowWeights[row + (1 << i)];
        rowWeights[row] += rowWeights[row + (1 << i)];
      }
      outgoing[i] = whenTrue / (whenFalse * incoming[i]);
    }
    steps += 1 << length;
  }

  private void send(int edge, int literal, double message) {
    multiply(literal, message / messages[edge]);
    messages[edge] = message;
  }

  private void multiply(int literal, double factor) {
    double changed = odds[literal] * factor;
    assert changed > 0 && Double.isFinite(changed) : "odds are positive numbers";
    if (changed > HUGE || (excess[literal] < 0 && changed > 1)) {
      changed /= HUGE;
      excess[not(literal)] = - ++excess[literal];
    } else if (changed < 1 / HUGE || (excess[literal] > 0 && changed < 1)) {
      changed *= HUGE;
      excess[not(literal)] = - --excess[literal];
    }
    odds[literal] = changed;
    odds[not(literal)] = 1 / changed;
  }
}
