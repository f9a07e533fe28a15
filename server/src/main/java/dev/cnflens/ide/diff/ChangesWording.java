package dev.cnflens.ide.diff;

import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.ide.hover.Notation;
import dev.cnflens.syntax.Wording;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sentences that the text and the HTML report share. All of it is plain text. */
record ChangesWording(Changes changes) {
  /** Of a larger model, only the true variables are listed. */
  private static final int SMALL_MODEL = 40;

  private static final int MOST_LISTED = 2000;

  /** A sentence to follow the word for the relation. */
  String verdict() {
    String before = matching().before().label();
    String after = matching().after().label();
    return switch (changes.difference().relation()) {
      case EQUIVALENT -> after + " has the same models as " + before + ".";
      case NARROWER -> after + " loses models of " + before + ", and gains none.";
      case WIDER -> after + " keeps all models of " + before + ", and gains more.";
      case DIFFERENT -> after + " loses models of " + before + ", and gains others.";
      case UNKNOWN ->
          (changes.difference().isProvenChanged() ? "the formulas differ, but " : "")
              + "the comparison ran "
              + shortfall()
              + ".";
    };
  }

  /** Which variables are compared, and how they are matched. */
  List<String> scope() {
    VariableMatching matching = matching();
    List<String> sentences = new ArrayList<>();
    String noun = matching.isShownOnly() ? "shown variable" : "variable";
    sentences.add(
        "Compared "
            + Wording.count(matching.compared().length, noun)
            + ", matched by "
            + matching.method()
            + ".");
    if (matching.leftOutOfOld() + matching.leftOutOfNew() > 0) {
      sentences.add(
          "Left out for want of a name of their own: %s of %s, and %d of %s."
              .formatted(
                  Wording.count(matching.leftOutOfOld(), "variable"),
                  matching.before().label(),
                  matching.leftOutOfNew(),
                  matching.after().label()));
    }
    List<VariableMatching.Renaming> renamings = matching.renamings();
    if (!renamings.isEmpty()) {
      sentences.add(
          Wording.count(renamings.size(), "variable")
              + (renamings.size() == 1 ? " was" : " were")
              + " renamed: "
              + join(
                  renamings.stream()
                      .map(
                          r ->
                              Notation.oneShortLine(r.before())
                                  + " to "
                                  + Notation.oneShortLine(r.after())),
                  renamings.size()));
    }
    addOneSided(matching.onlyOld(), matching.before(), matching.after(), sentences);
    addOneSided(matching.onlyNew(), matching.after(), matching.before(), sentences);
    if (WeightComparison.differ(matching)) {
      sentences.add(
          "The weights or the factors differ. They are not compared: only the models are.");
    }
    return sentences;
  }

  /** Variables that a change has fixed, under their heading. */
  record Fixed(String heading, String variables) {}

  List<Fixed> newlyFixed() {
    if (changes.newlyFixed().isEmpty()) {
      return changes.difference().isProvenChanged()
          ? List.of(new Fixed("Now never or always true", "unknown (" + shortfall() + ")"))
          : List.of();
    }
    NewlyFixed fixed = changes.newlyFixed().get();
    return Stream.of(
            new Fixed("Now never true (dead)", list(fixed.never().stream().mapToInt(l -> l))),
            new Fixed("Now always true (core)", list(fixed.always().stream().mapToInt(l -> l))))
        .filter(line -> !line.variables().isEmpty())
        .toList();
  }

  private void addOneSided(int[] variables, Side owner, Side other, List<String> sentences) {
    if (variables.length > 0) {
      sentences.add(
          (matching().isShownOnly() ? "Shown only in " : "Only in ")
              + owner.label()
              + ", and so free in "
              + other.label()
              + ": "
              + list(Arrays.stream(variables).map(matching()::namedLiteral)));
    }
  }

  String model(BitSet model) {
    int[] variables = matching().compared();
    if (variables.length == 0) {
      return "the empty assignment";
    } else if (variables.length <= SMALL_MODEL) {
      return list(Arrays.stream(variables).map(v -> model.get(v) ? v : -v));
    }
    String trueOnes =
        list(
            Arrays.stream(variables)
                .map(matching()::namedLiteral)
                .filter(literal -> model.get(Math.abs(literal)) == (literal > 0)));
    return trueOnes.isEmpty() ? "all false" : trueOnes + "; the others are false";
  }

  /** What stands before the clauses that reject an example. */
  String rejection(Changes.Group group) {
    String noun = new Notation(group.rejecter().snapshot().reading()).noun(group.constraints());
    String clauses =
        group.constraints().count() == 1 ? "this " + noun : "these " + noun + "s together";
    return "Rejected in " + group.rejecter().label() + " by " + clauses + ":";
  }

  String line(Changes.Group group, int round) {
    return "line " + (group.rejecter().snapshot().lineOfConstraint(group.constraintOf(round)) + 1);
  }

  String round(Changes.Group group, int round) {
    return new Notation(group.rejecter().snapshot().reading()).round(round);
  }

  /** All digits of a count, or why it is missing. */
  String count(Changes.Group group) {
    return group.models().count().map(BigInteger::toString).orElse("unknown (" + shortfall() + ")");
  }

  private String shortfall() {
    return changes.shortfall().filter(BudgetExceeded.Reason.MEMORY::equals).isPresent()
        ? "out of memory"
        : "out of time";
  }

  private String list(IntStream literals) {
    int[] all = literals.toArray();
    return join(Arrays.stream(all).mapToObj(this::literal), all.length);
  }

  private static String join(Stream<String> items, int count) {
    String listed = items.limit(MOST_LISTED).collect(Collectors.joining(", "));
    return count <= MOST_LISTED ? listed : listed + " and " + (count - MOST_LISTED) + " more";
  }

  /** {@code -road}; if matched by number, {@code -2} or {@code -2 (-road)}. */
  private String literal(int literal) {
    String spelled = matching().spell(literal);
    return Notation.oneShortLine(
        matching().isByName()
            ? spelled
            : spelled + matching().inNames(literal).map(name -> " (" + name + ")").orElse(""));
  }

  private VariableMatching matching() {
    return changes.matching();
  }
}
