package dev.cnflens.choose;

import java.util.List;

/** What makes one model better than another. */
public sealed interface Objective {
  /** The fewest true shown variables. */
  record Fewest() implements Objective {}

  /** The most true shown variables. */
  record Most() implements Objective {}

  /** The highest weight by the question's weights, which may be 0 or negative. */
  record Heaviest() implements Objective {}

  /** The fewest false ones among some DIMACS literals, of which a repeated one counts once. */
  record Nearest(List<Integer> literals) implements Objective {
    public Nearest {
      literals = literals.stream().distinct().toList();
    }
  }
}
