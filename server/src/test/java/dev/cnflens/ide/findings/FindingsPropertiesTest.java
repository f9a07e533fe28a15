package dev.cnflens.ide.findings;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Span;
import dev.cnflens.testing.MessyTexts;
import dev.cnflens.testing.TruthTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The definitions, worked out by truth table, against the findings of seeded texts. */
class FindingsPropertiesTest {
  private static final int SAMPLES = 4000;

  /** For each clause, the assignments that falsify it. */
  private record Oracle(List<Set<Integer>> falsifying) {
    static Oracle of(Formula formula) {
      List<Set<Integer>> sets = new ArrayList<>();
      for (int index = 0; index < formula.clauseCount(); index++) {
        int clause = index;
        sets.add(
            TruthTable.assignments(formula)
                .filter(assignment -> !TruthTable.satisfies(formula, clause, assignment))
                .boxed()
                .collect(Collectors.toSet()));
      }
      return new Oracle(sets);
    }

    List<Integer> where(IntPredicate test) {
      return IntStream.range(0, falsifying.size()).filter(test).boxed().toList();
    }

    boolean isTautology(int clause) {
      return falsifying.get(clause).isEmpty();
    }

    List<Integer> others(int clause) {
      return where(other -> other != clause && !isTautology(other));
    }

    boolean isSubsumed(int clause) {
      Set<Integer> own = falsifying.get(clause);
      return !isTautology(clause)
          && others(clause).stream()
              .filter(other -> falsifying.get(other).containsAll(own))
              .anyMatch(other -> other < clause || !falsifying.get(other).equals(own));
    }

    boolean isIndependent(int clause) {
      return !isTautology(clause)
          && !others(clause).isEmpty()
          && excludedBy(others(clause)).stream().noneMatch(falsifying.get(clause)::contains);
    }

    boolean isImplied(int clause) {
      List<Integer> rest = where(other -> other != clause && !isSubsumed(other));
      return !isTautology(clause)
          && !isSubsumed(clause)
          && excludedBy(rest).containsAll(falsifying.get(clause));
    }

    Set<Integer> excludedBy(List<Integer> clauses) {
      return clauses.stream().flatMap(c -> falsifying.get(c).stream()).collect(Collectors.toSet());
    }
  }

  private static Snapshot snapshot(int seed) {
    MessyTexts.Sample sample = MessyTexts.any(seed);
    return Snapshot.of(sample.text(), sample.format());
  }

  private static List<Integer> marked(Snapshot snapshot, List<Finding> findings, Code code) {
    return findings.stream()
        .filter(finding -> finding.code() == code)
        .map(finding -> snapshot.reading().spans().clauseAt(finding.span().start()))
        .toList();
  }

  @Test
  void findingsAreExactlyThoseOfTheDefinitions() {
    for (int seed = 0; seed < SAMPLES; seed++) {
      Snapshot snapshot = snapshot(seed);
      String text = snapshot.text();
      Oracle oracle = Oracle.of(snapshot.formula());
      List<Finding> found = Markers.findings(snapshot).list(Integer.MAX_VALUE);
      boolean satisfiable = TruthTable.models(snapshot.formula()).length > 0;
      assertEquals(
          oracle.where(oracle::isTautology), marked(snapshot, found, Code.TAUTOLOGY), text);
      assertEquals(oracle.where(oracle::isSubsumed), marked(snapshot, found, Code.SUBSUMED), text);
      assertEquals(
          oracle.where(oracle::isIndependent), marked(snapshot, found, Code.INDEPENDENT), text);
      assertEquals(
          oracle.where(clause -> satisfiable && oracle.isImplied(clause)),
          marked(snapshot, found, Code.IMPLIED),
          text);
      List<Integer> core = marked(snapshot, found, Code.UNSATISFIABLE);
      int all = 1 << snapshot.formula().variables();
      assertEquals(satisfiable ? 0 : all, oracle.excludedBy(core).size(), text);
      for (int spared : core) {
        assertTrue(
            oracle.excludedBy(core.stream().filter(c -> c != spared).toList()).size() < all, text);
      }
    }
  }

  @Test
  void everyFixKeepsTheModels() {
    for (int seed = 0; seed < SAMPLES / 4; seed++) {
      Snapshot snapshot = snapshot(seed);
      Findings findings = Markers.findings(snapshot);
      List<Fix> fixes = new ArrayList<>(findings.fixes(new Span(0, snapshot.text().length())));
      List<Edit> removal = findings.removeAllImplied(Budget.unlimited()).edits();
      if (!removal.isEmpty()) {
        fixes.add(new Fix("Remove", removal, null, false));
      }
      fixes.removeIf(fix -> fix.title().matches("Insert the 0.*|Join the lines.*"));
      for (Fix fix : fixes) {
        assertFalse(hasFinding(applied(snapshot, fix), Code.HEADER), snapshot.text() + fix);
      }
    }
  }

  @Test
  void removingAllImpliedLeavesNothingImpliedOrSubsumed() {
    for (int seed = 0; seed < SAMPLES; seed++) {
      Snapshot before = snapshot(seed);
      if (!before.reading().suspectLines().isEmpty() || BulkEdits.obstacle(before).isPresent()) {
        continue;
      }
      List<Edit> edits = Markers.findings(before).removeAllImplied(Budget.unlimited()).edits();
      Snapshot after = applied(before, new Fix("Remove", edits, null, false));
      assertArrayEquals(TruthTable.models(before.formula()), TruthTable.models(after.formula()));
      for (Code code : List.of(Code.IMPLIED, Code.SUBSUMED, Code.TAUTOLOGY)) {
        assertFalse(hasFinding(after, code), before.text() + code);
      }
    }
  }

  @Test
  void fixAllLeavesNothingToFix() {
    for (int seed = 0; seed < SAMPLES; seed++) {
      Snapshot before = snapshot(seed);
      if (!before.reading().suspectLines().isEmpty() || BulkEdits.obstacle(before).isPresent()) {
        continue;
      }
      Snapshot after =
          Findings.of(before, Budget.unlimited())
              .fixAll()
              .map(fix -> applied(before, fix))
              .orElse(before);
      for (Code code : List.of(Code.SUBSUMED, Code.TAUTOLOGY, Code.REPEATED_LITERAL, Code.HEADER)) {
        assertFalse(hasFinding(after, code), before.text());
      }
    }
  }

  private static boolean hasFinding(Snapshot snapshot, Code code) {
    return Findings.of(snapshot, Budget.unlimited()).list(Integer.MAX_VALUE).stream()
        .anyMatch(finding -> finding.code() == code);
  }

  private static Snapshot applied(Snapshot before, Fix fix) {
    Snapshot after = Snapshot.of(Edit.apply(before.text(), fix.edits()), before.reading().format());
    String context = before.text() + "\n" + fix.title() + "\n" + after.text();
    assertTrue(after.reading().isCountable(), context);
    assertEquals(before.formula().variables(), after.formula().variables(), context);
    assertArrayEquals(
        TruthTable.models(before.formula()), TruthTable.models(after.formula()), context);
    return after;
  }
}
