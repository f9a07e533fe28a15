package dev.cnflens.ide.findings;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.hover.Notation;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.rule.RuleBlock;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A rule that has one finding for each of a set of constraints. */
abstract class ClauseRule implements Rule {
  /** A selection may cover thousands of findings, which fix-all serves better than a long menu. */
  private static final int MOST_FIXES = 5;

  final Snapshot snapshot;
  private final Code code;
  private final BitSet constraints;

  ClauseRule(Code code, Snapshot snapshot, BitSet constraints) {
    this.code = code;
    this.snapshot = snapshot;
    this.constraints = constraints;
  }

  abstract Finding finding(int constraint);

  /** The fixes for one constraint, which is not suspected of lacking a 0. */
  List<Fix> fixesFor(int constraint) {
    return List.of();
  }

  @Override
  public final Code code() {
    return code;
  }

  @Override
  public final int count() {
    return constraints.cardinality();
  }

  @Override
  public final List<Finding> first(int limit) {
    return constraints.stream().limit(limit).mapToObj(this::finding).toList();
  }

  @Override
  public final List<Finding> firstInView(int limit, Span view) {
    return IntStream.concat(touching(view), constraints.stream())
        .distinct()
        .limit(limit)
        .mapToObj(this::finding)
        .toList();
  }

  @Override
  public final List<Fix> fixes(Span range) {
    BitSet suspects = snapshot.reading().suspectClauses();
    return touching(range)
        .filter(constraint -> !suspects.get(constraint))
        .limit(MOST_FIXES)
        .mapToObj(this::fixesFor)
        .flatMap(List::stream)
        .toList();
  }

  private IntStream touching(Span range) {
    return snapshot.reading().spans().constraintsIn(range).filter(constraints::get);
  }

  final Span span(int constraint) {
    return snapshot.reading().spans().constraint(constraint);
  }

  /** A constraint's line as people count them. */
  final int line(int constraint) {
    return snapshot.lineOfConstraint(constraint) + 1;
  }

  final String noun(int constraint) {
    return new Notation(snapshot.reading()).noun(constraint);
  }

  /** There is none if a variable would go with the constraint. Its converted rule goes with it. */
  final List<Fix> deletion(String title, int constraint) {
    BitSet deleted = only(constraint);
    Optional<RuleBlock> owner = snapshot.ruleBlocks().owner(constraint);
    owner.ifPresent(block -> deleted.set(block.from(), block.to()));
    boolean allAreFound = deleted.stream().allMatch(constraints::get);
    if (!allAreFound || !BulkEdits.keepsVariables(snapshot.reading(), deleted)) {
      return List.of();
    }
    return List.of(
        new Fix(
            owner.isPresent()
                ? "Delete the rule with its " + Wording.count(deleted.cardinality(), "clause")
                : title,
            BulkEdits.deletion(snapshot, deleted, new BitSet()),
            finding(constraint),
            true));
  }

  static BitSet only(int constraint) {
    BitSet set = new BitSet();
    set.set(constraint);
    return set;
  }
}
