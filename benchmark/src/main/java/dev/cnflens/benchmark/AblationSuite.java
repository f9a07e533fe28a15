package dev.cnflens.benchmark;

import static dev.cnflens.benchmark.Report.number;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.CacheMemory;
import dev.cnflens.count.Counter;
import dev.cnflens.count.api.CountEvent;
import dev.cnflens.count.api.CountLog;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.api.Goal;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.count.simplify.Technique;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.policy.Knob;
import dev.cnflens.policy.Policy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What each setting of the policy costs or gains against the standard one. It counts steps on one
 * thread, without the estimator, so the figures are the same on any machine and in any run.
 */
final class AblationSuite {
  /** A file is lost if it takes more than so many times the standard policy's steps. */
  private static final int LOSS = 3;

  /** Added to both sides of a ratio, since nobody notices a tenth of a second. */
  private static final long UNNOTICED_STEPS = 10_000_000;

  private record Run(Outcome outcome, long steps, CountLog log) {}

  private final Report report;
  private final long mostSteps;

  /** By setting: for each file, its steps against the standard policy's. */
  private final Map<String, List<Double>> ratios = new LinkedHashMap<>();

  /**
   * @param settings each like {@code backbone=0+soon=8}; if none, each switch is turned off alone
   */
  AblationSuite(Report report, List<String> settings, long mostSteps) {
    this.report = report;
    this.mostSteps = mostSteps;
    for (Knob knob : Knob.values()) {
      if (settings.isEmpty() && knob.unit() == Knob.Unit.SWITCH && knob != Knob.SEARCH) {
        ratios.put(knob.label() + "=0", new ArrayList<>());
      }
    }
    settings.forEach(setting -> ratios.put(setting, new ArrayList<>()));
    ratios.keySet().forEach(AblationSuite::policy);
  }

  void run(List<Instance> instances) throws IOException {
    int counted = 0;
    for (Instance instance : instances) {
      Formula formula = instance.formula();
      Question question = instance.question();
      Run standard = count(formula, question, Policy.STANDARD, mostSteps);
      System.err.println(instance.name() + "\tstandard\t" + cells(standard));
      if (standard.outcome() instanceof Outcome.Exact) {
        counted++;
        ratios.forEach(
            (setting, list) -> list.add(ratio(instance, formula, question, setting, standard)));
      }
    }
    report.table(
        "Steps against the standard policy, on the " + counted + " files that it counts",
        List.of("Setting", "Geometric mean", "Lost", "1.5 times slower", "1.5 times quicker"));
    ratios.forEach(
        (setting, list) ->
            report.row(
                List.of(
                    setting,
                    number(Statistics.geometricMean(list)),
                    list.stream().filter(ratio -> ratio >= LOSS).count(),
                    list.stream().filter(ratio -> ratio >= 1.5 && ratio < LOSS).count(),
                    list.stream().filter(ratio -> ratio <= 1 / 1.5).count())));
  }

  private double ratio(
      Instance instance, Formula formula, Question question, String setting, Run standard) {
    long base = standard.steps() + UNNOTICED_STEPS;
    Run run =
        foreseen(setting, standard)
            .orElseGet(
                () -> count(formula, question, policy(setting), LOSS * base - UNNOTICED_STEPS));
    System.err.println(instance.name() + "\t" + setting + "\t" + cells(run));
    if (run.outcome() instanceof Outcome.Exact && !run.outcome().equals(standard.outcome())) {
      report.fail(setting + " changes the answer for " + instance.name());
    }
    return Math.min(LOSS, (double) (run.steps() + UNNOTICED_STEPS) / (double) base);
  }

  /** The run of a setting that only switches off what had no part in the standard run. */
  private static Optional<Run> foreseen(String setting, Run standard) {
    if (!setting.matches("[^+]+=0")) {
      return Optional.empty();
    }
    Knob knob = knob(setting.substring(0, setting.indexOf('=')));
    CountLog log = standard.log();
    int lastStage = log.events(CountEvent.Prepared.class).size() - 1;
    List<CountEvent.Simplified> effects =
        log.events(CountEvent.Simplified.class).stream()
            .filter(e -> e.technique() == knob)
            .toList();
    boolean hadPart =
        switch (knob) {
          case STAGE_1, ANNEALING, SWEEPS -> lastStage >= 1;
          case CONTRACTION, ENUMERATION -> lastStage >= 1;
          case STAGE_2 -> lastStage >= 2;
          case STAGE_3 -> lastStage >= 3;
          default ->
              Arrays.stream(Technique.values()).noneMatch(technique -> technique.knob() == knob)
                  || effects.stream().anyMatch(CountEvent.Simplified::changedAnything);
        };
    long spared = effects.stream().mapToLong(CountEvent.Simplified::steps).sum();
    return hadPart
        ? Optional.empty()
        : Optional.of(new Run(standard.outcome(), standard.steps() - spared, log));
  }

  private static Run count(Formula formula, Question question, Policy policy, long steps) {
    CountLog log = new CountLog();
    CountOptions options = new CountOptions(Engine.AUTO, 1).withGoal(Goal.EXACT).withTrace(log);
    Budget budget = Budget.unlimited().withSteps(steps);
    try (Counter counter = new Counter(new CacheMemory(Long.MAX_VALUE), policy)) {
      Outcome outcome = counter.count(formula, question, options, budget, bounds -> {});
      return new Run(outcome, budget.spent(), log);
    }
  }

  private static String cells(Run run) {
    return run.steps() + "\t" + run.log().method().map(Engine::label).orElse("-");
  }

  private static Policy policy(String setting) {
    Policy policy = Policy.STANDARD;
    for (String assignment : setting.split("\\+", -1)) {
      String[] sides = assignment.split("=", 2);
      policy = policy.with(knob(sides[0]), Double.parseDouble(sides[sides.length - 1]));
    }
    return policy;
  }

  private static Knob knob(String label) {
    for (Knob knob : Knob.values()) {
      if (knob.label().equals(label)) {
        return knob;
      }
    }
    String table =
        Arrays.stream(Knob.values())
            .map(
                k ->
                    "%n%s=%s (%s): %s"
                        .formatted(k.label(), number(k.standard()), k.unit(), k.meaning()))
            .collect(Collectors.joining());
    throw new IllegalArgumentException("No knob is named " + label + ". There are:" + table);
  }
}
