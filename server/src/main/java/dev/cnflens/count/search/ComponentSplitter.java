package dev.cnflens.count.search;

import static dev.cnflens.count.cache.Hashing.mix;
import static dev.cnflens.formula.DisjointSets.rootIn;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.formula.Adjacency;
import dev.cnflens.sat.Literals;
import java.util.Arrays;

/**
 * Splits what is left of a component into components: the search's hot loop.
 *
 * <p>Binary clauses are walked from variable to variable, which gives <em>clusters</em>. Longer
 * clauses come from the parent's own list and join clusters by union-find; reaching them through
 * occurrence lists instead would pay, at every node, for all the clauses satisfied long ago.
 * Children are subranges of their parent's ranges, permuted in place, so memory stays linear at any
 * depth. Learned clauses play no part. Inner loops without branches are no quicker here.
 */
final class ComponentSplitter {
  private static final int ASSIGNED = -1;
  private static final int UNSEEN = -2;

  /** The variables, and the addresses of the longer clauses, that components have ranges of. */
  final int[] variables;

  private final int[] clauses;

  /** By variable: the open clauses that it was in when its component was split off. */
  final int[] occurrences;

  private final byte[] values;
  private final ContentHashes hashes;
  private final Adjacency neighbours;

  /** Each longer clause as its length and then its literals. */
  private final int[] words;

  /** By variable: its cluster. One that an ancestor saw assigned stays marked so. */
  private final int[] clusterOf;

  // By cluster. Once clusters are joined, a root's entries cover its whole component.
  private final int[] joined;
  private final int[] clusterEnds;
  private final int[] variableCounts;
  private final int[] clauseCounts;
  private final long[] keys;
  private final int[] clauseCursors;

  private final int[] queue;
  private final int[] openClauses;
  private final int[] clusterOfClause;
  private int clusters;
  private int openClauseCount;
  private long steps;

  ComponentSplitter(CountingInstance problem, ContentHashes hashes, byte[] values) {
    this.hashes = hashes;
    this.values = values;
    int n = problem.variables();
    Adjacency.Builder binaries = new Adjacency.Builder(n);
    int[] addresses = new int[problem.cnf().clauses().length];
    words = new int[Math.toIntExact(problem.cnf().size() + addresses.length)];
    int count = 0;
    int end = 0;
    for (int[] clause : problem.cnf().clauses()) {
      if (clause.length == 2) {
        binaries.add(variable(clause[0]), variable(clause[1]));
        binaries.add(variable(clause[1]), variable(clause[0]));
      } else if (clause.length > 2) {
        addresses[count++] = end;
        words[end] = clause.length;
        System.arraycopy(clause, 0, words, end + 1, clause.length);
        end += 1 + clause.length;
      }
    }
    neighbours = binaries.build();
    clauses = Arrays.copyOf(addresses, count);
    openClauses = new int[count];
    clusterOfClause = new int[count];
    variables = new int[n];
    for (int variable = 0; variable < n; variable++) {
      variables[variable] = variable;
    }
    occurrences = new int[n];
    clusterOf = new int[n];
    joined = new int[n];
    clusterEnds = new int[n];
    variableCounts = new int[n];
    clauseCounts = new int[n];
    clauseCursors = new int[n];
    keys = new long[2 * n];
    queue = new int[n];
  }

  void coverAll(Component root) {
    root.variablesFrom = 0;
    root.variablesTo = variables.length;
    root.clausesFrom = 0;
    root.clausesTo = clauses.length;
  }

  /**
   * Enters the parent's assigned variables, free variables and known components in the listener,
   * and pushes the other components. Before: propagation is complete. Gives the steps that it took.
   */
  long split(Component parent, SearchListener listener, ComponentStack stack) {
    steps = 2L * parent.size();
    int openFrom = setAsideAssigned(parent, listener);
    findClusters(openFrom, parent.variablesTo);
    int openClausesFrom = joinClusters(parent);
    gatherClusters();
    pushComponents(openFrom, openClausesFrom, listener, stack);
    distribute();
    return steps;
  }

  /**
   * Moves the assigned variables to the front of the range, and gives where the open ones begin.
   */
  private int setAsideAssigned(Component parent, SearchListener listener) {
    int openFrom = parent.variablesFrom;
    boolean wantsLiterals = listener.wantsLiterals();
    for (int i = parent.variablesFrom; i < parent.variablesTo; i++) {
      int variable = variables[i];
      int value = values[Literals.positive(variable)];
      if (value == 0) {
        clusterOf[variable] = UNSEEN;
      } else {
        clusterOf[variable] = ASSIGNED;
        variables[i] = variables[openFrom];
        variables[openFrom++] = variable;
        if (wantsLiterals) {
          listener.assigned(value == 1 ? Literals.positive(variable) : Literals.negative(variable));
        }
      }
    }
    return openFrom;
  }

