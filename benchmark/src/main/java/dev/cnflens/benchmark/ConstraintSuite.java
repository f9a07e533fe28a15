package dev.cnflens.benchmark;

import static dev.cnflens.benchmark.Report.milliseconds;
import static java.math.BigInteger.ONE;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Large rules and lines in a running server: from a keystroke to the count. */
final class ConstraintSuite {
  private static final int KEYSTROKES = 5;

  /** A text's first line, its other lines, and its count, worked out without the product. */
  private record Version(String firstLine, String rest, BigInteger models) {}

  /** The versions are numbered from the first, {@link #KEYSTROKES}, down to the named one, 0. */
  private record Case(String name, String language, IntFunction<Version> versions) {}

  private ConstraintSuite() {}

  static void run(Bench bench) throws IOException, InterruptedException {
    String sudoku =
        Files.readString(Path.of(bench.launcher()).resolveSibling("../examples/sudoku.logic"));
    List<Case> cases =
        List.of(
            new Case("Exactly 50 of 100, as a rule", "cnf-logic", i -> rule(50 + i, 100)),
            new Case("Exactly 50 of 100, as two lines", "dimacs", i -> lines(50, 50 + i, 100)),
            new Case("Exactly 10 of 500, as a rule", "cnf-logic", i -> rule(10 + i, 500)),
            new Case("Exactly 10 of 500, as two lines", "dimacs", i -> lines(10, 10 + i, 500)),
            new Case("30 XORs of 30 among 60", "dimacs", ConstraintSuite::xors),
            new Case("9×9 Sudoku", "cnf-logic", i -> withImpliedRule(sudoku, i + 1)));
    bench
        .report()
        .table(
            "Large constraints in a running server, ms",
            List.of("File", "Opening to count", "Keystroke to count, median", "Slowest"));
    for (Case each : cases) {
      measure(bench, each);
    }
  }

  private static void measure(Bench bench, Case each) throws IOException, InterruptedException {
    try (ServerProcess server = bench.server()) {
      server.countAfter(() -> server.open("p cnf 2 1\n1 2 0\n"));
      server.closeDocument();
      List<Double> times = new ArrayList<>();
      for (int i = KEYSTROKES; i >= 0; i--) {
        Thread.sleep(500);
        Version version = each.versions.apply(i);
        Runnable action =
            times.isEmpty()
                ? () -> server.open(version.firstLine + version.rest, each.language)
                : () -> server.change(List.of(ServerProcess.lines(0, 1, version.firstLine)));
        Result result =
            bench
                .report()
                .check(
                    server.countAfter(action),
                    version.models.toString(),
                    "mc",
                    "The server",
                    false,
                    each.name);
        times.add(result.isCounted() ? result.seconds() : Double.POSITIVE_INFINITY);
      }
      List<Double> edits = times.subList(1, times.size());
      bench
          .report()
          .row(
              List.of(
                  each.name,
                  milliseconds(times.get(0)),
                  milliseconds(Statistics.median(edits)),
                  milliseconds(Collections.max(edits))));
    }
  }

  private static Version rule(int k, int n) {
    return new Version("exactly(" + k + ", x[i] for i in 1.." + n + ")\n", "", choices(k, k, n));
  }

  private static Version lines(int least, int most, int n) {
    String all = IntStream.rangeClosed(1, n).mapToObj(v -> v + " ").collect(joining());
    return new Version(
        all + "<= " + most + "\n", all + ">= " + least + "\n", choices(least, most, n));
  }

  private static BigInteger choices(int least, int most, int n) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger binomial = ONE;
    for (int k = 0; k <= most; k++) {
      sum = k >= least ? sum.add(binomial) : sum;
      binomial = binomial.multiply(BigInteger.valueOf(n - k)).divide(BigInteger.valueOf(k + 1));
    }
    return sum;
  }

  /** The rows are drawn until they are independent, so that each halves the count. */
  private static Version xors(int version) {
    List<String> lines = new ArrayList<>();
    long[] byHighestBit = new long[Long.SIZE];
    Random random = new Random(1);
    while (lines.size() < 30) {
      Random source = lines.size() < 29 ? random : new Random(random.nextLong() + version);
      int[] variables = source.ints(1, 61).distinct().limit(30).toArray();
      long row = IntStream.of(variables).mapToLong(v -> 1L << v).sum();
      while (row != 0 && byHighestBit[Long.numberOfLeadingZeros(row)] != 0) {
        row ^= byHighestBit[Long.numberOfLeadingZeros(row)];
      }
      if (row != 0) {
        byHighestBit[Long.numberOfLeadingZeros(row)] = row;
        lines.add(IntStream.of(variables).mapToObj(v -> v + " ").collect(joining("", "x", "0\n")));
      }
    }
    return new Version(lines.get(29), String.join("", lines.subList(0, 29)), ONE.shiftLeft(30));
  }

  private static Version withImpliedRule(String sudoku, int digit) {
    String rule = "s[1, 1, D] & s[1, 9, D] -> s[9, 9, D]\n";
    return new Version(rule.replace("D", Integer.toString(digit)), sudoku, ONE);
  }
}
