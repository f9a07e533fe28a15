package dev.cnflens.syntax.read;

import dev.cnflens.formula.IntList;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.ClauseSpans;
import dev.cnflens.syntax.Header;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts how the lines of a DIMACS text end, to tell a forgotten 0, which merges two clauses, from
 * a clause that is wrapped on purpose.
 */
final class OpenLines {
  /** The start of the last literal of each line that ends without a 0. */
  private final IntList lastLiterals = new IntList();

  private int closed;

  int count() {
    return lastLiterals.size();
  }

  void addClosed() {
    closed++;
  }

  void addOpen(int lastLiteral) {
    lastLiterals.add(lastLiteral);
  }

  /** For a clause whose 0 opens the next line. That line lost no 0. */
  void removeLastOpen() {
    lastLiterals.truncate(lastLiterals.size() - 1);
  }

  /**
   * The last literals of the lines that have probably lost their 0. That needs fewer clauses than
   * declared, and one of these: at least half of the lines with literals end in 0; no line does; or
   * a 0 on each open line gives exactly the declared number. Without a header, it needs two or more
   * lines with literals and no 0 at all.
   *
   * @param closedClauses the clauses that end in a 0
   * @param clauses those and a last one that does not
   */
  List<Span> forgottenZeros(String text, @Nullable Header header, int closedClauses, int clauses) {
    int open = lastLiterals.size();
    boolean suspect;
    if (header == null) {
      suspect = closedClauses == 0 && open > 1;
    } else {
      boolean explained = closedClauses + open == header.clauses();
      suspect = clauses < header.clauses() && (closed >= open || closed == 0 || explained);
    }
    return suspect ? literals(text, open) : List.of();
  }

  /**
   * The last literals of the lines whose clause runs on, unless wrapping is the file's style. The
   * header is no evidence here, since it may have been corrected after the 0 was lost.
   */
  List<Span> suspects(String text, ClauseSpans spans) {
    int open = lastLiterals.size();
    if (open > 0
        && spans.constraint(spans.constraintCount() - 1).end()
            == Numerals.end(text, lastLiterals.get(open - 1))) {
      // The last clause of the file lacks its 0, but merges with nothing.
      open--;
    }
    if (open == 0) {
      return List.of();
    }
    BitSet wrapped = new BitSet();
    for (int i = 0; i < open; i++) {
      wrapped.set(spans.constraintAt(lastLiterals.get(i)));
    }
    int onOneLine = 0;
    for (int clause = wrapped.nextClearBit(0);
        clause < spans.constraintCount();
        clause = wrapped.nextClearBit(clause + 1)) {
      boolean startsLine =
          clause == 0
              || Characters.hasLineBreak(
                  text, spans.constraint(clause - 1).end(), spans.constraint(clause).start());
      onOneLine += startsLine ? 1 : 0;
    }
    return ClauseSpans.isWrappingUsual(wrapped.cardinality(), onOneLine)
        ? List.of()
        : literals(text, open);
  }

  private List<Span> literals(String text, int count) {
    List<Span> literals = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      literals.add(new Span(lastLiterals.get(i), Numerals.end(text, lastLiterals.get(i))));
    }
    return literals;
  }
}
