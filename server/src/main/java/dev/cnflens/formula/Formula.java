package dev.cnflens.formula;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable conjunction of clauses over the variables 1 to n, exactly as written: in order, with
 * any repeated literals and tautologies. A literal is a DIMACS integer. Clauses are numbered from 0
 * and lie end to end in one array.
 *
 * <p>The {@link #constraints} say which clauses form one line of the text. Their helper variables
 * are numbered after the {@link #ownVariables}.
 */
public final class Formula {
  private final int variables;
  private final int ownVariables;
  private final int[] literals;
  private final int[] starts;
  private final Constraints constraints;

  private Formula(
      int variables, int ownVariables, int[] literals, int[] starts, Constraints constraints) {
    this.variables = variables;
    this.ownVariables = ownVariables;
    this.constraints = constraints;
    this.literals = literals;
    this.starts = starts;
  }

  /** These clauses over at least {@code variables} variables. */
  public static Formula of(int variables, int[]... clauses) {
    Builder builder = new Builder();
    for (int[] clause : clauses) {
      builder.addClause(clause);
    }
    return builder.build(variables);
  }

  /** The own variables and the helpers. */
  public int variables() {
    return variables;
  }

  /** n, as users see it: declared variables count even where no clause uses them. */
  public int ownVariables() {
    return ownVariables;
  }

  public boolean hasHelpers() {
    return variables > ownVariables;
  }

  public boolean isHelper(int literal) {
    return Math.abs(literal) > ownVariables;
  }

  public Constraints constraints() {
    return constraints;
  }

  /** The same clauses, each a constraint of its own, and the helpers as ordinary variables. */
  public Formula asPlainClauses() {
    return constraints.arePlain()
        ? this
        : new Formula(variables, variables, literals, starts, Constraints.plain(clauseCount()));
  }

  public int clauseCount() {
    return starts.length - 1;
  }

  public int literalCount() {
    return literals.length;
  }

  /** The literals in the clauses of one constraint. */
  int literalCount(int constraint) {
    return starts[constraints.clauses().end(constraint)]
        - starts[constraints.clauses().start(constraint)];
  }

  /** The number of literals written in a clause, repeats included. */
  public int length(int clause) {
    return starts[clause + 1] - starts[clause];
  }

  public int literal(int clause, int position) {
    return literals[starts[clause] + position];
  }

  /** A copy of a clause's literals as written. */
  public int[] literals(int clause) {
    return Arrays.copyOfRange(literals, starts[clause], starts[clause + 1]);
  }

  /** The literals of all of a constraint's clauses, with repeats and helpers. */
  public IntStream literalsOfConstraint(int constraint) {
    Runs clauses = constraints.clauses();
    return Arrays.stream(
        literals, starts[clauses.start(constraint)], starts[clauses.end(constraint)]);
  }

  /** A clause as a set of literals. */
  public Clause clause(int clause) {
    return Clause.owning(literals(clause));
  }

  /** The assignments of the own variables that falsify a clause without helpers. */
  public BigInteger falsifying(int clause) {
    Clause set = clause(clause);
    return set.isTautology()
        ? BigInteger.ZERO
        : BigInteger.ONE.shiftLeft(ownVariables - set.size());
  }

  /** This formula with a unit clause for each literal, after its own clauses. */
  public Formula withUnits(int... units) {
    if (units.length == 0) {
      return this;
    }
    Builder builder = new Builder().addClauses(this, 0, clauseCount());
    for (int unit : units) {
      builder.addClause(unit);
    }
    Formula all = builder.build(variables);
    assert !hasHelpers() || all.variables == variables : "a new variable would follow the helpers";
    return new Formula(
        all.variables,
        hasHelpers() ? ownVariables : all.variables,
        all.literals,
        all.starts,
        constraints.withPlainClauses(units.length));
  }

  /** The same constraints with each variable replaced by its image, which is of the same kind. */
  Formula renamed(int[] images) {
    int[] moved =
        Arrays.stream(literals).map(l -> Integer.signum(l) * images[Math.abs(l)]).toArray();
    return new Formula(variables, ownVariables, moved, starts, constraints);
  }

  /** Whether a clause is written exactly as one of another formula. */
  public boolean sameClause(int clause, Formula other, int otherClause) {
    return Arrays.equals(
        literals,
        starts[clause],
        starts[clause + 1],
        other.literals,
        other.starts[otherClause],
        other.starts[otherClause + 1]);
  }

  /** Whether the other formula has the same variables and constraints, written the same way. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formula that
        && variables == that.variables
        && ownVariables == that.ownVariables
        && constraints.equals(that.constraints)
        && Arrays.equals(starts, that.starts)
        && Arrays.equals(literals, that.literals);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * variables + Arrays.hashCode(starts)) + Arrays.hashCode(literals);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("n=").append(variables);
    for (int clause = 0; clause < clauseCount(); clause++) {
      text.append(' ').append(Arrays.toString(literals(clause)));
    }
    return text.toString();
  }

  /**
   * Collects plain clauses, whole or literal by literal, and compound constraints, round by round.
   * A constraint ends where the next constraint or plain clause begins.
   */
  public static final class Builder {
    /** Helpers are numbered from here until the number of own variables is known. */
    private static final int PROVISIONAL = 1 << 28;

    private final ConstraintRecorder recorder = new ConstraintRecorder();
    private int helpers;
    private int[] literals = new int[16];
    private int[] starts = new int[16];
    private int literalCount;
    private int clauseCount;
    private int highestVariable;

    /** Adds a literal, never 0, to the open clause. */
    public Builder addLiteral(int literal) {
      reserve(1);
      literals[literalCount++] = literal;
      highestVariable = Math.max(highestVariable, Math.abs(literal));
      return this;
    }

    public Builder endClause() {
      if (++clauseCount == starts.length) {
        starts = Arrays.copyOf(starts, clauseCount + (clauseCount >> 1));
      }
      starts[clauseCount] = literalCount;
      return this;
    }

    /** Removes the open clause and returns its literals. Their variables still count for n. */
    public int[] takeOpenClause() {
      int[] open = Arrays.copyOfRange(literals, starts[clauseCount], literalCount);
      literalCount = starts[clauseCount];
      return open;
    }

    public Builder addClause(int... clause) {
      for (int literal : clause) {
        addLiteral(literal);
      }
      return endClause();
    }

    /** Begins a constraint without a loop. */
    public ConstraintSink beginConstraint() {
      return beginLoop().beginRound();
    }

    /** Begins a constraint that has no rounds yet. */
    public Builder beginLoop() {
      recorder.beginConstraint(clauseCount);
      return this;
    }

    /** Begins the next round of the last constraint. */
    public ConstraintSink beginRound() {
      recorder.beginRound();
      return new Round();
    }

    /** Adds a constraint of another formula as it is there, with new helpers for its own. */
    public Builder addConstraint(Formula source, int constraint) {
      return addConstraint(source, constraint, variable -> variable);
    }

    /** The same, with other numbers for the own variables. */
    Builder addConstraint(Formula source, int constraint, IntUnaryOperator numbers) {
      Constraints all = source.constraints;
      if (all.isPlain(constraint)) {
        int clause = all.clauses().start(constraint);
        for (int i = source.starts[clause]; i < source.starts[clause + 1]; i++) {
          addLiteral(renumbered(source.literals[i], numbers));
        }
        return endClause();
      }
      beginLoop();
      for (int round = all.rounds().start(constraint);
          round < all.rounds().end(constraint);
          round++) {
        copyRound(source, round, numbers);
      }
      return this;
    }

    /** Adds the constraints of {@code source} from {@code from} up to, but without, {@code to}. */
    public Builder addConstraints(Formula source, int from, int to) {
      if (source.constraints.arePlain()) {
        return addClauses(source, from, to);
      }
      for (int constraint = from; constraint < to; constraint++) {
        addConstraint(source, constraint);
      }
      return this;
    }

    private static int renumbered(int literal, IntUnaryOperator numbers) {
      return Integer.signum(literal) * numbers.applyAsInt(Math.abs(literal));
    }

    /** A round's helpers are consecutive, so they all move by the same distance. */
    private void copyRound(Formula source, int round, IntUnaryOperator numbers) {
      int from = source.constraints.clausesOfRounds().start(round);
      int to = source.constraints.clausesOfRounds().end(round);
      IntSummaryStatistics range =
          Arrays.stream(source.literals, source.starts[from], source.starts[to])
              .filter(source::isHelper)
              .map(Math::abs)
              .summaryStatistics();
      int shift = PROVISIONAL + helpers + 1 - range.getMin();
      helpers += range.getCount() == 0 ? 0 : range.getMax() - range.getMin() + 1;
      recorder.beginRound();
      for (int clause = from; clause < to; clause++) {
        int[] moved = source.literals(clause);
        for (int i = 0; i < moved.length; i++) {
          moved[i] =
              renumbered(moved[i], source.isHelper(moved[i]) ? helper -> helper + shift : numbers);
        }
        addToRound(moved, source.constraints.isDefinition(clause));
      }
    }

    private void addToRound(int[] clause, boolean isDefinition) {
      recorder.addClause(clauseCount, isDefinition);
      reserve(clause.length);
      for (int literal : clause) {
        literals[literalCount++] = literal;
        if (Math.abs(literal) < PROVISIONAL) {
          highestVariable = Math.max(highestVariable, Math.abs(literal));
        }
      }
      endClause();
    }

    /**
     * Adds the clauses of {@code source} from {@code from} up to, but without, {@code to}, as plain
     * ones: any helpers in them become ordinary variables.
     */
    public Builder addClauses(Formula source, int from, int to) {
      reserve(source.starts[to] - source.starts[from]);
      for (int clause = from; clause < to; clause++) {
        for (int i = source.starts[clause]; i < source.starts[clause + 1]; i++) {
          addLiteral(source.literals[i]);
        }
        endClause();
      }
      return this;
    }

    public int clauseCount() {
      return clauseCount;
    }

    public int constraintCount() {
      return recorder.count(clauseCount);
    }

    public int helperCount() {
      return helpers;
    }

    public int literalCount() {
      return literalCount;
    }

    /**
     * The ended clauses, over {@code ownVariables} or the highest variable added if that is more,
     * and over the helpers, which are numbered after those in the order of their making.
     */
    public Formula build(int ownVariables) {
      int own = Math.max(ownVariables, highestVariable);
      int[] numbered = Arrays.copyOf(literals, starts[clauseCount]);
      for (int i = 0; helpers > 0 && i < numbered.length; i++) {
        if (Math.abs(numbered[i]) > PROVISIONAL) {
          numbered[i] -= Integer.signum(numbered[i]) * (PROVISIONAL - own);
        }
      }
      return new Formula(
          own + helpers,
          own,
          numbered,
          Arrays.copyOf(starts, clauseCount + 1),
          recorder.build(clauseCount));
    }

    private void reserve(int more) {
      if (literalCount + more > literals.length) {
        literals = Arrays.copyOf(literals, literalCount + Math.max(more, literalCount >> 1));
      }
    }

    private final class Round implements ConstraintSink {
      @Override
      public int newHelper() {
        return PROVISIONAL + ++helpers;
      }

      @Override
      public void define(int... clause) {
        addToRound(clause, true);
      }

      @Override
      public void require(int... clause) {
        addToRound(clause, false);
      }
    }
  }
}
