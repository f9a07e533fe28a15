package dev.cnflens.ide.findings;

import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Runs;
import dev.cnflens.ide.Snapshot;
import java.util.List;

/** A clause that holds a literal and its negation, or another constraint that asserts nothing. */
final class Tautology extends ClauseRule {
  Tautology(Snapshot snapshot) {
    super(Code.TAUTOLOGY, snapshot, snapshot.clauses().tautologies());
  }

  @Override
  Finding finding(int constraint) {
    if (!snapshot.constraints().isPlain(constraint)) {
      return new Finding(Code.TAUTOLOGY, span(constraint), ofCompound(constraint));
    }
    Clause literals = Clause.of(snapshot.formula().literalsOfConstraint(constraint).toArray());
    int position = 0;
    while (literals.literal(position) != -literals.literal(position + 1)) {
      position++;
    }
    int variable = literals.literal(position);
    String message =
        "Tautology: with both " + variable + " and -" + variable + ", this clause is always true.";
    boolean wrapped =
        snapshot.lines().line(span(constraint).end()) > snapshot.lineOfConstraint(constraint);
    if (wrapped && !snapshot.reading().suspectLines().isEmpty()) {
      message += " It may be two clauses with a 0 missing between them.";
    }
    return new Finding(Code.TAUTOLOGY, span(constraint), message);
  }

  private String ofCompound(int constraint) {
    Runs rounds = snapshot.constraints().rounds();
    return rounds.start(constraint) == rounds.end(constraint)
        ? "This loop has no rounds, so the rule says nothing."
        : "Tautology: this " + noun(constraint) + " is always true.";
  }

  @Override
  List<Fix> fixesFor(int constraint) {
    return deletion("Delete the tautology", constraint);
  }
}
