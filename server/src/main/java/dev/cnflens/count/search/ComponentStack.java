package dev.cnflens.count.search;

import java.util.ArrayList;
import java.util.List;

/** The components under way. Above each stand those of its branch that are still to be counted. */
final class ComponentStack {
  private final List<Component> components = new ArrayList<>();
  private int size;

  int size() {
    return size;
  }

  Component get(int index) {
    return components.get(index);
  }

  /** A new top, whose fields are stale. */
  Component push() {
    if (size == components.size()) {
      components.add(new Component());
    }
    return components.get(size++);
  }

  void truncate(int newSize) {
    size = newSize;
  }
}
