package dev.cnflens.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Whole-process counts of the corpus's files. Each is run and checked once, for all suites. */
final class ProcessRuns {
  private record Key(String command, Instance instance) {}

  private final Bench bench;
  private final Map<Key, Result> results = new HashMap<>();
  private final Map<Instance, String> firstAnswers = new HashMap<>();

  ProcessRuns(Bench bench) {
    this.bench = bench;
  }

  /** The product on this file's own question, or on the plain one if the file's row says so. */
  Contestant product(String name, Instance instance, int threads) {
    return build(bench.launcher(), name, instance, threads);
  }

  /** The same for any build of the product. */
  Contestant build(String launcher, String name, Instance instance, int threads) {
    return bench.build(
        launcher, name, (instance.isPlain() ? "--plain " : "") + "--threads " + threads);
  }

  /** A wrong answer is reported, and is missing from the result. */
  Result count(Contestant contestant, Instance instance) throws IOException, InterruptedException {
    Key key = new Key(contestant.command(), instance);
    Result result = results.get(key);
    if (result == null) {
      Path file = contestant.isPeer() ? bench.strict(instance) : bench.unpacked(instance);
      result = contestant.count(file, instance.type(), bench.timeout());
      result = check(result, contestant.name(), contestant.isPeer(), instance);
      results.put(key, result);
    }
    return result;
  }

  /**
   * Where no answer is known, a published logarithm must fit, and the first answer that does is
   * what the others must match.
   */
  Result check(Result result, String who, boolean isPeer, Instance instance) {
    if (result.isCounted() && instance.log10().isPresent()) {
      double error = Claim.log10(result.answer().orElseThrow()) - instance.log10().get();
      if (!(Math.abs(error) <= Claim.ROUNDING)) {
        return bench
            .report()
            .reject(result, "10^" + instance.log10().get(), who, isPeer, instance.name());
      }
    }
    String expected = instance.answer().orElse(firstAnswers.get(instance));
    if (expected == null) {
      result.answer().ifPresent(answer -> firstAnswers.put(instance, answer));
      return result;
    }
    boolean isPeersFault = isPeer && instance.answer().isPresent();
    return bench
        .report()
        .check(result, expected, instance.type(), who, isPeersFault, instance.name());
  }
}
