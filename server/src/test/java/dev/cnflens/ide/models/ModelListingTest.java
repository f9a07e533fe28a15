package dev.cnflens.ide.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.CacheMemory;
import dev.cnflens.count.Counter;
import dev.cnflens.count.space.ModelSpace;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.testing.TruthTable;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModelListingTest {
  @Test
  void aModelIsListedWithNames() {
    assertEquals(
        Optional.of(
            """
            c A model.
            c True: WIFI
            c
            c A row for each variable, a column for each model; 1 is true.
            c 1: 0
            c 2: 1  WIFI
            v -1 2 0
            """),
        listing(read("c 2 WIFI\np cnf 2 2\n-1 0\n1 2 0\n")).one(Budget.unlimited()));
    assertEquals(Optional.empty(), listing(read("1 0\n-1 0\n")).one(Budget.unlimited()));
  }

  @Test
  void indexedNamesAreDrawnAsGrids() {
    String text =
        """
        c 1 q[1,10]
        c 2 q[1][2]
        c 3 q[2,2]
        c 4 s(a, x, 1)
        c 5 s(a, x, 2)
        c 6 s(b, x, 1)
        c 7 v[3]
        p cnf 7 7
        1 0 -2 0 -3 0 -4 0 5 0 6 0 7 0
        """;
    assertEquals(
        """
        c A model.
        c True: v[3]
        c   q 2 10
        c   1 .  ●
        c   2 .  –
        c   s x
        c   a 2
        c   b 1
        """,
        listing(read(text)).one(Budget.unlimited()).orElseThrow().split("(?m)^c$", 2)[0]);
  }

  @Test
  void aHugeModelIsCutShortAndSaysSo() {
    String listing = listing(read("p cnf 600000 1\n1 0\n")).one(Budget.unlimited()).orElseThrow();
    assertTrue(listing.contains("Only the first 500000 of 600000 variables"));
  }

  @Test
  void samplesAreModelsAndEachIsEquallyLikely() {
    ParseResult reading = read("p cnf 5 3\n1 2 0\n-1 3 0\n-1 -3 4 0\n");
    int[] models = TruthTable.models(reading.formula());
    ModelSpace space =
        new Counter(new CacheMemory(1 << 24))
            .modelSpace(reading.formula(), Question.PLAIN, Budget.unlimited());
    int expected = 400;
    Map<Integer, Long> drawn =
        listing(reading)
            .samples(
                Samples.exact(space, 1, Budget.unlimited()).orElseThrow(),
                expected * models.length,
                1,
                Budget.unlimited())
            .lines()
            .filter(line -> line.startsWith("v "))
            .collect(Collectors.groupingBy(ModelListingTest::assignment, Collectors.counting()));

    assertEquals(Set.copyOf(IntStream.of(models).boxed().toList()), drawn.keySet());
    double chiSquared =
        drawn.values().stream()
            .mapToDouble(n -> Math.pow((double) n - expected, 2) / expected)
            .sum();
    // The 99.9% quantile for 11 degrees of freedom.
    assertEquals(12, models.length);
    assertTrue(chiSquared < 31.3, "chi squared " + chiSquared);
  }

  private static int assignment(String line) {
    return Stream.of(line.split(" "))
        .skip(1)
        .mapToInt(Integer::parseInt)
        .filter(literal -> literal > 0)
        .map(variable -> 1 << (variable - 1))
        .sum();
  }

  private static ModelListing listing(ParseResult reading) {
    return new ModelListing(new ModelSubject(reading, Question.PLAIN, new int[0]));
  }

  private static ParseResult read(String text) {
    return Snapshot.ofFile(text, "a.cnf").reading();
  }
}
