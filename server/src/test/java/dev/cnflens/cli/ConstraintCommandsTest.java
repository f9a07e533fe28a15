package dev.cnflens.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.cnflens.formula.Formula;
import dev.cnflens.testing.D4Circuit;
import dev.cnflens.testing.RandomConstraints;
import dev.cnflens.testing.TruthTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every command on rules, loops, XOR and cardinality lines, against the truth table. */
final class ConstraintCommandsTest {
  @TempDir private Path folder;

  static IntStream seeds() {
    return IntStream.range(0, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void countAnswersEachQuestionOverTheOwnVariables(int seed) {
    Random random = random(seed);
    RandomConstraints file = RandomConstraints.of(random).asking(random);
    JsonObject json = json("count", file);
    assertEquals(file.variables(), json.get("variables").getAsInt());
    assertEquals(file.lines().size(), json.get("clauses").getAsInt());
    String answer = json.get(file.question().isPlain() ? "sat" : "value").getAsString();
    assertEquals(file.answer().numerator().toString(), answer, file.text());
    long falsifying = (1L << file.variables()) - file.models().count();
    assertEquals(falsifying, json("count", file, "--plain").get("fal").getAsLong());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void impactHasARowForEachLineAndOwnVariable(int seed) {
    RandomConstraints file = RandomConstraints.of(random(seed));
    JsonObject json = json("impact", file);
    List<JsonObject> rows = objects(json.get("clauses"));
    assertEquals(file.lines().size(), rows.size());
    for (int i = 0; i < rows.size(); i++) {
      int line = i;
      IntPredicate falsifies = a -> !file.lines().get(line).holds(a);
      assertEquals(
          List.of(
              line + 2L,
              file.assignments().filter(falsifies).count(),
              file.models(other -> other < line).filter(falsifies).count(),
              file.models(other -> other != line).filter(falsifies).count()),
          Stream.of("line", "alone", "new", "only")
              .map(k -> rows.get(line).get(k).getAsLong())
              .toList(),
          file.text());
    }
    assertEquals(whenTrue(file), column(json.get("variables"), "models"));
    assertEquals(whenTrue(file), column(json("variables", file).get("variables"), "models"));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void modelsAreListedAndDrawnOverTheShownVariables(int seed) {
    Random random = random(seed);
    RandomConstraints file = RandomConstraints.of(random).asking(random);
    int[] shown =
        IntStream.rangeClosed(1, file.variables()).filter(file.question()::isShown).toArray();
    Set<String> expected =
        file.models().mapToObj(model -> literals(shown, model)).collect(Collectors.toSet());
    List<String> all = strings(json("models", file, "--all").get("models"));
    assertEquals(expected.size(), all.size(), file.text());
    assertEquals(expected, Set.copyOf(all), file.text());
    if (!expected.isEmpty()) {
      assertTrue(
          expected.containsAll(strings(json("models", file, "--sample", "5").get("models"))));
      assertTrue(
          expected.containsAll(
              strings(json("models", file, "--sample", "5", "--varied").get("models"))));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aReasonNeedsEachOfItsLinesAndRounds(int seed) {
    Random random = random(seed);
    RandomConstraints file = RandomConstraints.of(random);
    int literal = (1 + random.nextInt(file.variables())) * (random.nextBoolean() ? 1 : -1);
    int[] assumed =
        IntStream.rangeClosed(1, file.variables())
            .filter(v -> v != Math.abs(literal) && random.nextInt(4) > 0)
            .map(v -> random.nextBoolean() ? v : -v)
            .toArray();
    String list = IntStream.of(assumed).mapToObj(l -> "" + l).collect(Collectors.joining(","));
    JsonObject json = json("why", file, "--literal", "" + literal, "--assume", list);
    assertEquals(
        file.implies(any -> true, follows(assumed, literal)), json.get("forced").getAsBoolean());
    if (!json.get("forced").getAsBoolean()) {
      assertEquals(file.variables(), json.getAsJsonArray("model").size());
      return;
    }
    IntPredicate follows = follows(numbers(json.get("assumptions")).toArray(), literal);
    List<Integer> lines = numbers(json.get("lines")).map(line -> line - 2).boxed().toList();
    assertEquals(lines.stream().distinct().sorted().toList(), lines);
    for (int line : lines) {
      assertFalse(
          file.implies(other -> other != line && lines.contains(other), follows), file.text());
    }
    List<IntPredicate> rounds = rounds(file, lines, json);
    assertTrue(implies(file, rounds, follows), file.text());
    for (IntPredicate round : rounds) {
      assertFalse(implies(file, rounds.stream().filter(r -> !r.equals(round)).toList(), follows));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void diffCountsKeptLostAndGainedModels(int seed) {
    Random random = random(seed);
    RandomConstraints before = RandomConstraints.of(random).asking(random);
    RandomConstraints after = before.edited(random).edited(random);
    RandomConstraints widened =
        new RandomConstraints(before.kind(), after.variables(), before.lines(), before.question());
    Set<Integer> old = shownModels(widened);
    Set<Integer> now = shownModels(after);
    long kept = old.stream().filter(now::contains).count();
    JsonObject json = Run.of("diff", "--json", write("old-", before), write("new-", after)).json();
    assertEquals(
        List.of(kept, old.size() - kept, now.size() - kept),
        Stream.of("kept", "lost", "gained").map(key -> json.get(key).getAsLong()).toList(),
        before.text() + after.text());
    if (old.size() > kept) {
      List<String> example = strings(json.get("lostExample"));
      int lost =
          IntStream.range(0, example.size())
              .map(i -> example.get(i).contains("-") ? 0 : 1 << (variableOf(example.get(i)) - 1))
              .sum();
      List<Integer> lines = numbers(json.get("lostLines")).map(line -> line - 2).boxed().toList();
      assertTrue(old.contains(lost));
      assertTrue(after.implies(lines::contains, a -> (a & mask(after)) != lost), json.toString());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void circuitsAndReportsHoldNoHelper(int seed) {
    RandomConstraints file = RandomConstraints.of(random(seed));
    String circuit = Run.of("compile", write("", file)).out();
    D4Circuit.assertCompiles(Formula.of(file.variables()), file.models().toArray(), circuit);
    JsonObject report = json("explain", file);
    assertEquals(file.variables(), report.get("variables").getAsInt());
    assertEquals(file.models().count(), report.get("sat").getAsLong());
    if (report.has("overview")) {
      JsonObject overview = report.getAsJsonObject("overview");
      long fixed = overview.get("always").getAsLong() + overview.get("never").getAsLong();
      int free = overview.get("free").getAsInt();
      JsonElement factors = overview.get("factors");
      assertEquals(
          file.variables(), column(factors, "variables").stream().reduce(fixed + free, Long::sum));
      assertEquals(
          file.models().count(),
          column(factors, "sat").stream().reduce(1L << free, (a, b) -> a * b));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theBestModelAndTheSmallestRepairIgnoreHelpers(int seed) {
    RandomConstraints file = RandomConstraints.of(random(seed));
    file.models()
        .map(Integer::bitCount)
        .max()
        .ifPresent(
            most ->
                assertEquals(most, json("models", file, "--best", "most").get("cost").getAsInt()));
    int fewest =
        file.assignments()
            .map(a -> (int) file.lines().stream().filter(line -> !line.holds(a)).count())
            .min()
            .orElseThrow();
    JsonObject repair = json("why", file, "--repair").getAsJsonObject("repair");
    List<Integer> dropped = numbers(repair.get("lines")).map(line -> line - 2).boxed().toList();
    assertEquals(fewest, dropped.size(), file.text());
    assertTrue(file.models(line -> !dropped.contains(line)).findAny().isPresent(), file.text());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aConversionAndASecondCountAgree(int seed) {
    Random random = random(seed);
    RandomConstraints file = RandomConstraints.of(random).asking(random);
    String key = file.question().isPlain() ? "sat" : "value";
    JsonObject verified = json("count", file, "--verify");
    assertTrue(verified.get("verified").getAsBoolean(), file.text());
    String converted = Run.of("convert", "--to", "dimacs", write("", file)).out();
    assertEquals(
        verified.get(key),
        Run.withInput(converted, "count", "--json", "-").json().get(key),
        converted);
  }

  @Test
  void aLogicFilesVariablesGoByTheirNamesInAnySpelling() throws IOException {
    String text = "for i in 1..2: q[1, i] -> q[2, i]\n";
    String file = Files.writeString(folder.resolve("q.logic"), text).toString();
    assertEquals(
        "v q[1,1] q[2,1] -q[1,2] -q[2,2] 0\n",
        Run.of("models", file, "--assume", "q[1, 1], !q[2][2]").out());
  }

  @Test
  void aNewNameInALogicFileIsAnotherVariable() throws IOException {
    Path before = Files.writeString(folder.resolve("old.logic"), "wet | rain\n");
    Path after = Files.writeString(folder.resolve("new.logic"), "wet | snow\n");
    JsonObject json = Run.of("diff", "--json", before.toString(), after.toString()).json();
    assertEquals("different", json.get("relation").getAsString());
  }

  /** Seeds that are close together would begin with the same choices. */
  private static Random random(int seed) {
    return new Random(new Random(seed).nextLong());
  }

  private static List<IntPredicate> rounds(
      RandomConstraints file, List<Integer> lines, JsonObject why) {
    List<IntPredicate> rounds = new ArrayList<>();
    for (int line : lines) {
      if (file.lines().get(line).rounds().containsKey("")) {
        rounds.add(file.lines().get(line)::holds);
      }
    }
    for (JsonObject round : objects(why.has("rounds") ? why.get("rounds") : new JsonArray())) {
      Map<String, IntPredicate> loop = file.lines().get(round.get("line").getAsInt() - 2).rounds();
      rounds.add(loop.get(round.get("with").getAsString()));
    }
    return rounds;
  }

  private static boolean implies(
      RandomConstraints file, List<IntPredicate> rounds, IntPredicate follows) {
    return file.assignments()
        .filter(rounds.stream().reduce(a -> true, IntPredicate::and))
        .allMatch(follows);
  }

  private static IntPredicate follows(int[] assumed, int literal) {
    return a ->
        TruthTable.isTrue(literal, a)
            || IntStream.of(assumed).anyMatch(l -> !TruthTable.isTrue(l, a));
  }

  private static int mask(RandomConstraints file) {
    return IntStream.range(0, file.variables())
        .filter(i -> file.question().isShown(i + 1))
        .map(i -> 1 << i)
        .sum();
  }

  private static Set<Integer> shownModels(RandomConstraints file) {
    int mask = mask(file);
    return file.models().mapToObj(model -> model & mask).collect(Collectors.toSet());
  }

  private static int variableOf(String literal) {
    return Integer.parseInt(literal.replaceAll("\\D", ""));
  }

  private static List<Long> whenTrue(RandomConstraints file) {
    int[] models = file.models().toArray();
    return IntStream.rangeClosed(1, file.variables())
        .mapToObj(v -> IntStream.of(models).filter(a -> TruthTable.isTrue(v, a)).count())
        .toList();
  }

  private static String literals(int[] variables, int model) {
    return IntStream.of(variables)
        .mapToObj(v -> "" + (TruthTable.isTrue(v, model) ? v : -v))
        .collect(Collectors.joining(",", "[", "]"));
  }

  private static List<JsonObject> objects(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static List<Long> column(JsonElement rows, String key) {
    return objects(rows).stream().map(row -> row.get(key).getAsLong()).toList();
  }

  private static List<String> strings(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::toString).toList();
  }

  private static IntStream numbers(JsonElement array) {
    return array.getAsJsonArray().asList().stream().mapToInt(JsonElement::getAsInt);
  }

  private JsonObject json(String command, RandomConstraints file, String... options) {
    Run run =
        Run.of(
            Stream.concat(Stream.of(command, "--json", write("", file)), Stream.of(options))
                .toArray(String[]::new));
    assertEquals(0, run.status(), file.text() + run.err());
    return run.json();
  }

  private String write(String prefix, RandomConstraints file) {
    try {
      return Files.writeString(folder.resolve(prefix + file.fileName()), file.text()).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
