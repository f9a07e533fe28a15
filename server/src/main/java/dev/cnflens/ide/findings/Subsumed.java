package dev.cnflens.ide.findings;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.index.SubsumedClauses;
import java.util.List;

/** A clause that holds every literal of another. */
final class Subsumed extends ClauseRule {
  private final SubsumedClauses subsumption;

  Subsumed(Snapshot snapshot, SubsumedClauses subsumption) {
    super(Code.SUBSUMED, snapshot, snapshot.ruleBlocks().wholeRulesOf(subsumption.subsumed()));
    this.subsumption = subsumption;
  }

  @Override
  Finding finding(int clause) {
    int subsumer = subsumption.subsumer(clause);
    int size = snapshot.clauses().size(subsumer);
    String other = (size == 0 ? "the empty clause" : "the clause") + " on line " + line(subsumer);
    String message =
        size == snapshot.clauses().size(clause)
            ? "Subsumed: this clause repeats " + other + "."
            : "Subsumed: " + other + " already excludes all that this one does.";
    Finding.Related link = new Finding.Related(span(subsumer), "The subsuming clause");
    return new Finding(Code.SUBSUMED, span(clause), message, List.of(link));
  }

  @Override
  List<Fix> fixesFor(int clause) {
    return deletion("Delete the subsumed clause", clause);
  }
}
