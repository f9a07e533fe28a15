package dev.cnflens.ide.findings;

import static dev.cnflens.ide.findings.Markers.check;
import static dev.cnflens.ide.findings.Markers.checkFix;

import org.junit.jupiter.api.Test;

class RepeatedLiteralTest {
  @Test
  void marksTheRepeat() {
    check(
        Code.REPEATED_LITERAL,
        """
        p cnf 2 2
        1 -2 -2 0
        c ^ |-2| literal -2 is repeated
        2 -1 0
        """);
  }

  @Test
  void deletesEveryRepeatInTheClause() {
    checkFix(Code.REPEATED_LITERAL, "p cnf 2 1\n1 $1 -2 1 -2 0\n", "p cnf 2 1\n1 -2 0\n");
  }
}
