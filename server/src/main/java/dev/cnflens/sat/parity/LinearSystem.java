package dev.cnflens.sat.parity;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.DisjointSets;
import dev.cnflens.formula.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** XOR constraints that are connected by their variables, with their {@link Chains} joined. */
public final class LinearSystem {
  /** Of the matrix. */
  private static final long MOST_BITS = 1 << 28;

  private final List<Parity> written = new ArrayList<>();
  private final List<Parity> joined = new ArrayList<>();
  private final IntList links = new IntList();

  private LinearSystem() {}

  /** The systems among some constraints. Only a variable that {@code mayLink} joins two. */
  public static Collection<LinearSystem> of(
      List<Parity> parities, int variables, IntPredicate mayLink) {
    DisjointSets components = new DisjointSets(variables);
    for (Parity parity : parities) {
      Arrays.stream(parity.variables).forEach(v -> components.connect(v, parity.variables[0]));
    }
    Map<Integer, LinearSystem> systems = new LinkedHashMap<>();
    IntFunction<LinearSystem> systemOf =
        v -> systems.computeIfAbsent(components.root(v), root -> new LinearSystem());
    parities.forEach(parity -> systemOf.apply(parity.variables[0]).written.add(parity));
    IntList links = new IntList();
    for (Parity sum : Chains.joined(parities, variables, mayLink, links)) {
      // A sum without variables holds always or never, so any system may have it.
      int member = (sum.variables.length > 0 ? sum : parities.get(0)).variables[0];
      systemOf.apply(member).joined.add(sum);
    }
    Arrays.stream(links.toArray()).forEach(link -> systemOf.apply(link).links.add(link));
    return systems.values();
  }

  /** The variables that joining has removed. Those that are left determine each. */
  public int[] links() {
    return links.toArray();
  }

  /** The variables that are left, in the order in which they should become pivots. */
  public int[] columns(Comparator<Integer> preference) {
    return joined.stream()
        .flatMapToInt(parity -> Arrays.stream(parity.variables))
        .distinct()
        .boxed()
        .sorted(preference.thenComparing(Comparator.reverseOrder()))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Nothing if the matrix is too large. */
  public Optional<EchelonForm> echelonForm(int[] columns, Budget budget) {
    return (long) columns.length * joined.size() > MOST_BITS
        ? Optional.empty()
        : Optional.of(new EchelonForm(joined, columns, budget));
  }

  /** The literals in the clauses that it was found in. */
  public long size() {
    return written.stream().mapToLong(it -> Parity.size(it.variables.length)).sum();
  }

  /** Whether these rows take fewer literals than the system, and at most so many helpers. */
  public boolean isLargerThan(List<Parity> rows, int helpers) {
    return rows.stream().mapToLong(Chains::size).sum() < size()
        && rows.stream().mapToInt(Chains::helpers).sum() <= helpers;
  }

  /** Adds the clauses that it was found in. */
  public void addClausesTo(List<int[]> clauses) {
    written.forEach(parity -> parity.addClausesTo(clauses));
  }
}
