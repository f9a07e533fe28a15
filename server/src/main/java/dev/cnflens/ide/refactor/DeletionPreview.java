package dev.cnflens.ide.refactor;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.Counter;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Goal;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.numbers.HumanNumbers;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Naming;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Wording;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The ways to delete a variable, and what each does to the count.
 *
 * @param question plain text
 * @param choices by title, the edits of each way that is possible; at least one
 */
public record DeletionPreview(String question, Map<String, List<Edit>> choices) {
  /** For each of the four counts. A user is waiting. */
  private static final Duration PATIENCE = Duration.ofMillis(1500);

  /** Such as {@code variable "motor"} or {@code variable 3}. */
  public static String describe(ParseResult reading, int variable) {
    return "variable "
        + reading
            .names()
            .naming(variable)
            .map(n -> Wording.quote(n.name()))
            .orElse(Integer.toString(variable));
  }

  /**
   * Works out each way.
   *
   * @throws RewriteRefused if none is possible
   */
  public static DeletionPreview of(
      Snapshot snapshot, int variable, Counter counter, Budget budget) {
    VariableDeletion.requireSoundText(snapshot);
    ParseResult reading = snapshot.reading();
    BitSet variables = new BitSet();
    variables.set(variable);
    int literal = reading.names().naming(variable).map(Naming::literal).orElse(variable);
    Outcome now = count(reading, counter, budget);
    Map<String, List<Edit>> choices = new LinkedHashMap<>();
    List<String> sentences = new ArrayList<>();
    List<String> reasons = new ArrayList<>();
    for (DeletionMode mode : DeletionMode.values()) {
      try {
        VariableDeletion deletion =
            VariableDeletion.of(snapshot, variables, mode.forLiteral(literal), budget);
        Outcome then = count(deletion.after(), counter, budget);
        if (hasNoModel(then) && !hasNoModel(now)) {
          throw new RewriteRefused("It would leave no model.");
        }
        choices.put(mode.title(), deletion.edits());
        String way =
            mode == DeletionMode.FORGET ? "Forget (the others keep their models)" : mode.title();
        sentences.add(way + ": " + spell(then) + ".");
      } catch (RewriteRefused refused) {
        reasons.add(String.valueOf(refused.getMessage()));
        sentences.add(mode.title() + " is not possible. " + refused.getMessage());
      }
    }
    if (choices.isEmpty()) {
      throw new RewriteRefused(String.join(" ", reasons.stream().distinct().toList()));
    }
    boolean isPlain = reading.question().filter(Question::isPlain).isPresent();
    return new DeletionPreview(
        "Delete %s? %s is %s. %s"
            .formatted(
                describe(reading, variable),
                isPlain ? "#SAT" : "The file's count",
                spell(now),
                String.join(" ", sentences)),
        choices);
  }

  private static Outcome count(ParseResult reading, Counter counter, Budget budget) {
    return counter.count(
        reading.formula(),
        reading.question().orElseThrow(),
        CountOptions.DEFAULT.withGoal(Goal.EXACT),
        budget.withTimeout(PATIENCE),
        bounds -> {});
  }

  private static boolean hasNoModel(Outcome outcome) {
    return outcome instanceof Outcome.Exact exact && !exact.satisfiable();
  }

  /** A line must not break after the sign for "about". */
  private static String spell(Outcome outcome) {
    return outcome instanceof Outcome.Exact exact
        ? HumanNumbers.value(exact.value()).replace(' ', '\u00a0')
        : "too hard to count at once";
  }
}
