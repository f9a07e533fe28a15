package dev.cnflens.ide.actions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.findings.Findings;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.write.Conversion;
import dev.cnflens.syntax.write.Formatter;
import dev.cnflens.testing.DroppedZero;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A forgotten or stray 0 never costs the author a clause. */
class DroppedZeroTest {
  private static final int SAMPLES = 1500;
  private static final int EDITS_IN_A_ROW = 3;

  private static Findings findings(Snapshot snapshot) {
    return Findings.of(snapshot, Budget.unlimited()).withSearch(Budget.unlimited());
  }

  @Test
  void noSeriesOfEditsLosesALineOfTheMergedClause() {
    int changed = 0;
    for (int seed = 0; seed < SAMPLES; seed++) {
      DroppedZero sample = DroppedZero.of(seed);
      Random random = new Random(seed);
      String text = sample.text();
      for (int step = 0; step < EDITS_IN_A_ROW; step++) {
        List<String> results = results(text, random);
        for (String result : results) {
          assertTrue(
              sample.survivesIn(result), "Seed " + seed + ":\n" + text + "became\n" + result);
        }
        text = results.get(random.nextInt(results.size()));
      }
      changed += text.equals(sample.text()) ? 0 : 1;
    }
    assertTrue(changed > SAMPLES / 2, "Too few edits were on offer to show anything: " + changed);
  }

  /** The text after each edit on offer, but for those by which the user decides about the 0. */
  private static List<String> results(String text, Random random) {
    Snapshot snapshot = Snapshot.of(text, Format.DIMACS);
    List<String> results = new ArrayList<>();
    results.add(Edit.apply(text, Formatter.edits(snapshot.reading())));
    results.add(Conversion.of(snapshot.reading(), Format.DIMACS).text());
    Span rest = new Span(random.nextInt(text.length()), text.length());
    for (Action action : Actions.at(snapshot, findings(snapshot), rest)) {
      if (action instanceof Action.Deferred deferred) {
        results.add(Edit.apply(text, editsUnlessRefused(deferred)));
      } else if (action instanceof Action.Summarised removal
          && removal.kind().startsWith("source")) {
        results.add(Edit.apply(text, removal.change().apply(Budget.unlimited()).edits()));
      } else if (action instanceof Action.QuickFix quick
          && !quick.title().matches("Insert.*|Join.*")) {
        results.add(Edit.apply(text, quick.fix().edits()));
      }
    }
    return results;
  }

  private static List<Edit> editsUnlessRefused(Action.Deferred action) {
    try {
      return action.edits().apply(Budget.unlimited());
    } catch (RewriteRefused refused) {
      return List.of();
    }
  }

  @Test
  void insertingTheZeroIsOfferedAndRestoresTheClauses() {
    for (int seed = 0; seed < SAMPLES; seed++) {
      DroppedZero sample = DroppedZero.of(seed);
      Snapshot snapshot = Snapshot.of(sample.text(), Format.DIMACS);
      if (!snapshot.reading().isCountable()) {
        // The line is the first, and its two numbers would also do as a header.
        assertTrue(snapshot.reading().problems().get(0).message().contains("its 0"), sample.text());
        continue;
      }
      List<Edit> edits =
          Findings.of(snapshot, Budget.unlimited()).fixes(Span.at(sample.offset())).stream()
              .filter(fix -> fix.title().equals("Insert the 0"))
              .findFirst()
              .orElseThrow()
              .edits();
      assertEquals(
          sample.intended(),
          Snapshot.of(Edit.apply(sample.text(), edits), Format.DIMACS).formula());
    }
  }

  @Test
  void fixAllStillDeletesTheOtherDeadWeight() {
    String text = "p cnf 3 3\n1 3 0\n-1 2\n-2 0\n1 3 3 0\n";
    List<Edit> edits = findings(Snapshot.of(text, null)).fixAll().orElseThrow().edits();
    assertEquals("p cnf 3 2\n1 3 0\n-1 2\n-2 0\n", Edit.apply(text, edits));
  }

  @Test
  void noBulkFixBelievesAStrayZero() {
    Snapshot snapshot = Snapshot.of("p cnf 2 2\n1 2 0 0\n-1 0\n", null);
    Findings findings = findings(snapshot);
    assertFalse(
        Actions.at(snapshot, findings, Span.at(0)).stream()
            .anyMatch(a -> a.isUnder(Actions.FIX_ALL)));
    for (String kind :
        List.of(Actions.FIX_ALL, "source.removeImplied", "refactor.rewrite.independentFormula")) {
      String message =
          assertThrows(
                  RewriteRefused.class, () -> Actions.ofKind(kind, snapshot, findings, Span.at(0)))
              .getMessage();
      assertTrue(message.contains("stray"), message);
    }
  }
}
