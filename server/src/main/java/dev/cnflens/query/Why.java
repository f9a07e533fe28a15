package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Why a literal is forced or why there is no model, or else a model that shows that it is not so.
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over whole, and never compared.
public sealed interface Why {
  /**
   * A set from which nothing can be left out.
   *
   * @param rounds their rising indices; in a plain file, those of clauses
   * @param assumptions in the order in which they were given
   */
  record Forced(int[] rounds, int[] assumptions) implements Why {}

  /** The true variables of a model of the formula and the assumptions, with the literal false. */
  record NotForced(BitSet model) implements Why {}

  /**
   * The search for a reason without assumptions gets this many steps, since it may be far harder.
   */
  long STEPS_WITHOUT_ASSUMPTIONS = 300_000_000;

  /**
   * Asks about a DIMACS literal, or with 0 why the formula and the assumptions have no model. No
   * assumption is blamed for what the formula forces by itself.
   */
  static Why of(Formula formula, int[] assumptions, int literal, Budget budget) {
    Why why = under(formula, assumptions, literal, budget);
    return why instanceof Forced forced && forced.assumptions().length > 0
        ? budget
            .tryFor(STEPS_WITHOUT_ASSUMPTIONS, steps -> under(formula, new int[0], literal, steps))
            .filter(Forced.class::isInstance)
            .orElse(why)
        : why;
  }

  private static Why under(Formula formula, int[] assumptions, int literal, Budget budget) {
    Formula all = formula.withUnits(assumptions);
    Optional<BitSet> model = Witness.find(literal == 0 ? all : all.withUnits(-literal), budget);
    if (model.isPresent()) {
      return new NotForced(model.get());
    }
    Explainer explainer = new Explainer(all, new BitSet(), budget);
    int[] core = literal == 0 ? explainer.refutation(budget) : explainer.forcing(literal, budget);
    int own = formula.constraints().clausesOfRounds().count();
    return new Forced(
        Arrays.stream(core).filter(round -> round < own).toArray(),
        Arrays.stream(core).filter(unit -> unit >= own).map(u -> assumptions[u - own]).toArray());
  }
}
