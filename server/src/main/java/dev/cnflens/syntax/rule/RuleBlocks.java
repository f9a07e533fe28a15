package dev.cnflens.syntax.rule;

import dev.cnflens.budget.Budget;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Erasure;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The converted rules of a DIMACS or pattern text. An edit moves or deletes a rule's clauses only
 * all together, and with its comments.
 *
 * @param all in text order
 * @param strayClosings the closing comments that no rule stands above
 */
public record RuleBlocks(String text, List<RuleBlock> all, List<Span> strayClosings) {

  public static RuleBlocks of(ParseResult reading, Budget budget) {
    List<RuleBlock> blocks = new ArrayList<>();
    List<Span> strays = new ArrayList<>();
    Comments comments = reading.comments();
    ClausesByShape translator = new ClausesByShape(budget);
    RuleBlockReader open = null;
    for (int i = 0; i < comments.size() && reading.format().listsClauses(); i++) {
      if (RuleComment.isOpening(reading, i)) {
        if (open != null) {
          open.withoutClosing().ifPresent(blocks::add);
        }
        budget.check();
        open = new RuleBlockReader(reading, i, translator);
      } else if (RuleComment.isClosing(reading, i) && open == null) {
        strays.add(comments.span(i));
      } else if (open != null && RuleComment.isClosing(reading, i)) {
        blocks.add(open.closedBy(comments.span(i)));
        open = null;
      }
    }
    if (open != null) {
      open.withoutClosing().ifPresent(blocks::add);
    }
    return new RuleBlocks(reading.text(), blocks, strays);
  }

  /** The blocks whose extent is certain or in need of the user's attention. */
  private Stream<RuleBlock> owners() {
    return all.stream().filter(block -> block.state() != RuleBlock.State.INCOMPLETE);
  }

  public Optional<RuleBlock> owner(int constraint) {
    return owners()
        .filter(block -> block.from() <= constraint && constraint < block.to())
        .findFirst();
  }

  /** The constraints that share their rule with another, or whose rule is stale. */
  public BitSet inseparable() {
    BitSet owned = new BitSet();
    owners()
        .filter(block -> block.size() > 1 || block.state() == RuleBlock.State.STALE)
        .forEach(block -> owned.set(block.from(), block.to()));
    return owned;
  }

  /** Some constraints, less those whose rule is stale or has a clause that is not among them. */
  public BitSet wholeRulesOf(BitSet constraints) {
    BitSet whole = (BitSet) constraints.clone();
    owners()
        .filter(block -> block.state() == RuleBlock.State.STALE || !isAmong(block, constraints))
        .forEach(block -> whole.clear(block.from(), block.to()));
    return whole;
  }

  /** Deletes the comments of the rules whose clauses are all deleted. */
  public List<Edit> erasingComments(BitSet deleted) {
    return owners()
        .filter(block -> block.size() > 0 && isAmong(block, deleted))
        .flatMap(block -> Stream.concat(Stream.of(block.comment()), block.closing().stream()))
        .map(comment -> Erasure.of(text, comment))
        .toList();
  }

  /** Turns the rules of some constraints, which are about to change, into mere remarks. */
  public List<Edit> releasing(BitSet changed) {
    List<Edit> edits = new ArrayList<>();
    for (RuleBlock block : all) {
      if (!changed.get(block.from(), block.to()).isEmpty()) {
        edits.add(new Edit(block.marker(), RuleComment.ORIGIN));
        block.closing().ifPresent(closing -> edits.add(Erasure.of(text, closing)));
      }
    }
    return edits;
  }

  private static boolean isAmong(RuleBlock block, BitSet constraints) {
    return constraints.nextClearBit(block.from()) >= block.to();
  }
}
