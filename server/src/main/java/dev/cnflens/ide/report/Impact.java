package dev.cnflens.ide.report;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.ConstraintCounts;
import dev.cnflens.count.Counter;
import dev.cnflens.count.space.ModelSpaceReader;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.Snapshot;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.IntStream;

/** What each constraint and variable does to plain #SAT. A row is computed when it is asked for. */
public record Impact(Snapshot snapshot, Counter counter, Budget budget) {

  /**
   * The assignments that falsify a constraint.
   *
   * @param line from 1
   * @param first those that falsify no earlier clause: its {@code new}
   * @param only those that falsify no other clause
   */
  public record ClauseRow(int line, BigInteger alone, BigInteger first, BigInteger only) {}

  /** The models in which a variable is true. */
  public record VariableRow(int variable, Optional<String> name, BigInteger models) {}

  public Iterator<ClauseRow> clauses() {
    return IntStream.range(0, snapshot.constraints().count()).mapToObj(this::clause).iterator();
  }

  private ClauseRow clause(int index) {
    ConstraintCounts counts = new ConstraintCounts(counter, snapshot.formula());
    BigInteger first = counts.firstToExclude(index, budget);
    BigInteger only = first.signum() == 0 ? first : counts.onlyToExclude(index, budget);
    return new ClauseRow(
        snapshot.lineOfConstraint(index) + 1, counts.falsifying(index, budget), first, only);
  }

  public Iterator<VariableRow> variables() {
    ModelSpaceReader space =
        new ModelSpaceReader(counter.modelSpace(snapshot.formula(), Question.PLAIN, budget));
    return IntStream.rangeClosed(1, snapshot.formula().ownVariables())
        .mapToObj(variable -> variable(space, variable))
        .iterator();
  }

  private VariableRow variable(ModelSpaceReader space, int variable) {
    budget.check();
    return new VariableRow(
        variable,
        snapshot.reading().names().name(variable),
        space.whenTrue(variable, budget).numerator());
  }
}
