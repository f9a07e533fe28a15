package dev.cnflens.formula;

import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the user wrote, as runs of a formula's clauses. A constraint is one line: a plain clause, a
 * rule, or an XOR or cardinality line. It consists of rounds: one for each pass through its loop,
 * which may be none, and exactly one if it has no loop. A round owns a run of clauses, which may be
 * empty, and the helper variables that they define. Constraints and rounds are both numbered from 0
 * through the whole formula.
 *
 * <p>A clause is a <em>definition</em> or an <em>assertion</em>. The definitions give each helper
 * exactly one value for every assignment of the own variables. So #SAT over all variables is #SAT
 * over the own ones, and to drop or negate a constraint is to drop or negate its assertions.
 */
public final class Constraints {
  private final Runs roundsOfConstraints;
  private final Runs clausesOfRounds;
  private final Runs clausesOfConstraints;
  private final BitSet compound;
  private final BitSet definitions;

  Constraints(
      Runs roundsOfConstraints,
      Runs clausesOfRounds,
      Runs clausesOfConstraints,
      BitSet compound,
      BitSet definitions) {
    this.roundsOfConstraints = roundsOfConstraints;
    this.clausesOfRounds = clausesOfRounds;
    this.clausesOfConstraints = clausesOfConstraints;
    this.compound = compound;
    this.definitions = definitions;
  }

  static Constraints plain(int clauses) {
    Runs singles = Runs.singles(clauses);
    BitSet none = new BitSet(0);
    return new Constraints(singles, singles, singles, none, none);
  }

  public int count() {
    return clausesOfConstraints.count();
  }

  /** Whether every constraint is written as a clause, so that constraint i is clause i. */
  public boolean arePlain() {
    return compound.isEmpty();
  }

  /** Whether a constraint is written as a clause. A rule is not, even if it comes to one clause. */
  public boolean isPlain(int constraint) {
    return !compound.get(constraint);
  }

  /** For each constraint, its clauses. */
  public Runs clauses() {
    return clausesOfConstraints;
  }

  /** For each constraint, its rounds. */
  public Runs rounds() {
    return roundsOfConstraints;
  }

  /** For each round, its clauses. */
  public Runs clausesOfRounds() {
    return clausesOfRounds;
  }

  /** The constraint that owns a clause. */
  public int of(int clause) {
    return clausesOfConstraints.of(clause);
  }

  /** The constraints that are not written as clauses. */
  public BitSet compound() {
    return (BitSet) compound.clone();
  }

  public boolean isDefinition(int clause) {
    return definitions.get(clause);
  }

  /** A constraint's clauses that are no definitions, ascending. */
  public IntStream assertions(int constraint) {
    return IntStream.range(clauses().start(constraint), clauses().end(constraint))
        .filter(clause -> !isDefinition(clause));
  }

  Constraints withPlainClauses(int more) {
    return new Constraints(
        roundsOfConstraints.withSingles(more),
        clausesOfRounds.withSingles(more),
        clausesOfConstraints.withSingles(more),
        compound,
        definitions);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Constraints that
        && roundsOfConstraints.equals(that.roundsOfConstraints)
        && clausesOfRounds.equals(that.clausesOfRounds)
        && compound.equals(that.compound)
        && definitions.equals(that.definitions);
  }

  @Override
  public int hashCode() {
    return Objects.hash(roundsOfConstraints, clausesOfRounds, compound, definitions);
  }
}
