package dev.cnflens.sat;

import dev.cnflens.formula.IntList;

/** The variables that a call may decide: all of them, or those of some components. */
final class Scope {
  private final int variables;
  private final Marks members;
  private final IntList list = new IntList();

  Scope(int variables) {
    this.variables = variables;
    members = new Marks(variables);
  }

  void clear() {
    members.clear();
    list.clear();
  }

  void add(int variable) {
    if (members.add(variable)) {
      list.add(variable);
    }
  }

  void addAll() {
    for (int variable = 0; !isEverything(); variable++) {
      add(variable);
    }
  }

  boolean isEverything() {
    return list.size() == variables;
  }

  boolean contains(int variable) {
    return members.contains(variable);
  }

  int size() {
    return list.size();
  }

  int get(int index) {
    return list.get(index);
  }
}
