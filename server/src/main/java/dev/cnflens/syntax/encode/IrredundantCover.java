package dev.cnflens.syntax.encode;

import static dev.cnflens.syntax.encode.DecisionDiagram.FALSE;
import static dev.cnflens.syntax.encode.DecisionDiagram.TRUE;

import dev.cnflens.formula.Clause;
import dev.cnflens.formula.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads clauses off a decision diagram, by Minato and Morreale's recursion for an irredundant sum
 * of products. It covers the assignments that falsify the function with cubes, each of which is one
 * clause negated. No clause can be left out or shortened.
 *
 * <p>Covers share their parts, so the number of clauses is known before any is written.
 */
final class IrredundantCover {
  /** The cubes that have the variable false, those that have it true, and those without it. */
  private record Cover(int function, int cubes, int variable, List<Cover> parts) {}

  private static final Cover NOTHING = new Cover(FALSE, 0, 0, List.of());
  private static final Cover EVERYTHING = new Cover(TRUE, 1, 0, List.of());

  private final DecisionDiagram diagram;
  private final Map<Long, Cover> covers = new HashMap<>();

  private IrredundantCover(DecisionDiagram diagram) {
    this.diagram = diagram;
  }

  static List<Clause> clauses(DecisionDiagram diagram, int function) throws RuleTooLarge {
    int falsifying = diagram.not(function);
    List<Clause> clauses = new ArrayList<>();
    collect(new IrredundantCover(diagram).cover(falsifying, falsifying), new IntList(), clauses);
    return clauses;
  }

  /** Cubes that cover all that is {@code required} and nothing but what is {@code allowed}. */
  private Cover cover(int required, int allowed) throws RuleTooLarge {
    if (required == FALSE) {
      return NOTHING;
    } else if (allowed == TRUE) {
      return EVERYTHING;
    }
    long key = DecisionDiagram.key(required, allowed, 0);
    Cover cover = covers.get(key);
    if (cover == null) {
      diagram.countOperation();
      cover = split(required, allowed);
      covers.put(key, cover);
    }
    return cover;
  }

  private Cover split(int required, int allowed) throws RuleTooLarge {
    int variable = Math.min(diagram.variable(required), diagram.variable(allowed));
    int requiredLow = diagram.low(required, variable);
    int requiredHigh = diagram.high(required, variable);
    int allowedLow = diagram.low(allowed, variable);
    int allowedHigh = diagram.high(allowed, variable);
    Cover low = cover(without(requiredLow, allowedHigh), allowedLow);
    Cover high = cover(without(requiredHigh, allowedLow), allowedHigh);
    Cover both =
        cover(
            diagram.or(without(requiredLow, low.function), without(requiredHigh, high.function)),
            diagram.and(allowedLow, allowedHigh));
    int cubes = low.cubes + high.cubes + both.cubes;
    if (cubes > ClauseForm.MOST_CLAUSES) {
      throw RuleTooLarge.tooManyClauses();
    }
    int function = diagram.or(diagram.node(variable, low.function, high.function), both.function);
    return new Cover(function, cubes, variable, List.of(low, high, both));
  }

  private int without(int function, int removed) {
    return diagram.choose(removed, FALSE, function);
  }

  private static void collect(Cover cover, IntList literals, List<Clause> clauses) {
    if (cover.function == TRUE) {
      clauses.add(Clause.of(literals.toArray()));
    } else if (cover.function != FALSE) {
      literals.add(cover.variable);
      collect(cover.parts.get(0), literals, clauses);
      literals.set(literals.size() - 1, -cover.variable);
      collect(cover.parts.get(1), literals, clauses);
      literals.pop();
      collect(cover.parts.get(2), literals, clauses);
    }
  }
}
