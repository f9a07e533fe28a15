package dev.cnflens.formula;

import dev.cnflens.budget.Budget;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Finds helpers that are defined alike, by structural hashing. Two bounds on one sum have the same
 * adders, and a SAT solver that is not told so can take hours to see that the bounds conflict.
 */
public final class HelperTable {
  /** Stands for the defined helper in a key. No variable has this number. */
  private static final int SELF = 1 << 29;

  private final Map<IntBuffer, Integer> byDefinition = new HashMap<>();

  /**
   * The formula in which the first of several equal helpers stands for all. Each round keeps its
   * clauses, so that it serves any question for a SAT solver. It is not for counting: the helpers
   * that were replaced are free.
   */
  public static Formula merged(Formula formula, Budget budget) {
    if (!formula.hasHelpers()) {
      return formula;
    }
    int[] images = new int[formula.variables() + 1];
    Arrays.setAll(images, variable -> variable);
    IntUnaryOperator itself =
        helper -> {
          budget.check();
          return helper;
        };
    new HelperTable().number(formula, images, itself);
    return formula.renamed(images);
  }

  /**
   * Gives each helper of a formula the number of an equal one that the table has met, or else a new
   * one.
   *
   * @param images by variable, its literal in the table's numbering; those of the helpers are set
   * @param fresh the number for a helper that is like no other
   */
  public void number(Formula formula, int[] images, IntUnaryOperator fresh) {
    IntList key = new IntList();
    int defined = 0;
    for (int clause = 0; formula.hasHelpers() && clause <= formula.clauseCount(); clause++) {
      int helper = definedBy(formula, clause);
      if (helper != defined && defined != 0) {
        int done = defined;
        images[done] =
            byDefinition.computeIfAbsent(
                IntBuffer.wrap(key.toArray()), k -> fresh.applyAsInt(done));
        key.clear();
      }
      assert helper == 0 || helper >= defined : "a helper's definitions stand together";
      defined = helper;
      if (helper != 0) {
        Arrays.stream(formula.literals(clause))
            .map(l -> Integer.signum(l) * (Math.abs(l) == helper ? SELF : images[Math.abs(l)]))
            .sorted()
            .forEach(key::add);
        key.add(0);
      }
    }
  }

  /** The newest helper of a definition. It is 0 for an assertion, and after the last clause. */
  private static int definedBy(Formula formula, int clause) {
    return clause < formula.clauseCount() && formula.constraints().isDefinition(clause)
        ? Arrays.stream(formula.literals(clause)).map(Math::abs).max().orElseThrow()
        : 0;
  }
}
