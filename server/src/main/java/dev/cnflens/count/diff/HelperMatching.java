package dev.cnflens.count.diff;

import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.HelperTable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Makes a pair of two formulas that may have helpers, in the numbering of the second. Helpers that
 * are defined alike get one number, so that a rule that an edit left alone has the same clauses on
 * both sides, and a changed bound leaves the sum as it was.
 *
 * <p>If all own variables are compared, each formula also gets the definitions that only the other
 * has. They exclude nothing, and afterwards the helpers can be compared like any variable, which
 * spares the search and the counts a projection.
 */
public final class HelperMatching {
  private final Renumbered before;
  private final Renumbered after;
  private final BitSet helpersInUse = new BitSet();
  private int variables;

  private HelperMatching(Formula older, int[] ownImages, Formula newer, int variables) {
    this.variables = variables;
    HelperTable table = new HelperTable();
    int[] newImages = new int[newer.variables() + 1];
    Arrays.setAll(newImages, variable -> variable);
    table.number(newer, newImages, helper -> helper);
    int[] oldImages = Arrays.copyOf(ownImages, older.variables() + 1);
    table.number(older, oldImages, helper -> ++this.variables);
    before = new Renumbered(older, oldImages);
    after = new Renumbered(newer, newImages);
    Arrays.stream(newImages, newer.ownVariables() + 1, newImages.length).forEach(helpersInUse::set);
  }

  /**
   * The pair. The clauses of both formulas keep their places.
   *
   * @param ownImages by own variable of the first formula, its literal in the common numbering
   * @param variables how many that numbering has so far: the second formula's, and any after them
   * @param compared those of them that are compared, which are no helpers
   */
  public static FormulaPair pair(
      Formula before, int[] ownImages, Formula after, int variables, BitSet compared) {
    if (!before.hasHelpers() && !after.hasHelpers() && variables == after.variables()) {
      return new FormulaPair(new Renumbered(before, ownImages).build(variables), after, compared);
    }
    HelperMatching matching = new HelperMatching(before, ownImages, after, variables);
    int helpers = after.variables() - after.ownVariables();
    return compared.cardinality() + helpers == variables
        ? matching.sharingDefinitions(after)
        : matching.pair(compared);
  }

  private FormulaPair sharingDefinitions(Formula newer) {
    before.adoptDefinitions(after);
    after.adoptDefinitions(before);
    for (int helper = newer.ownVariables() + 1; helper <= newer.variables(); helper++) {
      if (!helpersInUse.get(helper)) {
        before.clauses.addClause(-helper);
        after.clauses.addClause(-helper);
      }
    }
    BitSet all = new BitSet();
    all.set(1, variables + 1);
    return pair(all);
  }

  private FormulaPair pair(BitSet compared) {
    return new FormulaPair(before.build(variables), after.build(variables), compared);
  }

  /** One formula's clauses in the common numbering. */
  private static final class Renumbered {
    final Formula.Builder clauses = new Formula.Builder();
    private final Set<Clause> definitions = new LinkedHashSet<>();

    Renumbered(Formula formula, int[] images) {
      for (int clause = 0; clause < formula.clauseCount(); clause++) {
        int[] literals =
            Arrays.stream(formula.literals(clause))
                .map(literal -> Integer.signum(literal) * images[Math.abs(literal)])
                .toArray();
        clauses.addClause(literals);
        if (formula.constraints().isDefinition(clause)) {
          definitions.add(Clause.of(literals));
        }
      }
    }

    void adoptDefinitions(Renumbered other) {
      other.definitions.stream()
          .filter(definition -> !definitions.contains(definition))
          .forEach(definition -> clauses.addClause(definition.toArray()));
    }

    Formula build(int variables) {
      return clauses.build(variables);
    }
  }
}
