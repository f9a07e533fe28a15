package dev.cnflens.cli;

/**
 * An option of a command.
 *
 * @param name with its dashes
 * @param placeholder what stands for its value in the help; empty for a flag
 */
record Option(String name, String placeholder, String help) {
  static Option flag(String name, String help) {
    return new Option(name, "", help);
  }

  boolean takesValue() {
    return !placeholder.isEmpty();
  }

  String synopsis() {
    return takesValue() ? name + " " + placeholder : name;
  }
}
