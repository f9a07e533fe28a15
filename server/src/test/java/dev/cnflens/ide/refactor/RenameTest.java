package dev.cnflens.ide.refactor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.syntax.Edit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In a text, ¶ is a line end and ‸ the cursor. */
class RenameTest {
  private static String renamed(String extension, String marked, String name) {
    String text = marked.replace("‸", "").replace('¶', '\n');
    Budget budget = Budget.unlimited();
    Rename rename =
        Rename.at(Snapshot.ofFile(text, "a." + extension).reading(), marked.indexOf('‸'), budget);
    assertTrue(rename.span().touches(marked.indexOf('‸')));
    return Edit.apply(text, rename.to(name, budget)).replace('\n', '¶');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          cnf; c 1 ‸a¶c 2 ab¶c rule: a -> ab # a¶-1 2 0¶; x; c 1 x¶c 2 ab¶c rule: x -> ab # a¶-1 2 0¶
          cnf; c 1 a¶c 2 b¶c rule: a | ‸b¶1 2 0¶b & !a¶; Top Light; c 1 a¶c 2 Top Light¶c rule: a | "Top Light"¶1 2 0¶"Top Light" & !a¶
          cnf; c 1 a¶p cnf 2 1¶1 -‸2 0¶; b; c 1 a¶c 2 b¶p cnf 2 1¶1 -2 0¶
          pat; 1 2¶‸1*¶; a; c 1 a¶1 2¶1*¶
          cnf; c -1 dry¶c rule: dry¶-‸1 0¶; or; c -1 or¶c rule: "or"¶-1 0¶
          cnf; c 1 CONFIG_A bool¶c rule: CONFIG_A¶‸1 0¶; B; c 1 B¶c rule: B¶1 0¶
          cnf; c x ‸1 2¶c y 3 4¶c rule: x[1] | y[0]¶2 3 -4 0¶; z; c z 1 2¶c y 3 4¶c rule: z[1] | y[0]¶2 3 -4 0¶
          cnf; c 3 ‸a¶p cnf 9 0¶; pigeons in a row; c varname 3 pigeons in a row¶p cnf 9 0¶
          cnf; c a = ‸1¶c b = 2¶p cnf 9 0¶; a b; c varname 1 a b¶c varname 2 b¶p cnf 9 0¶
          logic; for i in 1..2: ‸q[i] | r¶show q[1] # q¶; queen; for i in 1..2: queen[i] | r¶show queen[1] # q¶
          logic; let n = 2¶any(n[i] for i in 1..‸n)¶; m; let m = 2¶any(n[i] for i in 1..m)¶
          logic; for ‸i in 1..2: a[i]¶for i in 1..2: b[i]¶; j; for j in 1..2: a[j]¶for i in 1..2: b[i]¶
          logic; for k in {red, blue}: a[k]¶!a[‸red]¶; pink; for k in {pink, blue}: a[k]¶!a[pink]¶
          logic; ‸a | b¶weight !a 0.5¶; top light; "top light" | b¶weight !"top light" 0.5¶
          """)
  void changesTheNameWhereverItStands(String extension, String text, String name, String expected) {
    assertEquals(expected, renamed(extension, text, name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          cnf; c 1 ‸a¶c 2 b¶1 2 0¶; b; Variable 2 has the name
          cnf; c 1 a¶1 ‸2 0¶; a; Variable 1 has the name
          cnf; c 1 ‸a¶1 0¶a -> z¶; z; A rule uses
          cnf; c 1 ‸a¶1 0¶; 7; number
          cnf; c 1 ‸a¶1 0¶; ' '; one line
          cnf; c a remark‸¶1 0¶; b; Put the cursor
          logic; ‸a | b[1]¶; b; is taken
          logic; let n = 2¶for ‸i in 1..n: a[i, n]¶; n; is taken
          logic; let ‸n = 2¶a[n]¶; two words; cannot be a name
          logic; ‸a | b¶a & & b¶; z; has an error
          """)
  void refusesWithTheReason(String extension, String text, String name, String reason) {
    String message =
        assertThrows(RewriteRefused.class, () -> renamed(extension, text, name)).getMessage();
    assertTrue(String.valueOf(message).contains(reason), message);
  }
}
