package dev.cnflens.count.diff;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Overlap;
import dev.cnflens.sat.GrowingSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a model that the first formula of a pair has and the second lacks. On the reversed pair
 * it finds a gained model.
 *
 * <p>Only a clause that the first formula does not have can reject one of its models, and one SAT
 * call tells whether it does. That settles the question unless such a clause has hidden variables,
 * for which the second formula may choose other values. Then a {@link ProjectedLossSearch} goes on.
 */
final class LossSearch {
  private static final int LOOKUP_STEPS = 20;

  private final FormulaPair pair;

  /** The clauses that only the second formula has, those without hidden variables first. */
  private final List<Clause> newClauses;

  /** Those of the checked new clauses that do not follow from the first formula. */
  private final List<Clause> rejecting = new ArrayList<>();

  private int checked;
  private ModelSet lost = ModelSet.UNKNOWN;
  private @Nullable GrowingSolver solver;
  private @Nullable ProjectedLossSearch projected;

  LossSearch(FormulaPair pair, Budget budget) {
    this.pair = pair;
    Overlap overlap = Overlap.of(pair.before(), pair.after());
    Set<Clause> added = new LinkedHashSet<>();
    for (int index = overlap.prefix(); index < overlap.end(pair.after()); index++) {
      budget.spend(LOOKUP_STEPS + pair.after().length(index));
      added.add(pair.after().clause(index));
    }
    added.removeIf(Clause::isTautology);
    for (int index = 0; index < pair.before().clauseCount() && !added.isEmpty(); index++) {
      budget.spend(LOOKUP_STEPS + pair.before().length(index));
      added.remove(pair.before().clause(index));
    }
    newClauses = added.stream().sorted(Comparator.comparing(pair::hasHidden)).toList();
  }

  int newClauseCount() {
    return newClauses.size();
  }

  /** Searches on. Only where hidden variables matter does it pause, after about so many steps. */
  ModelSet search(long steps, Budget budget) {
    checkUntil(1, budget);
    if (rejecting.isEmpty()) {
      lost = ModelSet.EMPTY;
    }
    for (long end = budget.spent() + steps; !lost.isSearched() && budget.spent() < end; ) {
      if (projected == null) {
        projected = new ProjectedLossSearch(pair, oldClauses(budget), budget);
      }
      lost = projected.nextRound(budget);
    }
    return lost;
  }

  /**
   * Clauses without hidden variables such that a model is lost exactly if it falsifies one of them,
   * unless that takes more than {@code limit}.
   */
  Optional<List<Clause>> rejectingClauses(int limit, Budget budget) {
    checkUntil(limit + 1, budget);
    return rejecting.size() > limit || rejecting.stream().anyMatch(pair::hasHidden)
        ? Optional.empty()
        : Optional.of(List.copyOf(rejecting));
  }

  private Set<Clause> oldClauses(Budget budget) {
    Set<Clause> clauses = new HashSet<>();
    for (int index = 0; index < pair.before().clauseCount(); index++) {
      budget.spend(LOOKUP_STEPS + pair.before().length(index));
      clauses.add(pair.before().clause(index));
    }
    return clauses;
  }

  private void checkUntil(int wanted, Budget budget) {
    for (; checked < newClauses.size() && rejecting.size() < wanted; checked++) {
      if (solver == null) {
        solver = new GrowingSolver(pair.before(), budget);
      }
      Clause clause = newClauses.get(checked);
      Optional<BitSet> solution =
          solver.solve(Arrays.stream(clause.toArray()).map(literal -> -literal).toArray(), budget);
      if (solution.isPresent()) {
        rejecting.add(clause);
        if (!pair.hasHidden(clause)) {
          lost = lost.with(ModelSet.containing(pair.modelOf(solution.get())));
        }
      }
    }
  }
}
