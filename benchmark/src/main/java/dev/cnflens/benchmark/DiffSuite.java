package dev.cnflens.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.CacheMemory;
import dev.cnflens.count.ConstraintCounts;
import dev.cnflens.count.Counter;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.findings.Findings;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.write.FormulaWriter;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** {@code diff} as a whole process, on changes whose effect is known beforehand. */
final class DiffSuite {
  private static final int DELETIONS = 3;

  private final Bench bench;
  private final Instance instance;
  private final Snapshot original;

  private DiffSuite(Bench bench, Instance instance) throws IOException {
    this.bench = bench;
    this.instance = instance;
    original = Snapshot.ofFile(instance.text(), instance.name());
  }

  static void run(Bench bench, List<Instance> instances) throws IOException, InterruptedException {
    bench
        .report()
        .table("Differences", List.of("File", "Compared with", "Relation", "Seconds", "Peak MB"));
    for (Instance instance : instances) {
      DiffSuite suite = new DiffSuite(bench, instance);
      suite.removeImplied();
      suite.deleteClauses();
    }
  }

  private void removeImplied() throws IOException, InterruptedException {
    Budget budget = Budget.unlimited();
    String text =
        Edit.apply(original.text(), Findings.of(original, budget).removeAllImplied(budget).edits());
    compare("itself without implied clauses", text, BigInteger.ZERO);
  }

  /** Deletes one clause at a time, of those whose deletion gains a model. */
  private void deleteClauses() throws IOException, InterruptedException {
    Formula formula = original.formula();
    Random random = new Random(1);
    int deleted = 0;
    try (Counter counter = new Counter(new CacheMemory(Long.MAX_VALUE))) {
      for (int clause : shuffled(0, formula.clauseCount(), random)) {
        BigInteger only =
            new ConstraintCounts(counter, formula).onlyToExclude(clause, Budget.unlimited());
        if (only.signum() > 0) {
          compare("a copy less clause " + (clause + 1), renumberedWithout(clause, random), only);
          if (++deleted == DELETIONS) {
            return;
          }
        }
      }
    }
  }

  /** Only a file that names all its variables can be matched under other numbers. */
  private String renumberedWithout(int deleted, Random random) {
    Formula formula = original.formula();
    int[] named = original.reading().names().named();
    List<Integer> numbers = shuffled(1, formula.variables() + 1, random);
    if (named.length < formula.variables()) {
      Collections.sort(numbers);
    }
    StringBuilder text = new StringBuilder();
    for (int variable : named) {
      String name = original.reading().names().name(variable).orElseThrow();
      text.append("c varname " + numbers.get(variable - 1) + " " + name + "\n");
    }
    Formula.Builder copy = new Formula.Builder();
    for (int clause : shuffled(0, formula.clauseCount(), random)) {
      if (clause != deleted) {
        copy.addClause(
            Arrays.stream(formula.literals(clause))
                .map(literal -> Integer.signum(literal) * numbers.get(Math.abs(literal) - 1))
                .toArray());
      }
    }
    return text + FormulaWriter.dimacs(copy.build(formula.variables()));
  }

  private static List<Integer> shuffled(int from, int to, Random random) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(from, to).boxed().toList());
    Collections.shuffle(numbers, random);
    return numbers;
  }

  private void compare(String change, String text, BigInteger gained)
      throws IOException, InterruptedException {
    Path changed = bench.scratch("changed.cnf", text);
    String relation = gained.signum() == 0 ? "equivalent" : "wider";
    String command =
        Bench.quoted(bench.launcher()) + " diff --json " + Bench.quoted(instance.path().toString());
    Result measured =
        new Contestant("diff", command + " {}", false)
            .run(changed, "mc", bench.timeout(), output -> gainedIf(relation, output));
    String what = "the models that " + instance.name() + " gains in " + change;
    Result result = bench.report().check(measured, gained.toString(), "mc", "diff", false, what);
    bench
        .report()
        .row(
            List.of(
                instance.name(),
                change,
                result.isCounted() ? relation : "-",
                result.cell(),
                Report.number(result.peakMegabytes())));
  }

  /** The gained models, or −1, which no check accepts, if the relation is another. */
  private static Optional<String> gainedIf(String relation, String output) {
    if (output.isBlank()) {
      return Optional.empty();
    }
    JsonObject json = JsonParser.parseString(output).getAsJsonObject();
    if (json.has("reason")) {
      return Optional.empty();
    }
    boolean isRight = json.get("relation").getAsString().equals(relation);
    return Optional.of(isRight ? json.get("gained").getAsString() : "-1");
  }
}
