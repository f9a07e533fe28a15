package dev.cnflens.ide.findings;

import static dev.cnflens.ide.findings.Markers.check;

import org.junit.jupiter.api.Test;

class UnusedVariablesTest {
  @Test
  void listsThemOnTheHeader() {
    check(
        Code.UNUSED_VARIABLES,
        """
        p cnf 12 1
        c ^ |p cnf 12 1| 9 variables are in no clause, and each doubles #SAT: 1, 3, 4, 7-12.
        2 -5 6 0
        """);
  }

  @Test
  void standsOnTheFirstRowWithoutHeader() {
    check(
        Code.UNUSED_VARIABLES,
        """
        1*0
        c ^ |1*0| Variable 2 is in no clause
        """);
  }
}
