package dev.cnflens.ide.hover;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Runs;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.numbers.HumanNumbers;
import dev.cnflens.syntax.Polarity;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a clause, a rule or another constraint says, and which assignments it excludes. */
record ConstraintHover(Snapshot snapshot, int constraint, Figures figures, Markup markup) {
  private static final long STEPS = 100_000;
  private static final int MOST_CLAUSES = 12;
  private static final int CLAUSES_OF_MANY = 3;

  String text() {
    Notation notation = new Notation(snapshot.reading());
    boolean isPlain = snapshot.constraints().isPlain(constraint);
    String noun = notation.noun(constraint);
    String title = noun.substring(0, 1).toUpperCase(Locale.ROOT) + noun.substring(1);
    String heading =
        markup.strong(isPlain ? title + " " + (constraint + 1) : title)
            + " "
            + (isPlain ? markup.code(notation.constraint(constraint)) : size());
    List<String> facts = new ArrayList<>();
    if (snapshot.reading().format().hasPolarity()) {
      facts.add(polarity());
    }
    if (snapshot.reading().isCountable()) {
      facts.addAll(isPlain ? factsOfClause(notation) : factsOfRule(notation));
    }
    return facts.isEmpty() ? heading : heading + "\n\n- " + String.join("\n- ", facts);
  }

  /** Such as {@code of 232 clauses, in 8 rounds}. */
  private String size() {
    Runs rounds = snapshot.constraints().rounds();
    String loop =
        snapshot.reading().spans().hasLoop(constraint)
            ? ", in "
                + HumanNumbers.count(rounds.end(constraint) - rounds.start(constraint), "round")
            : "";
    return "of " + HumanNumbers.count(endClause() - firstClause(), "clause") + loop;
  }

  private int firstClause() {
    return snapshot.constraints().clauses().start(constraint);
  }

  private int endClause() {
    return snapshot.constraints().clauses().end(constraint);
  }

  private String polarity() {
    Polarity polarity = snapshot.reading().polarity();
    return "Polarity " + polarity.word() + ": " + polarity.symbol(1) + " is a positive literal";
  }

  private List<String> factsOfRule(Notation notation) {
    if (snapshot.constraints().assertions(constraint).findAny().isEmpty()) {
      return List.of("Always true: 0 assignments falsify it");
    }
    List<String> facts = exclusions(figures.clause().falsifying().describe(this::assignments));
    facts.add(clauses(notation));
    return facts;
  }

  /** Clauses with helpers would say nothing to the reader. */
  private String clauses(Notation notation) {
    if (snapshot
        .formula()
        .literalsOfConstraint(constraint)
        .anyMatch(snapshot.formula()::isHelper)) {
      return "Its clauses use helper variables, which change no count";
    }
    int all = endClause() - firstClause();
    int listed = all <= MOST_CLAUSES ? all : CLAUSES_OF_MANY;
    int more = all - listed;
    return IntStream.range(firstClause(), endClause())
        .limit(listed)
        .mapToObj(clause -> markup.code(notation.clause(clause)))
        .collect(Collectors.joining(", ", "Clauses: ", more > 0 ? " and " + more + " more" : ""));
  }

  private List<String> exclusions(String alone) {
    List<String> facts = new ArrayList<>();
    facts.add("Falsified by (alone): " + alone);
    facts.add(
        "First to exclude (new): " + figures.clause().firstToExclude().describe(this::assignments));
    facts.add("Deleting it gains (only): " + gain());
    return facts;
  }

  private List<String> factsOfClause(Notation notation) {
    Clause literals = snapshot.formula().clause(firstClause());
    if (literals.isTautology()) {
      return List.of("A tautology: 0 assignments falsify it, and deleting it gains 0 models");
    }
    BigInteger alone = snapshot.formula().falsifying(firstClause());
    String power = HumanNumbers.isShownInFull(alone) ? "" : "2^" + alone.getLowestSetBit() + " ";
    List<String> facts = exclusions(power + assignments(alone));
    facts.add(0, "Falsifying pattern: " + markup.code(notation.falsifyingPattern(literals)));
    facts.add(independence());
    subsumer()
        .ifPresent(
            c -> facts.add("Subsumed by the clause on line " + (snapshot.lineOfConstraint(c) + 1)));
    return facts;
  }

  /**
   * The hover names the subsumer because the diagnostic may have been left out. It gives up after a
   * few steps if the subsumption index of a large text is not built yet.
   */
  private OptionalInt subsumer() {
    try {
      int subsumer = snapshot.subsumption(Budget.unlimited().withSteps(STEPS)).subsumer(constraint);
      return subsumer < 0 ? OptionalInt.empty() : OptionalInt.of(subsumer);
    } catch (BudgetExceeded notYetKnown) {
      return OptionalInt.empty();
    }
  }

  private String assignments(BigInteger count) {
    return HumanNumbers.count(count, "assignment") + shareOfAll(count);
  }

  /** The models gained by deleting it or, if that is not counted, whether there are any. */
  private String gain() {
    Figure<BigInteger> only = figures.clause().onlyToExclude();
    Figure<Boolean> gains = figures.clause().gainsModels();
    if (only.ifKnown().isPresent()) {
      return only.describe(this::gain);
    }
    return gains.describe(
        some ->
            some
                ? "at least 1 model; the number is " + only.describe(this::gain)
                : gain(BigInteger.ZERO));
  }

  private String gain(BigInteger models) {
    String change =
        figures
            .counts()
            .plain()
            .models()
            .filter(total -> total.signum() > 0 && models.signum() > 0)
            .map(total -> " (#SAT " + HumanNumbers.change(total, total.add(models)) + ")")
            .orElse("");
    return HumanNumbers.count(models, "model") + shareOfAll(models) + change;
  }

  private String shareOfAll(BigInteger count) {
    return count.signum() == 0
        ? ""
        : ", " + HumanNumbers.shareOfAll(count, snapshot.formula().ownVariables()) + " of all";
  }

  private String independence() {
    BitSet plain = snapshot.constraints().compound();
    plain.flip(0, snapshot.constraints().count());
    int clauses = plain.cardinality();
    plain.and(snapshot.clauses().tautologies());
    int tautologies = plain.cardinality();
    int others = clauses - 1 - tautologies;
    if (others == 0) {
      return "Independent of 0 clauses, since no other"
          + (snapshot.constraints().arePlain() ? "" : " clause")
          + " excludes anything";
    }
    return "Independent of "
        + snapshot.clauses().independentOf(constraint).cardinality()
        + " of "
        + HumanNumbers.count(others, "other clause")
        + (tautologies > 0 ? ", tautologies aside" : "");
  }
}
