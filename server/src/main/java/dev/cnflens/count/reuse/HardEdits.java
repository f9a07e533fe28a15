package dev.cnflens.count.reuse;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.cache.Evictable;
import dev.cnflens.count.plan.Calculation;
import dev.cnflens.count.plan.Planner;
import dev.cnflens.count.plan.Precedent;
import dev.cnflens.count.problem.SimplifiedFormula;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * What a document whose #SAT has proven hard keeps for its edits: one {@link PreparedVersion},
 * which follows the document as clauses are removed. Each term of an edit is a {@link TermCount},
 * and all of them together run in a {@link Race} against a recount.
 */
final class HardEdits {
  /**
   * The share of a whole count that terms get before a recount begins. A search in the old order
   * can be far slower than a new one. A strategy or a simplification is no slower for a term than
   * for a recount, so where those took most of the time, the terms get all of it.
   */
  private static final double LEAD_OF_SEARCH = 0.45;

  /**
   * Unless a term is trivial, its tables are about as large as those of the whole formula. So after
   * this share, several terms give way to one count of the new version, on the prepared one.
   */
  private static final double LEAD_OF_TABLE_TERMS = 0.2;

  private final Planner planner;
  private final Evictable<PreparedVersion> prepared;
  private final Set<EditTechnique> techniques;

  HardEdits(Planner planner, Evictable<PreparedVersion> prepared, Set<EditTechnique> techniques) {
    this.planner = planner;
    this.prepared = prepared;
    this.techniques = techniques;
  }

  /** Has later edits counted as this version was. */
  void follow(Formula formula, Precedent precedent) {
    forget();
    SimplifiedFormula.of(precedent.instance())
        .ifPresent(
            simplified -> keep(new PreparedVersion(formula, simplified, List.of(), precedent)));
  }

  void forget() {
    prepared.take();
  }

  /** The count of a new version, given a way to adjust an earlier count by so many terms. */
  Calculation adjust(Formula after, int terms, Function<TermCounter, Calculation> adjustment) {
    PreparedVersion version = prepared.get();
    if (version == null) {
      return adjustment.apply(term -> directly(term, after));
    }
    Calculation adjusted = adjustment.apply(new Terms(after));
    if (!techniques.contains(EditTechnique.RACE)) {
      return adjusted;
    }
    Precedent precedent = version.precedent();
    long whole = precedent.steps();
    if (terms > 1 && precedent.strategy() == Engine.CONTRACTION) {
      Calculation inOne = new TermCount(new Term(after, List.of(), after.variables()), after, this);
      adjusted =
          new Race(adjusted, (long) (LEAD_OF_TABLE_TERMS * (double) whole), inOne, whole, () -> {});
    }
    long lead = precedent.isMostlySearch() ? (long) (LEAD_OF_SEARCH * (double) whole) : whole;
    return new Race(adjusted, lead, precedent.countAfresh(after), whole, this::forget);
  }

  /** The term's count on the prepared version, if that serves it. */
  Optional<Calculation> onPreparedVersion(Term term, Budget budget) {
    return versionFor(EditTechnique.PREPARED_VERSION)
        .flatMap(version -> version.count(term, budget));
  }

  /** The last whole count, if a term's version may be prepared as that one's was. */
  Optional<Precedent> precedentToRepeat() {
    return versionFor(EditTechnique.NEW_PREPARATION).map(PreparedVersion::precedent);
  }

  /** Prepares the term's version, and gives the term's count on it. */
  Optional<Calculation> onNewVersion(Term term, Formula document, Budget budget) {
    Optional<PreparedVersion> version =
        versionFor(EditTechnique.NEW_PREPARATION)
            .flatMap(old -> old.preparedAgainFor(term.base(), document, budget));
    version.ifPresent(this::keep);
    return version.flatMap(again -> again.count(term, budget));
  }

  private Optional<PreparedVersion> versionFor(EditTechnique technique) {
    return techniques.contains(technique) ? Optional.ofNullable(prepared.get()) : Optional.empty();
  }

  /** The term's count as an easy document would have it. */
  Calculation directly(Term term, Formula document) {
    return planner.count(term.formula(), Question.PLAIN, document);
  }

  private void keep(PreparedVersion version) {
    prepared.keep(version, version.bytes());
  }

  private final class Terms implements TermCounter {
    private final Formula document;

    Terms(Formula document) {
      this.document = document;
    }

    @Override
    public Calculation count(Term term) {
      return new TermCount(term, document, HardEdits.this);
    }

    @Override
    public Calculation countExcluded(Term rest, BigInteger models, Clause clause, Budget budget) {
      boolean backtracks =
          versionFor(EditTechnique.COMPLEMENT)
              .filter(version -> version.precedent().backtracks())
              .isPresent();
      return backtracks && Complement.suits(rest, clause, budget)
          ? new Complement(rest, models, clause, this)
          : count(rest.falsifying(clause));
    }

    @Override
    public void noteRedundantRemoval(
        Formula before, List<Clause> added, Formula after, Budget budget) {
      versionFor(EditTechnique.REDUNDANT_REMOVAL)
          .flatMap(version -> version.movedTo(after, before, added, budget))
          .ifPresent(HardEdits.this::keep);
    }
  }
}
