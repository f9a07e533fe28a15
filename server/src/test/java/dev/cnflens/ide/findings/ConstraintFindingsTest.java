package dev.cnflens.ide.findings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.ConstraintCounts;
import dev.cnflens.count.Counter;
import dev.cnflens.count.Counters;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.actions.Action;
import dev.cnflens.ide.actions.Actions;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Span;
import dev.cnflens.testing.RandomConstraints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Findings and fixes on rules, loops, XOR and cardinality lines. */
final class ConstraintFindingsTest {
  private static final Budget ALL = Budget.unlimited();

  @Property(tries = 150, seed = "1")
  void findingsAreTrueOfWholeLines(@ForAll long seed) {
    RandomConstraints file = RandomConstraints.of(new Random(seed));
    Snapshot snapshot = file.read();
    List<Finding> findings = findings(snapshot).list(1000);
    List<Integer> core = lines(snapshot, findings, Code.UNSATISFIABLE);
    if (file.models().findAny().isEmpty()) {
      assertTrue(file.implies(core::contains, a -> false), file.text());
      core.forEach(
          line -> assertFalse(file.implies(c -> c != line && core.contains(c), a -> false)));
      return;
    }
    assertEquals(List.of(), core);
    List<Integer> dead = lines(snapshot, findings, Code.SUBSUMED, Code.TAUTOLOGY);
    assertTrue(
        file.implies(
            line -> !dead.contains(line),
            a -> dead.stream().allMatch(line -> file.lines().get(line).holds(a))));
    List<Integer> implied =
        IntStream.range(0, file.lines().size())
            .filter(line -> !dead.contains(line))
            .filter(
                line ->
                    file.implies(
                        c -> c != line && !dead.contains(c), file.lines().get(line)::holds))
            .boxed()
            .toList();
    assertEquals(implied, lines(snapshot, findings, Code.IMPLIED), file.text());
    findings.stream()
        .filter(finding -> finding.code() == Code.IMPLIED)
        .forEach(finding -> assertMinimalPremises(file, snapshot, finding));
  }

  private static void assertMinimalPremises(
      RandomConstraints file, Snapshot snapshot, Finding finding) {
    RandomConstraints.Line line = file.lines().get(line(snapshot, finding.span()));
    List<Integer> premises = finding.related().stream().map(r -> line(snapshot, r.span())).toList();
    assertTrue(file.implies(premises::contains, line::holds), file.text());
    for (int premise : premises) {
      assertFalse(
          file.implies(c -> c != premise && premises.contains(c), line::holds), file.text());
    }
  }

  @Property(tries = 150, seed = "1")
  void fixesDeleteWholeLinesAndKeepTheModels(@ForAll long seed) {
    RandomConstraints file = RandomConstraints.of(new Random(seed));
    Snapshot snapshot = file.read();
    Findings findings = findings(snapshot);
    List<Fix> fixes = new ArrayList<>(findings.fixes(new Span(0, file.text().length())));
    findings.fixAll().ifPresent(fixes::add);
    List<Edit> removal = findings.removeAllImplied(ALL).edits();
    if (!removal.isEmpty()) {
      fixes.add(new Fix(findings.removeAllImpliedTitle(), removal, null, false));
    }
    for (Fix fix : fixes) {
      String text = Edit.apply(file.text(), fix.edits());
      List<RandomConstraints.Line> left =
          text.lines()
              .skip(1)
              .map(
                  kept ->
                      file.lines().stream()
                          .filter(l -> l.text().equals(kept))
                          .findAny()
                          .orElseThrow())
              .toList();
      RandomConstraints after =
          new RandomConstraints(file.kind(), file.variables(), left, file.question());
      assertEquals(after.text(), text);
      assertTrue(left.size() < file.lines().size());
      assertEquals(file.models().count(), after.models().count(), file.text() + fix.title());
    }
  }

  @Test
  void anEmptyClauseIsNoCopyOfAnEarlierXorLine() {
    String text = "p cnf 2 3\nx1 2 0\n1 2 0\n0\n";
    Findings findings = findings(Snapshot.ofFile(text, "a.cnf"));
    assertEquals(
        "p cnf 2 2\nx1 2 0\n0\n", Edit.apply(text, findings.fixAll().orElseThrow().edits()));
  }

  @Property(tries = 60, seed = "1")
  void everyActionOnALineKeepsTheCount(@ForAll long seed) {
    Random random = new Random(seed);
    RandomConstraints file = RandomConstraints.of(random).asking(random);
    Snapshot snapshot = file.read();
    Span line = snapshot.reading().spans().constraint(random.nextInt(file.lines().size()));
    for (Action action : Actions.at(snapshot, findings(snapshot), line)) {
      if (action instanceof Action.Deferred deferred) {
        String text = Edit.apply(file.text(), deferred.edits().apply(ALL));
        Snapshot after = Snapshot.ofFile(text, file.fileName());
        assertTrue(after.reading().firstError().isEmpty(), text);
        Formula formula = after.formula();
        try (Counter counter = Counters.standard()) {
          BigInteger models =
              new ConstraintCounts(counter, formula).modelsLeft(after.constraints().count(), ALL);
          assertEquals(file.models().count(), models.longValueExact(), text);
        }
      }
    }
  }

