package dev.cnflens.syntax.read;

import dev.cnflens.formula.IntList;
import dev.cnflens.syntax.Header;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tallies how the lines of a DIMACS text end, to tell a forgotten 0, which merges two clauses, from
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

  /** The clause was wrapped just before its 0, where a second 0 would be an empty clause. */
  void withdrawOpen() {
    lastLiterals.truncate(lastLiterals.size() - 1);
  }

  /**
   * The last literals of the lines that seem to have lost their 0.
   *
   * @param closedClauses the clauses that end in a 0
   * @param clauses those and a last one that does not
   */
  List<Span> suspects(String text, @Nullable Header header, int closedClauses, int clauses) {
    int open = lastLiterals.size();
    boolean suspect;
    if (header == null) {
      suspect = closedClauses == 0 && open > 1;
    } else {
      boolean explained = closedClauses + open == header.clauses();
      suspect = clauses < header.clauses() && (closed >= open || closed == 0 || explained);
    }
    List<Span> suspects = new ArrayList<>();
    for (int i = 0; suspect && i < open; i++) {
      suspects.add(new Span(lastLiterals.get(i), Numerals.end(text, lastLiterals.get(i))));
    }
    return suspects;
  }
}
