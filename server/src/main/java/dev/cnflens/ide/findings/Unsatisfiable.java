package dev.cnflens.ide.findings;

import dev.cnflens.ide.Snapshot;
import java.util.BitSet;
import java.util.List;

/** A clause of a minimal unsatisfiable core. */
final class Unsatisfiable extends ClauseRule {
  private static final int MOST_LINKS = 10;

  private final BitSet core;
  private final int size;

  Unsatisfiable(Snapshot snapshot, BitSet core) {
    super(Code.UNSATISFIABLE, snapshot, core);
    this.core = core;
    size = core.cardinality();
  }

  @Override
  Finding finding(int clause) {
    String message =
        size == 1
            ? "Unsatisfiable: no assignment satisfies the empty clause."
            : "Unsatisfiable: this is one of "
                + size
                + " clauses that cannot all hold, though any fewer of them can.";
    List<Finding.Related> others =
        core.stream()
            .filter(other -> other != clause)
            .limit(MOST_LINKS)
            .mapToObj(other -> new Finding.Related(span(other), "Another clause of the core"))
            .toList();
    return new Finding(Code.UNSATISFIABLE, span(clause), message, others);
  }
}
