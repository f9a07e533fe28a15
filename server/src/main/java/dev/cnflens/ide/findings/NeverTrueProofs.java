package dev.cnflens.ide.findings;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.query.Explainer;
import dev.cnflens.query.VariableAnalysis;
import dev.cnflens.query.VariableFacts;
import dev.cnflens.query.VariableState;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.Naming;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.VariableNames;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What search has shown about the names that are never true. It holds for any text with the same
 * clauses.
 *
 * @param reasons by literal, the rising indices of a minimal set of rounds that make it false
 * @param cutShort whether time or memory ran out before every name was decided
 */
public record NeverTrueProofs(VariableFacts facts, Map<Integer, int[]> reasons, boolean cutShort) {
  private static final int MOST_AT_ONE_PLACE = 3;
  private static final long REPORT_INTERVAL = TimeUnit.MILLISECONDS.toNanos(500);

  /** Decides and explains every name, as far as the budget goes. */
  public static NeverTrueProofs search(Snapshot snapshot, Budget budget) {
    VariableNames names = snapshot.reading().names();
    if (!snapshot.reading().isCountable() || names.named().length == 0) {
      return new NeverTrueProofs(VariableFacts.NONE, Map.of(), false);
    }
    VariableAnalysis analysis = null;
    Map<Integer, int[]> reasons = new HashMap<>();
    boolean decided = false;
    try {
      analysis = new VariableAnalysis(snapshot.formula(), v -> names.naming(v).isPresent(), budget);
      decided = analysis.findStates(Long.MAX_VALUE, budget);
      explain(snapshot, analysis.facts(), Map.of(), budget, reasons::putAll);
    } catch (BudgetExceeded e) {
      if (e.reason() == BudgetExceeded.Reason.CANCELLED) {
        throw e;
      }
    } catch (OutOfMemoryError e) {
      return new NeverTrueProofs(VariableFacts.NONE, Map.of(), true);
    }
    return new NeverTrueProofs(
        analysis == null ? VariableFacts.NONE : analysis.facts(), reasons, !decided);
  }

  /**
   * Finds the reasons that are not known yet.
   *
   * @param progress hears all reasons so far, now and then, and last when the search ends in any
   *     way
   */
  public static void explain(
      Snapshot snapshot,
      VariableFacts facts,
      Map<Integer, int[]> known,
      Budget budget,
      Consumer<Map<Integer, int[]>> progress) {
    List<Naming> unexplained =
        namings(snapshot, facts).stream().filter(n -> !known.containsKey(n.literal())).toList();
    if (unexplained.isEmpty()) {
      return;
    }
    Map<Integer, int[]> reasons = new HashMap<>(known);
    Explainer explainer = new Explainer(snapshot.formula(), new BitSet(), budget);
    long lastReport = System.nanoTime();
    try {
      for (Naming naming : unexplained) {
        reasons.put(naming.literal(), explainer.forcing(-naming.literal(), budget));
        if (System.nanoTime() - lastReport > REPORT_INTERVAL) {
          progress.accept(Map.copyOf(reasons));
          lastReport = System.nanoTime();
        }
      }
    } finally {
      progress.accept(Map.copyOf(reasons));
    }
  }

  /** In text order. A name given to a negative literal is never true if its variable always is. */
  static List<Naming> namings(Snapshot snapshot, VariableFacts facts) {
    if (!facts.isSatisfiable()) {
      return List.of();
    }
    VariableNames names = snapshot.reading().names();
    List<Naming> never =
        IntStream.of(names.named())
            .filter(variable -> facts.state(variable).isForced())
            .mapToObj(variable -> names.naming(variable).orElseThrow())
            .filter(n -> (n.literal() > 0) == (facts.state(n.variable()) == VariableState.NEVER))
            .sorted(Comparator.comparingInt(naming -> naming.nameSpan().start()))
            .toList();
    return snapshot.reading().format() == Format.LOGIC ? withoutTables(never) : never;
  }

  /** In a puzzle most cells of a table are never true, and that is its answer, not a fault. */
  private static List<Naming> withoutTables(List<Naming> never) {
    Map<Span, Long> byPlace =
        never.stream().collect(Collectors.groupingBy(Naming::nameSpan, Collectors.counting()));
    return never.stream()
        .filter(naming -> byPlace.getOrDefault(naming.nameSpan(), 0L) <= MOST_AT_ONE_PLACE)
        .toList();
  }
}
