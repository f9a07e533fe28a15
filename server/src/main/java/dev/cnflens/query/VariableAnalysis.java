package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Part;
import dev.cnflens.formula.Parts;
import dev.cnflens.formula.UsedVariables;
import dev.cnflens.sat.Solver.Verdict;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the variables that are always true, never true, or tied to another, with a SAT solver
 * alone. To analyse under assumptions, pass {@link Formula#withUnits}.
 *
 * <p>Once all {@link Parts} are known to have a model, each gets a {@link VariableSearch}, which is
 * let go when it has ended. Open variables of different parts are never tied.
 *
 * <p>One thread at a time may use it. Whenever its budget stops a call, the next one goes on.
 */
public final class VariableAnalysis {
  /** So many parts keep their solver between the search for states and that for ties. */
  private static final int MOST_WAITING = 32;

  private record Open(Part part, VariableSearch search) {}

  private final Parts parts;
  private final IntPredicate analysed;
  private final Satisfiability satisfiability;
  private final Map<Integer, Open> open = new HashMap<>();

  /** The parts whose states are not all known, and those whose states or ties are not. */
  private final BitSet lackStates = new BitSet();

  private final BitSet lackTies = new BitSet();

  /** As in {@link VariableFacts}, for a formula of several parts. */
  private final int[] names;

  private final VariableState[] states;
  private final int[] ties;
  private int[] preferred = {};
  private final BitSet preferredParts = new BitSet();

  /** Analyses all own variables. */
  public VariableAnalysis(Formula formula, Budget budget) {
    this(formula, variable -> true, budget);
  }

  /** Analyses the own variables whose DIMACS numbers pass a test. Others may stay unknown. */
  public VariableAnalysis(Formula formula, IntPredicate analysed, Budget budget) {
    this(Parts.of(formula, budget), analysed.and(name -> !formula.isHelper(name)), budget);
  }

  VariableAnalysis(Parts parts, IntPredicate analysed, Budget budget) {
    this.parts = parts;
    this.analysed = analysed;
    satisfiability = Satisfiability.before(parts);
    names = isDivided() ? usedVariables(parts.formula()) : new int[0];
    states = new VariableState[names.length];
    Arrays.fill(states, VariableState.UNKNOWN);
    ties = new int[names.length];
    if (isDivided()) {
      Arrays.stream(names)
          .filter(analysed)
          .map(parts::ofVariable)
          .filter(part -> part != Parts.NONE)
          .forEach(lackStates::set);
    } else {
      open(0, budget);
      lackStates.set(0);
    }
    lackTies.or(lackStates);
  }

  /** Tests these variables before the others, in this order within each part. */
  public void prefer(int... variables) {
    preferred = variables.clone();
    preferredParts.clear();
    Arrays.stream(variables)
        .map(parts::ofVariable)
        .filter(p -> p >= 0)
        .forEach(preferredParts::set);
    open.values().forEach(it -> it.search.prefer(it.part.literalsInPart(preferred)));
  }

  /** Searches for about so many steps, and tells whether every state is known. */
  public boolean findStates(long steps, Budget budget) {
    return search(lackStates, /* needsTies= */ false, steps, budget);
  }

  /** Searches for about so many steps, and tells whether every state and every tie is known. */
  public boolean advance(long steps, Budget budget) {
    return search(lackTies, /* needsTies= */ true, steps, budget);
  }

  /** The state of one variable, which is tested now if need be. */
  public VariableState stateOf(int name, Budget budget) {
    if (!satisfiability.finish(budget)) {
      return VariableState.NEVER;
    } else if (parts.ofVariable(name) == Parts.NONE) {
      return VariableState.OPEN;
    }
    Open it = open(parts.ofVariable(name), budget);
    return it.search.stateOf(it.part.variableInPart(name), budget);
  }

  /** What is proven so far. */
  public VariableFacts facts() {
    if (!isDivided()) {
      return open.values().iterator().next().search.facts();
    } else if (satisfiability.verdict() != Verdict.SATISFIABLE) {
      return VariableFacts.without(satisfiability.verdict());
    }
    open.values().forEach(this::copyFacts);
    return new VariableFacts(
        Verdict.SATISFIABLE, names, states.clone(), ties.clone(), lackTies.isEmpty());
  }

  private boolean isDivided() {
    return parts.count() > 1;
  }

  private static int[] usedVariables(Formula formula) {
    UsedVariables used = new UsedVariables(formula);
    return IntStream.range(0, used.count()).map(used::variable).toArray();
  }

  private boolean search(BitSet due, boolean needsTies, long steps, Budget budget) {
    long start = budget.spent();
    while (satisfiability.verdict() == Verdict.UNKNOWN && budget.spent() - start < steps) {
      satisfiability.advance(budget);
    }
    if (satisfiability.verdict() != Verdict.SATISFIABLE) {
      return satisfiability.verdict() == Verdict.UNSATISFIABLE;
    }
    while (!due.isEmpty() && budget.spent() - start < steps) {
      int part = preferredParts.stream().filter(due::get).findFirst().orElse(due.nextSetBit(0));
      long left = steps - (budget.spent() - start);
      VariableSearch search = open(part, budget).search;
      if (needsTies ? search.advance(left, budget) : search.findStates(left, budget)) {
        noteEnd(part, needsTies);
      }
    }
    return due.isEmpty();
  }

  private void noteEnd(int part, boolean hasTies) {
    lackStates.clear(part);
    lackTies.set(part, lackTies.get(part) && !hasTies);
    Open ended = isDivided() && (hasTies || open.size() > MOST_WAITING) ? open.remove(part) : null;
    if (ended != null) {
      copyFacts(ended);
    }
  }

  private Open open(int index, Budget budget) {
    Open known = open.get(index);
    if (known == null) {
      Part part = parts.get(index);
      IntPredicate wanted =
          isDivided()
              ? v -> !part.formula().isHelper(v) && analysed.test(part.literalInWhole(v))
              : analysed;
      known = new Open(part, new VariableSearch(part.formula(), wanted, budget));
      known.search.prefer(part.literalsInPart(preferred));
      open.put(index, known);
    }
    return known;
  }

  private void copyFacts(Open from) {
    VariableFacts facts = from.search.facts();
    for (int variable = 1; variable <= from.part.formula().ownVariables(); variable++) {
      int position = Arrays.binarySearch(names, from.part.literalInWhole(variable));
      if (facts.state(variable) != VariableState.UNKNOWN) {
        states[position] = facts.state(variable);
      }
      if (facts.same(variable) != 0) {
        ties[position] = from.part.literalInWhole(facts.same(variable));
      }
    }
  }
}
