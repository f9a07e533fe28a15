package dev.cnflens.ide.report;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.space.ModelSpace;
import dev.cnflens.count.space.ModelSpaceReader;
import dev.cnflens.ide.numbers.MachineNumbers;
import dev.cnflens.ide.numbers.SimpleParts;
import dev.cnflens.query.VariableFacts;
import dev.cnflens.query.VariableState;
import dev.cnflens.syntax.VariableNames;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rows of {@code variables}: what a SAT solver has proven, and the counts that are known. */
public final class VariableRows {
  /**
   * One variable.
   *
   * @param same the literal that it is tied to, or 0
   */
  public record Row(
      int variable, Optional<String> name, VariableState state, int same, Optional<Part> part) {}

  /**
   * The part of the answer in which a variable is true.
   *
   * @param fraction the exact value, if {@code models} is rounded
   * @param share unless the total is 0 or a weight is negative
   */
  public record Part(String models, Optional<String> fraction, Optional<String> share) {}

  private record Spelled(Rational value, Part part) {}

  /** A shorter total's parts are converted from binary as quickly. */
  private static final int LONG_BITS = 1000;

  private final VariableNames names;
  private final VariableFacts facts;

  /** The figures that took a count each. */
  private final Map<Integer, Rational> counted = new HashMap<>();

  private @Nullable ModelSpaceReader reader;
  private Optional<Rational> total;
  private boolean hasShares;
  private @Nullable SimpleParts simpleParts;

  /** Neighbours often have the same figure, and a long one is slow to write out. */
  private @Nullable Spelled last;

  public VariableRows(VariableNames names, VariableFacts facts) {
    this.names = names;
    this.facts = facts;
    total = facts.isUnsatisfiable() ? Optional.of(Rational.ZERO) : Optional.empty();
  }

  /**
   * Takes the figures from a model space, and works out those that need a count each. If the budget
   * stops it, what it has found stays.
   */
  public void count(ModelSpace space, int[] variables, Budget budget) {
    ModelSpaceReader figures = new ModelSpaceReader(space);
    reader = figures;
    total = Optional.of(space.total());
    hasShares = space.isDistribution();
    for (int variable : variables) {
      if (!facts.state(variable).isForced()
          && facts.same(variable) == 0
          && !figures.isInCircuit(variable)) {
        counted.put(variable, figures.whenTrue(variable, budget));
      }
    }
  }

  public VariableFacts facts() {
    return facts;
  }

  public Optional<Rational> total() {
    return total;
  }

  public Row withoutCount(int variable) {
    return row(variable, Optional.empty());
  }

  /** A row with its figure, unless that would take a count. */
  public Row withCount(int variable, Budget budget) {
    budget.check();
    return row(
        variable, total.flatMap(whole -> whenTrue(variable, whole, budget)).map(this::spell));
  }

  private Row row(int variable, Optional<Part> part) {
    return new Row(
        variable, names.name(variable), facts.state(variable), facts.same(variable), part);
  }

  private Optional<Rational> whenTrue(int variable, Rational whole, Budget budget) {
    VariableState state = facts.state(variable);
    if (state.isForced()) {
      return Optional.of(state == VariableState.ALWAYS ? whole : Rational.ZERO);
    }
    if (reader != null && reader.isInCircuit(variable)) {
      return Optional.of(reader.whenTrue(variable, budget));
    }
    int same = facts.same(variable);
    return same == 0
        ? Optional.ofNullable(counted.get(variable))
        : whenTrue(Math.abs(same), whole, budget)
            .map(part -> same > 0 ? part : whole.subtract(part));
  }

  private Part spell(Rational value) {
    if (last == null || !last.value().equals(value)) {
      last = new Spelled(value, asSimplePart(value).orElseGet(() -> inGeneral(value)));
    }
    return last.part();
  }

  private Optional<Part> asSimplePart(Rational value) {
    Rational whole = total.orElseThrow();
    if (!hasShares
        || !whole.isWhole()
        || !value.isWhole()
        || whole.numerator().bitLength() < LONG_BITS) {
      return Optional.empty();
    }
    simpleParts = simpleParts == null ? new SimpleParts(whole.numerator()) : simpleParts;
    return simpleParts
        .of(value.numerator())
        .map(
            part ->
                new Part(
                    part.digits(),
                    Optional.empty(),
                    Optional.of(
                        MachineNumbers.share(
                            Rational.of(part.numerator(), part.denominator()), Rational.ONE))));
  }

  private Part inGeneral(Rational value) {
    return new Part(
        MachineNumbers.value(value),
        Optional.of(value).filter(v -> !MachineNumbers.isExact(v)).map(MachineNumbers::fraction),
        total.filter(whole -> hasShares).map(whole -> MachineNumbers.share(value, whole)));
  }
}
