package dev.cnflens.syntax.read;

/** A way to depart from the standard form that still has one sensible meaning. */
enum Deviation {
  UPPER_CASE("Solvers expect lower case here"),
  PUNCTUATION("Solvers expect blanks as separators, not commas or semicolons"),
  ODD_SPACE("This is a no-break, invisible or other special space; solvers expect a plain one"),
  ODD_MINUS("This minus is a typographic dash; solvers expect \"-\""),
  ODD_STAR("This star is a typographic one; the standard symbol is \"*\""),
  NUMERAL("Solvers expect a plain whole number, without \"+\", a point or an exponent"),
  COMMENT_STYLE("This is read as a comment, but solvers know only comments that start with \"c\""),
  TITLE("This line is read as a title, but solvers expect a comment to start with \"c\""),
  AFTER_HEADER("Solvers expect the line to end after the header"),
  LATE_HEADER("Solvers expect the header before the first clause"),
  SEVERAL_ROWS("This line is read as several rows; the standard is one row a line"),
  TRAILER("This is SATLIB's \"%\" trailer, which is no clause; most solvers refuse it"),
  END_MARK("The file ends in padding or an end-of-file mark, which solvers refuse"),
  STRAY_ZERO("The declared clauses are complete, so this 0 is not read as an empty clause"),
  ZERO_AFTER_BOUND(
      "A cardinality line ends at its bound, so this 0 is not read as an empty clause"),
  LAST_ZERO("The last clause lacks its closing 0");

  private final String description;

  Deviation(String description) {
    this.description = description;
  }

  String message(int places) {
    return description + (places == 1 ? "." : " (the first of " + places + " places).");
  }
}
