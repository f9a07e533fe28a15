package dev.cnflens.benchmark;

import static dev.cnflens.benchmark.Report.milliseconds;
import static dev.cnflens.benchmark.Report.number;
import static dev.cnflens.benchmark.Statistics.median;
import static dev.cnflens.benchmark.Statistics.percentile;

import dev.cnflens.formula.Formula;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/**
 * From an edit to its exact count in a running server, against the fastest peer on the new file.
 */
final class EditSuite {
  private static final int FEWEST_VARIABLES = 700;
  private static final int EDITS = 21;
  private static final long PAUSE_MILLIS = 150;

  private record Edit(Formula formula, Result ours) {}

  private record Timing(double ours, double peer) {}

  private final Bench bench;

  /** The last winner first, so that the others can be stopped at its time. */
  private final List<Contestant> peers;

  EditSuite(Bench bench) {
    this.bench = bench;
    peers = new ArrayList<>(bench.peers());
  }

  void run(List<Instance> instances) throws IOException, InterruptedException {
    bench
        .report()
        .table(
            "From an edit to its count",
            List.of(
                "File",
                "Median, ms",
                "95th percentile, ms",
                "Fastest peer's median, ms",
                "Median ratio",
                "95th percentile ratio"));
    List<Timing> all = new ArrayList<>();
    try (Server server = bench.server()) {
      for (Instance instance : instances) {
        if (instance.formula().variables() >= FEWEST_VARIABLES) {
          List<Timing> timings = new ArrayList<>();
          for (Edit edit : edit(server, instance)) {
            timings.add(new Timing(edit.ours().seconds(), fastestPeer(edit, instance)));
          }
          summarise(instance.name(), timings);
          all.addAll(timings);
        }
      }
    }
    summarise("All " + all.size() + " edits", all);
  }

  private List<Edit> edit(Server server, Instance instance)
      throws IOException, InterruptedException {
    SeededEdits document = new SeededEdits(instance.text(), instance.formula());
    server.countAfter(() -> server.open(document.text()));
    List<Edit> edits = new ArrayList<>();
    for (int i = 0; i < EDITS; i++) {
      Thread.sleep(PAUSE_MILLIS);
      List<TextDocumentContentChangeEvent> changes = document.next();
      Result result = server.countAfter(() -> server.change(changes));
      edits.add(new Edit(document.formula(), result));
      // Later edits to a formula without models would all be trivial.
      if (result.answer().filter("0"::equals).isPresent()) {
        server.countAfter(() -> server.change(document.undo()));
      }
    }
    server.closeDocument();
    return edits;
  }

  /** Its time, or NaN if no peer finishes. Its answer checks ours. */
  private double fastestPeer(Edit edit, Instance instance)
      throws IOException, InterruptedException {
    Path file = bench.strict(edit.formula());
    double best = Double.NaN;
    for (Contestant peer : List.copyOf(peers)) {
      Duration limit = Double.isNaN(best) ? bench.timeout() : Duration.ofNanos((long) (best * 1e9));
      Result result = peer.count(file, "mc", limit);
      if (result.isCounted() && (Double.isNaN(best) || result.seconds() < best)) {
        best = result.seconds();
        peers.remove(peer);
        peers.add(0, peer);
        bench
            .report()
            .check(
                edit.ours(),
                result.answer().orElseThrow(),
                "mc",
                "CNF Lens",
                false,
                "an edit of " + instance.name());
      }
    }
    return best;
  }

  private void summarise(String name, List<Timing> timings) {
    List<Double> ours = timings.stream().map(Timing::ours).toList();
    List<Double> ratios = timings.stream().map(timing -> timing.ours() / timing.peer()).toList();
    bench
        .report()
        .row(
            List.of(
                name,
                milliseconds(median(ours)),
                milliseconds(percentile(ours, 95)),
                milliseconds(median(timings.stream().map(Timing::peer).toList())),
                number(median(ratios)),
                number(percentile(ratios, 95))));
  }
}