  /** Fills the queue with the open variables, cluster after cluster. */
  private void findClusters(int from, int to) {
    int[] starts = neighbours.starts;
    int[] adjacent = neighbours.items;
    int cluster = 0;
    int tail = 0;
    int visited = 0;
    for (int i = from; i < to; i++) {
      if (clusterOf[variables[i]] != UNSEEN) {
        continue;
      }
      int start = tail;
      long key = 0;
      long check = 0;
      clusterOf[variables[i]] = cluster;
      queue[tail++] = variables[i];
      for (int head = start; head < tail; head++) {
        int variable = queue[head];
        int open = 0;
        int end = starts[variable + 1];
        visited += end - starts[variable];
        for (int k = starts[variable]; k < end; k++) {
          int state = clusterOf[adjacent[k]];
          open += state != ASSIGNED ? 1 : 0;
          if (state == UNSEEN) {
            clusterOf[adjacent[k]] = cluster;
            queue[tail++] = adjacent[k];
          }
        }
        occurrences[variable] = open;
        key += hashes.variables[2 * variable];
        check += hashes.variables[2 * variable + 1];
      }
      joined[cluster] = cluster;
      clusterEnds[cluster] = tail;
      variableCounts[cluster] = tail - start;
      clauseCounts[cluster] = 0;
      keys[2 * cluster] = key;
      keys[2 * cluster + 1] = check;
      cluster++;
    }
    clusters = cluster;
    steps += visited / 2;
  }

  /** Moves the satisfied clauses to the front of the range, and gives where the open ones go. */
  private int joinClusters(Component parent) {
    long[] literalHashes = hashes.literals;
    int satisfiedEnd = parent.clausesFrom;
    int open = 0;
    int visited = 0;
    for (int i = parent.clausesFrom; i < parent.clausesTo; i++) {
      int clause = clauses[i];
      int end = clause + words[clause];
      visited += words[clause];
      if (isSatisfied(clause, end)) {
        clauses[satisfiedEnd++] = clause;
        continue;
      }
      int root = Integer.MAX_VALUE;
      long key = 0;
      long check = 0;
      for (int k = clause + 1; k <= end; k++) {
        int literal = words[k];
        int cluster = clusterOf[variable(literal)];
        if (cluster != ASSIGNED) {
          occurrences[variable(literal)]++;
          key += literalHashes[2 * literal];
          check += literalHashes[2 * literal + 1];
          if (joined[cluster] != root) {
            root = join(root, rootIn(joined, cluster));
          }
        }
      }
      assert root != Integer.MAX_VALUE : "propagation has missed a false clause";
      keys[2 * root] += mix(key);
      keys[2 * root + 1] += mix(check);
      clauseCounts[root]++;
      openClauses[open] = clause;
      clusterOfClause[open++] = root;
    }
    openClauseCount = open;
    steps += 2L * visited;
    return satisfiedEnd;
  }

  private boolean isSatisfied(int clause, int end) {
    for (int k = clause + 1; k <= end; k++) {
      if (values[words[k]] == 1) {
        return true;
      }
    }
    return false;
  }

  /** The lower root wins, so a cluster always points to an earlier one. */
  private int join(int root, int other) {
    if (root == Integer.MAX_VALUE) {
      return other;
    }
    joined[Math.max(root, other)] = Math.min(root, other);
    return Math.min(root, other);
  }

  /** Points every cluster straight at its root, and adds its figures to the root's. */
  private void gatherClusters() {
    for (int cluster = 0; cluster < clusters; cluster++) {
      int root = joined[joined[cluster]];
      joined[cluster] = root;
      if (root != cluster) {
        variableCounts[root] += variableCounts[cluster];
        clauseCounts[root] += clauseCounts[cluster];
        keys[2 * root] += keys[2 * cluster];
        keys[2 * root + 1] += keys[2 * cluster + 1];
      }
    }
  }

  /** Gives each root its ranges. After: a root's variable count is where its variables go. */
  private void pushComponents(
      int variablesFrom, int clausesFrom, SearchListener listener, ComponentStack stack) {
    int nextVariable = variablesFrom;
    int nextClause = clausesFrom;
    for (int root = 0; root < clusters; root++) {
      if (joined[root] != root) {
        continue;
      }
      int size = variableCounts[root];
      if (size == 1) {
        listener.free(queue[clusterEnds[root] - 1]);
      } else if (!listener.recall(keys[2 * root], keys[2 * root + 1])) {
        Component child = stack.push();
        child.variablesFrom = nextVariable;
        child.variablesTo = nextVariable + size;
        child.clausesFrom = nextClause;
        child.clausesTo = nextClause + clauseCounts[root];
        child.key = keys[2 * root];
        child.check = keys[2 * root + 1];
      }
      steps += size == 1 ? 2 : 30;
      variableCounts[root] = nextVariable;
      clauseCursors[root] = nextClause;
      nextVariable += size;
      nextClause += clauseCounts[root];
    }
  }

  private void distribute() {
    for (int cluster = 0, head = 0; cluster < clusters; cluster++) {
      int cursor = variableCounts[joined[cluster]];
      while (head < clusterEnds[cluster]) {
        variables[cursor++] = queue[head++];
      }
      variableCounts[joined[cluster]] = cursor;
    }
    for (int i = 0; i < openClauseCount; i++) {
      clauses[clauseCursors[joined[clusterOfClause[i]]]++] = openClauses[i];
    }
  }
}
