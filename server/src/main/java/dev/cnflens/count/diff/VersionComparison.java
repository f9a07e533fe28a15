package dev.cnflens.count.diff;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.Counter;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.formula.ChangedPart;
import dev.cnflens.formula.Part;
import dev.cnflens.query.Witness;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link FormulaComparison} that skips what the two versions share, and has the same stages. It
 * compares the {@link ChangedPart} alone. The other components add one model to each example, and
 * one factor to each count.
 */
public final class VersionComparison {
  /** Finds the changed part, if it is worth separating. */
  interface Splitter {
    Optional<ChangedPart> split(FormulaPair pair, Budget budget);
  }

  private final FormulaPair pair;
  private final Counter counter;
  private final CountOptions options;
  private final Splitter splitter;

  /** Of the changed part if there is one, and otherwise of the whole pair. Made on first use. */
  private @Nullable FormulaComparison comparison;

  private @Nullable ChangedPart changed;

  /** The true compared variables of a model of the shared components. */
  private final BitSet sharedModel = new BitSet();

  private boolean lacksSharedModel;
  private Optional<BigInteger> sharedCount = Optional.empty();

  /** The counter is best one that has counted the second formula. */
  public VersionComparison(FormulaPair pair, Counter counter, CountOptions options) {
    this(pair, counter, options, (both, b) -> ChangedPart.of(both.before(), both.after(), b));
  }

  VersionComparison(FormulaPair pair, Counter counter, CountOptions options, Splitter splitter) {
    this.pair = pair;
    this.counter = counter;
    this.options = options;
    this.splitter = splitter;
  }

  public Difference difference() {
    if (lacksSharedModel || comparison == null) {
      ModelSet all = lacksSharedModel ? ModelSet.EMPTY : ModelSet.UNKNOWN;
      return new Difference(all, all, all);
    }
    Difference part = comparison.difference();
    return changed == null
        ? part
        : new Difference(
            inWhole(part.kept(), changed),
            inWhole(part.lost(), changed),
            inWhole(part.gained(), changed));
  }

  /**
   * After any stage: the part that was compared alone, if both versions are known to have models.
   */
  public Optional<ChangedPart> changedPart() {
    return Optional.ofNullable(changed).filter(part -> difference().kept().isProvenNonEmpty());
  }

  public void findRelation(Budget budget) {
    comparison(budget).ifPresent(it -> it.findRelation(budget));
  }

  public void findKeptModel(Budget budget) {
    comparison(budget).ifPresent(it -> it.findKeptModel(budget));
  }

  public void countChanges(Budget budget) {
    comparison(budget).ifPresent(it -> it.countChanges(budget));
    if (!difference().lost().isProvenEmpty() || !difference().gained().isProvenEmpty()) {
      countShared(budget);
    }
  }

  public void countKept(Budget budget) {
    comparison(budget).ifPresent(it -> it.countKept(budget));
    if (!difference().kept().isProvenEmpty()) {
      countShared(budget);
    }
  }

  /** Nothing if the shared components have no model, so that there is nothing to compare. */
  private Optional<FormulaComparison> comparison(Budget budget) {
    if (comparison == null && !lacksSharedModel) {
      ChangedPart part = splitter.split(pair, budget).orElse(null);
      if (part != null) {
        Part shared = part.shared();
        Optional<BitSet> model = Witness.find(shared.formula(), budget);
        lacksSharedModel = model.isEmpty();
        model.ifPresent(found -> shared.copyToWhole(found, sharedModel));
        sharedModel.and(pair.compared());
      }
      changed = part;
      comparison =
          part == null
              ? new FormulaComparison(pair, counter, options, /* isDocument= */ true)
              : new FormulaComparison(restricted(part), counter, options, /* isDocument= */ false);
    }
    return lacksSharedModel ? Optional.empty() : Optional.ofNullable(comparison);
  }

  private FormulaPair restricted(ChangedPart part) {
    BitSet compared = new BitSet();
    IntStream.rangeClosed(1, part.after().formula().variables())
        .filter(variable -> pair.compared().get(part.after().literalInWhole(variable)))
        .forEach(compared::set);
    return new FormulaPair(part.before().formula(), part.after().formula(), compared);
  }

  /** By way of the new version's count, which the counter may remember, unless that is 0. */
  private void countShared(Budget budget) {
    if (changed == null || sharedCount.isPresent()) {
      return;
    }
    BigInteger divisor = count(changed.after(), budget);
    sharedCount =
        Optional.of(
            divisor.signum() == 0
                ? count(changed.shared(), budget)
                : counter
                    .countVariant(pair.after(), pair.after(), pair.question(), options, budget)
                    .divide(divisor));
  }

  private BigInteger count(Part part, Budget budget) {
    return counter.countUnrelated(part.formula(), part.question(pair.question()), options, budget);
  }

  private ModelSet inWhole(ModelSet models, ChangedPart part) {
    Optional<BitSet> example =
        models
            .example()
            .map(
                model -> {
                  BitSet whole = (BitSet) sharedModel.clone();
                  part.after().copyToWhole(model, whole);
                  return whole;
                });
    return new ModelSet(
        example,
        models.isProvenEmpty()
            ? models.count()
            : models.count().flatMap(count -> sharedCount.map(count::multiply)));
  }
}
