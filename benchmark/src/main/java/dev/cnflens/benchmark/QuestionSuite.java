package dev.cnflens.benchmark;

import static dev.cnflens.benchmark.Report.number;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Weighted and projected counts as whole processes, and what a file's weights cost. */
final class QuestionSuite {
  private QuestionSuite() {}

  static void run(Bench bench, ProcessRuns runs, List<Instance> instances, int threads)
      throws IOException, InterruptedException {
    List<Contestant> peers = bench.peers().stream().filter(Contestant::answersAnyType).toList();
    List<String> columns = new ArrayList<>(List.of("File", "Type", "CNF Lens, s"));
    peers.forEach(peer -> columns.add(peer.name() + ", s"));
    columns.add("Weighted against plain");
    Report report = bench.report();
    report.table("Weighted and projected counts", columns);
    Contestant plain = bench.product("CNF Lens", "--plain --threads " + threads);
    List<Double> ratios = new ArrayList<>();
    for (Instance instance : instances) {
      Result own = runs.count(runs.product("CNF Lens", instance, threads), instance);
      List<String> cells = new ArrayList<>(List.of(instance.name(), instance.type(), own.cell()));
      for (Contestant peer : peers) {
        cells.add(runs.count(peer, instance).cell());
      }
      String cost = "";
      if (instance.type().equals("wmc")) {
        Result unweighted = plain.count(bench.unpacked(instance), "mc", bench.timeout());
        if (unweighted.isCounted()) {
          double ratio = own.seconds() / unweighted.seconds();
          ratios.add(ratio);
          cost = (own.isCounted() ? "" : "over ") + number(ratio);
        }
      }
      cells.add(cost);
      report.row(cells);
    }
    report.note(
        "Weighted against plain: median "
            + number(Statistics.median(ratios))
            + ", highest "
            + number(Statistics.percentile(ratios, 100))
            + ".");
  }
}
