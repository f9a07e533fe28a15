package dev.cnflens.lsp.document;

import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/**
 * Applies a client's edits, in a gap buffer that knows the line of its gap. An edit costs its
 * distance from the one before, so the thousands of edits of a fix-all cost one pass in all. The
 * buffer is the only copy that is made beside the result, and takes one byte for an ASCII
 * character.
 *
 * <p>A position past the end of its line, or of the text, means that end.
 */
final class TextBuffer {
  private final StringBuilder chars;
  private int gapStart;
  private int gapEnd;

  /** The line ends before the gap. A CR LF counts at its CR, so the gap may split the pair. */
  private int line;

  private TextBuffer(String text, int room) {
    chars = new StringBuilder(text.length() + room).append(" ".repeat(room)).append(text);
    gapEnd = room;
  }

  /** The text after these changes, each of which applies to the result of the one before. */
  static String apply(String text, List<TextDocumentContentChangeEvent> changes) {
    String whole = text;
    int first = 0;
    for (int i = 0; i < changes.size(); i++) {
      if (changes.get(i).getRange() == null) {
        whole = changes.get(i).getText();
        first = i + 1;
      }
    }
    List<TextDocumentContentChangeEvent> edits = changes.subList(first, changes.size());
    if (edits.isEmpty()) {
      return whole;
    }
    TextBuffer buffer =
        new TextBuffer(whole, edits.stream().mapToInt(edit -> edit.getText().length()).sum());
    edits.forEach(edit -> buffer.replace(edit.getRange(), edit.getText()));
    return buffer.chars.delete(buffer.gapStart, buffer.gapEnd).toString();
  }

  private void replace(Range range, String replacement) {
    moveTo(range.getEnd());
    int end = gapStart;
    moveTo(range.getStart());
    int start = gapStart;
    while (gapStart > end) {
      back();
    }
    gapEnd += Math.abs(end - start);
    for (int i = 0; i < replacement.length(); i++) {
      push(replacement.charAt(i));
    }
  }

  private void moveTo(Position position) {
    while (gapStart > 0 && line >= position.getLine()) {
      back();
    }
    while (gapEnd < chars.length() && (line < position.getLine() || splitsLineEnd())) {
      push(chars.charAt(gapEnd++));
    }
    for (int left = position.getCharacter(); left > 0 && !atLineEnd(); left--) {
      push(chars.charAt(gapEnd++));
    }
  }

  private boolean atLineEnd() {
    return gapEnd == chars.length() || chars.charAt(gapEnd) == '\n' || chars.charAt(gapEnd) == '\r';
  }

  private boolean splitsLineEnd() {
    return chars.charAt(gapEnd) == '\n' && followsCarriageReturn();
  }

  private void push(char c) {
    line += startsLineEnd(c) ? 1 : 0;
    chars.setCharAt(gapStart++, c);
  }

  private void back() {
    char c = chars.charAt(--gapStart);
    line -= startsLineEnd(c) ? 1 : 0;
    chars.setCharAt(--gapEnd, c);
  }

  private boolean startsLineEnd(char next) {
    return next == '\r' || (next == '\n' && !followsCarriageReturn());
  }

  private boolean followsCarriageReturn() {
    return gapStart > 0 && chars.charAt(gapStart - 1) == '\r';
  }
}
