package dev.cnflens.ide.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.CacheMemory;
import dev.cnflens.count.Counter;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.write.FormulaWriter;
import dev.cnflens.testing.RandomFormulas;
import dev.cnflens.testing.TruthTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextComparisonTest {
  private static final CountOptions ONE_THREAD = new CountOptions(Engine.AUTO, 1);

  /** A file whose variable v goes by the label {@code labels[v - 1]}: its name or its number. */
  private record Specimen(Formula formula, List<String> labels, boolean named, Set<Integer> shown) {
    String text() {
      StringBuilder text = new StringBuilder();
      for (int i = 0; named && i < labels.size(); i++) {
        text.append("c " + (i + 1) + " " + labels.get(i) + "\n");
      }
      if (shown.size() < labels.size()) {
        text.append("c p show ");
        shown.forEach(variable -> text.append(variable + " "));
        text.append("0\n");
      }
      return text + FormulaWriter.dimacs(formula);
    }

    Set<String> shownLabels() {
      return shown.stream().map(v -> labels.get(v - 1)).collect(Collectors.toSet());
    }

    /** As sets of bits by the place of each label in {@code all}, over which they range. */
    Set<Integer> models(List<String> all) {
      int mask = shownLabels().stream().mapToInt(label -> 1 << all.indexOf(label)).sum();
      Set<Integer> own = new HashSet<>();
      for (int model : TruthTable.models(formula)) {
        own.add(
            shown.stream()
                .filter(variable -> TruthTable.isTrue(variable, model))
                .mapToInt(variable -> 1 << all.indexOf(labels.get(variable - 1)))
                .sum());
      }
      return IntStream.range(0, 1 << all.size())
          .filter(assignment -> own.contains(assignment & mask))
          .boxed()
          .collect(Collectors.toSet());
    }

    /** Whether the clauses on these lines alone reject an assignment. */
    boolean rejects(JsonElement lines, int assignment, List<String> all) {
      long first = text().lines().count() - formula.clauseCount() + 1;
      Formula.Builder part = new Formula.Builder();
      lines
          .getAsJsonArray()
          .forEach(l -> part.addClause(formula.literals((int) (l.getAsInt() - first))));
      return !new Specimen(part.build(labels.size()), labels, named, shown)
          .models(all)
          .contains(assignment);
    }
  }

  private static Changes compare(VariableMatching matching, long steps) {
    try (Counter counter = new Counter(new CacheMemory(64L << 20))) {
      TextComparison comparison = new TextComparison(matching, counter, ONE_THREAD);
      Budget budget = Budget.unlimited().withSteps(steps);
      comparison.findExamples(budget);
      comparison.findNewlyFixed(budget);
      return comparison.count(budget);
    }
  }

  private static JsonObject diff(String before, String after, long steps) {
    Changes changes = compare(VariableMatching.of(side(before), side(after)), steps);
    return JsonParser.parseString(ChangesJson.of(changes)).getAsJsonObject();
  }

  private static Side side(String text) {
    return new Side("a.cnf", Snapshot.ofFile(text, "a.cnf"));
  }

  private static Specimen specimen(
      Random random, Formula formula, boolean named, boolean projected) {
    int n = formula.variables();
    return new Specimen(
        formula,
        IntStream.rangeClosed(1, n).mapToObj(v -> (named ? "v" : "") + v).toList(),
        named,
        IntStream.rangeClosed(1, n)
            .filter(v -> !projected || random.nextInt(5) < 3)
            .boxed()
            .collect(Collectors.toCollection(TreeSet::new)));
  }

  private static Formula edited(Random random, Formula formula) {
    Formula.Builder edited = new Formula.Builder();
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      if (random.nextInt(8) > 0) {
        edited.addClause(formula.literals(clause));
      }
    }
    int variables = formula.variables() + (random.nextInt(6) == 0 ? 1 : 0);
    for (int left = random.nextInt(10) == 0 ? 14 : random.nextInt(3); left > 0; left--) {
      edited.addClause(RandomFormulas.clause(random, variables, 2 + random.nextInt(3)));
    }
    return edited.build(variables);
  }

  private static Specimen renumbered(Random random, Specimen specimen) {
    List<String> labels = new ArrayList<>(specimen.labels);
    Collections.shuffle(labels, random);
    int[] numbers = specimen.labels.stream().mapToInt(label -> labels.indexOf(label) + 1).toArray();
    Formula.Builder formula = new Formula.Builder();
    for (int clause = specimen.formula.clauseCount() - 1; clause >= 0; clause--) {
      formula.addClause(
          Arrays.stream(specimen.formula.literals(clause))
              .map(literal -> Integer.signum(literal) * numbers[Math.abs(literal) - 1])
              .toArray());
    }
    Set<Integer> shown = new TreeSet<>(specimen.shown.stream().map(v -> numbers[v - 1]).toList());
    return new Specimen(formula.build(labels.size()), labels, true, shown);
  }

  @Test
  void randomPairsDifferAsTheTruthTableSays() {
    Random random = new Random(15);
    Set<String> seen = new HashSet<>();
    for (int round = 0; round < 1200; round++) {
      boolean named = random.nextBoolean();
      boolean projected = round % 3 > 0;
      Specimen before = specimen(random, RandomFormulas.messy(random, 8), named, projected);
      Formula formula =
          random.nextInt(4) == 0 ? RandomFormulas.messy(random, 8) : edited(random, before.formula);
      Specimen after = specimen(random, formula, named, projected && random.nextInt(5) > 0);
      if (formula.variables() == before.formula.variables() && random.nextInt(4) > 0) {
        after = new Specimen(formula, before.labels, named, before.shown);
      }
      seen.add(check(before, named ? renumbered(random, after) : after) + projected);
    }
    assertEquals(8, seen.size(), "each relation, with and without projection: " + seen);
  }

  private static String check(Specimen before, Specimen after) {
    Set<String> labels = new TreeSet<>(before.shownLabels());
    labels.addAll(after.shownLabels());
    List<String> all = List.copyOf(labels);
    Set<Integer> kept = before.models(all);
    Set<Integer> lost = before.models(all);
    Set<Integer> gained = after.models(all);
    kept.retainAll(gained);
    lost.removeAll(kept);
    gained.removeAll(kept);
    JsonObject json = diff(before.text(), after.text(), 50_000_000);
    String context = before.text() + "\n" + after.text() + json;
    String relation =
        lost.isEmpty()
            ? (gained.isEmpty() ? "equivalent" : "wider")
            : (gained.isEmpty() ? "narrower" : "different");
    assertEquals(relation, json.get("relation").getAsString(), context);
    for (boolean value : new boolean[] {false, true}) {
      Set<String> fixed = fixed(after.models(all), value, all);
      fixed.removeAll(fixed(before.models(all), value, all));
      assertEquals(fixed, strings(json.get(value ? "nowAlways" : "nowNever")), context);
    }
    checkGroup(json, "kept", kept, all, context);
    checkGroup(json, "lost", lost, all, context)
        .ifPresent(model -> assertTrue(after.rejects(json.get("lostLines"), model, all), context));
    checkGroup(json, "gained", gained, all, context)
        .ifPresent(
            model -> assertTrue(before.rejects(json.get("gainedLines"), model, all), context));
    assertEquals(all.size() - after.shown.size(), json.getAsJsonArray("onlyInOld").size(), context);
    assertEquals(
        all.size() - before.shown.size(), json.getAsJsonArray("onlyInNew").size(), context);
    return relation;
  }

  /** With no model, every variable is never true and none is always true. */
  private static Set<String> fixed(Set<Integer> models, boolean value, List<String> all) {
    return IntStream.range(0, all.size())
        .filter(bit -> !(value && models.isEmpty()))
        .filter(bit -> models.stream().allMatch(model -> ((model >> bit & 1) == 1) == value))
        .mapToObj(all::get)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static Set<String> strings(JsonElement list) {
    return list.getAsJsonArray().asList().stream()
        .map(JsonElement::getAsString)
        .collect(Collectors.toSet());
  }

  private static Optional<Integer> checkGroup(
      JsonObject json, String word, Set<Integer> models, List<String> all, String context) {
    assertEquals(models.size(), json.get(word).getAsInt(), context);
    JsonElement example = json.get(word + "Example");
    assertEquals(models.isEmpty(), example.isJsonNull(), context);
    if (models.isEmpty()) {
      return Optional.empty();
    }
    List<String> literals =
        example.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
    assertEquals(all, literals.stream().map(l -> l.replace("-", "")).sorted().toList(), context);
    int model = literals.stream().filter(all::contains).mapToInt(l -> 1 << all.indexOf(l)).sum();
    assertTrue(models.contains(model), context);
    return Optional.of(model);
  }

  @Test
  void hiddenVariablesOfTheTwoFilesAreDistinct() {
    JsonObject json = diff("c p show 1 0\n1 0\n2 0\n", "c p show 1 0\n1 0\n-2 0\n", 1_000_000);
    assertEquals("equivalent", json.get("relation").getAsString());
    assertEquals(1, json.get("kept").getAsInt());
  }

  @Test
  void ambiguousOrMissingNamesMatchByNumber() {
    String named = "c 1 a\nc 2 b\n1 -2 0\n";
    for (String other : List.of("c 1 a\nc 2 a\n1 -2 0\n", "c 2 b\n1 -2 0\n")) {
      JsonObject json = diff(named, other, 1_000_000);
      assertEquals("number", json.get("matchedBy").getAsString());
      assertEquals("equivalent", json.get("relation").getAsString());
    }
  }

  @Test
  void whereNamesContradictNumbersTheUnnamedAreLeftOut() {
    String before = "c 1 a\nc 2 b\nc 3 t\nc 4 t\n-1 3 0\n-3 2 0\n4 5 0\n";
    JsonObject opposite = diff(before, "c 1 b\nc 2 a\n-1 3 0\n-3 2 0\n4 5 0\n", 1_000_000);
    assertEquals("different", opposite.get("relation").getAsString());
    assertEquals("[\"-b\",\"a\"]", opposite.get("gainedExample").toString());
    JsonObject same = diff(before, "c 2 b\nc 3 a\n-3 1 0\n-1 2 0\n", 1_000_000);
    assertEquals("equivalent", same.get("relation").getAsString());
    assertEquals(3, same.get("kept").getAsInt());
    assertTrue(same.get("projected").getAsBoolean());
  }

  @Test
  void aNameOfANegativeLiteralIsFixedAsThatLiteral() {
    JsonObject json = diff("c -1 dry\nc 2 sun\n1 2 0\n", "c -1 dry\nc 2 sun\n1 0\n", 1_000_000);
    assertEquals(Set.of("dry"), strings(json.get("nowNever")));
    assertEquals(Set.of(), strings(json.get("nowAlways")));
  }

  @Test
  void weightsGoWithTheirVariables() {
    String before = "c 1 a\nc 2 b\nc p weight 1 0.3 0\n1 2 0\n";
    String swapped = "c 2 a\nc 1 b\nc p weight %s 0\n1 2 0\n";
    assertFalse(
        diff(before, swapped.formatted("-2 0.7"), 1000).get("weightsDiffer").getAsBoolean());
    assertTrue(diff(before, swapped.formatted("1 0.3"), 1000).get("weightsDiffer").getAsBoolean());
    assertEquals(
        "same models since save, weights changed", sinceSave(before, "c 1 a\nc 2 b\n1 2 0\n"));
  }

  private static String hardClauses(int variables, int clauses) {
    Random random = new Random(3);
    Formula.Builder formula = new Formula.Builder();
    for (int i = 0; i < clauses; i++) {
      formula.addClause(RandomFormulas.clause(random, variables, 3));
    }
    return FormulaWriter.dimacs(formula.build(variables));
  }

  @Test
  void theRelationAndExamplesNeedNoCount() {
    String shown =
        "c p show "
            + IntStream.rangeClosed(1, 200).mapToObj(v -> v + " ").collect(Collectors.joining())
            + "0\n";
    for (String hard : List.of(hardClauses(300, 500), shown + hardClauses(300, 500))) {
      JsonObject json = diff(hard, hard + "1 2 0\n", 1_000_000);
      assertEquals("narrower", json.get("relation").getAsString());
      assertFalse(json.get("lostExample").isJsonNull());
      assertTrue(json.get("lost").isJsonNull() && json.get("kept").isJsonNull());
      assertEquals(0, json.get("gained").getAsInt());
    }
  }

  /** Says that an odd number of the variables 1 to n is true, through a chain of hidden ones. */
  private static String parity(int n, boolean hiddenDescend) {
    StringBuilder text = new StringBuilder("c p show ");
    IntStream.rangeClosed(1, n).forEach(variable -> text.append(variable + " "));
    text.append("0\n");
    int sum = 1;
    for (int next = 2; next <= n; next++) {
      int out = hiddenDescend ? 2 * n + 1 - next : n + next - 1;
      for (int a : new int[] {-1, 1}) {
        for (int b : new int[] {-1, 1}) {
          text.append(a * sum + " " + b * next + " " + -a * b * out + " 0\n");
        }
      }
      sum = out;
    }
    return text + Integer.toString(sum) + " 0\n";
  }

  @Test
  void gatesWithOtherNumbersAreProvenEqualWithoutListingModels() {
    JsonObject json = diff(parity(60, false), parity(60, true), 1_900_000);
    assertEquals("equivalent", json.get("relation").getAsString());
  }

  @Test
  void nothingIsClaimedWithoutABudget() {
    JsonObject json = diff(hardClauses(50, 100), hardClauses(50, 101), 10);
    assertEquals("unknown", json.get("relation").getAsString());
    assertTrue(json.get("lost").isJsonNull() && json.get("gained").isJsonNull());
  }

  private static String sinceSave(String before, String after) {
    return compare(VariableMatching.of(side(before), side(after)), 1_000_000)
        .sinceSave()
        .orElseThrow();
  }

  @Test
  void theLensSaysWhatChanged() {
    assertEquals("same models since save", sinceSave("1 2 0\n", "2 1 0\n1 2 0\n"));
    assertEquals("−1 since save", sinceSave("1 2 0\n", "1 2 0\n1 0\n"));
    assertEquals("+1 since save", sinceSave("1 2 0\n1 0\n", "1 2 0\n"));
    assertEquals("−1 +1 since save", sinceSave("1 2 0\n", "1 -2 0\n"));
    assertEquals("≈ −6.34×10^29 since save", sinceSave("p cnf 100 0\n", "p cnf 100 1\n1 0\n"));
    assertEquals(
        "same models since save, 1 variable renamed",
        sinceSave("c 1 rian\n1 0\n", "c 1 rain\n1 0\n"));
    assertEquals(
        "same models since save, 1 variable added", sinceSave("1 0\n", "p cnf 2 1\n1 0\n"));
    assertEquals(
        "−1 since save, on the shown variables",
        sinceSave("c p show 1 0\n1 2 0\n", "c p show 1 0\n1 2 0\n-2 0\n"));
  }
}
