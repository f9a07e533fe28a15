package dev.cnflens.ide.actions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import org.junit.jupiter.api.Test;

/** In each text, brackets stand around the selection. */
class ProjectionTest {
  @Test
  void writesTheLineBelowTheHeaderInTheFilesLineEnds() {
    check("p cnf 3 2\r\n1 [-3 0\r\n2 3] 0", "p cnf 3 2\r\nc p show 2 3 0\r\n1 -3 0\r\n2 3 0");
    check("c top\n[2] 1 0\n", "c top\nc p show 2 0\n2 1 0\n");
  }

  @Test
  void takesNameCommentsAndRowsToo() {
    check(
        "c 1 A\n[c 2 B\n]c 3 C\np cnf 3 1\n1 0\n",
        "c 1 A\nc 2 B\nc 3 C\np cnf 3 1\nc p show 2 0\n1 0\n");
    check("1 3\n[1*0]\n", "1 3\nc p show 1 3 0\n1*0\n");
    check("F = {([1]*0) (*01)}", "c p show 1 0\nF = {(1*0) (*01)}");
  }

  @Test
  void replacesEarlierListsAndCorrectsTheType() {
    check("p cnf 2 1\nc ind 1 0\nc p show 1 0\n1 [2] 0\n", "p cnf 2 1\nc p show 2 0\n1 2 0\n");
    check("p cnf 2 1\nc ind 1 0\nc p optshow 1 0\n1 [2] 0\n", "p cnf 2 1\nc p show 2 0\n1 2 0\n");
    check("c t mc\np cnf 2 1\n1 [2] 0\n", "c t pmc\np cnf 2 1\nc p show 2 0\n1 2 0\n");
    check("c t wmc\np cnf 2 1\n1 [2] 0\n", "c t pwmc\np cnf 2 1\nc p show 2 0\n1 2 0\n");
  }

  @Test
  void needsASelectedVariable() {
    assertFalse(projection("p cnf 12 1\n1[]2 0\n").applies());
    assertFalse(projection("[p cnf 2 1\n]1 2 0\n").applies());
  }

  private static void check(String marked, String expected) {
    Projection projection = projection(marked);
    assertTrue(projection.applies());
    assertEquals(expected, Edit.apply(projection.snapshot().text(), projection.edits()));
    ParseResult after = Snapshot.of(expected, null).reading();
    assertEquals(projection.snapshot().formula(), after.formula());
    assertTrue(after.question().orElseThrow().type().isProjected());
  }

  private static Projection projection(String marked) {
    Snapshot snapshot = Snapshot.of(marked.replaceAll("[\\[\\]]", ""), null);
    return new Projection(snapshot, new Span(marked.indexOf('['), marked.indexOf(']') - 1));
  }
}
