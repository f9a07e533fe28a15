package dev.cnflens.ide.findings;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.index.SubsumedClauses;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How far a {@link ClauseSearch} has come. It is immutable, and holds for any text with the same
 * clauses.
 */
public final class Proven {
  public static final Proven NOTHING = new Proven(null, Proofs.NONE, new BitSet(), false);

  private final @Nullable Formula formula;
  private final boolean complete;
  final Proofs proofs;

  /** The constraints of which it is known whether they are implied. */
  final BitSet tested;

  Proven(@Nullable Formula formula, Proofs proofs, BitSet tested, boolean complete) {
    this.formula = formula;
    this.proofs = proofs;
    this.tested = tested;
    this.complete = complete;
  }

  /** Whether nothing is left to search for. */
  public boolean isComplete() {
    return complete;
  }

  /** Whether the search got as far as testing single clauses, for which it first needs a model. */
  public boolean hasTestedClauses() {
    return !tested.isEmpty();
  }

  /** Whether deleting a constraint gains a model, if that is known without a new search. */
  public Optional<Boolean> gainsModels(Snapshot snapshot, int constraint, Budget budget) {
    if (snapshot.redundant(budget).get(constraint)) {
      return Optional.of(false);
    }
    if (!tested.get(constraint) || !holdsFor(snapshot)) {
      return Optional.empty();
    }
    if (proofs.premises().containsKey(constraint)) {
      return Optional.of(false);
    }
    // The test left out subsumed clauses. Those that this clause subsumes may together imply it.
    SubsumedClauses subsumption = snapshot.subsumption(budget);
    boolean subsumes =
        subsumption.subsumed().stream().anyMatch(c -> subsumption.subsumer(c) == constraint);
    return subsumes ? Optional.empty() : Optional.of(true);
  }

  boolean holdsFor(Snapshot snapshot) {
    return snapshot.reading().isCountable() && snapshot.formula().equals(formula);
  }
}
