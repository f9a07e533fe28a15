package dev.cnflens.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The text of {@code --help}. */
final class Help {
  private Help() {}

  static String of(List<Command> commands) {
    Map<String, String> rows = new LinkedHashMap<>();
    for (Command command : commands) {
      rows.put(command.usage().synopsis(), command.usage().summary());
    }
    return """
    Usage: cnf-lens COMMAND [OPTIONS]

    Counts and checks the models of DIMACS CNF, 0/1/* pattern and logic files.

    Commands:
    """
        + table(rows)
        + """

        'cnf-lens COMMAND --help' lists a command's options; --version prints the version.
        A FILE may be - for standard input, and may be packed as .gz, .xz, .lzma or .bz2.
        Options and files come in any order. A value follows its option after a blank or =,
        and -- ends the options.

        Exit status: 0 done; 1 check found a warning or an error, or diff a difference;
        2 bad usage or unreadable input; 3 out of time or memory.
        """;
  }

  static String of(Usage usage) {
    Map<String, String> rows = new LinkedHashMap<>();
    for (Option option : usage.options()) {
      rows.put(option.synopsis(), option.help());
    }
    rows.put("--help", "Print this help.");
    return "Usage: cnf-lens "
        + usage.synopsis()
        + " [OPTIONS]\n\n"
        + usage.summary()
        + "\n\nOptions:\n"
        + table(rows)
        + (usage.notes().isEmpty() ? "" : "\n" + usage.notes());
  }

  /** A term too long for its column gets a line of its own. */
  private static String table(Map<String, String> rows) {
    String indent = " ".repeat(22);
    StringBuilder text = new StringBuilder();
    rows.forEach(
        (term, meaning) -> {
          String start = "  " + term + "  ";
          text.append(
                  start.length() > indent.length()
                      ? start.stripTrailing() + "\n" + indent
                      : start + indent.substring(start.length()))
              .append(meaning)
              .append('\n');
        });
    return text.toString();
  }
}
