package dev.cnflens.sat.parity;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Literals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Rewrites long XOR constraints so that each has a variable of its own, which propagation sets once
 * the others are decided. Clause learning alone finds no model of 30 dense XORs in minutes.
 */
public final class SolvedForm {
  private SolvedForm() {}

  /**
   * Clauses with the same models on the variables below {@code firstHelper}. Those still determine
   * the helpers, but a helper may have another meaning.
   */
  public static Cnf of(Cnf cnf, int firstHelper, Budget budget) {
    if (firstHelper >= cnf.variables()) {
      return cnf;
    }
    ParityClauses found = new ParityClauses(cnf, budget);
    if (found.longOnes == 0) {
      return cnf;
    }
    List<int[]> clauses = new ArrayList<>();
    BitSet inOthers = found.addOthersTo(clauses);
    budget.spend(4 * cnf.size());
    boolean hasChanged = false;
    for (LinearSystem system :
        LinearSystem.of(
            found.parities, cnf.variables(), v -> v >= firstHelper && !inOthers.get(v))) {
      if (replace(system, inOthers, clauses, budget)) {
        hasChanged = true;
      } else {
        system.addClausesTo(clauses);
      }
    }
    return hasChanged ? new Cnf(cnf.variables(), clauses.toArray(new int[0][])) : cnf;
  }

  private static boolean replace(
      LinearSystem system, BitSet inOthers, List<int[]> clauses, Budget budget) {
    int[] links = system.links();
    int[] columns = system.columns(Comparator.comparing(inOthers::get));
    EchelonForm form = links.length == 0 ? null : system.echelonForm(columns, budget).orElse(null);
    if (form == null) {
      return false;
    } else if (form.isContradictory()) {
      clauses.add(new int[0]);
      return true;
    }
    List<Parity> rows = form.rows(0, columns.length, system.size());
    if (!system.isLargerThan(rows, links.length)) {
      return false;
    }
    IntList spare = new IntList();
    Arrays.stream(links).forEach(spare::add);
    rows.forEach(row -> Chains.split(row, spare).forEach(link -> link.addClausesTo(clauses)));
    Arrays.stream(spare.toArray())
        .forEach(idle -> clauses.add(new int[] {Literals.negative(idle)}));
    return true;
  }
}
