package dev.cnflens.count.circuit;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.cnflens.arithmetic.Products;
import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.plan.Compilation;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.Scale;
import dev.cnflens.count.problem.Translation;
import dev.cnflens.count.search.Circuit;
import dev.cnflens.count.simplify.Reduction;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.IntList;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import dev.cnflens.query.Coin;
import dev.cnflens.query.ModelSampler;
import dev.cnflens.sat.Literals;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A circuit, read in the terms of the formula and question that it was compiled for: DIMACS
 * variables and exact answers. A shown variable may be in the circuit, equal to one that is, fixed,
 * in no clause at all, or lost to elimination. Any thread may ask.
 */
public final class CompiledFormula {
  /** The marginals may take this much memory beyond that of the circuit. */
  private static final long MARGINALS_ALLOWANCE = 32 << 20;

  private final Formula formula;

  /**
   * An assumption on a variable that is in no clause stands here as a weight of 0, and one against
   * a fixed variable as the factor 0.
   */
  private final Question question;

  private final CountingInstance source;
  private final Reduction reduction;
  private final Circuit circuit;
  private final Scale scale;
  private final Rational total;

  /** 0 if the marginals would be too large. Each variable then takes a pass of its own. */
  private final long marginalBytes;

  /** Two threads may both work them out, so that neither has to wait. */
  private volatile @Nullable Marginals marginals;

  /** The source is the translation of the formula and the question, before simplification. */
  public CompiledFormula(
      Formula formula,
      Question question,
      CountingInstance source,
      Compilation compilation,
      Budget budget) {
    this(formula, question, source, compilation, source.scale(), budget);
  }

  private CompiledFormula(
      Formula formula,
      Question question,
      CountingInstance source,
      Compilation compilation,
      Scale scale,
      Budget budget) {
    this.formula = formula;
    this.question = question;
    this.source = source;
    this.scale = scale;
    reduction = compilation.reduction();
    circuit = compilation.circuit();
    total = scaled(scale, circuit.total(), budget);
    long bytes = Marginals.bytesFor(circuit);
    marginalBytes = bytes <= circuit.bytes() + MARGINALS_ALLOWANCE ? bytes : 0;
  }

  public Rational total() {
    return total;
  }

  public long circuitBytes() {
    return circuit.bytes();
  }

  /** About what it holds besides the circuit, once every figure has been asked for. */
  public long otherBytes() {
    return marginalBytes + 8 * source.cnf().size();
  }

  /** Whether a variable is shown and has not been lost, so that its figures are at hand. */
  public boolean knows(int name) {
    int variable = source.variableNamed(name);
    return question.isShown(name) && (variable < 0 || !reduction.isLost(variable));
  }

  /** The same with unit clauses added. Before: it {@link #knows} each of their variables. */
  public CompiledFormula assuming(int[] literals, Budget budget) {
    IntList images = new IntList();
    IntList unused = new IntList();
    boolean possible = true;
    for (int literal : literals) {
      if (isUnused(Math.abs(literal))) {
        unused.add(literal);
      } else if (image(literal) >= 0) {
        images.add(image(literal));
      } else {
        possible &= image(literal) == Reduction.TRUE;
      }
    }
    Question narrowed = possible ? requiring(unused.toArray()) : question.withFactor(Rational.ZERO);
    Scale narrowedScale =
        unused.isEmpty() ? scale : Translation.of(formula, narrowed, budget).scale();
    return new CompiledFormula(
        formula,
        narrowed,
        source,
        new Compilation(reduction, circuit.conditioned(images.toArray(), budget)),
        possible ? narrowedScale : new Scale(ZERO, ONE),
        budget);
  }

  /** The part of the total in which a variable is true. Before: it {@link #knows} that one. */
  public Rational whenTrue(int name, Budget budget) {
    if (isUnused(name)) {
      Weight weight = question.weight(name);
      Rational both = weight.positive().add(weight.negative());
      return both.signum() != 0
          ? total.multiply(weight.positive().divide(both))
          : assuming(new int[] {name}, budget).total();
    }
    int image = image(name);
    if (image < 0) {
      return image == Reduction.TRUE ? total : Rational.ZERO;
    }
    if (marginalBytes == 0) {
      return scaled(scale, circuit.assuming(new int[] {image}, budget), budget);
    }
    BigInteger positive = marginals(budget).whenTrue(Literals.variable(image));
    return scaled(
        scale, Literals.isPositive(image) ? positive : circuit.total().subtract(positive), budget);
  }

