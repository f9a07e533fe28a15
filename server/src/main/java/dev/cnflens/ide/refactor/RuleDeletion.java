package dev.cnflens.ide.refactor;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Erasure;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.encode.RuleTooLarge;
import dev.cnflens.syntax.rule.RuleBlock;
import dev.cnflens.syntax.rule.RuleBlocks;
import dev.cnflens.syntax.rule.RuleComment;
import dev.cnflens.syntax.rule.RuleSyntaxError;
import dev.cnflens.syntax.rule.Token;
import dev.cnflens.syntax.rule.TypedRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes variables out of the {@code c rule:} comments. A rule gets {@code true} or {@code false} in
 * their place and new clauses, and goes if it then says nothing. No rule can say that a variable is
 * forgotten, so one that has it becomes a mere remark.
 */
final class RuleDeletion {
  /** New clauses, still in the old numbers, for the constraints up to but without {@code to}. */
  record NewClauses(int to, List<int[]> clauses) {}

  private final ParseResult reading;
  private final RuleBlocks blocks;
  private final Renumbering numbers;
  private final DeletionMode mode;
  private final List<Edit> edits = new ArrayList<>();
  private final Map<Integer, NewClauses> newClauses = new HashMap<>();

  RuleDeletion(Snapshot snapshot, Renumbering numbers, DeletionMode mode, Budget budget) {
    reading = snapshot.reading();
    blocks = snapshot.ruleBlocks(budget);
    this.numbers = numbers;
    this.mode = mode;
    blocks.all().forEach(block -> edit(block, budget));
  }

  /** Of the comments. */
  List<Edit> edits() {
    return edits;
  }

  /** By the first constraint that they replace. */
  Map<Integer, NewClauses> newClauses() {
    return newClauses;
  }

  /** Whether no rule has come apart from its clauses. */
  boolean areReadIn(ParseResult after, Budget budget) {
    return unmatched(RuleBlocks.of(after, budget)) <= unmatched(blocks);
  }

  private static long unmatched(RuleBlocks blocks) {
    return blocks.all().stream().filter(block -> block.state() != RuleBlock.State.FRESH).count();
  }

  private void edit(RuleBlock block, Budget budget) {
    List<Edit> constants = new ArrayList<>();
    List<Edit> renumbering = new ArrayList<>();
    for (Token token : RuleOperands.in(reading, block.rule())) {
      int literal = RuleOperands.literal(reading, token);
      if (literal != 0 && numbers.deletes(literal)) {
        constants.add(new Edit(token.span(), Boolean.toString(mode.satisfies(literal))));
      } else if (token.isNumber() && numbers.of(literal) != literal) {
        renumbering.add(new Edit(token.span(), Integer.toString(numbers.of(literal))));
      }
    }
    if (!constants.isEmpty() && mode == DeletionMode.FORGET) {
      edits.add(new Edit(block.marker(), RuleComment.ORIGIN));
      block.closing().ifPresent(this::erase);
    } else if (!constants.isEmpty()
        && block.state() == RuleBlock.State.FRESH
        && regenerate(block, constants, budget).isEmpty()) {
      erase(block.comment());
      block.closing().ifPresent(this::erase);
    } else {
      edits.addAll(constants);
      edits.addAll(renumbering);
    }
  }

  private void erase(Span comment) {
    edits.add(Erasure.of(reading.text(), comment));
  }

  private List<int[]> regenerate(RuleBlock block, List<Edit> constants, Budget budget) {
    int start = block.rule().start();
    String text =
        Edit.apply(
            block.rule().in(reading.text()),
            constants.stream()
                .map(e -> Edit.replace(e.span().start() - start, e.span().end() - start, e.text()))
                .toList());
    try {
      TypedRule rule = TypedRule.parse(text, new Span(0, text.length()));
      List<int[]> clauses = rule.clauses(rule.literals(reading.names()).orElseThrow(), budget);
      if (block.size() > 0) {
        newClauses.put(block.from(), new NewClauses(block.to(), clauses));
      }
      return clauses;
    } catch (RuleSyntaxError | RuleTooLarge e) {
      throw new RewriteRefused("A rule could not be written without it: " + text.strip());
    }
  }
}
