package dev.cnflens.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class RuleFileTest {
  private static Run convert(String text) {
    return Run.withInput(text, "convert", "--from", "rules", "-");
  }

  @Test
  void writesDimacsOrPatterns() {
    assertEquals(
        new Run(
            0, "c 1 city\nc 2 lights\np cnf 2 1\nc rule: city -> lights\n-1 2 0\nc end rule\n", ""),
        convert("city -> lights\n"));
    Run rows = Run.withInput("city -> lights", "convert", "--from=rules", "--to=patterns", "-");
    assertTrue(rows.out().endsWith("1 2\nc rule: city -> lights\n01\nc end rule\n"), rows.out());
  }

  @Test
  void aLoneOperandIsARuleHere() {
    assertEquals("c 1 cold\np cnf 1 1\nc rule: cold\n1 0\nc end rule\n", convert("cold\n").out());
    assertEquals(
        "p cnf 2 2\nc rule: -1\n-1 0\nc end rule\nc rule: 2\n2 0\nc end rule\n",
        convert("-1\n2\n").out());
    assertEquals("p cnf 2 1\n-1\n2 0\n", convert("-1\n2 0\n").out());
  }

  @Test
  void keepsClausesAndShowLinesAndWarnsOfANearMiss() {
    Run run = convert("c p show 2 0\nc 1 motor\n1 0\nmoter | motor\n");
    assertEquals(
        "c p show 2 0\nc 1 motor\nc 2 moter\np cnf 2 2\n1 0\nc rule: moter | motor\n2 1 0\nc end rule\n",
        run.out());
    assertTrue(run.err().contains("Is \"motor\" meant?"), run.err());
  }

  @Test
  void printsNothingIfALineIsFaultyOrTooLarge() {
    Run faulty = convert("a -> b\na & | b\n");
    assertEquals(new Run(2, "", faulty.err()), faulty);
    assertTrue(faulty.err().contains(":2:5: "), faulty.err());
    Run large = convert("a -> b\na^b^c^d^e^f^g^h^i^j^k^l^m^n^o\n");
    assertEquals(new Run(2, "", large.err()), large);
    assertTrue(large.err().contains("Line 2: The rule takes more than 10,000"), large.err());
  }

  @Test
  void rulesOnStandardInputAreALogicFileUnlessTheyNeedDimacs() {
    assertEquals(
        "3",
        Run.withInput("city -> lights\n", "count", "--json", "-").json().get("sat").getAsString());
    assertTrue(convert("for i in 1..2: x[i]\n").out().contains("p cnf 2 2"));
    Run run = Run.withInput("1 -> 2\n", "count", "-");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("convert --from rules"), run.err());
  }
}
