package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Adjacency;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.IntList;
import dev.cnflens.formula.Part;
import dev.cnflens.formula.Parts;
import dev.cnflens.sat.Literals;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Shrinks clauses that have no model until they have one once any of them is left out. Each clause
 * is left out in turn. If the rest still has no model, all that this proof did not use go with it.
 * If it has one, the clause is needed, and model rotation finds more such clauses with no search:
 * it flips a variable of the one false clause, and looks whether again just one is false.
 */
public final class MinimalCore {
  private final EncodedFormula formula;
  private final int[] assumed;
  private final BitSet assumedVariables = new BitSet();
  private final Adjacency occurrences;
  private final BitSet needed = new BitSet();
  private BitSet core = new BitSet();

  private MinimalCore(Formula clauses, int[] literals, Budget budget) {
    formula = new EncodedFormula(clauses, new BitSet(), budget);
    assumed = formula.encode(literals);
    Arrays.stream(assumed).map(Literals::variable).forEach(assumedVariables::set);
    Arrays.stream(formula.indices()).forEach(core::set);
    occurrences = formula.occurrences(budget);
  }

  /** The rising indices of the rounds of a minimal core, if the formula is unsatisfiable. */
  public static Optional<int[]> find(Formula formula, Budget budget) {
    Satisfiability search = new Satisfiability(Parts.of(formula, budget));
    return search.finish(budget) ? Optional.empty() : Optional.of(of(search.refuted(), budget));
  }

  /** As {@link #find}, for a formula that is known to have no model. */
  public static int[] ofUnsatisfiable(Formula formula, Budget budget) {
    Satisfiability search = Satisfiability.before(Parts.of(formula, budget));
    search.finish(budget);
    return of(search.refuted(), budget);
  }

  private static int[] of(Part refuted, Budget budget) {
    return refuted.roundsInWhole(
        new Explainer(refuted.formula(), new BitSet(), budget).refutation(budget));
  }

  /**
   * The rising indices of a minimal subset of some rounds, all plain clauses, which have no model
   * in which these DIMACS literals are true.
   */
  static int[] within(Formula formula, int[] rounds, int[] literals, Budget budget) {
    BitSet core = of(formula, rounds, literals, budget).shrink(budget);
    return core.stream().map(position -> rounds[position]).toArray();
  }

  /** As {@link #within}, if there is such a subset, but it need not be minimal. */
  static Optional<int[]> refutationWithin(
      Formula formula, int[] rounds, int[] literals, Budget budget) {
    MinimalCore all = of(formula, rounds, literals, budget);
    return new SelectorSolver(all.formula, budget)
        .refute(round -> true, all.assumed, budget)
        .map(used -> used.stream().map(position -> rounds[position]).toArray());
  }

  private static MinimalCore of(Formula formula, int[] rounds, int[] literals, Budget budget) {
    Part part =
        Part.of(formula, Arrays.stream(rounds).map(formula.constraints().rounds()::of).toArray());
    return new MinimalCore(part.formula(), part.literalsInPart(literals), budget);
  }

  private BitSet shrink(Budget budget) {
    SelectorSolver solver = new SelectorSolver(formula, budget);
    for (int clause = core.length() - 1; clause >= 0; clause = core.previousSetBit(clause - 1)) {
      if (!needed.get(clause)) {
        core.clear(clause);
        Optional<BitSet> used = solver.refute(core::get, assumed, budget);
        if (used.isPresent()) {
          core = used.get();
        } else {
          core.set(clause);
          rotate(solver.model(), clause, budget);
        }
      }
    }
    return core;
  }

  /** Before: of the core, the model falsifies this clause alone. */
  private void rotate(boolean[] model, int falsified, Budget budget) {
    // Pairs of a false clause and the position in it of the literal that is tried.
    IntList path = new IntList();
    needed.set(falsified);
    int clause = falsified;
    int position = 0;
    while (position < formula.clause(clause).length || !path.isEmpty()) {
      if (position == formula.clause(clause).length) {
        position = path.pop();
        clause = path.pop();
      } else {
        int literal = formula.clause(clause)[position];
        flip(model, literal);
        int next = onlyFalseClause(model, Literals.not(literal), budget);
        if (next >= 0 && !needed.get(next) && !assumedVariables.get(Literals.variable(literal))) {
          needed.set(next);
          path.add(clause);
          path.add(position);
          clause = next;
          position = 0;
          continue;
        }
      }
      flip(model, formula.clause(clause)[position++]);
    }
  }

  private static void flip(boolean[] model, int literal) {
    model[literal] = !model[literal];
    model[Literals.not(literal)] = !model[literal];
  }

  /** The core's false clause with a literal, or −1 unless there is exactly one. */
  private int onlyFalseClause(boolean[] model, int literal, Budget budget) {
    int found = -1;
    for (int clause : occurrences.list(literal)) {
      budget.spend(formula.clause(clause).length);
      if (core.get(clause) && Arrays.stream(formula.clause(clause)).noneMatch(l -> model[l])) {
        if (found >= 0) {
          return -1;
        }
        found = clause;
      }
    }
    return found;
  }
}
