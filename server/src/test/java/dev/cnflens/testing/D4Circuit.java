package dev.cnflens.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.formula.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads d4's format, and evaluates every node on every assignment. */
public final class D4Circuit {
  private record Edge(int to, List<Integer> literals) {}

  private record Node(char type, List<Edge> edges) {}

  /** The assignments that make a node true, and the variables below it as bits. */
  private record Meaning(BitSet models, int variables) {}

  private final List<Node> nodes = new ArrayList<>();
  private final Map<Integer, Meaning> meanings = new HashMap<>();
  private final Formula formula;

  private D4Circuit(String text, Formula formula) {
    this.formula = formula;
    text.lines().forEach(this::read);
  }

  /** Asserts that a text is a decomposable, deterministic circuit with a formula's models. */
  public static void assertCompiles(Formula formula, String text) {
    assertCompiles(formula, TruthTable.models(formula), text);
  }

  /** The same for given models, over a formula's variables. */
  public static void assertCompiles(Formula formula, int[] models, String text) {
    assertEquals(
        Arrays.toString(models),
        Arrays.toString(new D4Circuit(text, formula).meaning(1).models().stream().toArray()),
        () -> formula + "\n" + text);
  }

  private void read(String line) {
    List<String> words = List.of(line.split(" ", -1));
    assertEquals("0", words.get(words.size() - 1), line);
    if (words.get(0).matches("[oatf]")) {
      assertEquals(List.of(words.get(0), Integer.toString(nodes.size() + 1), "0"), words);
      nodes.add(new Node(line.charAt(0), new ArrayList<>()));
    } else {
      List<Integer> numbers = words.stream().map(Integer::valueOf).toList();
      assertTrue(numbers.get(1) <= nodes.size(), "an edge to an undeclared node: " + line);
      Edge edge = new Edge(numbers.get(1), numbers.subList(2, numbers.size() - 1));
      nodes.get(numbers.get(0) - 1).edges().add(edge);
    }
  }

  private Meaning meaning(int number) {
    Meaning known = meanings.get(number);
    if (known == null) {
      known = evaluate(nodes.get(number - 1));
      meanings.put(number, known);
    }
    return known;
  }

  private Meaning evaluate(Node node) {
    assertEquals(node.type() == 't' || node.type() == 'f', node.edges().isEmpty());
    Meaning result = where(node.type() == 't' || node.type() == 'a');
    for (Edge edge : node.edges()) {
      Meaning along = meaning(edge.to());
      for (int literal : edge.literals()) {
        along = and(along, literal(literal));
      }
      result = node.type() == 'a' ? and(result, along) : or(result, along);
    }
    return result;
  }

  private Meaning where(boolean always) {
    BitSet models = new BitSet();
    models.set(0, 1 << formula.variables(), always);
    return new Meaning(models, 0);
  }

  private Meaning literal(int literal) {
    assertTrue(literal != 0 && Math.abs(literal) <= formula.variables(), "literal " + literal);
    BitSet models = new BitSet();
    TruthTable.assignments(formula).filter(a -> TruthTable.isTrue(literal, a)).forEach(models::set);
    return new Meaning(models, 1 << Math.abs(literal));
  }

  private static Meaning and(Meaning left, Meaning right) {
    assertEquals(0, left.variables() & right.variables(), "not decomposable");
    BitSet models = (BitSet) left.models().clone();
    models.and(right.models());
    return new Meaning(models, left.variables() | right.variables());
  }

  private static Meaning or(Meaning left, Meaning right) {
    assertTrue(!left.models().intersects(right.models()), "not deterministic");
    BitSet models = (BitSet) left.models().clone();
    models.or(right.models());
    return new Meaning(models, left.variables() | right.variables());
  }
}
