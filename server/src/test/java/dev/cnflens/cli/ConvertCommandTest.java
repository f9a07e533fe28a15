package dev.cnflens.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class ConvertCommandTest {
  private static Run convert(String text, String target) {
    return Run.withInput(text, "convert", "-", "--to", target);
  }

  @Test
  void roundTripKeepsNamesAndComments() {
    String dimacs = "c 1 rain\np cnf 3 2\n1 -2 0 c why\n3 0\n";
    String patterns = "c 1 rain\nc polarity literal\n2 3\n10* c why\n**1\n";
    assertEquals(new Run(0, patterns, ""), convert(dimacs, "patterns"));
    assertEquals(new Run(0, dimacs, ""), convert(patterns, "dimacs"));
  }

  @Test
  void honoursThePolarity() {
    assertEquals("p cnf 2 1\n-1 2 0\n", convert("c polarity falsifying\n10\n", "dimacs").out());
  }

  @Test
  void warnsOfWhatPatternsCannotHold() {
    Run run = convert("p cnf 2 2\nc p show 1 0\nw 1 0.5\n1 -1 0\n2 2 0\n", "patterns");
    assertEquals("c polarity literal\n1 2\nc p show 1 0\nw 1 0.5\n*1\n", run.out());
    for (String part : new String[] {"1 tautology", "1 repeated literal", "Weights", "shown"}) {
      assertTrue(run.err().contains(part), run.err());
    }
  }

  @Test
  void refusesBrokenAndOversizedFormulas() {
    Run broken = convert("p cnf 1 1\n? 0\n", "patterns");
    assertEquals(ExitStatus.BAD_INPUT, broken.status());
    assertTrue(broken.err().contains("-:2:1: error"), broken.err());
    Run huge = convert("p cnf 10000000 11\n" + "1 0\n".repeat(11), "patterns");
    assertEquals(ExitStatus.BAD_INPUT, huge.status());
    assertTrue(huge.err().contains("100,000,000 symbols"), huge.err());
  }
}
