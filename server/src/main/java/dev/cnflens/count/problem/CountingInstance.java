package dev.cnflens.count.problem;

import static java.math.BigInteger.ONE;

import dev.cnflens.arithmetic.Products;
import dev.cnflens.budget.Budget;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Literals;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the engine counts: over the assignments to the shown variables that extend to a model, the
 * sum of the products of their literals' integer weights. A plain count shows every variable and
 * weighs every literal 1. The literals of a hidden variable weigh 1.
 */
public final class CountingInstance {
  private final Cnf cnf;
  private final int[] names;
  private final BigInteger[] weights;
  private final Role[] roles;
  private final Scale scale;
  private final BigInteger factor;
  private final boolean weighted;
  private final boolean projected;
  private final boolean needsProjection;
  private final @Nullable ExtensionStack extensionStack;

  CountingInstance(
      Cnf cnf, int[] names, BigInteger[] weights, Role[] roles, Scale scale, BigInteger factor) {
    this(cnf, names, weights, roles, scale, factor, null);
  }

  CountingInstance(
      Cnf cnf,
      int[] names,
      BigInteger[] weights,
      Role[] roles,
      Scale scale,
      BigInteger factor,
      @Nullable ExtensionStack extensionStack) {
    this.extensionStack = extensionStack;
    this.cnf = cnf;
    this.names = names;
    this.weights = weights;
    this.roles = roles;
    this.scale = scale;
    this.factor = factor;
    boolean anyWeight = false;
    boolean anyHidden = false;
    boolean anyUndetermined = false;
    for (int variable = 0; variable < names.length; variable++) {
      assert !isHidden(variable) || !isWeighted(variable) : "a hidden variable has no weight";
      anyWeight |= isWeighted(variable);
      anyHidden |= isHidden(variable);
      anyUndetermined |= roles[variable] == Role.HIDDEN;
    }
    weighted = anyWeight;
    projected = anyHidden;
    needsProjection = anyUndetermined;
  }

  public Cnf cnf() {
    return cnf;
  }

  public int variables() {
    return names.length;
  }

  /** A variable's DIMACS number. Names rise with variables. */
  public int name(int variable) {
    return names[variable];
  }

  /** The variable of a name, or a negative number if the problem has none. */
  public int variableNamed(int name) {
    return Arrays.binarySearch(names, name);
  }

  public Scale scale() {
    return scale;
  }

  /** What simplification has taken out: times this, the count is that of the original problem. */
  public BigInteger factor() {
    return factor;
  }

  public Role role(int variable) {
    return roles[variable];
  }

  /** Whether a variable is not shown. The shown ones may still determine it. */
  public boolean isHidden(int variable) {
    return roles[variable] != Role.SHOWN;
  }

  public int shownVariables() {
    return (int) Arrays.stream(roles).filter(role -> role == Role.SHOWN).count();
  }

  /** A copy of the roles, by variable. */
  public Role[] roles() {
    return roles.clone();
  }

  /**
   * Whether the shown variables may fail to determine some other one. If not, the count is the sum
   * over all models, as if every variable were shown.
   */
  public boolean needsProjection() {
    return needsProjection;
  }

  /** Whether any variable is not shown. */
  public boolean isProjected() {
    return projected;
  }

  public boolean isWeighted() {
    return weighted;
  }

  public boolean isWeighted(int variable) {
    return !weights[Literals.positive(variable)].equals(ONE)
        || !weights[Literals.negative(variable)].equals(ONE);
  }

  public boolean hasNegativeWeight() {
    for (int literal = 0; weighted && literal < weights.length; literal++) {
      if (weights[literal].signum() < 0) {
        return true;
      }
    }
    return false;
  }

  public BigInteger weight(int literal) {
    return weights[literal];
  }

  /** What a variable multiplies the count by when no clause constrains it. */
  public BigInteger freeWeight(int variable) {
    if (isHidden(variable)) {
      return ONE;
    }
    return weighted
        ? weights[Literals.positive(variable)].add(weights[Literals.negative(variable)])
        : BigInteger.TWO;
  }

