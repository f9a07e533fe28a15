package dev.cnflens.count.estimate;

import dev.cnflens.sat.Literals;
import java.util.ArrayList;
import java.util.List;

/**
 * One of the formula's own components, and what all series have learned about it. Its literals are
 * numbered as <em>sides</em>: 2i is its i-th variable, and 2i + 1 that variable's negation.
 */
final class Root {
  /** More discoveries than this mean that no few literals describe what the samples miss. */
  private static final int MOST_DISCOVERIES = 3;

  final Subproblem component;

  /** Rich regions that samples had missed, the latest first. Each path begins by deciding them. */
  final List<Region> discoveries = new ArrayList<>();

  final Detours detours = new Detours();

  /** The path so far with the most models at its end. */
  SampledPath richest = SampledPath.deadEnd();

  Root(Subproblem component) {
    this.component = component;
  }

  /** Rises whenever the samples so far prove to have overlooked many models. */
  int discoveryCount() {
    return discoveries.size() + detours.discoveries();
  }

  int sides() {
    return 2 * component.variables.length;
  }

  int literal(int side) {
    int variable = component.variables[side / 2];
    return side % 2 == 0 ? Literals.positive(variable) : Literals.negative(variable);
  }

  void discover(Region region) {
    if (discoveries.size() < MOST_DISCOVERIES && !discoveries.contains(region)) {
      discoveries.add(0, region);
    }
  }
}
