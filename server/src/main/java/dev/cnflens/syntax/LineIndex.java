package dev.cnflens.syntax;

import dev.cnflens.formula.IntList;

/**
 * Offsets to lines and columns and back. Both count from 0, columns in UTF-16 units; a line ends
 * with LF, CRLF or CR. A position outside the text is moved to the nearest one inside.
 */
public final class LineIndex {
  private final String text;
  private final IntList starts = new IntList();

  private LineIndex(String text) {
    this.text = text;
    starts.add(0);
    for (int end = Characters.lineEnd(text, 0); end < text.length(); ) {
      int next = Characters.nextLine(text, end);
      starts.add(next);
      end = Characters.lineEnd(text, next);
    }
  }

  public static LineIndex of(String text) {
    return new LineIndex(text);
  }

  /** At least 1: an empty line follows a final line end. */
  public int lineCount() {
    return starts.size();
  }

  public int line(int offset) {
    return starts.countBelow(clamp(offset) + 1) - 1;
  }

  public int column(int offset) {
    return clamp(offset) - starts.get(line(offset));
  }

  public int lineStart(int line) {
    return line >= lineCount() ? text.length() : starts.get(Math.max(line, 0));
  }

  /** The offset before the line's terminator. */
  public int lineEnd(int line) {
    if (line >= lineCount() - 1) {
      return text.length();
    }
    int next = lineStart(line + 1);
    return text.startsWith("\r\n", next - 2) ? next - 2 : Math.max(next - 1, 0);
  }

  public int offset(int line, int column) {
    int start = lineStart(line);
    return start + Math.max(0, Math.min(column, lineEnd(line) - start));
  }

  private int clamp(int offset) {
    return Math.max(0, Math.min(offset, text.length()));
  }
}
