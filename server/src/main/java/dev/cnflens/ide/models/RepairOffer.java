package dev.cnflens.ide.models;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.choose.Repair;
import dev.cnflens.choose.Repairs;
import dev.cnflens.count.Counter;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.numbers.HumanNumbers;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.read.FormulaReader;
import dev.cnflens.syntax.write.Deletion;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * A repair as an editor offers it. It drops either lines or assumptions: trying out values should
 * never lead to deleting a line of a formula that has models.
 *
 * @param models how many there are afterwards, over the shown variables, if that is quick to count
 */
public record RepairOffer(RepairReport report, Optional<BigInteger> models) {
  private static final Duration SEARCH_TIME = Duration.ofSeconds(10);
  private static final Duration COUNT_TIME = Duration.ofSeconds(3);
  private static final int MOST_NAMED = 6;
  private static final int LONGEST_QUOTE = 40;

  /** The fewest lines to delete so that the text has a model: none if it has one. */
  public static RepairOffer ofLines(Snapshot snapshot, Counter counter, Budget budget) {
    int[] none = {};
    Repair repair =
        bestInTime(snapshot, none, budget, (repairs, time) -> Optional.of(repairs.smallest(time)))
            .orElseThrow();
    return counted(snapshot, repair, none, counter, budget);
  }

  /** The fewest assumptions to drop, or nothing if the text itself has no model. */
  public static Optional<RepairOffer> ofAssumptions(
      Snapshot snapshot, int[] assumptions, Counter counter, Budget budget) {
    return bestInTime(snapshot, assumptions, budget, Repairs::ofAssumptions)
        .map(repair -> counted(snapshot, repair, assumptions, counter, budget));
  }

  /** The edits that delete some constraints. Before: the text is safe to edit. */
  public static List<Edit> deletion(Snapshot snapshot, List<Integer> constraints) {
    BitSet deleted = new BitSet();
    constraints.forEach(deleted::set);
    return Deletion.of(snapshot.reading(), deleted);
  }

  /** Such as {@code Delete the clause ¬a ∨ b on line 7, which leaves 12 models}. */
  public String title() {
    String outcome = models.map(count -> HumanNumbers.count(count, "model")).orElse("a model");
    String doubt = report.repair().optimal() ? "" : "; fewer may do";
    return what() + ", which leaves " + outcome + doubt;
  }

  private String what() {
    List<RepairReport.Line> lines = report.lines();
    if (lines.isEmpty()) {
      List<String> names = report.assumptions();
      return (names.size() == 1 ? "Drop the assumption " : "Drop the assumptions ") + some(names);
    }
    String numbers =
        some(lines.stream().map(line -> Integer.toString(line.line() + 1)).distinct().toList());
    String first = lines.get(0).text();
    boolean isQuoted = lines.size() == 1 && first.length() <= LONGEST_QUOTE;
    return "Delete "
        + (isQuoted ? "the " + report.noun() + " " + first : report.amounts())
        + (lines.get(0).line() == lines.get(lines.size() - 1).line() ? " on line " : " on lines ")
        + numbers;
  }

  private static String some(List<String> items) {
    return items.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more" : "");
  }

  private static Optional<Repair> bestInTime(
      Snapshot snapshot,
      int[] assumptions,
      Budget budget,
      BiFunction<Repairs, Budget, Optional<Repair>> search) {
    List<Repair> found = new ArrayList<>();
    try {
      Repairs repairs = new Repairs(snapshot.formula(), assumptions, found::add);
      return search.apply(repairs, budget.withTimeout(SEARCH_TIME));
    } catch (BudgetExceeded e) {
      if (found.isEmpty() || budget.isCancelled()) {
        throw e;
      }
      return Optional.of(found.get(found.size() - 1));
    }
  }

  private static RepairOffer counted(
      Snapshot snapshot, Repair repair, int[] assumptions, Counter counter, Budget budget) {
    RepairReport report = new RepairReport(snapshot, repair);
    try {
      Budget limited = budget.withTimeout(COUNT_TIME);
      ParseResult after = textAfter(snapshot, repair, limited);
      if (!after.isCountable()) {
        return new RepairOffer(report, Optional.empty());
      }
      Question question =
          after
              .question()
              .filter(own -> own.type().isProjected())
              .map(own -> Question.showing(own.shown()))
              .orElse(Question.PLAIN);
      Formula repaired = after.formula().withUnits(repair.applyTo(assumptions));
      CountOptions options = new CountOptions(Engine.AUTO, 1);
      return new RepairOffer(
          report, Optional.of(counter.countUnrelated(repaired, question, options, limited)));
    } catch (BudgetExceeded tooHard) {
      return new RepairOffer(report, Optional.empty());
    }
  }

  /** It is read anew, since a logic file loses the variables that only a deleted rule mentions. */
  private static ParseResult textAfter(Snapshot snapshot, Repair repair, Budget budget) {
    if (repair.constraints().isEmpty()) {
      return snapshot.reading();
    }
    String text = Edit.apply(snapshot.text(), deletion(snapshot, repair.constraints()));
    return FormulaReader.read(text, snapshot.reading().format(), budget);
  }
}
