package dev.cnflens.count;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.Translation;
import dev.cnflens.count.simplify.Simplifier;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import dev.cnflens.testing.RandomFormulas;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Seeded formulas and questions of the kinds that make counters go wrong. */
public final class Instances {
  private Instances() {}

  /** Small enough for a truth table. */
  public static Formula small(Random random) {
    int variables = 4 + random.nextInt(8);
    return switch (random.nextInt(3)) {
      case 0 -> RandomFormulas.messy(random, 11);
      case 1 -> circuit(random, variables);
      default -> threeSat(random, variables, 2 + 3 * random.nextDouble());
    };
  }

  public static Formula threeSat(Random random, int variables, double ratio) {
    Formula.Builder builder = new Formula.Builder();
    for (int i = 0; i < ratio * variables; i++) {
      builder.addClause(RandomFormulas.clause(random, variables, 3));
    }
    return builder.build(variables);
  }

  /** The shape for which the enumerator branches in the shortest clause. */
  public static Formula mostlyBinary(Random random) {
    Formula.Builder builder = new Formula.Builder();
    int longClauses = random.nextInt(5);
    for (int i = 0; i < 4 * longClauses + 3; i++) {
      int length = i < longClauses ? 3 + random.nextInt(3) : 2;
      builder.addClause(RandomFormulas.clause(random, 11, length));
    }
    return builder.build(11);
  }

  /** Each cell has a value, no row or column has one twice, and a few literals are given. */
  public static Formula latinSquare(Random random, int size) {
    Formula.Builder builder = new Formula.Builder();
    for (int cell = 0; cell < size * size; cell++) {
      builder.addClause(IntStream.rangeClosed(cell * size + 1, (cell + 1) * size).toArray());
      for (int other = 0; other < cell; other++) {
        boolean inLine = other / size == cell / size || other % size == cell % size;
        for (int value = 1; inLine && value <= size; value++) {
          builder.addClause(-(cell * size + value), -(other * size + value));
        }
      }
    }
    for (int i = random.nextInt(4); i > 0; i--) {
      builder.addClause(RandomFormulas.clause(random, size * size * size, 1));
    }
    return builder.build(size * size * size);
  }

  /** Dense blocks near the threshold, each switched on by one of a few shared variables. */
  public static Formula guardedBlocks(Random random, int blocks) {
    int guards = 3;
    int size = 14;
    Formula.Builder builder = new Formula.Builder();
    for (int block = 0; block < blocks; block++) {
      int offset = guards + block * size;
      for (int i = 0; i < 6.5 * size; i++) {
        for (int literal : RandomFormulas.clause(random, size, 3)) {
          builder.addLiteral(literal + Integer.signum(literal) * offset);
        }
        builder.addClause(RandomFormulas.clause(random, guards, random.nextInt(3) == 0 ? 0 : 1));
      }
    }
    return builder.build(0);
  }

  /** Gates and equivalences over a few inputs, and some clauses that constrain them. */
  public static Formula circuit(Random random, int variables) {
    Formula.Builder builder = new Formula.Builder();
    for (int out = 3 + random.nextInt(1 + variables / 5); out <= variables; out++) {
      int[] in = RandomFormulas.clause(random, out - 1, 3);
      int a = in[0];
      int b = in[1];
      switch (random.nextInt(5)) {
        case 0 -> builder.addClause(-out, a).addClause(out, -a);
        case 1, 2 -> builder.addClause(-out, a).addClause(-out, b).addClause(out, -a, -b);
        case 3 -> {
          builder.addClause(-out, a, b).addClause(-out, -a, -b);
          builder.addClause(out, -a, b).addClause(out, a, -b);
        }
        default -> {
          builder.addClause(-out, -a, b).addClause(-out, a, in[2]).addClause(out, -a, -b);
          // Without its last clause a multiplexer defines nothing.
          if (random.nextInt(4) > 0) {
            builder.addClause(out, a, -in[2]);
          }
        }
      }
    }
    for (int i = random.nextInt(2 + variables / 4); i > 0; i--) {
      builder.addClause(RandomFormulas.clause(random, variables, 2 + random.nextInt(3)));
    }
    return builder.build(variables + random.nextInt(2));
  }

