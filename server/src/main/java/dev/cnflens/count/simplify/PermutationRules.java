package dev.cnflens.count.simplify;

import static dev.cnflens.sat.Literals.not;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.Exclusions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Completes the encoding of permutations. Where k clauses and k at-most-one groups cross in a grid
 * of k × k literals, each of them has exactly one true literal, by the pigeonhole principle. A SAT
 * solver cannot find that out, and without it nearly every path runs into a dead end.
 */
public final class PermutationRules {
  private static final int LARGEST_GRID = 64;

  private final Exclusions exclusions;
  private final Set<List<Integer>> clauseSet = new HashSet<>();
  private final List<int[]> implied = new ArrayList<>();
  private final int literals;

  private PermutationRules(CountingInstance problem) {
    exclusions = new Exclusions(problem.cnf());
    literals = 2 * problem.variables();
  }

  /** The clauses that the problem's grids imply and that it lacks. */
  public static List<int[]> missingFrom(CountingInstance problem, Budget budget) {
    budget.spend(4 * problem.cnf().size());
    PermutationRules rules = new PermutationRules(problem);
    List<int[]> clauses = ofGridSize(List.of(problem.cnf().clauses()));
    List<int[]> groups = ofGridSize(rules.exclusions.coverRest(budget));
    if (!groups.isEmpty()) {
      clauses.forEach(clause -> rules.clauseSet.add(sorted(clause)));
      rules.findGrids(clauses, groups, budget);
      rules.findGrids(groups, clauses, budget);
    }
    return rules.implied;
  }

  /** Looks at the clauses as they were given, since unit clauses cut holes in the grids. */
  static void run(ClauseDatabase database, Budget budget) {
    missingFrom(database.source(), budget).forEach(database::addImplied);
  }

  private static List<int[]> ofGridSize(List<int[]> sets) {
    return sets.stream().filter(set -> set.length > 2 && set.length <= LARGEST_GRID).toList();
  }

  /** Each literal is taken to belong to one row, and may belong to many columns. */
  private void findGrids(List<int[]> rows, List<int[]> columns, Budget budget) {
    int[] rowOf = new int[literals];
    Arrays.fill(rowOf, -1);
    for (int row = 0; row < rows.size(); row++) {
      for (int literal : rows.get(row)) {
        rowOf[literal] = row;
      }
    }
    Map<List<Integer>, List<int[]>> byRows = new LinkedHashMap<>();
    for (int[] column : columns) {
      budget.spend(2L * column.length);
      if (Arrays.stream(column)
          .allMatch(
              literal -> rowOf[literal] >= 0 && rows.get(rowOf[literal]).length == column.length)) {
        List<Integer> crossed =
            sorted(Arrays.stream(column).map(literal -> rowOf[literal]).distinct().toArray());
        if (crossed.size() == column.length) {
          byRows.computeIfAbsent(crossed, key -> new ArrayList<>()).add(column);
        }
      }
    }
    byRows.forEach(
        (crossed, crossing) -> {
          int size = crossed.size();
          if (crossing.size() == size
              && crossing.stream().flatMapToInt(Arrays::stream).distinct().count()
                  == (long) size * size) {
            crossing.forEach(this::addExactlyOne);
            crossed.forEach(row -> addExactlyOne(rows.get(row)));
          }
        });
  }

  private void addExactlyOne(int[] group) {
    add(group);
    for (int i = 0; i < group.length; i++) {
      for (int j = 0; j < i; j++) {
        if (!exclusions.excludes(group[i], group[j])) {
          add(new int[] {not(group[i]), not(group[j])});
        }
      }
    }
  }

  private void add(int[] clause) {
    if (clauseSet.add(sorted(clause))) {
      implied.add(Arrays.stream(clause).sorted().toArray());
    }
  }

  private static List<Integer> sorted(int[] items) {
    return Arrays.stream(items).sorted().boxed().toList();
  }
}
