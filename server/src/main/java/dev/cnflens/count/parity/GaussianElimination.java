package dev.cnflens.count.parity;

import static dev.cnflens.sat.Literals.variable;
import static java.math.BigInteger.ONE;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.CountEvent;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.MutableCount;
import dev.cnflens.count.problem.Role;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.parity.Chains;
import dev.cnflens.sat.parity.EchelonForm;
import dev.cnflens.sat.parity.LinearSystem;
import dev.cnflens.sat.parity.Parity;
import dev.cnflens.sat.parity.ParityClauses;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Solves the XOR constraints of an instance as linear equations modulo 2.
 *
 * <p>A row can be dropped with its pivot if no other clause has that variable and its literals
 * weigh the same: whatever the rest is, exactly one of its values fits. Under projection the pivot
 * must be hidden, or the row must have no hidden variable. So a plain system vanishes and leaves
 * 2^(n − rank). Beside other clauses or weights, what stays is the rows that tie their variables.
 *
 * <p>Those rows are written as clauses again, with the dropped variables as helpers. A connected
 * system is replaced only if that makes it smaller, since elimination can fill a sparse one.
 */
public final class GaussianElimination {
  /** The kinds of variable, in the order in which they become pivots. */
  private enum Kind {
    HIDDEN_AND_FREE,
    HIDDEN,
    SHOWN_AND_FREE,
    SHOWN
  }

  private final CountingInstance problem;
  private final Budget budget;
  private final List<int[]> clauses = new ArrayList<>();
  private final BitSet inOtherClauses;
  private final BitSet dropped = new BitSet();
  private final BigInteger[] weights;
  private final Role[] roles;
  private final MutableCount factor = new MutableCount();
  private boolean hasChanged;

  private GaussianElimination(CountingInstance problem, ParityClauses found, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    weights = problem.weights();
    roles = problem.roles();
    assert !Arrays.asList(roles).contains(Role.DETERMINED) : "what determines it may be dropped";
    inOtherClauses = found.addOthersTo(clauses);
  }

  /**
   * An instance with the same answer: a smaller one, or this one.
   *
   * <p>Among plain clauses a few XOR gates are left to the simplifier, whose record of what it has
   * removed serves later edits. A {@code document} with rules or XOR lines is always looked at.
   */
  public static CountingInstance run(
      CountingInstance problem, Formula document, Consumer<CountEvent> trace, Budget budget) {
    ParityClauses found = new ParityClauses(problem.cnf(), budget);
    int clauses = problem.cnf().clauses().length;
    boolean isPlain = document.constraints().arePlain();
    if (found.longOnes <= (isPlain ? clauses / 2 : 0)) {
      return problem;
    }
    GaussianElimination elimination = new GaussianElimination(problem, found, budget);
    elimination.solve(found.parities);
    if (!elimination.hasChanged || (isPlain && !elimination.gainsMuch())) {
      return problem;
    }
    String removed = CountEvent.grouped(elimination.dropped.cardinality());
    trace.accept(new CountEvent.Remark("Gaussian elimination removes " + removed + " variables"));
    return elimination.result();
  }

  private void solve(List<Parity> parities) {
    budget.spend(4 * problem.cnf().size());
    for (LinearSystem system : LinearSystem.of(parities, problem.variables(), this::mayLink)) {
      if (replace(system)) {
        hasChanged = true;
      } else {
        system.addClausesTo(clauses);
      }
    }
  }

  private boolean mayLink(int variable) {
    return kind(variable) == (problem.isProjected() ? Kind.HIDDEN_AND_FREE : Kind.SHOWN_AND_FREE);
  }

  private Kind kind(int variable) {
    int positive = Literals.positive(variable);
    boolean isFree =
        !inOtherClauses.get(variable)
            && problem.weight(positive).equals(problem.weight(Literals.not(positive)));
    if (problem.isHidden(variable)) {
      return isFree ? Kind.HIDDEN_AND_FREE : Kind.HIDDEN;
    }
    return isFree ? Kind.SHOWN_AND_FREE : Kind.SHOWN;
  }

  /** Adds the clauses of what elimination leaves of a system, unless that is no gain. */
  private boolean replace(LinearSystem system) {
    int[] columns = system.columns(Comparator.comparing(this::kind));
    EchelonForm form = system.echelonForm(columns, budget).orElse(null);
    if (form == null) {
      return false;
    } else if (form.isContradictory()) {
      clauses.add(new int[0]);
      return true;
    }
    IntList eliminated = new IntList();
    Arrays.stream(system.links()).forEach(eliminated::add);
    List<Parity> left = new ArrayList<>();
    int from = 0;
    for (Kind kind : Kind.values()) {
      int to = from + (int) Arrays.stream(columns).filter(v -> kind(v) == kind).count();
      if (kind == Kind.HIDDEN_AND_FREE || kind == Kind.SHOWN_AND_FREE) {
        Arrays.stream(form.pivots(from, to)).forEach(eliminated::add);
      } else {
        left.addAll(form.rows(from, to, system.size()));
      }
      from = to;
    }
    if (!system.isLargerThan(left, eliminated.size())) {
      return false;
    }
    int helpers = left.stream().mapToInt(Chains::helpers).sum();
    IntList spare = eliminate(eliminated.toArray(), helpers);
    left.forEach(row -> Chains.split(row, spare).forEach(link -> link.addClausesTo(clauses)));
    return true;
  }

  /**
   * Accounts for variables that have one value in each model. The highest so many stay, to serve as
   * helpers, and are given in falling order.
   */
  private IntList eliminate(int[] variables, int helpers) {
    Arrays.sort(variables);
    IntList spare = new IntList();
    for (int i = variables.length - 1; i >= 0; i--) {
      int variable = variables[i];
      factor.multiply(weights[Literals.positive(variable)]);
      if (spare.size() < helpers) {
        spare.add(variable);
        weights[Literals.positive(variable)] = ONE;
        weights[Literals.negative(variable)] = ONE;
        roles[variable] = problem.isProjected() ? Role.HIDDEN : Role.SHOWN;
      } else {
        dropped.set(variable);
      }
    }
    return spare;
  }

  /** A contradiction, or a tenth of the variables. */
  private boolean gainsMuch() {
    return 10L * dropped.cardinality() >= problem.variables()
        || clauses.stream().anyMatch(clause -> clause.length == 0);
  }

  private CountingInstance result() {
    int[] kept = IntStream.range(0, problem.variables()).filter(v -> !dropped.get(v)).toArray();
    return problem.rewritten(
        clauses.toArray(new int[0][]), kept, weights, roles, factor.value(budget), budget);
  }
}
