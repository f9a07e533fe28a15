package dev.cnflens.ide.findings;

import static dev.cnflens.ide.findings.Markers.check;
import static dev.cnflens.ide.findings.Markers.checkFix;

import org.junit.jupiter.api.Test;

class TautologyTest {
  @Test
  void namesTheVariable() {
    check(
        Code.TAUTOLOGY,
        """
        p cnf 3 2
        1 -3 2 3 0
        c ^ |1 -3 2 3 0| both 3 and -3
        1 1 0
        """);
  }

  @Test
  void deletesIt() {
    checkFix(Code.TAUTOLOGY, "p cnf 1 1\n1 $-1 0", "p cnf 1 0\n");
  }
}
