package dev.cnflens.syntax.encode;

import dev.cnflens.syntax.SizeLimits;
import java.util.Locale;

/** A rule that is not turned into clauses. The message tells the user why. */
public final class RuleTooLarge extends Exception {
  private static final long serialVersionUID = 1L;

  private static final String ADVICE =
      " Give a part of it a name of its own, as in \"part <-> a & b\".";

  private RuleTooLarge(String reason) {
    super(reason, null, false, false);
  }

  static RuleTooLarge tooManyClauses() {
    return new RuleTooLarge(
        "The rule takes more than 10,000 clauses, which is the limit." + ADVICE);
  }

  static RuleTooLarge tooMuchWork() {
    return new RuleTooLarge(
        "The rule is too large: no way was found to write it in 10,000 clauses or fewer." + ADVICE);
  }

  static RuleTooLarge tooManyLiterals(int limit) {
    return new RuleTooLarge(
        String.format(
            Locale.ROOT,
            "Written as clauses, the file has more than %,d literals, which is the limit.",
            limit));
  }

  static RuleTooLarge tooManyHelpers() {
    return new RuleTooLarge(SizeLimits.tooManyVariables("Written as clauses, the file goes"));
  }
}
