package dev.cnflens.ide.findings;

import static dev.cnflens.ide.findings.Markers.check;
import static dev.cnflens.ide.findings.Markers.checkFix;

import org.junit.jupiter.api.Test;

class WrongHeaderTest {
  @Test
  void givesDeclaredAndActualNumbers() {
    check(
        Code.HEADER,
        """
        p cnf 1 5
        c ^ |p cnf 1 5| 1 variable; the file uses variable 2. The header declares 5 clauses; the file has 1.
        1 2 0
        """);
    check(
        Code.HEADER,
        """
        3 1
        c ^ |3 1| swapped
        1*0
        """);
  }

  @Test
  void writesTheRightOneWithoutLoweringN() {
    checkFix(Code.HEADER, "$p cnf 9 5\n1 2 0\n", "p cnf 9 1\n1 2 0\n");
    checkFix(Code.HEADER, "c 1 a\r\n$1 2 0\r\n", "c 1 a\r\np cnf 2 1\r\n1 2 0\r\n");
    checkFix(Code.HEADER, "$3 1\n1*0\n", "1 3\n1*0\n");
    checkFix(Code.HEADER, "$1 5\n1*0\n", "1 5\n1*0**\n");
  }

  @Test
  void leavesTheFileFitForSolvers() {
    checkFix(Code.HEADER, "$p cnf 2 5\r1,2,0", "p cnf 2 1\n1 2 0\n");
  }
}