  /** The part of this problem in which some literals are true. */
  public CountingInstance assuming(int[] literals) {
    int[][] clauses = Arrays.copyOf(cnf.clauses(), cnf.clauses().length + literals.length);
    for (int i = 0; i < literals.length; i++) {
      clauses[cnf.clauses().length + i] = new int[] {literals[i]};
    }
    return new CountingInstance(
        new Cnf(names.length, clauses), names, weights, roles, scale, factor);
  }

  /** This problem with more clauses. */
  public CountingInstance with(List<int[]> more) {
    int[][] clauses = Stream.concat(Stream.of(cnf.clauses()), more.stream()).toArray(int[][]::new);
    return new CountingInstance(
        new Cnf(names.length, clauses), names, weights, roles, scale, factor);
  }

  /**
   * The same question about some variables and some clauses on them alone, with a factor of 1.
   * Without the other clauses, no hidden variable is known to be determined.
   *
   * @param variables rising
   */
  public CountingInstance part(int[] variables, int[][] clauses) {
    int[] partNames = new int[variables.length];
    BigInteger[] partWeights = new BigInteger[2 * variables.length];
    Role[] partRoles = new Role[variables.length];
    for (int i = 0; i < variables.length; i++) {
      partNames[i] = names[variables[i]];
      partRoles[i] = isHidden(variables[i]) ? Role.HIDDEN : Role.SHOWN;
      System.arraycopy(weights, 2 * variables[i], partWeights, 2 * i, 2);
    }
    int[][] renumbered = new int[clauses.length][];
    for (int index = 0; index < clauses.length; index++) {
      int[] clause = clauses[index].clone();
      for (int i = 0; i < clause.length; i++) {
        int variable = Arrays.binarySearch(variables, Literals.variable(clause[i]));
        clause[i] = Literals.onVariable(clause[i], variable);
      }
      renumbered[index] = clause;
    }
    return new CountingInstance(
        new Cnf(variables.length, renumbered), partNames, partWeights, partRoles, scale, ONE);
  }

  /**
   * This instance, with the record that it was made of {@code source} by retiring these variables,
   * by dropping free ones, and by changes that keep the models.
   */
  public CountingInstance simplifiedFrom(
      CountingInstance source, List<ExtensionStack.Entry> retired) {
    if (source.extensionStack == null || source.needsProjection) {
      return this;
    }
    ExtensionStack stack = new ExtensionStack(source.extensionStack, source.names, retired);
    return new CountingInstance(cnf, names, weights, roles, scale, factor, stack);
  }

  /** Null unless every step from the formula to this instance has left its record. */
  @Nullable ExtensionStack extensionStack() {
    return extensionStack;
  }

  /** A copy of the weights, by literal. */
  public BigInteger[] weights() {
    return weights.clone();
  }

  /**
   * The same question about other clauses, which leave out some variables. The rest are renumbered.
   *
   * @param kept the variables that stay, rising
   * @param removed what the variables left out multiply the count by
   */
  public CountingInstance rewritten(
      int[][] clauses,
      int[] kept,
      BigInteger[] newWeights,
      Role[] newRoles,
      BigInteger removed,
      Budget budget) {
    int[] renumbered = new int[names.length];
    int[] keptNames = new int[kept.length];
    BigInteger[] keptWeights = new BigInteger[2 * kept.length];
    Role[] keptRoles = new Role[kept.length];
    for (int variable = 0; variable < kept.length; variable++) {
      renumbered[kept[variable]] = variable;
      keptNames[variable] = names[kept[variable]];
      keptRoles[variable] = newRoles[kept[variable]];
      System.arraycopy(newWeights, 2 * kept[variable], keptWeights, 2 * variable, 2);
    }
    int[][] keptClauses = new int[clauses.length][];
    for (int index = 0; index < clauses.length; index++) {
      int[] clause = clauses[index].clone();
      for (int i = 0; i < clause.length; i++) {
        clause[i] = Literals.onVariable(clause[i], renumbered[Literals.variable(clause[i])]);
      }
      keptClauses[index] = clause;
    }
    Cnf rest = new Cnf(kept.length, keptClauses);
    return new CountingInstance(
        rest, keptNames, keptWeights, keptRoles, scale, Products.multiply(factor, removed, budget));
  }
}
