package dev.cnflens.benchmark;

import static dev.cnflens.benchmark.Report.number;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Every file by every counter, as a whole process. */
final class RaceSuite {
  private final Bench bench;
  private final ProcessRuns runs;
  private final List<Integer> threadCounts;

  /** By counter, the first of which is the product. */
  private final Map<String, Map<Instance, Result>> results = new LinkedHashMap<>();

  RaceSuite(Bench bench, ProcessRuns runs, List<Integer> threadCounts) {
    this.bench = bench;
    this.runs = runs;
    this.threadCounts = threadCounts;
    threadCounts.forEach(threads -> results.put(productName(threads), new LinkedHashMap<>()));
    bench.peers().forEach(peer -> results.put(peer.name(), new LinkedHashMap<>()));
  }

  void run(List<Instance> instances) throws IOException, InterruptedException {
    List<String> rows = new ArrayList<>();
    rows.add("file\ttype\ttier\t" + String.join("\t", results.keySet()));
    for (Instance instance : instances) {
      for (Contestant contestant : contestants(instance)) {
        resultsOf(contestant.name()).put(instance, runs.count(contestant, instance));
      }
      List<String> cells =
          new ArrayList<>(List.of(instance.name(), instance.type(), instance.tier()));
      for (Map<Instance, Result> own : results.values()) {
        Result result = own.get(instance);
        cells.add(result == null ? "" : result.cell());
      }
      rows.add(String.join("\t", cells));
      System.err.println(rows.get(rows.size() - 1));
    }
    Files.write(bench.out().resolve("times.tsv"), rows);
    reportCounters(instances);
    reportPeersAndOverrun();
    plot();
  }

  private static String productName(int threads) {
    return "CNF Lens, " + threads + (threads == 1 ? " thread" : " threads");
  }

  private List<Contestant> contestants(Instance instance) {
    List<Contestant> contestants = new ArrayList<>();
    threadCounts.forEach(n -> contestants.add(runs.product(productName(n), instance, n)));
    bench.peers().stream().filter(peer -> peer.answers(instance)).forEach(contestants::add);
    return contestants;
  }

  private void reportCounters(List<Instance> instances) {
    Map<String, Long> filesByType =
        instances.stream()
            .collect(
                Collectors.groupingBy(Instance::type, LinkedHashMap::new, Collectors.counting()));
    List<String> columns = new ArrayList<>(List.of("Counter", "Counted"));
    filesByType.forEach((type, files) -> columns.add(type + ", of " + files));
    columns.addAll(
        List.of("Time against the first, where both finish", "Median peak MB", "Highest peak MB"));
    Report report = bench.report();
    report.table(
        "Whole process, " + instances.size() + " files, " + bench.timeout().toSeconds() + " s each",
        columns);
    for (String name : results.keySet()) {
      List<Instance> counted = countedBy(name);
      List<Object> cells = new ArrayList<>(List.of(name, counted.size()));
      for (String type : filesByType.keySet()) {
        cells.add(counted.stream().filter(instance -> instance.type().equals(type)).count());
      }
      List<Double> memory = resultsOf(name).values().stream().map(Result::peakMegabytes).toList();
      cells.add(number(Statistics.geometricMean(timesAgainstProduct(name, 0))));
      cells.add(number(Statistics.median(memory)));
      cells.add(number(Statistics.percentile(memory, 100)));
      report.row(cells);
    }
  }

  private List<Double> timesAgainstProduct(String name, double leastSeconds) {
    List<Double> ratios = new ArrayList<>();
    resultsOf(name)
        .forEach(
            (instance, result) -> {
              Result base = resultsOf(product()).getOrDefault(instance, result.rejected());
              if (result.isCounted() && base.isCounted() && result.seconds() >= leastSeconds) {
                ratios.add(result.seconds() / base.seconds());
              }
            });
    return ratios;
  }

  private void reportPeersAndOverrun() {
    Set<String> byPeers = new TreeSet<>();
    bench.peers().forEach(peer -> countedBy(peer.name()).forEach(file -> byPeers.add(file.name())));
    Report report = bench.report();
    report.note("Counted by at least one peer: " + byPeers.size() + ".");
    countedBy(product()).forEach(file -> byPeers.remove(file.name()));
    report.note("Of those, not counted by CNF Lens: " + byPeers + ".");
    for (Contestant peer : bench.peers()) {
      List<Double> ratios = timesAgainstProduct(peer.name(), 1);
      report.note(
          "Where both finish and "
              + peer.name()
              + " needs a second or more, on "
              + ratios.size()
              + " files, it takes "
              + number(Statistics.geometricMean(ratios))
              + " times as long.");
    }
    Collection<Result> own = resultsOf(product()).values();
    double longest = own.stream().mapToDouble(Result::seconds).max().orElse(0);
    report.note("CNF Lens's longest run: " + number(longest) + " s.");
  }

  private void plot() throws IOException {
    Map<String, List<Double>> curves = new LinkedHashMap<>();
    results.forEach(
        (name, own) ->
            curves.put(
                name,
                own.values().stream().filter(Result::isCounted).map(Result::seconds).toList()));
    Files.writeString(
        bench.out().resolve("cactus.svg"), CactusPlot.svg(curves, bench.timeout().toSeconds()));
  }

  private String product() {
    return productName(threadCounts.get(0));
  }

  private List<Instance> countedBy(String name) {
    return resultsOf(name).entrySet().stream()
        .filter(entry -> entry.getValue().isCounted())
        .map(Map.Entry::getKey)
        .toList();
  }

  private Map<Instance, Result> resultsOf(String name) {
    return results.getOrDefault(name, Map.of());
  }
}
