package dev.cnflens.ide.actions;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.findings.Change;
import dev.cnflens.ide.navigation.Mention;
import dev.cnflens.ide.navigation.Mentions;
import dev.cnflens.ide.refactor.DeletionMode;
import dev.cnflens.ide.refactor.DeletionPreview;
import dev.cnflens.ide.refactor.VariableDeletion;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The actions that delete variables. For those in no clause, it takes no choice and no count. */
final class VariableActions {
  static final String DELETE = "refactor.rewrite.deleteVariable";

  private VariableActions() {}

  static List<Action> at(Snapshot snapshot, Span selection) {
    ParseResult reading = snapshot.reading();
    BitSet unused = new BitSet();
    unused.set(1, snapshot.formula().ownVariables() + 1);
    unused.andNot(snapshot.clauses().usedVariables());
    List<Action> actions = new ArrayList<>();
    Optional<Integer> here = new Mentions(reading).at(selection.start()).map(Mention::variable);
    if (!unused.isEmpty() && reading.anchor().touches(selection)) {
      actions.add(deleteUnused(snapshot, unused));
    } else if (here.filter(unused::get).isPresent()) {
      BitSet one = new BitSet();
      one.set(here.get());
      actions.add(deleteUnused(snapshot, one));
    }
    here.ifPresent(
        variable ->
            actions.add(
                new Action.DeleteVariable(
                    "Delete " + DeletionPreview.describe(reading, variable) + "…", variable)));
    return actions;
  }

  private static Action deleteUnused(Snapshot snapshot, BitSet unused) {
    int count = unused.cardinality();
    String which =
        count == 1
            ? "the unused " + DeletionPreview.describe(snapshot.reading(), unused.nextSetBit(0))
            : "the " + count + " unused variables";
    String effect = count == 1 ? "halves #SAT" : "divides #SAT by 2^" + count;
    return new Action.Summarised(
        "Delete " + which + ", which " + effect,
        Actions.QUICK_FIX,
        true,
        budget ->
            new Change(
                VariableDeletion.of(snapshot, unused, DeletionMode.FALSE, budget).edits(),
                "Deleted " + which + ". The others are numbered without gaps."));
  }
}
