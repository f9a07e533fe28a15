package dev.cnflens.benchmark;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Formulas built to mislead a sampler: most of the count lies in a region that random paths hardly
 * ever enter. Each has a closed form for its count. Variables are shuffled and their signs flipped
 * at random, so that no fixed phase leads into the region.
 */
final class RareRegionFamilies {
  /** A formula, and the decimal logarithm of its answer. */
  record Member(String name, Formula formula, Question question, double log10) {}

  private final Random random;
  private final List<int[]> clauses = new ArrayList<>();
  private final Map<Integer, Rational> weights = new HashMap<>();
  private final Set<Integer> hidden = new HashSet<>();
  private int variables;

  private RareRegionFamilies(long seed) {
    random = new Random(seed);
  }

  /**
   * Five members of each family, from a region that about doubles the count to a far richer one.
   */
  static List<Member> all(long seed) {
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      members.add(new RareRegionFamilies(seed + i).weightedMagnet(44 + 2 * i));
      members.add(new RareRegionFamilies(seed + i).plainMagnet(25 + i));
      members.add(new RareRegionFamilies(seed + i).switched(15 + i, false));
      members.add(new RareRegionFamilies(seed + i).switched(15 + i, true));
      members.add(new RareRegionFamilies(seed + i).password(14 + i));
      members.add(new RareRegionFamilies(seed + i).needle(40 + 5 * i));
    }
    return members;
  }

  /** Each true variable costs weight, and each pair of true ones gains some. */
  private Member weightedMagnet(int size) {
    int[] spins = fresh(size);
    for (int i = 0; i < size; i++) {
      weights.put(spins[i], fraction(1, 50));
      for (int k = 0; k < i; k++) {
        weights.put(and(spins[i], spins[k]), fraction(6, 5));
      }
    }
    return member(
        "weighted-magnet-" + size,
        overSubsets(size, k -> -k * Math.log10(50) + k * (k - 1) / 2.0 * Math.log10(1.2)));
  }

  /** The same without weights: a false variable frees twelve others, and a true pair frees one. */
  private Member plainMagnet(int size) {
    int[] spins = fresh(size);
    for (int i = 0; i < size; i++) {
      for (int freed : fresh(12)) {
        add(-freed, -spins[i]);
      }
      for (int k = 0; k < i; k++) {
        add(-fresh(1)[0], and(spins[i], spins[k]));
      }
    }
    return member(
        "plain-magnet-" + size,
        overSubsets(size, k -> (12.0 * (size - k) + k * (k - 1) / 2.0) * Math.log10(2)));
  }

  /**
   * One variable switches between a small permutation with a circuit's inputs free, and a large
   * permutation with those inputs fixed.
   */
  private Member switched(int size, boolean isProjected) {
    int[] inputs = circuit(18);
    if (isProjected) {
      IntStream.rangeClosed(inputs.length + 1, variables).forEach(hidden::add);
    }
    int selector = fresh(1)[0];
    permutation(10, -selector);
    permutation(size, selector);
    Arrays.stream(inputs).forEach(input -> add(-selector, input));
    return member(
        (isProjected ? "projected-switch-" : "switch-") + size,
        sum(log10Factorial(10) + inputs.length * Math.log10(2), log10Factorial(size)));
  }

  /** One value of a circuit's inputs opens a permutation. No single variable stands for that. */
  private Member password(int size) {
    int[] inputs = circuit(36);
    permutation(size, inputs);
    return member(
        "password-" + size, sum(Math.log10(Math.pow(2, inputs.length) - 1), log10Factorial(size)));
  }

  /** One value of a circuit's inputs is very heavy, by way of a chain of gates. */
  private Member needle(int bits) {
    int[] inputs = circuit(40);
    int all = inputs[0];
    for (int i = 1; i < inputs.length; i++) {
      all = and(all, inputs[i]);
    }
    weights.put(all, Rational.of(BigInteger.ONE.shiftLeft(bits)));
    return member("needle-" + bits, Math.log10(Math.pow(2, inputs.length) - 1 + Math.pow(2, bits)));
  }

  /** Gates that tie some new inputs together and exclude nothing. Gives the inputs. */
  private int[] circuit(int size) {
    int[] inputs = fresh(size);
    for (int gate = 0; gate < 8 * size; gate++) {
      int first = random.nextInt(size);
      int second = (first + 1 + random.nextInt(size - 1)) % size;
      and(randomSign() * inputs[first], randomSign() * inputs[second]);
    }
    return inputs;
  }

  /** New variables that are a permutation matrix if all the guards hold, and otherwise false. */
  private void permutation(int size, int... guards) {
    int[] cells = fresh(size * size);
    for (int i = 0; i < size; i++) {
      int line = i;
      exactlyOne(IntStream.range(0, size).map(k -> cells[line * size + k]).toArray(), guards);
      exactlyOne(IntStream.range(0, size).map(k -> cells[k * size + line]).toArray(), guards);
    }
    for (int cell : cells) {
      Arrays.stream(guards).forEach(guard -> add(-cell, guard));
    }
  }

  private void exactlyOne(int[] group, int[] guards) {
    add(IntStream.concat(IntStream.of(group), IntStream.of(guards).map(it -> -it)).toArray());
    for (int i = 0; i < group.length; i++) {
      for (int k = 0; k < i; k++) {
        add(-group[i], -group[k]);
      }
    }
  }

  private int and(int left, int right) {
    int output = fresh(1)[0];
    add(-output, left);
    add(-output, right);
    add(output, -left, -right);
    return output;
  }

  private int[] fresh(int count) {
    return IntStream.range(0, count).map(any -> ++variables).toArray();
  }

  private void add(int... clause) {
    clauses.add(clause);
  }

  private Member member(String name, double log10) {
    List<Integer> images = new ArrayList<>();
    IntStream.rangeClosed(1, variables).forEach(variable -> images.add(randomSign() * variable));
    Collections.shuffle(images, random);
    Formula.Builder formula = new Formula.Builder();
    for (int[] clause : clauses) {
      formula.addClause(
          IntStream.of(clause)
              .map(it -> Integer.signum(it) * images.get(Math.abs(it) - 1))
              .toArray());
    }
    Map<Integer, Weight> moved = new HashMap<>();
    Set<Integer> shown = new HashSet<>();
    for (int variable = 1; variable <= variables; variable++) {
      int image = images.get(variable - 1);
      Rational weight = weights.get(variable);
      if (weight != null) {
        moved.put(
            Math.abs(image),
            image > 0 ? new Weight(weight, Rational.ONE) : new Weight(Rational.ONE, weight));
      }
      if (!hidden.isEmpty() && !hidden.contains(variable)) {
        shown.add(Math.abs(image));
      }
    }
    Question.Type type = Question.Type.of(!weights.isEmpty(), !hidden.isEmpty());
    return new Member(
        name, formula.build(variables), new Question(type, moved, Weight.ONE, shown), log10);
  }

  private int randomSign() {
    return random.nextBoolean() ? 1 : -1;
  }

  private static Rational fraction(int numerator, int denominator) {
    return Rational.of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** The sum over all subsets of a weight that depends on their size alone, in logarithms. */
  private static double overSubsets(int size, IntToDoubleFunction log10Weight) {
    return IntStream.rangeClosed(0, size)
        .mapToDouble(
            k ->
                log10Factorial(size)
                    - log10Factorial(k)
                    - log10Factorial(size - k)
                    + log10Weight.applyAsDouble(k))
        .reduce(RareRegionFamilies::sum)
        .orElseThrow();
  }

  private static double log10Factorial(int n) {
    return IntStream.rangeClosed(1, n).mapToDouble(Math::log10).sum();
  }

  private static double sum(double left, double right) {
    return Math.max(left, right) + Math.log10(1 + Math.pow(10, -Math.abs(left - right)));
  }
}
