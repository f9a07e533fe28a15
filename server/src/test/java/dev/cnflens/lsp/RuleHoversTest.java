package dev.cnflens.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RuleHoversTest {
  private static final String NAMES = "c 1 motor\nc 2 lights\nc 3 road\n";

  private final Editor editor = Editor.rich();

  @AfterEach
  void close() {
    editor.close();
  }

  private static String hover(Buffer file, String snippet) {
    String hover = file.hover(snippet);
    return hover.contains("not ready yet") ? hover(file, snippet) : hover;
  }

  private void assertShows(String expected, String name, String text, String snippet) {
    String hover = hover(editor.open(name, text), snippet);
    assertTrue(hover.contains(expected), hover);
  }

  @Test
  void showsTheClausesAndTheCountThatTheyWouldLeave() {
    assertEquals(
        """
        **Rule** of 2 clauses

        - `¬motor ∨ lights` (`-1 2 0`)
        - `¬motor ∨ ¬road` (`-1 -3 0`)

        #SAT would be 5, down from 8 (−37.5%)\
        """,
        hover(editor.open("a.cnf", NAMES + "p cnf 3 0\nmotor -> lights & !road\n"), "->"));
  }

  @Test
  void countsTheRowsOfAPatternFile() {
    assertShows("#SAT would be 2,", "a.pat", NAMES + "1 3\n1**\nmotor -> lights\n", "->");
  }

  @Test
  void tellsOneRuleFromAll() {
    String rules = "exactly(1, city, road, mountain)\ncity -> lights\n";
    assertShows("With this rule alone, #SAT would be 3,", "a.cnf", rules, "->");
    assertShows("With all 2 rules, #SAT would be 5", "b.cnf", rules, "->");
  }

  @Test
  void takesEveryNameAsItIsTyped() {
    assertShows(
        "New variables: `ligths`, `bell`\n\n#SAT would be 20,",
        "a.cnf",
        NAMES + "p cnf 3 0\nmotor -> ligths & bell\n",
        "->");
  }

  @Test
  void saysWhenARuleChangesNothing() {
    assertShows("would be 4, as without it", "a.cnf", "p cnf 3 1\n2 0\n1 -> 2\n", "->");
    assertShows("always holds", "b.cnf", "p cnf 3 0\n1 -> 1\n", "->");
  }

  @Test
  void givesNoCountBesideAnErrorAndNoClausesPastTheLimit() {
    assertShows("No count while", "a.cnf", "p cnf 3 1\n2 x 0\n1 -> 2\n", "->");
    String parity = "1 ^ 2 ^ 3 ^ 4 ^ 5 ^ 6 ^ 7 ^ 8 ^ 9 ^ 10 ^ 11 ^ 12 ^ 13 ^ 14 ^ 15 ^ 16\n";
    assertShows("10,000", "b.cnf", "p cnf 16 0\n" + parity, "^");
  }
}