  @Test
  void aCoreNamesTheRoundsOfALoop() {
    Snapshot snapshot = logic("for i in 1..9: a[i] -> a[i + 1]\na[3]\n!a[5]\n");
    assertEquals(
        "Unsatisfiable: this is one of 3 rules that cannot all hold, though any"
            + " fewer of them can. It takes part with i = 3; i = 4.",
        findings(snapshot).list(10).get(0).message());
  }

  @Test
  void aCoreThroughVeryManyRoundsIsFound() {
    Snapshot snapshot = logic("for i in 1..20000: a[i] -> a[i + 1]\na[1]\n!a[15001]\n");
    assertEquals(
        15_002, Findings.of(snapshot, ALL).withSearch(ALL.withSteps(20_000_000)).core().length);
  }

  @Test
  void anIndexBeyondItsTableIsPointedOut() {
    String table = "for r in 1..5: exactly(1, q[r, c] for c in 1..5)\n";
    String rule = "for r in 1..5, c in 1..5: !(q[r, c] & q[r + 1, c])\n";
    assertEquals(
        List.of(
            "q[6,1] is in no other rule, so the index 6 may be out of range. A \"var\" line says"
                + " which variables are meant."),
        messages(table + rule));
    assertEquals(List.of(), messages(table + rule.replace("r in 1..5", "r in 1..4")));
    assertEquals(List.of(), messages("var q[r, c] for r in 1..6, c in 1..5\n" + table + rule));
    assertEquals(List.of(), messages(table + "atmost(1, q[r, r] for r in 1..3)\n"));
  }

  @Test
  void anUnusedVariableGoesByItsName() {
    assertEquals(
        List.of("No rule restricts c, so it doubles #SAT."), messages("var a, b, c\na | b\n"));
  }

  @Test
  void anImpliedRuleNamesItsRound() {
    Snapshot snapshot = logic("for i in 1..3: exactly(1, a[i], b[i])\na[2] | b[2]\n");
    assertEquals(
        List.of("Implied: this rule follows from the rule on line 1 (with i = 2)."),
        findings(snapshot).list(10).stream().map(Finding::message).toList());
  }

  @Test
  void noFixDeletesTheOnlyMentionOfAVariable() {
    String text = "a -> b\nb -> c\na -> c\n!a | c | d\n";
    Findings findings = findings(logic(text));
    assertEquals(List.of(), findings.fixes(Span.at(text.indexOf('d'))));
    assertEquals(
        "a -> b\nb -> c\n!a | c | d\n", Edit.apply(text, findings.removeAllImplied(ALL).edits()));
  }

  @Test
  void fixAllKeepsALoopWithoutRounds() {
    Findings findings = findings(logic("let n = 1\na[1]\nfor i in 2..n: a[i]\n"));
    assertEquals(
        "This loop has no rounds, so the rule says nothing.", findings.list(10).get(0).message());
    assertFalse(findings.canFixAll());
  }

  @Test
  void aDeadNameIsReportedButNotTheEmptyCellsOfATable() {
    Snapshot snapshot = logic("exactly(1, t[i] for i in 1..9)\nt[4]\nspare -> t[5]\n");
    assertEquals(
        List.of("spare is never true, because of lines 1, 2 and 3."),
        findings(snapshot).withNeverTrue(NeverTrueProofs.search(snapshot, ALL)).list(99).stream()
            .map(Finding::message)
            .toList());
  }

  @Test
  void twoBoundsOnOneLongSumAreSeenToConflict() {
    String sum = ", a[i] for i in 1..100)\n";
    Snapshot snapshot = logic("b\natmost(50" + sum + "atleast(52" + sum);
    Findings findings = Findings.of(snapshot, ALL).withSearch(ALL.withSteps(10_000_000));
    assertEquals(List.of(1, 2), IntStream.of(findings.core()).boxed().toList());
  }

  private static List<String> messages(String text) {
    return findings(logic(text)).list(10).stream().map(Finding::message).toList();
  }

  private static Snapshot logic(String text) {
    return Snapshot.ofFile(text, "rules.logic");
  }

  private static Findings findings(Snapshot snapshot) {
    assertTrue(
        snapshot.reading().isCountable(), () -> snapshot.text() + snapshot.reading().problems());
    return Findings.of(snapshot, ALL).withSearch(ALL);
  }

  private static List<Integer> lines(Snapshot snapshot, List<Finding> findings, Code... codes) {
    return findings.stream()
        .filter(finding -> List.of(codes).contains(finding.code()))
        .map(finding -> line(snapshot, finding.span()))
        .toList();
  }

  /** The index among the file's constraints, which follow its first line. */
  private static int line(Snapshot snapshot, Span span) {
    return snapshot.lines().line(span.start()) - 1;
  }
}
