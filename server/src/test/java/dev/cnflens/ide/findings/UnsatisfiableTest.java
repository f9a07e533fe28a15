package dev.cnflens.ide.findings;

import static dev.cnflens.ide.findings.Markers.check;

import org.junit.jupiter.api.Test;

class UnsatisfiableTest {
  @Test
  void marksTheCoreAlone() {
    check(
        Code.UNSATISFIABLE,
        """
        p cnf 3 3
        1 0
        c ^ |1 0| one of 2 clauses
        2 3 0
        -1 0
        c ^ |-1 0| one of 2 clauses
        """);
  }

  @Test
  void namesTheEmptyClause() {
    check(
        Code.UNSATISFIABLE,
        """
        **
        c ^ |**| empty clause
        """);
  }
}
