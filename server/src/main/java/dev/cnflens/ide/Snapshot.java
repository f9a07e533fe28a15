package dev.cnflens.ide;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Constraints;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.index.ClauseIndex;
import dev.cnflens.ide.index.IndependentClauses;
import dev.cnflens.ide.index.SubsumedClauses;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.LineIndex;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.read.FormulaReader;
import dev.cnflens.syntax.rule.RuleBlocks;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One version of a text, with its reading. Any thread may use it. The indexes are built on first
 * use and without a lock: two threads may both build one, but neither ever waits for the other.
 */
public final class Snapshot {
  private final ParseResult reading;
  private volatile @Nullable LineIndex lines;
  private volatile @Nullable ClauseIndex clauses;
  private volatile @Nullable SubsumedClauses subsumption;

  private volatile @Nullable IndependentClauses independence;

  private volatile @Nullable RuleBlocks ruleBlocks;

  private Snapshot(ParseResult reading) {
    this.reading = reading;
  }

  /** Reads a text in a given format, or with {@code null} in the one that its content suggests. */
  public static Snapshot of(String text, @Nullable Format format) {
    return new Snapshot(FormulaReader.read(text, format));
  }

  /** Reads a text in the format that its file's extension gives, or else its content. */
  public static Snapshot ofFile(String text, String fileName) {
    return new Snapshot(FormulaReader.readFile(text, fileName));
  }

  /** Wraps a text that was read with {@link FormulaReader}, for instance under a budget. */
  public static Snapshot of(ParseResult reading) {
    return new Snapshot(reading);
  }

  public String text() {
    return reading.text();
  }

  public ParseResult reading() {
    return reading;
  }

  public Formula formula() {
    return reading.formula();
  }

  public LineIndex lines() {
    LineIndex known = lines;
    if (known == null) {
      known = LineIndex.of(text());
      lines = known;
    }
    return known;
  }

  public Constraints constraints() {
    return formula().constraints();
  }

  /** The line, from 0, on which a constraint starts. */
  public int lineOfConstraint(int constraint) {
    return lines().line(reading.spans().constraint(constraint).start());
  }

  /** The line, from 0, on which the constraint that owns a clause starts. */
  public int lineOf(int clause) {
    return lineOfConstraint(constraints().of(clause));
  }

  public ClauseIndex clauses() {
    return clauses(Budget.unlimited());
  }

  public ClauseIndex clauses(Budget budget) {
    ClauseIndex known = clauses;
    if (known == null) {
      known = ClauseIndex.of(formula(), budget);
      clauses = known;
    }
    return known;
  }

  public SubsumedClauses subsumption(Budget budget) {
    SubsumedClauses known = subsumption;
    if (known == null) {
      known = SubsumedClauses.of(clauses(budget), budget);
      subsumption = known;
    }
    return known;
  }

  /** Independence is a relation between clauses, so a text with other constraints has none. */
  public IndependentClauses independence(Budget budget) {
    IndependentClauses known = independence;
    if (known == null) {
      known =
          constraints().arePlain()
              ? IndependentClauses.of(clauses(budget), budget)
              : new IndependentClauses(new BitSet(), /* complete= */ true);
      independence = known;
    }
    return known;
  }

  public RuleBlocks ruleBlocks() {
    return ruleBlocks(Budget.unlimited());
  }

  public RuleBlocks ruleBlocks(Budget budget) {
    RuleBlocks known = ruleBlocks;
    if (known == null) {
      known = RuleBlocks.of(reading, budget);
      ruleBlocks = known;
    }
    return known;
  }

  /** The subsumed clauses and the tautologies, which can all go at once. */
  public BitSet redundant(Budget budget) {
    BitSet redundant = subsumption(budget).subsumed();
    redundant.or(clauses(budget).tautologies());
    return redundant;
  }
}
