package dev.cnflens.ide.navigation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.outline.Folding;
import dev.cnflens.ide.outline.Outline;
import dev.cnflens.ide.outline.Symbol;
import dev.cnflens.syntax.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LogicNavigationTest {
  private static final String TEXT =
      """
      let size = 2
      let shades = {red, sand}
      # Each seat has a shade.
      for s in 1..size:
        exactly(1, seat[s, k] for k in shades)
      sunny -> seat[size, red]
      for s in 1..size: seat[s, sand] | sunny
      """;

  private static final Snapshot FILE = Snapshot.ofFile(TEXT, "a.logic");

  private static List<String> offered(String typed) {
    String text = TEXT + typed;
    return Completions.at(Snapshot.ofFile(text, "a.logic"), text.length()).stream()
        .map(Completions.Item::name)
        .toList();
  }

  private static List<Integer> linesOfReferences(String place) {
    return new Navigation(FILE)
        .references(TEXT.indexOf(place), true).stream()
            .map(span -> FILE.lines().line(span.start()) + 1)
            .toList();
  }

  @Test
  void completionOffersWhatCanStandThere() {
    assertEquals(List.of("seat", "sunny", "show"), offered("s").subList(0, 3));
    assertEquals(List.of("sunny"), offered("rain -> !su"));
    assertEquals(List.of("exactly"), offered("for i in 1..2:\n  ex"));
    assertEquals(List.of("spot", "size", "shades", "sand"), offered("for spot in 1..2: seat[s"));
    assertEquals(List.of("shades"), offered("any(seat[1, k] for k in sh"));
    assertEquals(List.of("size"), offered("exactly(si"));
    for (String typed : List.of("# su", "sunny s", "for s", "let s", "seat[1")) {
      assertEquals(List.of(), offered(typed), typed);
    }
  }

  @Test
  void aNameLeadsToItsDefinitionAndItsOtherPlaces() {
    assertEquals(
        Optional.of(new Span(4, 8)), new Navigation(FILE).definition(TEXT.indexOf("size, red")));
    assertEquals(List.of(1, 4, 6, 7), linesOfReferences("size"));
    assertEquals(List.of(4, 5), linesOfReferences("s, k]"));
    assertEquals(List.of(2, 6), linesOfReferences("red]"));
    assertEquals(List.of(5, 6, 7), linesOfReferences("seat[size"));
  }

  @Test
  void anOperandIsAVariableUnlessALoopChangesIt() {
    Mentions mentions = new Mentions(FILE.reading());
    assertEquals(
        Optional.of("seat[2,red]"),
        mentions
            .at(TEXT.indexOf("seat[size"))
            .flatMap(m -> FILE.reading().names().name(m.variable())));
    assertEquals(5, mentions.at(TEXT.lastIndexOf("sunny")).orElseThrow().variable());
    assertEquals(Optional.empty(), mentions.at(TEXT.indexOf("seat[s, k")));
  }

  @Test
  void theLiteralsOfAnXorLineAreTheWrittenOnes() {
    Snapshot xor = Snapshot.ofFile("p cnf 3 2\nx3 -1 2 0\n1 0\n", "a.cnf");
    assertEquals(
        List.of(3, -1, 2),
        new Mentions(xor.reading()).literalsOf(0).map(Mention::literal).toList());
    assertEquals(
        List.of(new Span(13, 15), new Span(20, 21)), new Navigation(xor).references(20, true));
  }

  @Test
  void theOutlineHasConstantsSectionsRulesAndVariables() {
    assertEquals(
        "CONSTANT CONSTANT SECTION(RULE(VARIABLE) RULE(VARIABLE) RULE)",
        kinds(new Outline(FILE).symbols()));
    assertEquals(
        List.of(new Folding.Fold(2, 6, false), new Folding.Fold(3, 4, false)), Folding.of(FILE, 9));
  }

  private static String kinds(List<Symbol> symbols) {
    return symbols.stream()
        .map(s -> s.kind() + (s.children().isEmpty() ? "" : "(" + kinds(s.children()) + ")"))
        .collect(Collectors.joining(" "));
  }
}
