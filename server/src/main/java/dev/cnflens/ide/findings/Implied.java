package dev.cnflens.ide.findings;

import dev.cnflens.ide.Snapshot;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A constraint that is not subsumed, yet follows from the others that are not. */
final class Implied extends ClauseRule {
  private static final int MOST_LINKS = 20;

  private final Map<Integer, int[]> premises;

  /** The keys of {@code premises} are the implied constraints, and the values are rounds. */
  Implied(Snapshot snapshot, Map<Integer, int[]> premises) {
    super(Code.IMPLIED, snapshot, keys(snapshot, premises));
    this.premises = premises;
  }

  /** One clause of a converted rule may follow from another, so it says nothing of the rule. */
  private static BitSet keys(Snapshot snapshot, Map<Integer, int[]> premises) {
    BitSet keys = new BitSet();
    premises.keySet().forEach(keys::set);
    keys.andNot(snapshot.ruleBlocks().inseparable());
    return keys;
  }

  @Override
  Finding finding(int constraint) {
    Reasons from = new Reasons(snapshot, Objects.requireNonNull(premises.get(constraint)));
    List<Finding.Related> links =
        from.links(MOST_LINKS, constraint, premise -> "A clause that it follows from");
    String message = "Implied: this " + noun(constraint) + " " + cause(from) + ".";
    return new Finding(Code.IMPLIED, span(constraint), message, links);
  }

  private static String cause(Reasons from) {
    int count = from.constraints().cardinality();
    if (count == 0) {
      return "is always true";
    } else if (!from.areFew()) {
      return "follows from " + count + " other " + from.noun() + "s";
    }
    return count == 1
        ? "follows from the "
            + from.noun()
            + " on "
            + from.lines()
            + from.roundsOf(from.constraints().nextSetBit(0))
        : "follows from the " + from.noun() + "s on " + from.lines();
  }

  @Override
  List<Fix> fixesFor(int constraint) {
    return BulkEdits.excusesMissingWeight(snapshot.reading(), constraint)
        ? List.of()
        : deletion("Delete the implied " + noun(constraint), constraint);
  }
}
