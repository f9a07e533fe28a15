package dev.cnflens.ide.findings;

import static dev.cnflens.ide.findings.Markers.check;
import static dev.cnflens.ide.findings.Markers.checkFix;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.Edit;
import org.junit.jupiter.api.Test;

class ImpliedTest {
  @Test
  void namesThePremises() {
    check(
        Code.IMPLIED,
        """
        p cnf 3 3
        -1 2 0
        -2 3 0
        -1 3 0
        c ^ |-1 3 0| lines 2 and 3
        """);
  }

  @Test
  void deletesIt() {
    checkFix(Code.IMPLIED, "01*\n*01\n$0*1\n", "01*\n*01\n");
  }

  @Test
  void ofTwoThatImplyEachOtherOnlyOneIsRemoved() {
    Snapshot snapshot = Snapshot.of("p cnf 3 4\n1 -2 0\n2 -1 0\n1 3 0\n2 3 0\n", null);
    Findings findings = Markers.findings(snapshot);
    assertEquals(2, findings.list(9).stream().filter(f -> f.code() == Code.IMPLIED).count());
    assertFalse(findings.canFixAll());
    Change fix = findings.removeAllImplied(Budget.unlimited());
    assertTrue(Edit.apply(snapshot.text(), fix.edits()).startsWith("p cnf 3 3\n1 -2 0\n2 -1 0\n"));
  }

  @Test
  void theCopyOfAnImpliedClauseGoesWithIt() {
    Snapshot snapshot = Snapshot.ofFile("p cnf 3 4\n-1 2 0\n-2 3 0\n-1 3 0\n-1 3 0\n", "a.cnf");
    Change change = Markers.findings(snapshot).removeAllImplied(Budget.unlimited());
    assertEquals("p cnf 3 2\n-1 2 0\n-2 3 0\n", Edit.apply(snapshot.text(), change.edits()));
    assertEquals(
        "Removed 2 of 4 clauses: 1 implied, 1 subsumed. The models are the same.",
        change.summary());
  }
}
