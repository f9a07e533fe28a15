package dev.cnflens.formula;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Some constraints of a formula, as a formula of their own over just their variables. Variables and
 * constraints keep their order. A name that ends in {@code InWhole} converts to the numbering of
 * the whole formula, and one that ends in {@code InPart} from it.
 */
public final class Part {
  private final Formula whole;
  private final Formula formula;

  /** By variable − 1 and by constraint: the whole formula's. Null if the part is the whole. */
  private final int @Nullable [] variables;

  private final int @Nullable [] constraints;

  private Part(Formula whole) {
    this.whole = whole;
    formula = whole;
    variables = null;
    constraints = null;
  }

  /**
   * Both lists rise.
   *
   * @param variables own variables, among them all that the constraints use
   * @param numbers for a variable of the whole formula: its place in that list, counted from 1
   */
  Part(Formula whole, int[] constraints, int[] variables, IntUnaryOperator numbers) {
    this.whole = whole;
    this.variables = variables;
    this.constraints = constraints;
    Formula.Builder builder = new Formula.Builder();
    for (int constraint : constraints) {
      builder.addConstraint(whole, constraint, numbers);
    }
    formula = builder.build(variables.length);
  }

  /** The whole formula, as it is. */
  public static Part whole(Formula formula) {
    return new Part(formula);
  }

  /** Of rising constraints, and rising own variables that include all that they use. */
  static Part of(Formula whole, int[] constraints, int[] variables) {
    int[] numbers = new int[variables.length == 0 ? 0 : variables[variables.length - 1] + 1];
    for (int i = 0; i < variables.length; i++) {
      numbers[variables[i]] = i + 1;
    }
    return new Part(whole, constraints, variables, variable -> numbers[variable]);
  }

  /** Of a few rising constraints, in time that does not grow with the whole formula. */
  public static Part of(Formula whole, int[] constraints) {
    IntList used = new IntList();
    Runs clauses = whole.constraints().clauses();
    for (int constraint : constraints) {
      for (int clause = clauses.start(constraint); clause < clauses.end(constraint); clause++) {
        for (int i = 0; i < whole.length(clause); i++) {
          if (!whole.isHelper(whole.literal(clause, i))) {
            used.add(Math.abs(whole.literal(clause, i)));
          }
        }
      }
    }
    int[] variables = Arrays.stream(used.toArray()).sorted().distinct().toArray();
    return new Part(whole, constraints, variables, variable -> placeIn(variables, variable, 1));
  }

  /** A question about the whole formula, asked of this part, with the factor 1. */
  public Question question(Question asked) {
    Map<Integer, Weight> weights = new HashMap<>();
    Set<Integer> shown = new HashSet<>();
    for (int v = 1; asked.type() != Question.Type.MC && v <= formula.ownVariables(); v++) {
      Weight weight = asked.weights().get(literalInWhole(v));
      if (weight != null) {
        weights.put(v, weight);
      }
      if (asked.shown().contains(literalInWhole(v))) {
        shown.add(v);
      }
    }
    return new Question(asked.type(), weights, asked.defaultWeight(), shown)
        .withNeutralHelpers(formula);
  }

  public Formula formula() {
    return formula;
  }

  /** Of one of the own variables, unless the part is the whole. */
  public int literalInWhole(int literal) {
    return variables == null ? literal : Integer.signum(literal) * variables[Math.abs(literal) - 1];
  }

  /** A negative number if the part lacks the variable. */
  public int variableInPart(int variable) {
    return variables == null ? variable : placeIn(variables, variable, 1);
  }

  /** The literals whose variables the part has. */
  public int[] literalsInPart(int[] literals) {
    return Arrays.stream(literals)
        .filter(literal -> variableInPart(Math.abs(literal)) > 0)
        .map(literal -> Integer.signum(literal) * variableInPart(Math.abs(literal)))
        .toArray();
  }

  public int constraintInWhole(int constraint) {
    return constraints == null ? constraint : constraints[constraint];
  }

  /** A negative number if the part lacks the constraint. */
  public int constraintInPart(int constraint) {
    return constraints == null ? constraint : placeIn(constraints, constraint, 0);
  }

  /** Those of a set of the whole formula's constraints that the part has. */
  public BitSet constraintsInPart(BitSet inWhole) {
    BitSet inPart = new BitSet();
    for (int constraint = formula.constraints().count() - 1; constraint >= 0; constraint--) {
      inPart.set(constraint, inWhole.get(constraintInWhole(constraint)));
    }
    return inPart;
  }

  public int[] roundsInWhole(int[] rounds) {
    return Arrays.stream(rounds).map(this::roundInWhole).toArray();
  }

  /** Sets the variables of the whole formula that are true in a model of the part. */
  public void copyToWhole(BitSet model, BitSet wholeModel) {
    model.stream().forEach(variable -> wholeModel.set(literalInWhole(variable)));
  }

  private int roundInWhole(int round) {
    Runs rounds = formula.constraints().rounds();
    int constraint = rounds.of(round);
    int pass = round - rounds.start(constraint);
    return whole.constraints().rounds().start(constraintInWhole(constraint)) + pass;
  }

  private static int placeIn(int[] list, int item, int first) {
    int place = Arrays.binarySearch(list, item);
    return place < 0 ? -1 : first + place;
  }
}
