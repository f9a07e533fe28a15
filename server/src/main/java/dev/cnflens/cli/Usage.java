package dev.cnflens.cli;

import java.util.List;

/**
 * What a command accepts: the one source of both its parsing and its help.
 *
 * @param notes the lines that the help prints below the options; may be empty
 */
record Usage(String name, Files files, String summary, List<Option> options, String notes) {

  Usage(String name, Files files, String summary, List<Option> options) {
    this(name, files, summary, options, "");
  }

  /** How many files a command takes. */
  enum Files {
    NONE(""),
    ONE(" FILE"),
    TWO(" OLD NEW"),
    MANY(" FILE...");

    private final String synopsis;

    Files(String synopsis) {
      this.synopsis = synopsis;
    }
  }

  String synopsis() {
    return name + files.synopsis;
  }

  Failure misuse(String problem) {
    return new Failure(problem + " See 'cnf-lens " + name + " --help'.");
  }
}
