package dev.cnflens.benchmark;

import static dev.cnflens.benchmark.Report.number;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.formula.Formula;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Numbering;
import dev.cnflens.sat.Solver;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The SAT solver alone, in this process, against SAT solvers as whole processes. Each file is
 * solved as it is. One with few models is also refuted with those models excluded, since that is
 * most of the work of counting it. An answer is 1 for satisfiable and 0 for unsatisfiable.
 */
final class SatSuite {
  private static final int FEW_MODELS = 300;

  /** A formula that every solver decides sooner than this is left out. */
  private static final double LEAST_SECONDS = 0.1;

  private final Bench bench;
  private final List<Contestant> peers;

  /** For each row, the solvers' seconds, ours first. Out of time is taken as the timeout. */
  private final List<List<Double>> times = new ArrayList<>();

  SatSuite(Bench bench, List<Contestant> peers) {
    this.bench = bench;
    this.peers = peers;
  }

  void run(List<Instance> instances) throws IOException, InterruptedException {
    List<String> columns = new ArrayList<>(List.of("Formula", "CNF Lens, s"));
    peers.forEach(peer -> columns.add(peer.name() + ", s"));
    bench.report().table("The SAT solver", columns);
    for (Instance instance : instances) {
      Formula formula = instance.formula();
      Optional<BigInteger> models = instance.answer().map(BigInteger::new);
      race(instance.name(), formula, models.map(count -> String.valueOf(count.signum())));
      if (models.filter(SatSuite::areFew).isPresent()) {
        Optional<Formula> excluded = withoutModels(formula, models.get().intValueExact());
        if (excluded.isPresent()) {
          race(instance.name() + " without its models", excluded.get(), Optional.of("0"));
        }
      }
    }
    List<String> means = new ArrayList<>(List.of("Geometric mean"));
    IntStream.rangeClosed(0, peers.size())
        .mapToObj(solver -> times.stream().map(row -> row.get(solver)).toList())
        .forEach(seconds -> means.add(number(Statistics.geometricMean(seconds))));
    bench.report().row(means);
  }

  private static boolean areFew(BigInteger models) {
    return models.signum() > 0 && models.compareTo(BigInteger.valueOf(FEW_MODELS)) <= 0;
  }

  private void race(String name, Formula formula, Optional<String> known)
      throws IOException, InterruptedException {
    Result ours = solve(formula);
    known.ifPresent(answer -> bench.report().check(ours, answer, "mc", "CNF Lens", false, name));
    List<Result> results = new ArrayList<>(List.of(ours));
    Path file = bench.strict(formula);
    for (Contestant peer : peers) {
      Result theirs = peer.solve(file, bench.timeout());
      known
          .or(ours::answer)
          .ifPresent(answer -> bench.report().check(theirs, answer, "mc", peer.name(), true, name));
      results.add(theirs);
    }
    if (results.stream().anyMatch(result -> result.seconds() >= LEAST_SECONDS)) {
      List<String> cells = new ArrayList<>(List.of(name));
      results.forEach(result -> cells.add(result.cell()));
      bench.report().row(cells);
      times.add(results.stream().map(Result::seconds).toList());
    }
  }

  private Result solve(Formula formula) {
    long start = System.nanoTime();
    Budget budget = Budget.unlimited().withTimeout(bench.timeout());
    Optional<String> answer;
    try {
      Solver solver = new Solver(new Numbering(formula).cnf(budget), budget);
      answer = Optional.of(solver.isSatisfiable(budget) ? "1" : "0");
    } catch (BudgetExceeded e) {
      answer = Optional.empty();
    }
    return new Result(answer, Statistics.secondsSince(start), Double.NaN);
  }

  /** The formula with a clause against each of its models, if they are found in time. */
  private Optional<Formula> withoutModels(Formula formula, int models) {
    Budget budget = Budget.unlimited().withTimeout(bench.timeout());
    Numbering numbering = new Numbering(formula);
    int[] names = numbering.names();
    Formula.Builder builder = new Formula.Builder().addClauses(formula, 0, formula.clauseCount());
    try {
      Solver solver = new Solver(numbering.cnf(budget), budget);
      int unused = formula.variables() - names.length;
      for (int left = models >> unused; left > 0 && solver.isSatisfiable(budget); left--) {
        int[] blocking = new int[names.length];
        Arrays.setAll(blocking, variable -> Literals.not(solver.model().literal(variable)));
        solver.addClause(blocking);
        builder.addClause(
            IntStream.range(0, names.length)
                .map(v -> Literals.isPositive(blocking[v]) ? names[v] : -names[v])
                .toArray());
      }
    } catch (BudgetExceeded e) {
      return Optional.empty();
    }
    return Optional.of(builder.build(formula.variables()));
  }
}
