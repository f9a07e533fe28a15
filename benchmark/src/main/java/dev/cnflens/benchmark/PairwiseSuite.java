package dev.cnflens.benchmark;

import static dev.cnflens.benchmark.Report.number;

import dev.cnflens.formula.Formula;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The sizes of pairwise samples within the time limit, beside the published ones. */
final class PairwiseSuite {
  /** Left of the time limit for the JVM to start and for the sample to be printed. */
  private static final Duration MARGIN = Duration.ofMillis(700);

  /**
   * Sizes from the repository tubs-alg/SampLNS.
   *
   * @param earlier its baseline, the smallest by the samplers before it
   * @param best the smallest known, which took up to an hour
   */
  private record Published(String file, int earlier, int best) {}

  private static final List<Published> PUBLISHED =
      List.of(
          new Published("berkeleydb", 19, 15),
          new Published("fmb_bank_AlHajjaji2019", 40, 29),
          new Published("fmb_Tankwar_Schulze2012", 451, 307),
          new Published("fmb_Fiasco_Pett2023-2020-12-01_14-09-14", 209, 196),
          new Published("fmb_FinancialServices01_Nieke2018-2017-05-22", 398, 396),
          new Published("kconfig_busybox-1.18.0", 26, 16),
          new Published("cdl_ea2468", 65, 38),
          new Published("FreeBSD_AlHajjaji2019-8.0.0", 76, 45));

  private final Bench bench;
  private final List<Double> againstEarlier = new ArrayList<>();
  private final List<Double> againstBest = new ArrayList<>();

  PairwiseSuite(Bench bench) {
    this.bench = bench;
  }

  /** Takes those of the files that have published sizes. */
  void run(List<Instance> instances) throws IOException, InterruptedException {
    Report report = bench.report();
    report.table(
        "Pairwise samples",
        List.of("File", "Pairs", "Models", "Earlier samplers", "Best known", "Seconds", "MB"));
    for (Published published : PUBLISHED) {
      for (Instance instance : instances) {
        if (instance.path().getFileName().toString().startsWith(published.file() + ".")) {
          measure(instance, published);
        }
      }
    }
    report.note(
        "Geometric means over the "
            + againstBest.size()
            + " complete samples: "
            + number(Statistics.geometricMean(againstEarlier))
            + " of the earlier samplers' size, and "
            + number(Statistics.geometricMean(againstBest))
            + " of the best known.");
  }

  private void measure(Instance instance, Published published)
      throws IOException, InterruptedException {
    Formula formula = instance.formula();
    Duration limit = bench.timeout().minus(MARGIN);
    ModelsRun run = ModelsRun.of(bench, instance.path(), formula, "--plain --cover 2", limit);
    long covered = pairsIn(run.models(), formula.variables());
    boolean answered = run.json().has("covered");
    if (answered && covered != run.json().get("covered").getAsLong()) {
      bench.report().fail("The sample of " + instance.name() + " covers " + covered + " pairs");
    }
    boolean complete = answered && covered == run.json().get("interactions").getAsLong();
    int size = run.models().size();
    if (complete) {
      againstEarlier.add((double) size / published.earlier());
      againstBest.add((double) size / published.best());
    }
    bench
        .report()
        .row(
            List.of(
                instance.name(),
                covered,
                complete ? Integer.toString(size) : size + ", incomplete",
                published.earlier(),
                published.best(),
                number(run.result().seconds()),
                number(run.result().peakMegabytes())));
  }

  /** Counts the pairs of values anew: two occur together if their sets of models meet. */
  private static long pairsIn(List<BitSet> models, int variables) {
    BitSet[] having = new BitSet[2 * variables];
    for (int value = 0; value < having.length; value++) {
      having[value] = new BitSet();
      for (int model = 0; model < models.size(); model++) {
        having[value].set(model, models.get(model).get(1 + value / 2) == (value % 2 == 0));
      }
    }
    long pairs = 0;
    for (int value = 0; value < having.length; value++) {
      for (int other = 0; other < value; other++) {
        pairs += having[value].intersects(having[other]) ? 1 : 0;
      }
    }
    return pairs;
  }
}
