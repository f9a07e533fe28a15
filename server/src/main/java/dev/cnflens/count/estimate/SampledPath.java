package dev.cnflens.count.estimate;

import dev.cnflens.formula.IntList;
import java.util.BitSet;

/** One random path through the search tree of a component. */
final class SampledPath {
  /** The literals that chance picked, and for each the variables of the component it was in. */
  private final IntList choices = new IntList();

  private final IntList componentSizes = new IntList();

  /** The log count of the models that agree with the choices. */
  double logCount;

  /** That count divided by the path's probability: an estimate of the component's count. */
  double logWeight;

  /** The sides of its root that are false in all those models. */
  final BitSet excluded = new BitSet();

  static SampledPath deadEnd() {
    SampledPath path = new SampledPath();
    path.logCount = LogWeights.ZERO;
    path.logWeight = LogWeights.ZERO;
    return path;
  }

  void add(int literal, int componentSize) {
    choices.add(literal);
    componentSizes.add(componentSize);
  }

  /** Appends the choices that were made in components of more than so many variables. */
  void addChoicesAbove(int componentSize, IntList literals) {
    for (int i = 0; i < choices.size(); i++) {
      if (componentSizes.get(i) > componentSize) {
        literals.add(choices.get(i));
      }
    }
  }
}
