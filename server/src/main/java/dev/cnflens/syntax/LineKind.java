package dev.cnflens.syntax;

/** The ways to write a constraint in a DIMACS file. Each counts as one clause in the header. */
public enum LineKind {
  /** {@code 1 -2 3 0}: a literal is true. */
  CLAUSE("clause", "cnf"),
  /** {@code x1 -2 3 0}, as in CryptoMiniSat: an odd number of the literals is true. */
  XOR("XOR line", "cnf"),
  /** {@code k 2 1 -2 3 0}, as in Cardinality-CDCL: at least 2 of the literals are true. */
  KNF("cardinality line", "knf"),
  /** {@code 1 -2 3 <= 2} or {@code 1 -2 3 >= 2}, as in MiniCard. */
  COMPARISON("cardinality line", "cnf+");

  private final String noun;
  private final String headerKeyword;

  LineKind(String noun, String headerKeyword) {
    this.noun = noun;
    this.headerKeyword = headerKeyword;
  }

  /** How a constraint of a DIMACS or pattern text is written. */
  public static LineKind of(ParseResult reading, int constraint) {
    if (reading.formula().constraints().isPlain(constraint)) {
      return CLAUSE;
    }
    return switch (reading.text().charAt(reading.spans().constraint(constraint).start())) {
      case 'x', 'X' -> XOR;
      case 'k', 'K' -> KNF;
      default -> COMPARISON;
    };
  }

  public String noun() {
    return noun;
  }

  /** The word after {@code p} that the line's own tools expect. */
  public String headerKeyword() {
    return headerKeyword;
  }
}
