package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Adjacency;
import dev.cnflens.formula.Constraints;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Numbering;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A formula's clauses in the engine's literals, each at the index that it has in the formula. */
final class EncodedFormula {
  private final int[] names;
  private final Constraints constraints;

  /** Null for a clause that is ignored or a tautology. */
  private final int[] @Nullable [] clauses;

  /** Leaves out the clauses of the {@code ignored} constraints. */
  EncodedFormula(Formula formula, BitSet ignored, Budget budget) {
    constraints = formula.constraints();
    budget.requireMemory(ModelCursor.bytesFor(formula));
    Numbering numbering = new Numbering(formula);
    names = numbering.names();
    clauses = new int[formula.clauseCount()][];
    for (int index = 0; index < clauses.length; index++) {
      budget.spend(formula.length(index));
      clauses[index] = ignored.get(constraints.of(index)) ? null : numbering.clause(index);
    }
  }

  Constraints constraints() {
    return constraints;
  }

  int variables() {
    return names.length;
  }

  /** By literal: the clauses that hold it. */
  Adjacency occurrences(Budget budget) {
    Adjacency.Builder builder = new Adjacency.Builder(2 * names.length);
    for (int index : indices()) {
      budget.spend(clause(index).length);
      for (int literal : clause(index)) {
        builder.add(literal, index);
      }
    }
    return builder.build();
  }

  /** The clauses that are neither ignored nor tautologies, rising. */
  int[] indices() {
    return IntStream.range(0, clauses.length).filter(this::has).toArray();
  }

  int size() {
    return clauses.length;
  }

  boolean has(int index) {
    return clauses[index] != null;
  }

  /** Before: it {@link #has} this clause. */
  int[] clause(int index) {
    return Objects.requireNonNull(clauses[index]);
  }

  /** DIMACS literals as the engine's, without those whose variable is in no clause. */
  int[] encode(int[] literals) {
    IntList encoded = new IntList();
    for (int literal : literals) {
      int variable = Arrays.binarySearch(names, Math.abs(literal));
      if (variable >= 0) {
        encoded.add(Literals.withSignOf(literal, variable));
      }
    }
    return encoded.toArray();
  }
}
