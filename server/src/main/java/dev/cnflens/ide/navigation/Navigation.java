package dev.cnflens.ide.navigation;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.ClauseSpans;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.logic.LogicText;
import dev.cnflens.syntax.logic.Occurrence;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a cursor leads. */
public final class Navigation {
  /** Highlights are asked for at every move of the cursor, and only those near it are seen. */
  private static final int MOST_HIGHLIGHTS = 2000;

  private final Snapshot snapshot;
  private final Mentions mentions;

  public Navigation(Snapshot snapshot) {
    this.snapshot = snapshot;
    this.mentions = new Mentions(snapshot.reading());
  }

  /** The comment that names the variable at a cursor, or in a logic file a name's definition. */
  public Optional<Span> definition(int offset) {
    if (isLogic()) {
      return namesakes(offset).map(Occurrence::definition).findFirst();
    }
    return mentions.at(offset).flatMap(at -> mentions.nameOf(at.variable())).map(Mention::span);
  }

  /** The mentions of the variable at a cursor, in text order. */
  public List<Span> references(int offset, boolean withDefinition) {
    if (isLogic()) {
      return namesakes(offset)
          .filter(
              name ->
                  withDefinition || !name.isDefinition() || name.role() == Occurrence.Role.VARIABLE)
          .map(Occurrence::span)
          .toList();
    }
    Stream<Span> uses =
        mentions.at(offset).stream()
            .flatMap(at -> mentions.usesOf(at.variable()).stream())
            .map(Mention::span);
    return Stream.concat(uses, withDefinition ? definition(offset).stream() : Stream.empty())
        .sorted(Comparator.comparingInt(Span::start))
        .toList();
  }

  /**
   * On a literal, the mentions of its variable. Elsewhere in a clause, such as on its 0, on a star
   * or at its end, the clause and those that it is not independent of.
   */
  public List<Span> highlights(int offset) {
    ClauseSpans spans = snapshot.reading().spans();
    int clause = spans.clauseAt(offset);
    boolean onClause =
        clause >= 0
            && snapshot.constraints().arePlain()
            && (offset == spans.clause(clause).end() || mentions.literalAt(offset).isEmpty());
    return nearest(onClause ? dependentClauses(clause) : references(offset, true), offset);
  }

  private boolean isLogic() {
    return !snapshot.reading().format().listsClauses();
  }

  /** The occurrences of the name at a cursor in a logic file, with any indices. */
  private Stream<Occurrence> namesakes(int offset) {
    LogicText source = LogicText.of(snapshot.text(), Budget.unlimited());
    return source.at(offset).stream()
        .flatMap(
            at ->
                source.occurrences().stream()
                    .filter(name -> name.definition().equals(at.definition())));
  }

  private List<Span> dependentClauses(int clause) {
    BitSet dependent = new BitSet();
    if (!snapshot.clauses().isTautology(clause)) {
      dependent.set(0, snapshot.formula().clauseCount());
      dependent.andNot(snapshot.clauses().independentOf(clause));
      dependent.andNot(snapshot.clauses().tautologies());
    }
    dependent.set(clause);
    return dependent.stream().mapToObj(snapshot.reading().spans()::clause).toList();
  }

  private static List<Span> nearest(List<Span> spans, int offset) {
    long before = spans.stream().filter(span -> span.end() < offset).count();
    long first = Math.min(before - MOST_HIGHLIGHTS / 2, spans.size() - MOST_HIGHLIGHTS);
    return spans.stream().skip(Math.max(0, first)).limit(MOST_HIGHLIGHTS).toList();
  }
}