  /** Any of the four types. Weights may be equal, zero or, in one question of three, negative. */
  public static Question question(Random random, int variables) {
    Question.Type type = Question.Type.of(random.nextBoolean(), random.nextBoolean());
    int least = random.nextInt(3) == 0 ? -2 : 0;
    Map<Integer, Weight> weights = new HashMap<>();
    Set<Integer> shown = new HashSet<>();
    double shownShare = random.nextDouble();
    for (int variable = 1; variable <= variables; variable++) {
      if (random.nextInt(3) == 0) {
        Rational positive = Rational.of(least + random.nextInt(7), 1 + random.nextInt(5));
        Rational negative = Rational.of(least + random.nextInt(7), 1 + random.nextInt(5));
        weights.put(variable, new Weight(positive, random.nextInt(4) == 0 ? positive : negative));
      }
      if (random.nextDouble() < shownShare) {
        shown.add(variable);
      }
    }
    Rational half = Rational.of(1, 2);
    return new Question(
        type, weights, random.nextBoolean() ? Weight.ONE : new Weight(half, half), shown);
  }

  /** As {@link #question}, for what cannot take a negative weight. */
  public static Question nonNegativeQuestion(Random random, int variables) {
    while (true) {
      Question question = question(random, variables);
      if (question.weights().values().stream()
          .allMatch(weight -> weight.positive().signum() >= 0 && weight.negative().signum() >= 0)) {
        return question;
      }
    }
  }

  /** Overlapping at-most-one and exactly-one groups, and a few other clauses. */
  public static Formula groups(Random random, int variables) {
    Formula.Builder builder = new Formula.Builder();
    for (int i = 1 + random.nextInt(variables / 4); i > 0; i--) {
      int[] group = RandomFormulas.clause(random, variables, 3 + random.nextInt(3));
      for (int first = 0; first < group.length; first++) {
        for (int second = 0; second < first; second++) {
          builder.addClause(-group[first], -group[second]);
        }
      }
      if (random.nextBoolean()) {
        builder.addClause(group);
      }
    }
    for (int i = random.nextInt(variables); i > 0; i--) {
      builder.addClause(RandomFormulas.clause(random, variables, 2 + random.nextInt(3)));
    }
    return builder.build(variables);
  }

  /** The instance after unit propagation alone. */
  public static CountingInstance simplified(Formula formula, Question question) {
    Budget budget = Budget.unlimited();
    return Simplifier.simplify(Translation.of(formula, question, budget), List.of(), 0, budget);
  }

  public static List<int[]> clauses(Formula formula) {
    return new ArrayList<>(
        IntStream.range(0, formula.clauseCount()).mapToObj(formula::literals).toList());
  }

  /** The same formula with variables renamed, signs flipped and clauses shuffled. */
  public static Formula disguised(Formula formula, Random random) {
    List<Integer> images = new ArrayList<>();
    for (int variable = 1; variable <= formula.variables(); variable++) {
      images.add(random.nextBoolean() ? variable : -variable);
    }
    Collections.shuffle(images, random);
    List<int[]> clauses = clauses(formula);
    Collections.shuffle(clauses, random);
    clauses.replaceAll(
        clause ->
            Arrays.stream(clause)
                .map(l -> Integer.signum(l) * images.get(Math.abs(l) - 1))
                .toArray());
    return Formula.of(formula.variables(), clauses.toArray(int[][]::new));
  }

  /** One edit of any kind that a user makes. */
  public static Formula edited(Formula formula, Random random, int mostVariables) {
    List<int[]> clauses = clauses(formula);
    int variables = Math.max(1, formula.variables());
    int at = random.nextInt(clauses.size() + 1);
    int[] fresh = RandomFormulas.clause(random, variables, 1 + random.nextInt(4));
    switch (at == clauses.size() ? 0 : random.nextInt(7)) {
      case 0, 1 -> clauses.add(at, fresh);
      case 2 -> clauses.remove(at);
      case 3 -> clauses.set(at, fresh);
      case 4 -> Collections.shuffle(clauses, random);
      case 5 -> clauses.subList(at, Math.min(clauses.size(), at + 5)).clear();
      default -> variables = random.nextInt(mostVariables + 1);
    }
    return Formula.of(variables, clauses.toArray(int[][]::new));
  }

  public static Formula queens(int size) {
    Formula.Builder builder = new Formula.Builder();
    for (int row = 0; row < size; row++) {
      builder.addClause(IntStream.rangeClosed(row * size + 1, (row + 1) * size).toArray());
    }
    for (int square = 0; square < size * size; square++) {
      for (int other = 0; other < square; other++) {
        int rows = square / size - other / size;
        int columns = Math.abs(square % size - other % size);
        if (rows == 0 || columns == 0 || rows == columns) {
          builder.addClause(-square - 1, -other - 1);
        }
      }
    }
    return builder.build(size * size);
  }
}
