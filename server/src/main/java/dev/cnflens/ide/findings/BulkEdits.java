package dev.cnflens.ide.findings;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.ClauseSpans;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.StrayZero;
import dev.cnflens.syntax.read.FormulaReader;
import dev.cnflens.syntax.write.Deletion;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Keeps the fixes that delete many clauses at once from deleting the author's work. */
public final class BulkEdits {
  private BulkEdits() {}

  /** Why a countable text must get no such fix, as a phrase that can follow "because". */
  public static Optional<String> obstacle(Snapshot snapshot) {
    ParseResult reading = snapshot.reading();
    OptionalInt stray = StrayZero.find(reading);
    if (stray.isPresent()) {
      int line = snapshot.lineOfConstraint(stray.getAsInt()) + 1;
      return Optional.of(
          "the 0 on line " + line + " may be stray, and as an empty clause it subsumes all others");
    }
    if (ForgottenZero.isLikely(reading)) {
      int line = snapshot.lines().line(reading.suspectLines().get(0).start()) + 1;
      return Optional.of("lines may lack their 0, first line " + line);
    }
    return Optional.empty();
  }

  /**
   * The clauses that may be deleted, of those given. A clause that may be two merged ones stays. If
   * so few others were left that it no longer looked suspect, the next fix would delete it, so then
   * they all stay. A converted rule's clauses go only all together.
   */
  static BitSet deletable(Snapshot snapshot, BitSet clauses) {
    ParseResult reading = snapshot.reading();
    BitSet suspects = reading.suspectClauses();
    BitSet sound = (BitSet) clauses.clone();
    sound.andNot(suspects);
    BitSet deletable = snapshot.ruleBlocks().wholeRulesOf(sound);
    int left =
        reading.formula().constraints().count() - suspects.cardinality() - deletable.cardinality();
    return ClauseSpans.isWrappingUsual(suspects.cardinality(), left) ? new BitSet() : deletable;
  }

  /** As {@link Deletion#of}. A converted rule's comments go with its clauses. */
  static List<Edit> deletion(Snapshot snapshot, BitSet constraints, BitSet repeating) {
    List<Edit> edits = new ArrayList<>(Deletion.of(snapshot.reading(), constraints, repeating));
    edits.addAll(snapshot.ruleBlocks().erasingComments(constraints));
    return Edit.joined(edits);
  }

  /**
   * Whether all variables remain when some constraints are deleted. Where no header declares them,
   * they are those that the rules mention, and to lose a free one would halve #SAT.
   */
  static boolean keepsVariables(ParseResult reading, BitSet deleted) {
    Formula formula = reading.formula();
    if (reading.format() != Format.LOGIC) {
      return true;
    }
    BitSet used = new BitSet();
    IntStream.range(0, formula.constraints().count())
        .filter(constraint -> !deleted.get(constraint))
        .flatMap(formula::literalsOfConstraint)
        .filter(literal -> !formula.isHelper(literal))
        .forEach(literal -> used.set(Math.abs(literal)));
    // A set in braces may be the only one with a symbol that another rule uses.
    boolean listsSymbols =
        deleted.stream()
            .anyMatch(rule -> reading.spans().constraint(rule).in(reading.text()).contains("{"));
    if (used.cardinality() == formula.ownVariables() && !listsSymbols) {
      return true;
    }
    // A variable may be declared, or mentioned by a rule whose clauses do without it.
    String text = Edit.apply(reading.text(), Deletion.of(reading, deleted));
    ParseResult after = FormulaReader.read(text, reading.format());
    return after.isCountable() && after.formula().ownVariables() == formula.ownVariables();
  }

  /** As many of some constraints as can go while all variables remain. */
  static BitSet sparingVariables(ParseResult reading, BitSet candidates, Budget budget) {
    if (keepsVariables(reading, candidates)) {
      return candidates;
    }
    BitSet deleted = new BitSet();
    for (int constraint : candidates.stream().toArray()) {
      budget.spend(reading.formula().literalCount());
      deleted.set(constraint);
      deleted.set(constraint, keepsVariables(reading, deleted));
    }
    return deleted;
  }

  /**
   * Whether a constraint has a unit clause that may be all that excuses a missing weight, which the
   * reader takes as 0. Without the clause, the weighted count would be ambiguous.
   */
  static boolean excusesMissingWeight(ParseResult reading, int constraint) {
    Formula formula = reading.formula();
    return formula
        .constraints()
        .assertions(constraint)
        .mapToObj(formula::clause)
        .anyMatch(clause -> clause.size() == 1 && excusesWeight(reading, clause.literal(0)));
  }

  private static boolean excusesWeight(ParseResult reading, int literal) {
    Weight weight = reading.question().orElse(Question.PLAIN).weight(Math.abs(literal));
    Rational kept = literal > 0 ? weight.positive() : weight.negative();
    Rational ruledOut = literal > 0 ? weight.negative() : weight.positive();
    return ruledOut.signum() == 0 && !kept.equals(Rational.ONE);
  }
}
