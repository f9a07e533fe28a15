package dev.cnflens.ide.refactor;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.rewrite.RewriteRefused;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The clauses that take the place of a variable's when it is forgotten, by resolution on it. */
final class Resolvents {
  private static final int MOST = 5000;

  private Resolvents() {}

  /** None is a tautology, or is subsumed by another or by a plain clause that stays. */
  static List<Clause> of(Formula formula, int variable, Budget budget) {
    List<Clause> positive = new ArrayList<>();
    List<Clause> negative = new ArrayList<>();
    List<Clause> staying = new ArrayList<>();
    for (int index = 0; index < formula.clauseCount(); index++) {
      Clause clause = formula.clause(index);
      if (formula.constraints().isPlain(formula.constraints().of(index)) && !clause.isTautology()) {
        (clause.contains(variable) ? positive : clause.contains(-variable) ? negative : staying)
            .add(clause);
      }
    }
    Set<Clause> all = new LinkedHashSet<>();
    for (Clause first : positive) {
      for (Clause second : negative) {
        budget.spend(first.size() + second.size());
        Clause resolvent = resolve(first, second, variable);
        if (!resolvent.isTautology() && all.add(resolvent) && all.size() > MOST) {
          throw new RewriteRefused("It would take over " + MOST + " new clauses.");
        }
      }
    }
    return unsubsumed(all, staying, budget);
  }

  private static Clause resolve(Clause first, Clause second, int variable) {
    return Clause.of(
        IntStream.concat(IntStream.of(first.toArray()), IntStream.of(second.toArray()))
            .filter(literal -> Math.abs(literal) != variable)
            .toArray());
  }

  private static List<Clause> unsubsumed(Set<Clause> all, List<Clause> staying, Budget budget) {
    Set<Integer> literals = new LinkedHashSet<>();
    all.forEach(clause -> IntStream.of(clause.toArray()).forEach(literals::add));
    List<Clause> known = new ArrayList<>(staying);
    known.removeIf(clause -> !IntStream.of(clause.toArray()).allMatch(literals::contains));
    int old = known.size();
    for (Clause resolvent : all.stream().sorted(Comparator.comparingInt(Clause::size)).toList()) {
      budget.spend(known.size());
      if (known.stream()
          .noneMatch(clause -> IntStream.of(clause.toArray()).allMatch(resolvent::contains))) {
        known.add(resolvent);
      }
    }
    return known.subList(old, known.size());
  }
}
