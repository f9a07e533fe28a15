package dev.cnflens.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Weighted and projected counts, as whole processes. */
final class QuestionSuite {
  private QuestionSuite() {}

  static void run(Bench bench, List<Instance> instances) throws IOException, InterruptedException {
    List<Contestant> contestants = new ArrayList<>(List.of(bench.product("CNF Lens", "")));
    bench.peers().stream().filter(Contestant::answersAnyType).forEach(contestants::add);
    List<String> columns = new ArrayList<>(List.of("File", "Type"));
    contestants.forEach(contestant -> columns.add(contestant.name() + ", s"));
    Report report = bench.report();
    report.table("Weighted and projected counts", columns);
    for (Instance instance : instances) {
      List<String> cells = new ArrayList<>(List.of(instance.name(), instance.type()));
      for (Contestant contestant : contestants) {
        Result result = contestant.count(instance.path(), instance.type(), bench.timeout());
        cells.add(
            instance
                .answer()
                .map(
                    answer ->
                        report.check(
                            result,
                            answer,
                            instance.type(),
                            contestant.name(),
                            contestant.isPeer(),
                            instance.name()))
                .orElse(result)
                .cell());
      }
      report.row(cells);
    }
  }
}
