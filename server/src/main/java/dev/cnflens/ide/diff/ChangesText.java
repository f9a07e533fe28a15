package dev.cnflens.ide.diff;

import java.util.Locale;

/** A comparison as plain text, in three parts, so that none need wait for the next. */
public final class ChangesText {
  /** The whole report if time ends before there is a comparison. */
  public static final String UNREAD = "unknown: reading the files ran out of time.";

  private ChangesText() {}

  /** The relation, the variables and the examples. */
  public static String examples(Changes changes) {
    ChangesWording wording = new ChangesWording(changes);
    StringBuilder text = new StringBuilder(changes.difference().relation().word());
    text.append(": ").append(wording.verdict()).append('\n');
    wording.scope().forEach(sentence -> text.append(sentence).append('\n'));
    for (Changes.Group group : changes.groups()) {
      group
          .models()
          .example()
          .ifPresent(
              model ->
                  text.append("\nA " + group.word() + " model: " + wording.model(model) + "\n"));
      if (!group.rounds().isEmpty()) {
        text.append(wording.rejection(group)).append('\n');
      }
      for (int round : group.rounds()) {
        text.append("  " + wording.line(group, round) + ": " + wording.round(group, round) + "\n");
      }
    }
    return text.toString();
  }

  /** The variables that became never or always true, after a blank line; or nothing. */
  public static String newlyFixed(Changes changes) {
    StringBuilder text = new StringBuilder();
    for (ChangesWording.Fixed fixed : new ChangesWording(changes).newlyFixed()) {
      text.append(fixed.heading() + ": " + fixed.variables() + "\n");
    }
    return text.isEmpty() ? "" : "\n" + text;
  }

  /** The three counts, after a blank line. */
  public static String counts(Changes changes) {
    ChangesWording wording = new ChangesWording(changes);
    StringBuilder text = new StringBuilder("\n");
    for (Changes.Group group : changes.groups()) {
      text.append(String.format(Locale.ROOT, "%-6s %s\n", group.word(), wording.count(group)));
    }
    return text.toString();
  }
}
