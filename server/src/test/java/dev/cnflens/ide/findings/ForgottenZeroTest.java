package dev.cnflens.ide.findings;

import static dev.cnflens.ide.findings.Markers.check;
import static dev.cnflens.ide.findings.Markers.checkFix;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Span;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ForgottenZeroTest {
  private static final String MERGED = "p cnf 3 4\n1 2\n-1 3 0\n2 2 0\n2 3 0 # note\n";

  @Test
  void pointsAtTheLine() {
    check(
        Code.HEADER,
        """
        p cnf 3 3
        1 2 0
        -1 3
        c ^ |-1 3| may lack its closing 0
        -2 0
        """);
  }

  @Test
  void suspectsFileWithoutAnyZero() {
    check(
        Code.HEADER,
        """
        p cnf 2 2
        1 2
        c ^ |1 2| runs on
        -1 2
        c ^ |-1 2| lacks its closing 0
        """);
  }

  @Test
  void onlyInformsWhereTheHeaderIsRight() {
    String text = "p cnf 3 2\n1 2\nc ^ |1 2| runs on\n3 0\n-1 0\n";
    check(Code.WRAPPED_CLAUSE, text);
    check(Code.HEADER, text.replace("c ^", "c"));
    checkFix(Code.WRAPPED_CLAUSE, "p cnf 3 2\n$1 2\n3 0\n-1 0\n", "p cnf 3 3\n1 2 0\n3 0\n-1 0\n");
  }

  @Test
  void offersToInsertOrJoinButNotToDelete() {
    List<Fix> fixes = Markers.fixes("1 3 0\n-1 $2\n-2 0\n");
    assertEquals(
        List.of("Insert the 0", "Join the lines: it is one clause"),
        fixes.stream().map(Fix::title).toList());
    assertEquals("1 3 0\n-1 2 -2 0\n", Edit.apply("1 3 0\n-1 2\n-2 0\n", fixes.get(1).edits()));
  }

  @Test
  void suspectsNoClauseThatIsWrappedOnPurpose() {
    check(Code.WRAPPED_CLAUSE, "p cnf 3 3\n1 2\n3 0\n-1\n2 0\n3 0\n");
    checkFix(Code.HEADER, "$p cnf 2 3\n1 2\n0\n-1 0\n", "p cnf 2 2\n1 2\n0\n-1 0\n");
  }

  @Test
  void insertsTheZero() {
    checkFix(Code.HEADER, "p cnf 3 2\n$1 2 c a\n-1 3 0\n", "p cnf 3 2\n1 2 0 c a\n-1 3 0\n");
  }

  @Test
  void offersNothingElse() {
    Findings findings = Markers.findings(Snapshot.of(MERGED, null));
    assertEquals(
        List.of("Insert the 0"),
        findings.fixes(new Span(0, MERGED.length())).stream().map(Fix::title).toList());
    assertEquals(Optional.empty(), findings.fixAll());
    assertEquals(Change.NONE, findings.removeAllImplied(Budget.unlimited()));
  }
}
