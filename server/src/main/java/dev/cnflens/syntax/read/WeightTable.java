package dev.cnflens.syntax.read;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Weight;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Erasure;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseProblem.Kind;
import dev.cnflens.syntax.ParseProblem.Repair;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns weight lines into each variable's pair of weights, and says what it had to assume. */
final class WeightTable {
  private static final Rational HALF = Rational.of(1, 2);

  /** Spelling out Cachet's convention takes two lines a variable. */
  private static final int MOST_VARIABLES_SPELLED_OUT = 100_000;

  /** A count can be as long as all weights together, and a number has at most 2^31 bits. */
  private static final long MOST_BITS = 1L << 28;

  private record Given(Rational weight, Span line) {}

  private final String text;
  private final Formula formula;
  private final int variables;
  private final IntPredicate isShown;
  private final List<ParseProblem> problems;
  private final Map<Integer, Given> byLiteral = new LinkedHashMap<>();

  /** Cachet's or WAPS's {@code w} lines, under which a variable's two weights add up to 1. */
  private final List<Span> probabilityLines = new ArrayList<>();

  private boolean isWaps;
  private final Set<Span> linesOf2020 = new HashSet<>();
  private boolean hasCompetitionLines;
  private @Nullable Set<Integer> units;

  WeightTable(String text, Formula formula, IntPredicate isShown, List<ParseProblem> problems) {
    this.text = text;
    this.formula = formula;
    variables = formula.ownVariables();
    this.isShown = isShown;
    this.problems = problems;
  }

  /** Reads {@code LITERAL WEIGHT 0}. */
  void readCompetitionLine(Span line, Words words) {
    hasCompetitionLines = true;
    int literal = readLiteral(line, words);
    if (literal != 0) {
      readWeight(line, words).ifPresent(weight -> put(literal, weight, line));
    }
  }

  /** Reads {@code LITERAL WEIGHT 0} of the 2020 format, where a literal without a line weighs 1. */
  void read2020Line(Span line, Words words) {
    linesOf2020.add(line);
    readCompetitionLine(line, words);
  }

  /** Reads {@code VARIABLE P}. */
  void readCachetLine(Span line, Words words) {
    probabilityLines.add(line);
    int variable = readLiteral(line, words);
    Optional<Rational> read = variable == 0 ? Optional.empty() : readWeight(line, words);
    if (read.isEmpty()) {
      return;
    }
    Rational p = read.get();
    boolean unweighted = p.add(Rational.ONE).signum() == 0;
    if (!(unweighted || isProbability(p))) {
      ambiguous(line, "A \"w\" line takes a variable and a weight from 0 to 1, or -1.");
    } else if (put(variable, unweighted ? Rational.ONE : p, line)) {
      put(-variable, unweighted ? Rational.ONE : complement(p), line);
    }
  }

  /** Reads {@code LITERAL WEIGHT}. */
  void readWapsLine(Span line, Words words) {
    isWaps = true;
    probabilityLines.add(line);
    int literal = readLiteral(line, words);
    Optional<Rational> weight = literal == 0 ? Optional.empty() : readWeight(line, words);
    if (weight.filter(w -> w.signum() < 0).isPresent()) {
      ambiguous(line, "A \"w\" line for a literal takes a weight of 0 or more.");
    } else {
      weight.ifPresent(w -> put(literal, w, line));
    }
  }

  /** The literal of a line, or 0 if the line is wrong or its variable is not shown. */
  private int readLiteral(Span line, Words words) {
    long literal = Numerals.whole(words.next()).orElse(0);
    if (literal == 0) {
      ambiguous(line, "Expected a literal and its weight.");
      return 0;
    }
    if (Math.abs(literal) > variables) {
      problems.add(QuestionReader.unknownVariable(words.span(), Math.abs(literal), variables));
      return 0;
    }
    return isShown.test((int) Math.abs(literal)) ? (int) literal : 0;
  }

  private Optional<Rational> readWeight(Span line, Words words) {
    Span written = words.rest();
    Optional<Rational> weight = Numerals.rational(words.next());
    if (weight.isPresent() && words.endsAfterOptionalZero()) {
      return weight;
    }
    String found = written.in(text);
    if (isComplex(found)) {
      problems.add(complexWeights(line));
    } else {
      ambiguous(
          line,
          "Expected one weight, such as 0.4, 2.5e-1 or 3/5, but found "
              + (found.isEmpty() ? "none" : Wording.quote(found))
              + ".");
    }
    return Optional.empty();
  }

  /** {@code 1+2i}, {@code 1 + 2i} or a real and an imaginary part before the closing 0. */
  static boolean isComplex(String weight) {
    return weight.matches("[-+\\d.eE/ \\t(]*[\\d+-] ?\\*?[ij]\\)?([ \\t]+0)?")
        || weight.matches("([-+]?[\\d.][-+\\d.eE/]*[ \\t]+){2}0");
  }

  private boolean put(int literal, Rational weight, Span line) {
    Given earlier = byLiteral.putIfAbsent(literal, new Given(weight, line));
    if (earlier == null || earlier.weight.equals(weight)) {
      return true;
    }
    ambiguous(
        line,
        "Literal "
            + literal
            + " has two weights that disagree, "
            + Numerals.spell(earlier.weight)
            + " and "
            + Numerals.spell(weight)
            + ".");
    return false;
  }

