package dev.cnflens.ide.findings;

import static dev.cnflens.ide.findings.Markers.check;

import org.junit.jupiter.api.Test;

class IndependentTest {
  @Test
  void tellsWhatItAloneExcludes() {
    check(
        Code.INDEPENDENT,
        """
        p cnf 4 4
        1 1 0
        c ^ |1 1 0| 8 assignments
        -1 2 0
        -1 3 0
        4 -4 0
        """);
  }

  @Test
  void neverSpellsOutHugePowers() {
    check(
        Code.INDEPENDENT,
        """
        p cnf 10000000 2
        1 0
        c ^ |1 0| 2^9999999 assignments
        -1 2 0
        c ^ |-1 2 0| 2^9999998 assignments
        """);
  }

  @Test
  void needsAnotherClause() {
    check(Code.INDEPENDENT, "p cnf 2 2\n1 0\n-1 1 0\n");
  }
}
