package dev.cnflens.sat.parity;

import dev.cnflens.formula.Adjacency;
import dev.cnflens.formula.DisjointSets;
import dev.cnflens.formula.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Long XOR constraints are written as chains of short ones, each linked to the next by a helper.
 */
public final class Chains {
  /** A link has so many variables, of which one leads in and one leads out. */
  private static final int LINK = 4;

  private Chains() {}

  /**
   * Adds up the constraints that are linked by a variable which occurs in them alone. This is the
   * part of Gaussian elimination that takes linear time.
   *
   * @param removed receives the links. Each is determined by the variables that are left.
   */
  static List<Parity> joined(
      List<Parity> parities, int variables, IntPredicate mayLink, IntList removed) {
    Adjacency.Builder builder = new Adjacency.Builder(variables);
    for (int row = 0; row < parities.size(); row++) {
      for (int variable : parities.get(row).variables) {
        builder.add(variable, row);
      }
    }
    Adjacency rows = builder.build();
    DisjointSets chains = new DisjointSets(parities.size());
    for (int variable = variables - 1; variable >= 0; variable--) {
      int first = rows.starts[variable];
      if (rows.starts[variable + 1] == first + 2
          && mayLink.test(variable)
          && chains.connect(rows.items[first], rows.items[first + 1])) {
        removed.add(variable);
      }
    }
    Adjacency.Builder members = new Adjacency.Builder(parities.size());
    for (int row = 0; row < parities.size(); row++) {
      members.add(chains.root(row), row);
    }
    Adjacency byChain = members.build();
    List<Parity> sums = new ArrayList<>();
    for (int row = 0; row < parities.size(); row++) {
      if (chains.root(row) == row) {
        sums.add(sum(Arrays.stream(byChain.list(row)).mapToObj(parities::get).toList()));
      }
    }
    return sums;
  }

  private static Parity sum(List<Parity> parities) {
    IntList left = new IntList();
    for (int variable :
        parities.stream().flatMapToInt(it -> Arrays.stream(it.variables)).sorted().toArray()) {
      if (!left.isEmpty() && left.get(left.size() - 1) == variable) {
        left.pop();
      } else {
        left.add(variable);
      }
    }
    return new Parity(left.toArray(), parities.stream().filter(it -> it.isOdd).count() % 2 == 1);
  }

  /** The helpers that {@link #split} takes. */
  public static int helpers(Parity parity) {
    return Math.max(0, parity.variables.length - LINK + 1) / (LINK - 2);
  }

  /** At least the literals in the clauses of what {@link #split} gives. */
  static long size(Parity parity) {
    return (helpers(parity) + 1) * Parity.size(Math.min(LINK, parity.variables.length));
  }

  /** The constraint as a chain, with helpers taken from the end of a list. */
  public static List<Parity> split(Parity parity, IntList spare) {
    List<Parity> links = new ArrayList<>();
    int[] rest = parity.variables.clone();
    int first = 0;
    while (rest.length - first > LINK) {
      int[] link = Arrays.copyOfRange(rest, first, first + LINK);
      first += LINK - 2;
      rest[first] = spare.pop();
      link[LINK - 1] = rest[first];
      links.add(sorted(link, false));
    }
    links.add(sorted(Arrays.copyOfRange(rest, first, rest.length), parity.isOdd));
    return links;
  }

  private static Parity sorted(int[] variables, boolean isOdd) {
    Arrays.sort(variables);
    return new Parity(variables, isOdd);
  }
}