  /**
   * The share of the total, from 0 to 1, of each variable that it {@link #knows}. Before: no weight
   * is negative, and the total is above 0.
   */
  public IntToDoubleFunction shares(Budget budget) {
    double[] literals = Probabilities.of(circuit, budget);
    return name -> {
      if (isUnused(name)) {
        Weight weight = question.weight(name);
        return share(weight.positive(), weight.positive().add(weight.negative()));
      }
      int image = image(name);
      return image >= 0 ? Math.min(1, literals[image]) : image == Reduction.TRUE ? 1 : 0;
    };
  }

  /** A quotient as a double, however large its terms are. */
  public static double share(Rational part, Rational whole) {
    return Probabilities.ratio(
        part.numerator().multiply(whole.denominator()),
        part.denominator().multiply(whole.numerator()));
  }

  /**
   * Draws by weight. A sample holds the true ones of the variables that it {@link #knows}. Before:
   * no weight is negative, and the total is above 0.
   */
  public ModelSampler sampler() {
    CircuitSampler walks = new CircuitSampler(circuit);
    int[] known = IntStream.rangeClosed(1, formula.variables()).filter(this::knows).toArray();
    int[] images = IntStream.of(known).map(v -> isUnused(v) ? Literals.NONE : image(v)).toArray();
    return (random, budget) -> {
      BitSet literals = walks.next(random, budget);
      BitSet model = new BitSet();
      budget.spend(known.length);
      for (int i = 0; i < known.length; i++) {
        if (images[i] == Literals.NONE
            ? Coin.of(question.weight(known[i])).toss(random)
            : images[i] == Reduction.TRUE || (images[i] >= 0 && literals.get(images[i]))) {
          model.set(known[i]);
        }
      }
      return model;
    };
  }

  /**
   * Among the assignments that count towards the total, one with the highest product of other
   * weights, as the true ones of the variables that it {@link #knows}. Before: the total is above
   * 0, no weight of the question is negative, and it knows each variable that has a new weight.
   *
   * @param weights by variable, all above 0; any other variable weighs 1 either way
   */
  public BitSet heaviest(Map<Integer, Weight> weights, Budget budget) {
    HeaviestAssignment search = new HeaviestAssignment(circuit);
    weights.forEach(
        (name, weight) -> {
          if (!isUnused(name) && image(name) >= 0) {
            search.weigh(image(name), weight.positive().divide(weight.negative()));
          }
        });
    BitSet literals = search.find(budget);
    BitSet model = new BitSet();
    budget.spend(formula.variables());
    for (int name = 1; name <= formula.variables(); name++) {
      if (knows(name) && isUnused(name)) {
        model.set(name, prefersTrue(question.weight(name), weights.getOrDefault(name, Weight.ONE)));
      } else if (knows(name)) {
        int image = image(name);
        model.set(name, image == Reduction.TRUE || (image >= 0 && literals.get(image)));
      }
    }
    return model;
  }

  private static boolean prefersTrue(Weight own, Weight other) {
    return own.negative().signum() == 0
        || (own.positive().signum() != 0 && other.positive().compareTo(other.negative()) > 0);
  }

  private Marginals marginals(Budget budget) {
    Marginals known = marginals;
    if (known == null) {
      known = new Marginals(circuit, budget);
      marginals = known;
    }
    return known;
  }

  /** The question in which the negations of these literals weigh 0. */
  private Question requiring(int[] literals) {
    if (literals.length == 0) {
      return question;
    }
    Map<Integer, Weight> weights = new HashMap<>(question.weights());
    for (int literal : literals) {
      Weight old = weights.getOrDefault(Math.abs(literal), question.defaultWeight());
      weights.put(
          Math.abs(literal),
          literal > 0
              ? new Weight(old.positive(), Rational.ZERO)
              : new Weight(Rational.ZERO, old.negative()));
    }
    Question.Type type = Question.Type.of(true, question.type().isProjected());
    return new Question(type, weights, question.defaultWeight(), question.shown())
        .withFactor(question.factor());
  }

  private boolean isUnused(int name) {
    return source.variableNamed(name) < 0;
  }

  private int image(int literal) {
    return reduction.image(Literals.withSignOf(literal, source.variableNamed(Math.abs(literal))));
  }

  private Rational scaled(Scale by, BigInteger part, Budget budget) {
    return by.apply(Products.multiply(part, reduction.problem().factor(), budget), budget);
  }
}
