package dev.cnflens.ide.findings;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.ide.rules.Regeneration;
import dev.cnflens.query.ModelCursor;
import dev.cnflens.sat.Solver;
import dev.cnflens.syntax.Erasure;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.rule.RuleBlock;
import dev.cnflens.syntax.rule.RuleBlocks;
import dev.cnflens.syntax.rule.RuleSyntaxError;
import dev.cnflens.syntax.rule.TypedRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A {@code c rule:} comment that its clauses no longer match, or clauses that have lost theirs. */
final class StaleRules extends ListRule<StaleRules.Stale> {
  /** For finding out whether missing clauses follow from the rest. If not enough, they may. */
  private static final long MOST_STEPS = 5_000_000;

  /** Without a block, the span is that of a closing comment. */
  record Stale(Span span, Optional<RuleBlock> block) {}

  private final Snapshot snapshot;

  StaleRules(Snapshot snapshot, Budget budget) {
    super(Code.STALE_RULE, find(snapshot, budget));
    this.snapshot = snapshot;
  }

  private static List<Stale> find(Snapshot snapshot, Budget budget) {
    RuleBlocks blocks = snapshot.ruleBlocks(budget);
    List<Stale> found = new ArrayList<>();
    blocks.strayClosings().forEach(closing -> found.add(new Stale(closing, Optional.empty())));
    blocks.all().stream()
        .filter(block -> block.state() == RuleBlock.State.STALE)
        .forEach(block -> found.add(new Stale(block.comment(), Optional.of(block))));
    budget.runFor(
        MOST_STEPS,
        limited ->
            blocks.all().stream()
                .filter(block -> block.state() == RuleBlock.State.INCOMPLETE)
                .filter(
                    block ->
                        !block.missing().stream()
                            .allMatch(clause -> follows(snapshot.formula(), clause, limited)))
                .forEach(block -> found.add(new Stale(block.comment(), Optional.of(block)))));
    found.sort(Comparator.comparingInt(stale -> stale.span().start()));
    return found;
  }

  private static boolean follows(Formula formula, Clause clause, Budget budget) {
    int[] negated = IntStream.of(clause.toArray()).map(literal -> -literal).toArray();
    budget.spend(formula.literalCount());
    return IntStream.of(negated).noneMatch(formula::isHelper)
        && new ModelCursor(formula.withUnits(negated), budget).start(Solver.NO_LIMIT, budget)
            == Solver.Verdict.UNSATISFIABLE;
  }

  @Override
  Span span(Stale stale) {
    return stale.span();
  }

  @Override
  String message(Stale stale) {
    if (stale.block().isEmpty()) {
      return "No \"c rule:\" comment stands above this line. If you deleted a rule, its clauses still count.";
    }
    try {
      TypedRule.parse(snapshot.text(), stale.block().get().rule());
      return "This rule and its clauses no longer match. The count is that of the clauses.";
    } catch (RuleSyntaxError mistake) {
      return "The count is that of this rule's old clauses, since " + mistake.getMessage();
    }
  }

  @Override
  List<Fix> fixesFor(Stale stale) {
    if (stale.block().isEmpty()) {
      return List.of(
          new Fix(
              "Delete this line",
              List.of(Erasure.of(snapshot.text(), stale.span())),
              finding(stale),
              false));
    }
    try {
      List<Regeneration> ways = Regeneration.of(snapshot.reading(), stale.block().get());
      return ways.stream()
          .map(way -> new Fix(way.title(), way.edits(), finding(stale), ways.size() == 1))
          .toList();
    } catch (RewriteRefused tooLargeOrAmbiguous) {
      return List.of();
    }
  }
}
