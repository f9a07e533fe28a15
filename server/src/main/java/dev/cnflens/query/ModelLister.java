package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.IntList;
import dev.cnflens.formula.Question;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Solver.Verdict;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lists the assignments to the shown variables that extend to a model, each once. It backtracks
 * over decisions on those variables and adds no blocking clause, so the millionth model comes as
 * quickly as the second. Shown variables that are in no clause are counted through like a binary
 * number.
 *
 * <p>One thread at a time may use it. Whenever its budget stops a call, the next one goes on.
 */
public final class ModelLister {
  private final ModelCursor cursor;

  /** The shown variables that are in a clause, as the cursor's. */
  private final int[] shown;

  /** The DIMACS numbers of the other shown variables. */
  private final BitSet unused = new BitSet();

  /** For each decision: its position in {@link #shown}, and whether it is the second value. */
  private final IntList decisions = new IntList();

  private final BitSet flipped = new BitSet();

  /** The model last listed, unless the search has left it. */
  private @Nullable BitSet current;

  private Phase phase = Phase.START;

  /** The position in {@link #shown} of the next variable to decide or to flip. */
  private int position;

  private enum Phase {
    START,
    DESCEND,
    BACKTRACK,
    FLIP,
    DONE
  }

  /** The question's weights play no part. */
  public ModelLister(Formula formula, Question question, Budget budget) {
    cursor = new ModelCursor(formula, /* readsHelpers= */ false, budget);
    shown =
        IntStream.range(0, cursor.variables())
            .filter(variable -> !formula.isHelper(cursor.name(variable)))
            .filter(variable -> question.isShown(cursor.name(variable)))
            .toArray();
    IntStream.rangeClosed(1, formula.ownVariables()).filter(question::isShown).forEach(unused::set);
    Arrays.stream(shown).map(cursor::name).forEach(unused::clear);
  }

  /** The shown variables that are true in the next model, or nothing once all are listed. */
  public Optional<BitSet> next(Budget budget) {
    budget.spend(1 + unused.length() / Long.SIZE);
    if (current != null && !increment(current)) {
      current = null;
    }
    while (current == null && phase != Phase.DONE) {
      phase =
          switch (phase) {
            case START -> start(budget);
            case DESCEND -> descend(budget);
            case BACKTRACK -> backtrack();
            case FLIP -> flip(budget);
            case DONE -> Phase.DONE;
          };
    }
    return Optional.ofNullable(current).map(model -> (BitSet) model.clone());
  }

  /** Goes to the next values of the unused variables, unless they have had all. */
  private boolean increment(BitSet model) {
    for (int name = unused.length() - 1; name > 0; name = unused.previousSetBit(name - 1)) {
      model.flip(name);
      if (model.get(name)) {
        return true;
      }
    }
    return false;
  }

  private Phase start(Budget budget) {
    boolean satisfiable = cursor.start(Solver.NO_LIMIT, budget) == Verdict.SATISFIABLE;
    return satisfiable ? Phase.DESCEND : Phase.DONE;
  }

  private Phase descend(Budget budget) {
    for (; position < shown.length; position++) {
      if (cursor.isOpen(shown[position])) {
        cursor.follow(shown[position], budget);
        flipped.clear(position);
        decisions.add(position);
      }
    }
    BitSet model = new BitSet();
    for (int variable : shown) {
      if (Literals.isPositive(cursor.literal(variable))) {
        model.set(cursor.name(variable));
      }
    }
    current = model;
    return Phase.BACKTRACK;
  }

  private Phase backtrack() {
    if (decisions.isEmpty()) {
      return Phase.DONE;
    }
    cursor.undo();
    position = decisions.pop();
    return flipped.get(position) ? Phase.BACKTRACK : Phase.FLIP;
  }

  private Phase flip(Budget budget) {
    int other = Literals.not(cursor.literal(shown[position]));
    if (cursor.decide(other, Solver.NO_LIMIT, budget) != Verdict.SATISFIABLE) {
      return Phase.BACKTRACK;
    }
    flipped.set(position);
    decisions.add(position++);
    return Phase.DESCEND;
  }
}
