package dev.cnflens.ide.report;

import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;

/** {@code impact} as CSV. Each row is written as soon as it is known. */
public final class ImpactCsv {
  /** A spreadsheet takes a cell that begins with one of these for a formula. */
  private static final String FORMULA_STARTS = "=+-@\t\r＝＋－＠";

  /** Some spreadsheets also part cells at a semicolon or a tab. */
  private static final String NEEDS_QUOTES = ",;\"\t\r\n";

  private ImpactCsv() {}

  public static void writeClauses(Iterator<Impact.ClauseRow> rows, Writer out) throws IOException {
    out.write("line,alone,new,only\n");
    while (rows.hasNext()) {
      Impact.ClauseRow row = rows.next();
      out.write(row.line() + "," + row.alone() + "," + row.first() + "," + row.only() + "\n");
      out.flush();
    }
  }

  public static void writeVariables(Iterator<Impact.VariableRow> rows, Writer out)
      throws IOException {
    out.write("variable,name,models\n");
    while (rows.hasNext()) {
      Impact.VariableRow row = rows.next();
      out.write(
          row.variable()
              + ","
              + row.name().map(ImpactCsv::cell).orElse("")
              + ","
              + row.models()
              + "\n");
    }
  }

  /** A user's text as a cell that a spreadsheet reads as that text. */
  public static String cell(String name) {
    String start = name.stripLeading();
    boolean looksLikeFormula = !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0;
    String text = looksLikeFormula ? "'" + name : name;
    boolean quoted = text.chars().anyMatch(c -> NEEDS_QUOTES.indexOf(c) >= 0);
    return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
