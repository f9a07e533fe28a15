package dev.cnflens.query;

import dev.cnflens.formula.IntList;
import java.util.Arrays;

/**
 * Variables in classes that no model so far tells apart: each model has changed all of a class or
 * none of it, compared with the first model. A class may have one member marked as its leader.
 */
final class Partition {
  static final int NONE = -1;

  private final int[] classes;

  /** By class. */
  private final int[] sizes;

  private final int[] leaders;

  /** By class: where its changed members go during one refinement. */
  private final int[] splits;

  private final IntList unused = new IntList();

  Partition(int variables) {
    classes = new int[variables];
    // During a refinement every class can have a twin.
    sizes = new int[2 * variables + 1];
    leaders = new int[sizes.length];
    splits = new int[sizes.length];
    Arrays.fill(leaders, NONE);
    Arrays.fill(splits, NONE);
    sizes[0] = variables;
    for (int id = sizes.length - 1; id > 0; id--) {
      unused.add(id);
    }
  }

  /** Separates these distinct variables from the rest of their classes. */
  void refine(IntList changed) {
    IntList divided = new IntList();
    for (int i = 0; i < changed.size(); i++) {
      int variable = changed.get(i);
      int from = classes[variable];
      if (splits[from] == NONE) {
        splits[from] = unused.pop();
        divided.add(from);
      }
      int to = splits[from];
      classes[variable] = to;
      sizes[from]--;
      sizes[to]++;
      if (leaders[from] == variable) {
        leaders[from] = NONE;
        leaders[to] = variable;
      }
    }
    while (!divided.isEmpty()) {
      int id = divided.pop();
      splits[id] = NONE;
      if (sizes[id] == 0) {
        unused.add(id);
      }
    }
  }

  /** The number of classes. */
  int size() {
    return sizes.length - unused.size();
  }

  boolean isAlone(int variable) {
    return sizes[classes[variable]] == 1;
  }

  /** The leader of a variable's class, or {@link #NONE}. */
  int leader(int variable) {
    return leaders[classes[variable]];
  }

  void makeLeader(int variable) {
    assert leader(variable) == NONE;
    leaders[classes[variable]] = variable;
  }
}
