package dev.cnflens.ide.rules;

import dev.cnflens.budget.Budget;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.read.FormulaReader;
import dev.cnflens.syntax.rule.RuleBlock;
import dev.cnflens.syntax.rule.RuleComment;
import dev.cnflens.syntax.rule.TypedRule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** One way to write a stale rule's clauses anew. */
public record Regeneration(String title, List<Edit> edits) {

  /**
   * None if the rule has a mistake. There are two if no closing comment tells where its old clauses
   * end, and some of those below it are about other variables.
   *
   * @throws dev.cnflens.ide.rewrite.RewriteRefused if a name is ambiguous or the rule too large
   */
  public static List<Regeneration> of(ParseResult reading, RuleBlock block) {
    List<Regeneration> ways = new ArrayList<>();
    int related = block.closing().isPresent() ? block.to() : endOfRelated(reading, block);
    IntStream.of(related, block.to()).distinct().forEach(to -> add(reading, block, to, ways));
    return ways;
  }

  /** The first clause with a variable that neither the rule nor the first clause has. */
  private static int endOfRelated(ParseResult reading, RuleBlock block) {
    BitSet variables = new BitSet();
    RuleSheet.parse(reading.text(), block.rule()).stream()
        .flatMap(rule -> rule.operands().stream())
        .flatMapToInt(
            operand ->
                operand.isNumber()
                    ? IntStream.of(Integer.parseInt(operand.text()))
                    : IntStream.of(reading.names().find(operand.text()).literals()))
        .forEach(literal -> variables.set(Math.abs(literal)));
    int end = block.from();
    if (end < block.to()) {
      reading
          .formula()
          .literalsOfConstraint(end)
          .forEach(literal -> variables.set(Math.abs(literal)));
    }
    while (end < block.to()
        && reading
            .formula()
            .literalsOfConstraint(end)
            .allMatch(literal -> variables.get(Math.abs(literal)))) {
      end++;
    }
    return end;
  }

  /** Without its marker and before a closing comment, the rule is a typed one with old clauses. */
  private static void add(ParseResult reading, RuleBlock block, int to, List<Regeneration> ways) {
    String text = reading.text();
    String rule = block.rule().in(text).strip();
    int start = block.comment().start();
    List<Edit> retyping = new ArrayList<>(List.of(new Edit(block.comment(), rule)));
    if (block.closing().isEmpty()) {
      int last = to == block.from() ? start : reading.spans().constraint(to - 1).end();
      retyping.add(
          Edit.insert(Characters.lineEnd(text, last), reading.lineEnd() + RuleComment.CLOSING));
    }
    String retyped = Edit.apply(text, retyping);
    RuleSheet sheet =
        RuleSheet.of(
            FormulaReader.readWithRule(
                retyped, new Span(start, start + rule.length()), reading.format()));
    List<TypedRule> rules = sheet.rules();
    if (!rules.isEmpty()) {
      RuleClauses converted = RuleClauses.of(sheet, rules, Budget.unlimited());
      String fresh = "the rule's " + Wording.count(converted.clauseCount(), "clause");
      String title =
          to == block.from()
              ? "Write " + fresh
              : "Replace " + Wording.count(to - block.from(), "old clause") + " by " + fresh;
      ways.add(
          new Regeneration(
              title + RuleClauses.withNew(converted.newNames().values()),
              Edit.between(text, Edit.apply(retyped, RuleEdits.of(converted)))));
    }
  }
}
