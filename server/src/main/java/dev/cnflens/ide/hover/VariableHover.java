package dev.cnflens.ide.hover;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.navigation.Mention;
import dev.cnflens.ide.numbers.HumanNumbers;
import dev.cnflens.query.VariableFacts;
import dev.cnflens.query.VariableState;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How a variable is used, and how often it is true under the file's own question and in #SAT. */
record VariableHover(Snapshot snapshot, Mention mention, Figures figures, Markup markup) {
  private static final int MOST_TIES_NAMED = 5;

  String text() {
    String heading =
        markup.strong("Variable " + mention.variable())
            + notation().name(mention.variable()).map(name -> " " + markup.code(name)).orElse("");
    if (!snapshot.reading().isCountable()) {
      return heading;
    }
    List<String> facts = new ArrayList<>();
    facts.add(occurrences());
    Question question = snapshot.reading().question().orElse(Question.PLAIN);
    facts.addAll(factsUnder(question));
    facts.add(question.type() == Question.Type.MC ? truth() : "In the plain count: " + truth());
    ties().ifPresent(facts::add);
    return heading + "\n\n- " + String.join("\n- ", facts);
  }

  private String occurrences() {
    int positive = snapshot.clauses().occurrences(mention.variable()).length;
    int negative = snapshot.clauses().occurrences(-mention.variable()).length;
    List<String> parts = new ArrayList<>();
    if (positive + negative > 0) {
      parts.add(positive + " positive, " + negative + " negative");
    }
    long rules = snapshot.constraints().compound().stream().filter(this::restricts).count();
    if (rules > 0) {
      parts.add("in " + HumanNumbers.count(rules, notation().noun()));
    }
    return parts.isEmpty()
        ? "In no " + notation().noun() + ": it is unused, and doubles the count"
        : "Occurrences: " + String.join(", and ", parts);
  }

  private boolean restricts(int constraint) {
    return snapshot
        .formula()
        .literalsOfConstraint(constraint)
        .anyMatch(literal -> Math.abs(literal) == mention.variable());
  }

  /** The share of #SAT, or else what the SAT solver has proven. */
  private String truth() {
    Figure<VariableShare> models = figures.variable().models();
    String share = models.describe(known -> truth(known, "model"));
    VariableFacts facts = figures.variable().facts();
    if (models.ifKnown().isPresent()) {
      return share;
    }
    if (facts.isUnsatisfiable()) {
      return "True in no model: the formula is unsatisfiable";
    }
    return switch (facts.state(mention.variable())) {
      case ALWAYS -> "True in every model: always true";
      case NEVER -> "True in no model: never true";
      case OPEN -> "True in some models and false in others; its share is " + share;
      case UNKNOWN -> "Models: " + share;
    };
  }

  /** The literals that have this variable's value in every model. */
  private Optional<String> ties() {
    VariableFacts facts = figures.variable().facts();
    int variable = mention.variable();
    if (facts.state(variable) != VariableState.OPEN) {
      return Optional.empty();
    }
    int leader = facts.same(variable) == 0 ? variable : facts.same(variable);
    IntStream followers =
        IntStream.rangeClosed(Math.abs(leader) + 1, snapshot.formula().ownVariables())
            .filter(other -> Math.abs(facts.same(other)) == Math.abs(leader))
            .map(other -> facts.same(other) == leader ? other : -other);
    int[] tied =
        IntStream.concat(IntStream.of(leader), followers).filter(l -> l != variable).toArray();
    if (tied.length == 0) {
      return Optional.empty();
    }
    String named =
        IntStream.of(tied)
            .limit(MOST_TIES_NAMED)
            .mapToObj(literal -> markup.code(notation().literal(literal)))
            .collect(Collectors.joining(", "));
    int more = tied.length - MOST_TIES_NAMED;
    return Optional.of(
        "Tied: always has the same value as " + named + (more > 0 ? " and " + more + " more" : ""));
  }

  private String truth(VariableShare share, String noun) {
    BigInteger total = share.total().numerator();
    BigInteger whenTrue = share.whenTrue().numerator();
    if (total.signum() == 0) {
      return "True in no " + noun + ": the formula is unsatisfiable";
    }
    return "True in "
        + HumanNumbers.count(whenTrue)
        + " of "
        + HumanNumbers.count(total, noun)
        + ", "
        + HumanNumbers.share(whenTrue, total)
        + verdict(whenTrue, total.subtract(whenTrue));
  }

  /** Says that the variable is forced or, beside rounded counts, in how many models it is false. */
  private static String verdict(BigInteger whenTrue, BigInteger whenFalse) {
    if (whenTrue.signum() == 0 || whenFalse.signum() == 0) {
      return whenTrue.signum() == 0 ? ": never true" : ": always true";
    }
    return HumanNumbers.isShownInFull(whenTrue)
        ? ""
        : "; false in " + HumanNumbers.count(whenFalse);
  }

  private List<String> factsUnder(Question question) {
    boolean weighted = question.type().isWeighted();
    if (!question.isShown(mention.variable())) {
      return List.of("Not shown" + (weighted ? ", so its weights are ignored" : ""));
    }
    if (!weighted) {
      return question.type().isProjected()
          ? List.of(
              "Shown: " + figures.variable().answer().describe(s -> truth(s, "projected model")))
          : List.of();
    }
    Weight weight = question.weight(mention.variable());
    String weights =
        "Weight: "
            + bySign(HumanNumbers.value(weight.positive()), HumanNumbers.value(weight.negative()));
    return hasNegativeWeight(question)
        ? List.of(weights)
        : List.of(
            weights,
            "Probability given the formula: "
                + figures.variable().answer().describe(this::probability));
  }

  private String probability(VariableShare share) {
    Rational total = share.total();
    if (total.signum() == 0) {
      return "undefined, as the weighted count is 0";
    }
    Rational whenTrue = share.whenTrue();
    return bySign(
        HumanNumbers.share(whenTrue, total), HumanNumbers.share(total.subtract(whenTrue), total));
  }

  /** A figure of both literals, the one under the pointer first. */
  private String bySign(String positive, String negative) {
    String ofPositive = positive + " for " + markup.code(notation().literal(mention.variable()));
    String ofNegative = negative + " for " + markup.code(notation().literal(-mention.variable()));
    return mention.literal() > 0 ? ofPositive + ", " + ofNegative : ofNegative + ", " + ofPositive;
  }

  private static boolean hasNegativeWeight(Question question) {
    return question.weights().entrySet().stream()
        .filter(entry -> question.isShown(entry.getKey()))
        .anyMatch(
            e -> e.getValue().positive().signum() < 0 || e.getValue().negative().signum() < 0);
  }

  private Notation notation() {
    return new Notation(snapshot.reading());
  }
}
