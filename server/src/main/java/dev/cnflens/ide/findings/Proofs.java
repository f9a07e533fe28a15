package dev.cnflens.ide.findings;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.proof.ImpliedClauses;
import dev.cnflens.count.proof.MinimalCore;
import dev.cnflens.ide.Snapshot;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * What search has shown about the clauses.
 *
 * @param core a minimal unsatisfiable core, or no clause
 * @param premises for each implied clause, a few clauses that imply it
 * @param shortfall a sentence on what the search did not finish
 */
record Proofs(BitSet core, Map<Integer, int[]> premises, Optional<String> shortfall) {
  static final Proofs NONE = new Proofs(new BitSet(), Map.of(), Optional.empty());

  private static final long REPORT_INTERVAL = TimeUnit.MILLISECONDS.toNanos(500);

  static Proofs search(
      Snapshot snapshot, BitSet redundant, Budget budget, Consumer<Proofs> progress) {
    Map<Integer, int[]> premises = new HashMap<>();
    String goal = "an unsatisfiable core and implied clauses";
    try {
      Optional<int[]> core = MinimalCore.find(snapshot.formula(), budget);
      if (core.isPresent()) {
        BitSet clauses = new BitSet();
        IntStream.of(core.get()).forEach(clauses::set);
        return new Proofs(clauses, Map.of(), Optional.empty());
      }
      goal = "implied clauses";
      long[] lastReport = {System.nanoTime()};
      ImpliedClauses.find(
          snapshot.formula(),
          redundant,
          budget,
          implication -> {
            premises.put(implication.clause(), implication.premises());
            if (System.nanoTime() - lastReport[0] > REPORT_INTERVAL) {
              progress.accept(implied(premises, Optional.empty()));
              lastReport[0] = System.nanoTime();
            }
          });
      return implied(premises, Optional.empty());
    } catch (BudgetExceeded e) {
      if (e.reason() == BudgetExceeded.Reason.CANCELLED) {
        throw e;
      }
      return unfinished(
          premises, goal, e.reason() == BudgetExceeded.Reason.TIME ? "time" : "memory");
    } catch (OutOfMemoryError e) {
      return unfinished(premises, goal, "memory");
    }
  }

  private static Proofs unfinished(Map<Integer, int[]> premises, String goal, String lack) {
    String note = "The file was not fully checked for " + goal + ": " + lack + " ran out.";
    return implied(premises, Optional.of(note));
  }

  private static Proofs implied(Map<Integer, int[]> premises, Optional<String> shortfall) {
    return new Proofs(new BitSet(), Map.copyOf(premises), shortfall);
  }

  static BitSet removable(Snapshot snapshot, BitSet redundant, Budget budget) {
    return ImpliedClauses.removable(snapshot.formula(), redundant, budget);
  }
}