  /** The weights of the variables that have a line. */
  Map<Integer, Weight> weights() {
    Map<Integer, Weight> weights = new HashMap<>();
    long bits = 0;
    for (Map.Entry<Integer, Given> entry : byLiteral.entrySet()) {
      int literal = entry.getKey();
      Rational own = entry.getValue().weight;
      bits += own.numerator().bitLength() + own.denominator().bitLength();
      if (bits > MOST_BITS) {
        String cause =
            "Up to this line the weights have over 80 million digits, written out in full.";
        problems.add(
            new ParseProblem(
                Kind.UNSUPPORTED,
                entry.getValue().line,
                cause + " That is too many to count with."));
        break;
      }
      Given given = byLiteral.get(-literal);
      Rational other = given == null ? assumeOpposite(literal, entry.getValue()) : given.weight;
      Weight weight = literal > 0 ? new Weight(own, other) : new Weight(other, own);
      if (given == null || literal > 0) {
        weights.put(Math.abs(literal), isWaps ? normalised(weight, entry.getValue().line) : weight);
      }
    }
    if (!probabilityLines.isEmpty()) {
      explainProbabilities(weights);
    }
    return weights;
  }

  /** WAPS scales each pair. It ends no line in 0, and the tools that do leave the pair as it is. */
  private Weight normalised(Weight weight, Span line) {
    Rational sum = weight.positive().add(weight.negative());
    if (sum.equals(Rational.ONE)) {
      return weight;
    }
    if (sum.signum() == 0 || line.in(text).matches("\\S+\\h+\\S+\\h+\\S+\\h+0\\b.*")) {
      ambiguous(
          line,
          "This variable's weights do not add up to 1. To take them as they are, write \"c p"
              + " weight\" in place of \"w\".");
      return weight;
    }
    return new Weight(weight.positive().divide(sum), weight.negative().divide(sum));
  }

  /** The weight of a variable without a line. */
  Weight defaultWeight() {
    return probabilityLines.isEmpty() ? Weight.ONE : new Weight(HALF, HALF);
  }

  /** The weight of the opposite of a literal, for which the file has no line. */
  private Rational assumeOpposite(int literal, Given given) {
    String missing = "Literal " + -literal + " has no weight";
    if (linesOf2020.contains(given.line)) {
      noteAssumption(
          given, missing + ", so in the 2020 format it weighs 1.", "w " + -literal + " 1 0");
      return Rational.ONE;
    }
    if (isWaps && isProbability(given.weight)) {
      return complement(given.weight);
    }
    if (isProbability(given.weight)) {
      Rational other = complement(given.weight);
      String sum = "1 - " + Numerals.spell(given.weight) + " = " + Numerals.spell(other);
      noteAssumption(given, missing + ", so it weighs " + sum + ".", weightLine(-literal, other));
      return other;
    }
    if (!units().contains(literal)) {
      ambiguous(given.line, missing + ", and 1 - w applies only to a weight from 0 to 1.");
    }
    // No model has the opposite literal, so any weight gives the same count.
    return Rational.ZERO;
  }

  private void noteAssumption(Given given, String message, String line) {
    Supplier<List<Edit>> insertion =
        () -> List.of(Edit.insert(given.line.end(), Characters.terminator(text) + line));
    problems.add(
        new ParseProblem(
            Kind.ASSUMED_WEIGHT, given.line, message, new Repair("Add " + line, insertion)));
  }

  /** The literals of the unit clauses. */
  private Set<Integer> units() {
    if (units == null) {
      units = new HashSet<>();
      for (int index = 0; index < formula.clauseCount(); index++) {
        Clause clause = formula.clause(index);
        if (clause.size() == 1) {
          units.add(clause.literal(0));
        }
      }
    }
    return units;
  }

  private void explainProbabilities(Map<Integer, Weight> weights) {
    Span first = probabilityLines.get(0);
    if (hasCompetitionLines) {
      ambiguous(first, "The file mixes \"w\" and \"c p weight\" lines, whose defaults differ.");
      return;
    }
    Repair repair =
        variables > MOST_VARIABLES_SPELLED_OUT
            ? null
            : new Repair("Rewrite as \"c p weight\" lines", () -> spellOut(weights));
    String message =
        (isWaps
                ? "These are WAPS's weights: each variable's two are scaled to add up to 1, and are both 0.5"
                : "These are Cachet's weights: P and 1 - P, both 1 for -1, and both 0.5")
            + " for a variable without a line. Most other solvers refuse \"w\" lines.";
    problems.add(new ParseProblem(Kind.ASSUMED_WEIGHT, first, message, repair));
  }

  private List<Edit> spellOut(Map<Integer, Weight> weights) {
    List<String> lines = new ArrayList<>();
    for (int variable = 1; variable <= variables; variable++) {
      if (isShown.test(variable)) {
        Weight weight = weights.getOrDefault(variable, defaultWeight());
        lines.add(weightLine(variable, weight.positive()));
        lines.add(weightLine(-variable, weight.negative()));
      }
    }
    List<Edit> edits = new ArrayList<>();
    edits.add(new Edit(probabilityLines.get(0), String.join(Characters.terminator(text), lines)));
    for (Span line : probabilityLines.subList(1, probabilityLines.size())) {
      edits.add(Erasure.of(text, line));
    }
    return edits;
  }

  static ParseProblem complexWeights(Span line) {
    return new ParseProblem(Kind.UNSUPPORTED, line, "Complex weights are not supported.");
  }

  private static String weightLine(int literal, Rational weight) {
    return "c p weight " + literal + " " + Numerals.spell(weight) + " 0";
  }

  private static boolean isProbability(Rational weight) {
    return weight.signum() >= 0 && complement(weight).signum() >= 0;
  }

  private static Rational complement(Rational weight) {
    return Rational.ONE.subtract(weight);
  }

  private void ambiguous(Span line, String cause) {
    problems.add(
        new ParseProblem(Kind.AMBIGUOUS, line, cause + " The weighted count is ambiguous."));
  }
}
