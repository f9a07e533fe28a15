package dev.cnflens.ide.findings;

import dev.cnflens.formula.Formula;
import org.jspecify.annotations.Nullable;

/** What a whole search has shown about some clauses. It holds for any text with those clauses. */
public final class Proven {
  public static final Proven NOTHING = new Proven(null, Proofs.NONE);

  private final @Nullable Formula formula;
  final Proofs proofs;

  Proven(@Nullable Formula formula, Proofs proofs) {
    this.formula = formula;
    this.proofs = proofs;
  }

  public boolean covers(Formula other) {
    return other.equals(formula);
  }
}
