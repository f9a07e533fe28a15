package dev.cnflens.ide.navigation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Span;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** In each text the caret is the cursor, and brackets stand around what is expected. */
class NavigationTest {
  @Test
  void referencesAreInClausesNamesWeightsAndShowLines() {
    check(
        NavigationTest::references,
        "[c 2 B]\np cnf 12 2\nc p show 1 [2] 0\nc p weight [-2] 1 0\nc p weight 1 2 0\n1 [‸2] 0\n[-2] 12 0\n");
    check(NavigationTest::references, "[c 2 ‸B]\n3 3\n1[0]*\n**1\n*[1]1\n");
    check(NavigationTest::references, "1[0]*\n*‸*1\n");
    check(NavigationTest::references, "p c‸nf 1 1\n1 0\n");
  }

  @Test
  void theDefinitionIsTheNameComment() {
    check(
        (n, offset) -> n.definition(offset).stream().toList(),
        "c 1 A\n[c 2 B]\np cnf 2 1\n1 -2‸ 0\n");
    check((n, offset) -> n.definition(offset).stream().toList(), "c 1 A\np cnf 2 1\n1 -2‸ 0\n");
  }

  @Test
  void aLiteralHighlightsItsVariableAndTheRestOfAClauseThoseItIsNotIndependentOf() {
    check(Navigation::highlights, "p cnf 3 2\n[‸1] 2 0\n[-1] 3 0\n");
    check(Navigation::highlights, "p cnf 3 4\n[1 2 ‸0]\n-1 3 0\n[2 3 0]\n3 -3 0\n");
    check(Navigation::highlights, "[*11‸]\n*0*\n[1**]\n");
    check(Navigation::highlights, "[‸*11]\n*0*\n[1**]\n");
  }

  @Test
  void ofManyHighlightsThoseAroundTheCursorAreKept() {
    String text = "p cnf 1 9000\n" + "1 0\n".repeat(9000);
    int cursor = text.length() - 4 * 3000;
    List<Span> spans = new Navigation(Snapshot.of(text, null)).highlights(cursor);
    assertEquals(2000, spans.size());
    assertTrue(spans.get(1000).touches(cursor));
  }

  private static List<Span> references(Navigation navigation, int offset) {
    return navigation.references(offset, true);
  }

  private static void check(BiFunction<Navigation, Integer, List<Span>> find, String marked) {
    String withCaret = marked.replaceAll("[\\[\\]]", "");
    String text = withCaret.replace("‸", "");
    List<Edit> brackets =
        find.apply(new Navigation(Snapshot.of(text, null)), withCaret.indexOf('‸')).stream()
            .map(span -> new Edit(span, "[" + span.in(text) + "]"))
            .toList();
    assertEquals(marked.replace("‸", ""), Edit.apply(text, brackets));
  }
}
