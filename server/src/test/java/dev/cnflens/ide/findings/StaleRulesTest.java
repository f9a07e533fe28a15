package dev.cnflens.ide.findings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.rewrite.Rewrite;
import dev.cnflens.ide.variables.UnitClauseEdits;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.write.Conversion;
import java.util.List;
import org.junit.jupiter.api.Test;

class StaleRulesTest {
  private static final String NAMES = "c 1 city\nc 2 road\nc 3 mountain\nc 4 motor\nc 5 lights\n";

  /** As {@code convert --from rules} wrote it before there was a closing comment. */
  private static final String RELEASED =
      NAMES
          + """
          p cnf 5 9
          c rule: exactly(1, city, road, mountain)
          1 2 3 0
          -1 -2 0
          -1 -3 0
          -2 -3 0
          c rule: motor -> lights & !road
          -4 5 0
          -4 -2 0
          c rule: city -> lights
          -1 5 0
          1 4 5 0
          c rule: motor | !motor
          c rule: city -> lights
          -1 5 0
          """;

  private static final String LIGHTS =
      "c rule: motor -> lights & !road\n-4 5 0\n-4 -2 0\nc end rule\n";
  private static final String ONE = "c rule: city | road | mountain\n1 2 3 0\nc end rule\n";
  private static final String CLOSED = NAMES + "p cnf 5 4\n" + ONE + LIGHTS + "5 0\n";

  private static Snapshot read(String text) {
    return Snapshot.of(text, null);
  }

  private static Findings findings(String text) {
    return Findings.of(read(text), Budget.unlimited());
  }

  private static List<String> stale(String text) {
    return findings(text).list(100).stream()
        .filter(finding -> finding.code() == Code.STALE_RULE)
        .map(finding -> finding.span().in(text))
        .toList();
  }

  private static List<Fix> fixes(String text, String place) {
    return findings(text).fixes(Span.at(text.indexOf(place)));
  }

  private static String fixed(String text, String place) {
    return Edit.apply(text, fixes(text, place).get(0).edits());
  }

  private static String rewritten(String text, Rewrite rewrite) {
    return Edit.apply(text, rewrite.apply(read(text), 0, Budget.unlimited()));
  }

  @Test
  void anEditedRuleIsStaleAndItsFixWritesItsClausesAnew() {
    String edited = CLOSED.replace("lights & !road", "bell");
    assertEquals(List.of(), stale(CLOSED));
    assertEquals(List.of("c rule: motor -> bell"), stale(edited));
    assertEquals(Code.STALE_RULE, Findings.onReading(read(edited)).get(0).code());
    assertTrue(fixes(edited, "bell").get(0).preferred());
    assertEquals(
        NAMES + "c 6 bell\np cnf 6 3\n" + ONE + "c rule: motor -> bell\n-4 6 0\nc end rule\n5 0\n",
        fixed(edited, "bell"));
  }

  @Test
  void soIsOneWhoseClausesWereEditedOrThatHasAMistake() {
    assertEquals(CLOSED, fixed(CLOSED.replace("-4 -2 0", "-4 2 0"), "motor ->"));
    String faulty = CLOSED.replace("& !road", "&");
    assertEquals(1, stale(faulty).size());
    assertEquals(List.of(), fixes(faulty, "motor ->"));
    assertEquals(
        List.of("c end rule"), stale(CLOSED.replace("c rule: city | road | mountain\n", "")));
  }

  @Test
  void rowsAreWrittenAnewToo() {
    String rows = Conversion.of(read(CLOSED).reading(), Format.PATTERNS).text();
    String edited = rows.replace("lights & !road", "bell");
    assertEquals(List.of(), stale(rows));
    assertTrue(
        fixed(edited, "bell").endsWith("c rule: motor -> bell\n***0*1\nc end rule\n****1*\n"),
        fixed(edited, "bell"));
  }

