package dev.cnflens.count.problem;

import dev.cnflens.sat.Literals;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The variables that simplification has retired, each with clauses that give it exactly one value
 * in every model of what is left: a unit, the two clauses of an equivalence, or the clauses that
 * were eliminated with it. Those clauses name only variables that were retired later or not at all.
 * A variable that was dropped because it is free has no entry.
 */
public final class ExtensionStack {
  static final ExtensionStack EMPTY = new ExtensionStack(null, new int[0], List.of());

  /** A variable and its clauses, as the instance that was being simplified numbers them. */
  public record Entry(int variable, List<int[]> clauses) {}

  private static final long BYTES_PER_CLAUSE = 64;

  private final @Nullable ExtensionStack below;
  private final int[] names;
  private final List<Entry> entries;

  ExtensionStack(@Nullable ExtensionStack below, int[] names, List<Entry> entries) {
    this.below = below;
    this.names = names;
    this.entries = entries;
  }

  /** By a retired variable's name: its clauses, as DIMACS literals. */
  Map<Integer, int[][]> byName() {
    Map<Integer, int[][]> clauses = below == null ? new HashMap<>() : below.byName();
    for (Entry entry : entries) {
      int[][] named = new int[entry.clauses().size()][];
      for (int i = 0; i < named.length; i++) {
        named[i] = entry.clauses().get(i).clone();
        for (int k = 0; k < named[i].length; k++) {
          int name = names[Literals.variable(named[i][k])];
          named[i][k] = Literals.toDimacs(named[i][k], name);
        }
      }
      int[][] earlier = clauses.put(names[entry.variable()], named);
      assert earlier == null : "a variable is retired once";
    }
    return clauses;
  }

  long bytes() {
    long bytes = below == null ? 0 : below.bytes();
    for (Entry entry : entries) {
      bytes += BYTES_PER_CLAUSE * (1 + entry.clauses().size());
    }
    return bytes;
  }
}
