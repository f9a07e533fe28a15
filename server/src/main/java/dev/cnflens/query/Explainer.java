package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Names minimal sets of clauses from which something follows. It traces unit propagation where that
 * is proof enough, and otherwise asks a solver with a selector on every clause. Keep one for many
 * questions on a formula. One thread at a time may use it, also after its budget stopped a call.
 */
public final class Explainer {
  private final Formula formula;
  private final EncodedFormula encoded;
  private final ImplicationGraph graph;
  private @Nullable SelectorSolver selectors;

  /** No explanation uses an ignored clause. */
  public Explainer(Formula formula, BitSet ignored, Budget budget) {
    this.formula = formula;
    encoded = new EncodedFormula(formula, ignored, budget);
    graph = new ImplicationGraph(encoded, budget);
  }

  /** The rising indices of clauses that force a literal. Before: it is true in every model. */
  public int[] forcing(int literal, Budget budget) {
    return refuting(new int[] {-literal}, ImplicationGraph.NONE, budget);
  }

  /** The rising indices of clauses that have no model. Before: the formula has none. */
  int[] refutation(Budget budget) {
    return refuting(new int[0], ImplicationGraph.NONE, budget);
  }

  /** The rising indices of other clauses that imply one. Before: the others do. */
  int[] implying(int clause, Budget budget) {
    int[] negation = Arrays.stream(formula.literals(clause)).map(literal -> -literal).toArray();
    return encoded.has(clause) ? refuting(negation, clause, budget) : new int[0];
  }

  EncodedFormula encoded() {
    return encoded;
  }

  ImplicationGraph graph() {
    return graph;
  }

  private int[] refuting(int[] literals, int without, Budget budget) {
    int[] assumed = encoded.encode(literals);
    BitSet used =
        graph
            .refute(assumed, without, budget)
            .or(() -> selectors(budget).refute(clause -> clause != without, assumed, budget))
            .orElseThrow(() -> new IllegalArgumentException("There is nothing to explain"));
    return MinimalCore.within(formula, used, literals, budget);
  }

  private SelectorSolver selectors(Budget budget) {
    if (selectors == null) {
      selectors = new SelectorSolver(encoded, budget);
    }
    return selectors;
  }
}