  @Test
  void aReleasedFileIsNotStaleWhateverTheReleaseDidToIt() {
    String sorted =
        NAMES + "p cnf 5 3\nc rule: motor -> lights & (road | city)\n-4 5 0\n1 3 0\n-4 2 1 0\n";
    String withoutImplied =
        NAMES + "p cnf 5 3\nc rule: motor -> lights & !road\n-4 5 0\n-4 1 0\n-1 -2 0\n";
    String remarks =
        "p cnf 2 1\nc rule: each pigeon has a hole\nc rule: A -> B\nc rule: 2\n1 2 0\n";
    for (String text : List.of(RELEASED, sorted, withoutImplied, remarks)) {
      assertEquals(List.of(), stale(text));
    }
  }

  @Test
  void anEditedRuleOfAReleasedFileIsStale() {
    for (String rule : List.of("lights & !road & city", "lights | !road", "bell", "!lights")) {
      String edited = RELEASED.replace("lights & !road", rule);
      assertEquals(List.of("c rule: motor -> " + rule), stale(edited));
      List<Fix> fixes = fixes(edited, "motor ->");
      String result = Edit.apply(edited, fixes.get(fixes.size() - 1).edits());
      assertEquals(List.of(), stale(result));
      assertTrue(result.contains("c end rule\nc rule: city -> lights\n-1 5 0\n1 4 5 0\n"), result);
    }
  }

  @Test
  void whereItsEndIsInDoubtTheUserChooses() {
    String edited = RELEASED.replaceFirst("city -> lights", "city -> !lights");
    List<Fix> fixes = fixes(edited, "city -> !");
    assertEquals(
        List.of(
            "Replace 1 old clause by the rule's 1 clause",
            "Replace 2 old clauses by the rule's 1 clause"),
        fixes.stream().map(Fix::title).toList());
    assertFalse(fixes.stream().anyMatch(Fix::preferred));
    assertTrue(fixed(edited, "city -> !").contains("-1 -5 0\nc end rule\n1 4 5 0\n"));
  }

  @Test
  void sortingMovesARuleAsAWhole() {
    assertEquals(
        NAMES + "p cnf 5 4\n5 0\n" + LIGHTS + ONE, rewritten(CLOSED, Rewrite.SORT_CLAUSES));
    String sorted = rewritten(RELEASED, Rewrite.SORT_CLAUSES);
    assertEquals(List.of(), stale(sorted));
    assertTrue(sorted.contains("mountain)\n1 2 3 0\n-1 -2 0\n-1 -3 0\n-2 -3 0\n"), sorted);
  }

  @Test
  void fixesDeleteAllOfARuleOrNothing() {
    assertFalse(findings(CLOSED).canFixAll());
    assertEquals(List.of(), fixes(CLOSED, "-4 5 0"));
    String dead = CLOSED.replace("\n5 0", "\n-4 0");
    String left = NAMES + "p cnf 5 2\n" + ONE + "-4 0\n";
    assertEquals(left, Edit.apply(dead, findings(dead).fixAll().orElseThrow().edits()));
    assertEquals(left, fixed(dead, "-4 5 0"));
    assertEquals(List.of(), findings(CLOSED).removeAllImplied(Budget.unlimited()).edits());
  }

  @Test
  void otherEditsLeaveNoRuleStale() {
    assertEquals(List.of(), stale(rewritten(CLOSED, Rewrite.INDEPENDENT_FORMULA)));
    String last = NAMES + "p cnf 5 1\n" + ONE;
    assertTrue(
        Edit.apply(last, UnitClauseEdits.of(read(last).reading(), new int[] {4}))
            .endsWith(ONE + "4 0\n"));
  }

  @Test
  void noFixDeletesTheOnlySetWithASymbolThatIsStillUsed() {
    String text = "x[red]\nfor k in {red}: x[k] | !x[k]\n";
    Findings findings = Findings.of(Snapshot.of(text, Format.LOGIC), Budget.unlimited());
    assertEquals(List.of(Code.TAUTOLOGY), findings.list(9).stream().map(Finding::code).toList());
    assertEquals(List.of(), findings.fixes(Span.at(text.indexOf("for"))));
  }
}
