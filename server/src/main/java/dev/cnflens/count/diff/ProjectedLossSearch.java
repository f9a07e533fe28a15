package dev.cnflens.count.diff;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import dev.cnflens.sat.GrowingSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Looks for a model of the first formula that no values of the second one's hidden variables extend
 * to a solution, by counterexample-guided refinement.
 *
 * <p>One solver proposes a solution of the first formula, and another tries to extend it in the
 * second. If that fails, the model is lost. If it succeeds, the values that it found are
 * generalised to a <em>strategy</em>: a circuit that computes hidden values from any solution of
 * the first formula. A lost model defeats every strategy, so the proposer must from then on defeat
 * this one. When it has nothing left to propose, no model is lost.
 *
 * <p>A strategy takes the hidden variables in their {@link HiddenOrder}. A variable copies one of
 * the first formula if that has the same clauses. Otherwise it keeps the value that was found,
 * unless its clauses force the other. So one round covers all that an edit left alone or only
 * renumbered, and all variables that merely stand for gates.
 */
final class ProjectedLossSearch {
  private final FormulaPair pair;
  private final Set<Clause> oldClauses;
  private final HiddenOrder order;
  private final Counterparts counterparts;
  private final GrowingSolver proposer;
  private final GrowingSolver extender;

  /** The proposer's variable for each disjunction, which strategies share. */
  private final Map<Clause, Integer> gates = new HashMap<>();

  /** A variable of the proposer that is always true. Those of the gates follow it. */
  private final int truth;

  ProjectedLossSearch(FormulaPair pair, Set<Clause> oldClauses, Budget budget) {
    this.pair = pair;
    this.oldClauses = oldClauses;
    order = new HiddenOrder(pair, budget);
    counterparts = new Counterparts(pair, oldClauses, budget);
    proposer = new GrowingSolver(pair.before(), budget);
    extender = new GrowingSolver(pair.after(), budget);
    truth = pair.variables() + 1;
    proposer.add(truth);
    // Two strategies often suffice: to keep every value, and to set true only what must be.
    requireDefeat(Map.of(), budget);
    requireDefeat(strategy(new BitSet(), (variable, literal) -> true, budget), budget);
  }

  /** A lost model, the proof that there is none, or neither yet. */
  ModelSet nextRound(Budget budget) {
    Optional<BitSet> proposal = proposer.solve(new int[0], budget);
    if (proposal.isEmpty()) {
      return ModelSet.EMPTY;
    }
    Optional<BitSet> extension = extend(proposal.get(), budget);
    if (extension.isEmpty()) {
      return ModelSet.containing(pair.modelOf(proposal.get()));
    }
    // With copies that agree with the extension, the strategy withstands this very proposal.
    BiPredicate<Integer, Integer> agrees =
        (variable, literal) ->
            extension.get().get(variable)
                == (proposal.get().get(Math.abs(literal)) == (literal > 0));
    requireDefeat(strategy(extension.get(), agrees, budget), budget);
    return ModelSet.UNKNOWN;
  }

  /** A solution of the second formula with the proposal's model, and many of its hidden values. */
  private Optional<BitSet> extend(BitSet proposal, Budget budget) {
    BitSet copied = (BitSet) counterparts.hidden().clone();
    while (true) {
      int[] assumptions =
          IntStream.concat(pair.compared().stream(), copied.stream())
              .map(variable -> proposal.get(variable) ? variable : -variable)
              .toArray();
      budget.spend(assumptions.length);
      Optional<BitSet> solution = extender.solve(assumptions, budget);
      if (solution.isPresent()) {
        return solution;
      }
      int[] blamed =
          Arrays.stream(extender.failedAssumptions()).map(Math::abs).filter(copied::get).toArray();
      if (blamed.length == 0) {
        return Optional.empty();
      }
      Arrays.stream(blamed).forEach(copied::clear);
    }
  }

  /**
   * The proposer's literal for each hidden variable.
   *
   * @param usual the variables that are true unless forced to be false
   * @param mayCopy whether a variable may copy a literal of the first formula
   */
  private Map<Integer, Integer> strategy(
      BitSet usual, BiPredicate<Integer, Integer> mayCopy, Budget budget) {
    Map<Integer, Integer> strategy = new HashMap<>();
    for (int variable : order.variables()) {
      List<Clause> forcingTrue = otherLiterals(variable, strategy, budget);
      List<Clause> forcingFalse = otherLiterals(-variable, strategy, budget);
      int literal =
          counterparts
              .of(variable, forcingTrue, forcingFalse)
              .filter(copy -> mayCopy.test(variable, copy))
              .filter(copy -> areOld(copy, forcingTrue) && areOld(-copy, forcingFalse))
              .findFirst()
              .orElseGet(
                  () -> usual.get(variable) ? -anyFalse(forcingFalse) : anyFalse(forcingTrue));
      strategy.put(variable, literal);
    }
    return strategy;
  }

  /**
   * The rest of each clause that ends in a literal. Where a rest is false, it forces the literal.
   */
  private List<Clause> otherLiterals(int literal, Map<Integer, Integer> strategy, Budget budget) {
    List<Clause> clauses = order.clausesEndingIn(Math.abs(literal));
    budget.spend(clauses.size() + 1);
    return clauses.stream()
        .filter(clause -> clause.contains(literal))
        .map(clause -> apply(strategy, Counterparts.without(clause, literal)))
        .toList();
  }

  /** Whether the first formula has each of these clauses with one more literal. */
  private boolean areOld(int literal, List<Clause> rests) {
    return rests.stream().allMatch(rest -> oldClauses.contains(Clause.of(with(literal, rest))));
  }

  private static int[] with(int literal, Clause rest) {
    return IntStream.concat(IntStream.of(literal), Arrays.stream(rest.toArray())).toArray();
  }

  private int anyFalse(List<Clause> clauses) {
    return or(clauses.stream().mapToInt(clause -> -or(clause.toArray())).toArray());
  }

  /** Requires that the strategy's values falsify a clause of the second formula. */
  private void requireDefeat(Map<Integer, Integer> strategy, Budget budget) {
    List<Clause> doubtful = new ArrayList<>();
    for (int index = 0; index < pair.after().clauseCount(); index++) {
      budget.spend(pair.after().length(index));
      Clause clause = apply(strategy, pair.after().clause(index));
      if (!oldClauses.contains(clause)) {
        doubtful.add(clause);
      }
    }
    proposer.add(anyFalse(doubtful));
  }

  private static Clause apply(Map<Integer, Integer> strategy, Clause clause) {
    return Clause.of(
        Arrays.stream(clause.toArray())
            .map(l -> Integer.signum(l) * strategy.getOrDefault(Math.abs(l), Math.abs(l)))
            .toArray());
  }

  /** A literal of the proposer that is true exactly if one of these is. */
  private int or(int[] literals) {
    Clause inputs = Clause.of(Arrays.stream(literals).filter(l -> l != -truth).toArray());
    if (inputs.contains(truth) || inputs.isTautology()) {
      return truth;
    } else if (inputs.size() <= 1) {
      return inputs.size() == 0 ? -truth : inputs.literal(0);
    }
    Integer known = gates.get(inputs);
    if (known != null) {
      return known;
    }
    int gate = truth + gates.size() + 1;
    gates.put(inputs, gate);
    proposer.add(with(-gate, inputs));
    Arrays.stream(inputs.toArray()).forEach(input -> proposer.add(gate, -input));
    return gate;
  }
}
