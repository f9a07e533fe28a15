package dev.cnflens.ide.hints;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Span;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class HintsTest {
  @Test
  void namesStandBesideNumbersAndAfterRows() {
    assertEquals("c 2 B\np cnf 2 1\n1 -2‹¬B› 0\n", withNames("c 2 B\np cnf 2 1\n1 -2 0\n"));
    assertEquals("c 2 B\n2 2\n10‹x1 ∨ ¬B›\n1*\n", withNames("c 2 B\n2 2\n10\n1*\n"));
  }

  @Test
  void onlyClausesThatEndInSightAreCounted() {
    String text = "p cnf 2 3\n1 0\n2 0\n1\n2 0\n";
    Hints hints = hints(text, new Span(text.indexOf("2 0"), text.lastIndexOf("2 0")));
    assertEquals(List.of(1), hints.countedClauses());
    assertEquals(
        new Hints.Hint(text.indexOf("2 0") + 3, "→ ≈ 1.00×10^200 models left"),
        hints.modelsLeft(1, BigInteger.TEN.pow(200).add(BigInteger.ONE)));
  }

  @Test
  void brokenTextIsNotCounted() {
    assertEquals(List.of(), hints("p cnf 1 2\n1 0\n? 0\n", new Span(0, 18)).countedClauses());
  }

  private static String withNames(String text) {
    return Edit.apply(
        text,
        hints(text, new Span(0, text.length())).names().stream()
            .map(hint -> Edit.insert(hint.offset(), "‹" + hint.label() + "›"))
            .toList());
  }

  private static Hints hints(String text, Span visible) {
    return new Hints(Snapshot.of(text, null).reading(), visible);
  }
}
