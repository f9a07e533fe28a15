package dev.cnflens.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark's command line. */
@Command(
    name = "scripts/benchmark",
    showDefaultValues = true,
    sortOptions = false,
    description = "Prints a report in Markdown. Exits with 1 if CNF Lens gave a wrong answer.")
public final class Benchmark implements Callable<Integer> {
  enum Suite {
    RACE,
    ABLATION,
    OPENING,
    QUESTIONS,
    ESTIMATES,
    CALIBRATION,
    EDITS,
    HARD_EDITS,
    SAT,
    IMPACT,
    ASSUMPTIONS,
    BEST,
    PAIRWISE,
    DIFF,
    EDITOR,
    CONSTRAINTS,
    SCALE,
    UNCOUNTED,
    CANCEL,
    METHODS
  }

  @Parameters(
      paramLabel = "FOLDER",
      description =
          "Holds counts.tsv, with the columns file, answer and, optionally, type, tier and log10.")
  private Path folder = Path.of("");

  @Option(
      names = "--peer",
      paramLabel = "NAME=COMMAND",
      description =
          "A shell command in which {} is the file. With {type} in it too (mc, wmc, pmc or pwmc),"
              + " it also gets the weighted and projected files.")
  private Map<String, String> peers = new LinkedHashMap<>();

  @Option(
      names = "--sat-peer",
      paramLabel = "NAME=COMMAND",
      description = "A SAT solver for the sat suite: a shell command in which {} is the file.")
  private Map<String, String> satPeers = new LinkedHashMap<>();

  @Option(
      names = "--estimate-peer",
      paramLabel = "NAME=COMMAND",
      description =
          "An approximate counter for the estimates suite. As --peer, but it always gets the projected files.")
  private Map<String, String> estimatePeers = new LinkedHashMap<>();

  @Option(
      names = "--baseline",
      paramLabel = "LAUNCHER",
      description = "The scripts/cnf-lens of an earlier build, for the estimates suite.")
  private Optional<String> baseline = Optional.empty();

  @Option(names = "--suites", split = ",", description = "Any of ${COMPLETION-CANDIDATES}.")
  private Set<Suite> suites = EnumSet.allOf(Suite.class);

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "For one count.")
  private int timeout = 10;

  @Option(
      names = "--threads",
      split = ",",
      paramLabel = "N",
      description = "The race runs CNF Lens with each; other suites' processes with the first.")
  private List<Integer> threads = new ArrayList<>(List.of(2, 1));

  @Option(names = "--edits", paramLabel = "N", description = "For each file of hard_edits.")
  private int edits = 6;

  @Option(
      names = "--set",
      split = ",",
      paramLabel = "KNOB=VALUE[+KNOB=VALUE]",
      description = "The settings that the ablation tries; by default each switch off.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "The ablation takes the files that are counted in so many.")
  private double steps = 4e8;

  @Option(names = "--only", paramLabel = "REGEX", description = "Takes the files that match.")
  private Pattern only = Pattern.compile("");

  @Option(names = "--models", paramLabel = "REGEX", description = "Which files are feature models.")
  private Pattern models = Pattern.compile("^feature-models/");

  @Option(
      names = "--impact",
      paramLabel = "REGEX",
      description = "The files of the impact and diff suites.")
  private Pattern impact = Pattern.compile("automotive01");

  @Option(
      names = "--assumed",
      paramLabel = "REGEX",
      description = "The files of the assumptions suite.")
  private Pattern assumed = Pattern.compile("automotive01|/cdl_");

  @Option(names = "--best", paramLabel = "REGEX", description = "The files of the best suite.")
  private Pattern best = Pattern.compile("automotive01|/cdl_|Linux.*2\\.6\\.33");

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "For the plot and the single times.")
  private Path out = Path.of("benchmark-results");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  public static void main(String[] args) {
    CommandLine line = new CommandLine(new Benchmark()).setCaseInsensitiveEnumValuesAllowed(true);
    line.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          command.getErr().println("benchmark: " + failure);
          return 2;
        });
    System.exit(line.execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Instance> instances =
        Instance.readAll(folder).stream().filter(instance -> instance.matches(only)).toList();
    List<Instance> plain = instances.stream().filter(Instance::isPlain).toList();
    Bench bench =
        new Bench(
            System.getProperty("cnflens.launcher"),
            contestants(peers),
            Duration.ofSeconds(timeout),
            Files.createDirectories(out),
            new Report(System.out));
    ProcessRuns runs = new ProcessRuns(bench);
    for (Suite suite : suites) {
      switch (suite) {
        case RACE -> new RaceSuite(bench, runs, threads).run(instances);
        case ABLATION -> new AblationSuite(bench.report(), settings, (long) steps).run(instances);
        case OPENING ->
            new OpeningSuite(bench, runs)
                .run(plain.stream().filter(Instance::isQuick).toList(), models, threads.get(0));
        case QUESTIONS ->
            QuestionSuite.run(
                bench, runs, instances.stream().filter(i -> !i.isPlain()).toList(), threads.get(0));
        case ESTIMATES ->
            new EstimateSuite(bench, runs, baseline, contestants(estimatePeers))
                .run(instances.stream().filter(i -> !i.isQuick()).toList(), threads.get(0));
        case CALIBRATION -> CalibrationSuite.run(bench, instances);
        case EDITS ->
            new EditSuite(bench)
                .run(plain.stream().filter(i -> i.matches(models) && i.isQuick()).toList());
        case HARD_EDITS -> new HardEditSuite(bench, edits).run(plain);
        case SAT -> new SatSuite(bench, contestants(satPeers)).run(plain);
        case IMPACT ->
            ImpactSuite.run(bench, plain.stream().filter(i -> i.matches(impact)).toList());
        case ASSUMPTIONS ->
            AssumptionSuite.run(bench, plain.stream().filter(i -> i.matches(assumed)).toList());
        case BEST ->
            BestModelSuite.run(bench, plain.stream().filter(i -> i.matches(best)).toList());
        case PAIRWISE -> new PairwiseSuite(bench).run(plain);
        case DIFF -> DiffSuite.run(bench, plain.stream().filter(i -> i.matches(impact)).toList());
        case EDITOR -> EditorSuite.run(bench);
        case SCALE -> ScaleSuite.run(bench);
        case CONSTRAINTS -> ConstraintSuite.run(bench);
        case UNCOUNTED ->
            UncountedSuite.run(
                bench,
                plain.stream().filter(i -> i.matches(models) && i.answer().isEmpty()).toList());
        case CANCEL -> CancelSuite.run(bench);
        case METHODS -> MethodSuite.run(bench);
      }
    }
    return bench.report().finish();
  }

  private static List<Contestant> contestants(Map<String, String> commands) {
    return commands.entrySet().stream()
        .map(peer -> new Contestant(peer.getKey(), peer.getValue(), true))
        .toList();
  }
}
