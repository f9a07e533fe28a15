package dev.cnflens.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** Random clauses, XOR lines and cardinality lines, each with its meaning worked out directly. */
public final class RandomLines {
  /** A line of a DIMACS text, and whether an assignment as in {@link TruthTable} satisfies it. */
  public record Line(String text, IntPredicate holds) {}

  private RandomLines() {}

  /** One in four is long enough to need helpers, and one in six repeats variables. */
  public static Line next(Random random, int variables) {
    int length = random.nextInt(4) == 0 ? variables : Math.min(variables, 1 + random.nextInt(5));
    int[] chosen =
        random.nextInt(6) == 0
            ? random.ints(length, 1, variables + 1).toArray()
            : random.ints(1, variables + 1).distinct().limit(length).toArray();
    int[] literals = Arrays.stream(chosen).map(v -> random.nextBoolean() ? v : -v).toArray();
    String list = Arrays.stream(literals).mapToObj(l -> l + " ").collect(Collectors.joining());
    int low = random.nextInt(length / 2 + 2);
    int high = length - low;
    return switch (random.nextInt(6)) {
      case 0 -> line(list + "0", literals, count -> count > 0);
      case 1 -> line("x" + list + "0", literals, count -> count % 2 == 1);
      case 2 -> line("x " + list + "0", literals, count -> count % 2 == 1);
      case 3 -> line("k " + low + " " + list + "0", literals, count -> count >= low);
      case 4 -> line(list + ">= " + low, literals, count -> count >= low);
      default -> line(list + "<= " + high, literals, count -> count <= high);
    };
  }

  private static Line line(String text, int[] literals, IntPredicate allowsCount) {
    return new Line(text, assignment -> allowsCount.test(trueOnes(literals, assignment)));
  }

  private static int trueOnes(int[] literals, int assignment) {
    int count = 0;
    for (int literal : literals) {
      count += TruthTable.isTrue(literal, assignment) ? 1 : 0;
    }
    return count;
  }

  public static String text(int variables, List<Line> lines) {
    return "p cnf "
        + variables
        + " "
        + lines.size()
        + "\n"
        + lines.stream().map(line -> line.text + "\n").collect(Collectors.joining());
  }

  public static IntPredicate holds(List<Line> lines) {
    return lines.stream().map(Line::holds).reduce(assignment -> true, IntPredicate::and);
  }
}
