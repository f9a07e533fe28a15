package dev.cnflens.ide.findings;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.write.Deletion;
import java.util.BitSet;
import java.util.List;

/** A literal that its clause already holds. The first repeat stands for all in the clause. */
final class RepeatedLiteral extends ClauseRule {
  RepeatedLiteral(Snapshot snapshot) {
    super(Code.REPEATED_LITERAL, snapshot, snapshot.clauses().repeating());
  }

  @Override
  Finding finding(int clause) {
    List<Span> repeats = Deletion.repeats(snapshot.reading(), clause);
    int position = snapshot.reading().spans().writtenLiteralAt(clause, repeats.get(0).start());
    int literal =
        snapshot.formula().literal(snapshot.constraints().clauses().start(clause), position);
    String more =
        repeats.size() == 1
            ? ""
            : ", which has " + Wording.count(repeats.size(), "repeat") + " in all";
    String message = "The literal " + literal + " is repeated in this clause" + more + ".";
    return new Finding(Code.REPEATED_LITERAL, repeats.get(0), message);
  }

  @Override
  List<Fix> fixesFor(int clause) {
    boolean one =
        snapshot.reading().spans().writtenLiterals(clause) - snapshot.clauses().size(clause) == 1;
    return List.of(
        new Fix(
            one ? "Delete the repeated literal" : "Delete the repeated literals",
            Deletion.of(snapshot.reading(), new BitSet(), only(clause)),
            finding(clause),
            true));
  }
}
