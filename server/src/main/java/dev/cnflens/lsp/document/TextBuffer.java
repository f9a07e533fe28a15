package dev.cnflens.lsp.document;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/**
 * The text that the client edits, as a gap buffer that knows the line of its gap. An edit costs its
 * distance from the one before, so the thousands of edits of a fix-all cost one pass in all.
 *
 * <p>A position past the end of its line, or of the text, means that end.
 */
final class TextBuffer {
  private static final int SPARE = 1 << 10;

  private char[] chars;
  private int gapStart;
  private int gapEnd;

  /** The line ends before the gap. A CR LF counts at its CR, so the gap may split the pair. */
  private int line;

  TextBuffer(String text) {
    chars = text.toCharArray();
  }

  void replace(Range range, String replacement) {
    moveTo(range.getEnd());
    int end = gapStart;
    moveTo(range.getStart());
    int start = gapStart;
    while (gapStart > end) {
      back();
    }
    gapEnd += Math.abs(end - start);
    reserve(replacement.length());
    for (int i = 0; i < replacement.length(); i++) {
      push(replacement.charAt(i));
    }
  }

  @Override
  public String toString() {
    return new String(chars, 0, gapStart).concat(new String(chars, gapEnd, chars.length - gapEnd));
  }

  private void moveTo(Position position) {
    while (gapStart > 0 && line >= position.getLine()) {
      back();
    }
    while (gapEnd < chars.length && (line < position.getLine() || splitsLineEnd())) {
      push(chars[gapEnd++]);
    }
    for (int left = position.getCharacter(); left > 0 && !atLineEnd(); left--) {
      push(chars[gapEnd++]);
    }
  }

  private boolean atLineEnd() {
    return gapEnd == chars.length || chars[gapEnd] == '\n' || chars[gapEnd] == '\r';
  }

  private boolean splitsLineEnd() {
    return chars[gapEnd] == '\n' && followsCarriageReturn();
  }

  private void push(char c) {
    line += startsLineEnd(c) ? 1 : 0;
    chars[gapStart++] = c;
  }

  private void back() {
    char c = chars[--gapStart];
    line -= startsLineEnd(c) ? 1 : 0;
    chars[--gapEnd] = c;
  }

  private boolean startsLineEnd(char next) {
    return next == '\r' || (next == '\n' && !followsCarriageReturn());
  }

  private boolean followsCarriageReturn() {
    return gapStart > 0 && chars[gapStart - 1] == '\r';
  }

  private void reserve(int length) {
    if (gapEnd - gapStart < length) {
      int tail = chars.length - gapEnd;
      char[] larger = new char[gapStart + length + tail + SPARE + chars.length / 8];
      System.arraycopy(chars, 0, larger, 0, gapStart);
      System.arraycopy(chars, gapEnd, larger, larger.length - tail, tail);
      gapEnd = larger.length - tail;
      chars = larger;
    }
  }
}
