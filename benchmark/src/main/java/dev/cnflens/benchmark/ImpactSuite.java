package dev.cnflens.benchmark;

import static dev.cnflens.benchmark.Report.milliseconds;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.CacheMemory;
import dev.cnflens.count.ConstraintCounts;
import dev.cnflens.count.Counter;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.query.ImpliedClauses;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/**
 * The figures behind hovers and findings, in this process, since the protocol has no request for
 * one of them alone. Each round starts with an empty cache; the first also pays for the JIT.
 */
final class ImpactSuite {
  private static final int ROUNDS = 5;
  private static final int CLAUSES = 100;

  private ImpactSuite() {}

  static void run(Bench bench, List<Instance> instances) throws IOException {
    bench
        .report()
        .table(
            "What clauses and variables do",
            List.of(
                "File",
                "Round",
                "Count, ms",
                "All variables, ms",
                "Median `only`, ms",
                "Implied clauses",
                "Finding them, ms"));
    for (Instance instance : instances) {
      Snapshot snapshot = Snapshot.ofFile(instance.text(), instance.name());
      for (int round = 1; round <= ROUNDS; round++) {
        List<Object> cells = new ArrayList<>(List.of(instance.name(), round));
        cells.addAll(measure(snapshot, round));
        bench.report().row(cells);
      }
    }
  }

  private static List<Object> measure(Snapshot snapshot, int seed) {
    Formula formula = snapshot.formula();
    Budget budget = Budget.unlimited();
    CacheMemory memory = new CacheMemory(Long.MAX_VALUE);
    try (Counter counter = new Counter(memory);
        Counter fresh = new Counter(memory)) {
      double count =
          time(
              () ->
                  counter.count(
                      formula, Question.PLAIN, CountOptions.DEFAULT, budget, bounds -> {}));
      double variables = time(() -> fresh.modelSpace(formula, Question.PLAIN, budget));
      List<Double> only =
          new Random(seed)
              .ints(CLAUSES, 0, formula.clauseCount())
              .mapToObj(
                  clause ->
                      time(
                          () ->
                              new ConstraintCounts(counter, formula).onlyToExclude(clause, budget)))
              .toList();
      BitSet implied = new BitSet();
      double finding =
          time(
              () ->
                  ImpliedClauses.find(
                      formula,
                      snapshot.redundant(budget),
                      budget,
                      found -> implied.set(found.constraint())));
      return List.of(
          milliseconds(count),
          milliseconds(variables),
          milliseconds(Statistics.median(only)),
          implied.cardinality(),
          milliseconds(finding));
    }
  }

  private static double time(Runnable action) {
    long start = System.nanoTime();
    action.run();
    return Statistics.secondsSince(start);
  }
}
