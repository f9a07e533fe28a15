package dev.cnflens.ide.findings;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.Wording;
import java.util.List;

/** A constraint of a minimal unsatisfiable core. */
final class Unsatisfiable extends ClauseRule {
  private static final int MOST_LINKS = 10;

  private final Reasons core;
  private final int size;
  private final String noun;

  Unsatisfiable(Snapshot snapshot, Reasons core) {
    super(Code.UNSATISFIABLE, snapshot, core.constraints());
    this.core = core;
    size = core.constraints().cardinality();
    noun = core.noun();
  }

  @Override
  Finding finding(int constraint) {
    String rounds =
        core.valuesOf(constraint).map(values -> ". It takes part with " + values).orElse("");
    String alone = snapshot.constraints().isPlain(constraint) ? "the empty clause" : "this " + noun;
    String message =
        size == 1
            ? "Unsatisfiable: no assignment satisfies " + alone + rounds + "."
            : "Unsatisfiable: this is one of "
                + Wording.count(size, noun)
                + " that cannot all hold, though any fewer of them can"
                + rounds
                + ".";
    List<Finding.Related> others =
        core.links(MOST_LINKS, constraint, other -> "Another clause of the core");
    return new Finding(Code.UNSATISFIABLE, span(constraint), message, others);
  }
}
