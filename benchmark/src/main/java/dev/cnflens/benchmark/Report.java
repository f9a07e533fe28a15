package dev.cnflens.benchmark;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Prints Markdown as results come, and keeps the wrong answers for the end. */
final class Report {
  private static final MathContext THREE_DIGITS = new MathContext(3);

  private final PrintStream out;
  private final List<String> wrong = new ArrayList<>();
  private boolean productWasWrong;
  private int checked;

  Report(PrintStream out) {
    this.out = out;
  }

  static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(THREE_DIGITS).stripTrailingZeros().toPlainString()
        : "-";
  }

  static String milliseconds(double seconds) {
    return number(1000 * seconds);
  }

  void table(String title, List<String> columns) {
    out.println("\n## " + title + "\n");
    row(columns);
    row(Collections.nCopies(columns.size(), "---"));
  }

  void row(List<?> cells) {
    out.println(
        "| "
            + String.join(
                " | ", cells.stream().map(cell -> cell.toString().replace("|", "\\|")).toList())
            + " |");
  }

  void note(String text) {
    out.println("\n" + text);
  }

  /** Gives the result back, without its answer if that is wrong. */
  Result check(
      Result result, String expected, String type, String who, boolean isPeer, String what) {
    checked += result.isCounted() ? 1 : 0;
    if (!result.contradicts(expected, type.contains("w"))) {
      return result;
    }
    return reject(result, expected, who, isPeer, what);
  }

  /** Notes a wrong answer, and gives the result without it. */
  Result reject(Result result, String expected, String who, boolean isPeer, String what) {
    wrong.add(
        "- "
            + who
            + " gave "
            + result.answer().orElseThrow()
            + " for "
            + what
            + ", not "
            + expected);
    productWasWrong |= !isPeer;
    return result.rejected();
  }

  /** Notes something wrong that the product has said, other than an answer. */
  void fail(String what) {
    wrong.add("- " + what);
    productWasWrong = true;
  }

  /** Lists the wrong answers, and gives the exit status. */
  int finish() {
    note("## Answers\n\n" + checked + " checked, " + wrong.size() + " wrong.\n");
    wrong.forEach(out::println);
    return productWasWrong ? 1 : 0;
  }
}
