package dev.cnflens.syntax.encode;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import dev.cnflens.syntax.encode.Expression.And;
import dev.cnflens.syntax.encode.Expression.Cardinality;
import dev.cnflens.syntax.encode.Expression.Not;
import dev.cnflens.syntax.encode.Expression.Operand;
import dev.cnflens.syntax.encode.Expression.Or;
import dev.cnflens.syntax.encode.Expression.Xor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The textbook conversion: negations move inward, and "or" is distributed over "and". It suits the
 * rules that are too long or too tangled for one decision diagram, such as a whole CNF on one line.
 * Only exclusive ors and cardinalities within them still go to a diagram.
 */
final class Distribution {
  /** In literals visited. */
  private static final long MOST_WORK = 20_000_000;

  /** Subsumption may still bring so many clauses below the limit. */
  private static final int MOST_INTERMEDIATE_CLAUSES = 4 * ClauseForm.MOST_CLAUSES;

  private final int[] literals;
  private final Budget budget;
  private final DecisionDiagram diagram;
  private long work;

  Distribution(int[] literals, Budget budget) {
    this.literals = literals;
    this.budget = budget;
    diagram = new DecisionDiagram(literals, budget);
  }

  /** The clauses that say that an expression has a given value. */
  List<Clause> clauses(Expression expression, boolean value) throws RuleTooLarge {
    if (expression instanceof Operand operand) {
      return List.of(Clause.of(value ? literals[operand.index()] : -literals[operand.index()]));
    } else if (expression instanceof Not not) {
      return clauses(not.negated(), !value);
    } else if (expression instanceof And and) {
      return value ? all(and.parts(), true) : any(and.parts(), false);
    } else if (expression instanceof Or or) {
      return value ? any(or.parts(), true) : all(or.parts(), false);
    } else if (expression instanceof Xor xor && xor.parts().size() == 2) {
      Expression first = xor.parts().get(0);
      Expression second = value ? xor.parts().get(1) : new Not(xor.parts().get(1));
      List<Expression> both = List.of(first, second);
      return all(List.of(new Or(both), new Not(new And(both))), true);
    } else if (expression instanceof Cardinality cardinality) {
      Expression plain = withoutCounting(cardinality);
      if (!(plain instanceof Cardinality)) {
        return clauses(plain, value);
      }
    }
    int function = diagram.of(expression);
    return IrredundantCover.clauses(diagram, value ? function : diagram.not(function));
  }

  /** "Some", "none", "all" and "not all" can have more parts than a diagram has variables. */
  private static Expression withoutCounting(Cardinality cardinality) {
    List<Expression> parts = cardinality.parts();
    int least = cardinality.least();
    int most = cardinality.most();
    if (least == 1 && most >= parts.size()) {
      return new Or(parts);
    } else if (least == 0 && most == 0) {
      return new Not(new Or(parts));
    } else if (least == parts.size() && most >= least) {
      return new And(parts);
    }
    return least == 0 && most == parts.size() - 1 ? new Not(new And(parts)) : cardinality;
  }

  private List<Clause> all(List<Expression> parts, boolean value) throws RuleTooLarge {
    Set<Clause> union = new LinkedHashSet<>();
    for (Expression part : parts) {
      for (Clause clause : clauses(part, value)) {
        keep(clause, union);
      }
    }
    return withoutSubsumed(union);
  }

  private List<Clause> any(List<Expression> parts, boolean value) throws RuleTooLarge {
    // The parts that are one clause go first and at once, as they make the product smaller.
    IntStream.Builder common = IntStream.builder();
    List<List<Clause>> factors = new ArrayList<>();
    for (Expression part : parts) {
      List<Clause> clauses = clauses(part, value);
      if (clauses.size() == 1) {
        Arrays.stream(clauses.get(0).toArray()).forEach(common);
      } else {
        factors.add(clauses);
      }
    }
    factors.sort(Comparator.comparingInt(List::size));
    Clause start = Clause.of(common.build().toArray());
    List<Clause> product = start.isTautology() ? List.of() : List.of(start);
    for (List<Clause> factor : factors) {
      Set<Clause> joined = new LinkedHashSet<>();
      for (Clause left : product) {
        for (Clause right : factor) {
          keep(join(left, right), joined);
        }
      }
      product = withoutSubsumed(joined);
    }
    return product;
  }

  private static Clause join(Clause left, Clause right) {
    int[] literals = Arrays.copyOf(left.toArray(), left.size() + right.size());
    System.arraycopy(right.toArray(), 0, literals, left.size(), right.size());
    return Clause.of(literals);
  }

  private void keep(Clause clause, Set<Clause> clauses) throws RuleTooLarge {
    spend(clause.size() + 1);
    if (!clause.isTautology()
        && clauses.add(clause)
        && clauses.size() > MOST_INTERMEDIATE_CLAUSES) {
      throw RuleTooLarge.tooMuchWork();
    }
  }

  /** Checks each of the distinct clauses against the shorter ones, listed by one literal each. */
  private List<Clause> withoutSubsumed(Collection<Clause> clauses) throws RuleTooLarge {
    List<Clause> sorted = clauses.stream().sorted(Comparator.comparingInt(Clause::size)).toList();
    if (!sorted.isEmpty() && sorted.get(0).size() == 0) {
      return sorted.subList(0, 1);
    }
    Map<Integer, List<Clause>> shorter = new HashMap<>();
    List<Clause> kept = new ArrayList<>();
    int listed = 0;
    for (Clause clause : sorted) {
      for (; listed < kept.size() && kept.get(listed).size() < clause.size(); listed++) {
        shortestList(kept.get(listed), shorter).add(kept.get(listed));
      }
      if (!isSubsumed(clause, shorter)) {
        kept.add(clause);
      }
    }
    return kept;
  }

  private static List<Clause> shortestList(Clause clause, Map<Integer, List<Clause>> lists) {
    return Arrays.stream(clause.toArray())
        .mapToObj(literal -> lists.computeIfAbsent(literal, absent -> new ArrayList<>()))
        .min(Comparator.comparingInt(List::size))
        .orElseThrow();
  }

  private boolean isSubsumed(Clause clause, Map<Integer, List<Clause>> shorter)
      throws RuleTooLarge {
    for (int literal : clause.toArray()) {
      for (Clause candidate : shorter.getOrDefault(literal, List.of())) {
        int shared = 0;
        while (shared < candidate.size() && clause.contains(candidate.literal(shared))) {
          shared++;
        }
        spend(shared + 1);
        if (shared == candidate.size()) {
          return true;
        }
      }
    }
    return false;
  }

  private void spend(int steps) throws RuleTooLarge {
    budget.spend(steps);
    work += steps;
    if (work > MOST_WORK) {
      throw RuleTooLarge.tooMuchWork();
    }
  }
}
