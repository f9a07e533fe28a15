package dev.cnflens.syntax;

import dev.cnflens.formula.Constraints;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * An empty clause that may be a 0 typed by mistake. It subsumes every other clause, so an edit that
 * believed it would delete the whole formula.
 */
public final class StrayZero {
  private StrayZero() {}

  /**
   * The constraint that is the first empty clause among others, unless the header counts it and no
   * clause spans lines.
   */
  public static OptionalInt find(ParseResult reading) {
    Constraints constraints = reading.formula().constraints();
    int clauses = constraints.count();
    if (clauses == 1 || !reading.format().endsClausesWithZero()) {
      return OptionalInt.empty();
    }
    OptionalInt empty =
        IntStream.range(0, clauses)
            .filter(c -> constraints.isPlain(c) && reading.spans().writtenLiterals(c) == 0)
            .findFirst();
    boolean intended =
        empty.isPresent()
            && reading.header().filter(header -> header.clauses() == clauses).isPresent()
            && IntStream.range(0, clauses)
                .mapToObj(reading.spans()::constraint)
                .noneMatch(
                    span -> Characters.hasLineBreak(reading.text(), span.start(), span.end()));
    return intended ? OptionalInt.empty() : empty;
  }
}
