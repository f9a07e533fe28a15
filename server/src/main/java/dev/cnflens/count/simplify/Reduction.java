package dev.cnflens.count.simplify;

import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.sat.Literals;

/**
 * A simpler problem whose models stand one for one for those of its source: each of the source's
 * literals is a constant, equals a literal of the simpler problem, or is lost. A lost variable that
 * the source shows is a function of the variables that the simpler problem shows.
 */
public final class Reduction {
  /** The two constants. Like literals, they are each other's {@link Literals#not}. */
  public static final int TRUE = -4;

  public static final int FALSE = Literals.not(TRUE);

  /** The image of an eliminated variable's positive literal. */
  static final int LOST = -6;

  private final CountingInstance problem;

  /** By the source's literal. */
  private final int[] images;

  Reduction(CountingInstance problem, int[] images) {
    this.problem = problem;
    this.images = images;
  }

  public CountingInstance problem() {
    return problem;
  }

  /** The constant or the literal that one of the source's literals has become, unless lost. */
  public int image(int literal) {
    return images[literal];
  }

  /** Whether the simpler problem's models say nothing of one of the source's variables. */
  public boolean isLost(int variable) {
    int image = images[Literals.positive(variable)];
    return image < 0
        ? Literals.variable(image) == Literals.variable(LOST)
        : problem.isHidden(Literals.variable(image));
  }
}
