package dev.cnflens.lsp.document;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.junit.jupiter.api.Test;

class TextBufferTest {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  @Test
  void agreesWithPlainStringsOnAnyLineEndsAndAnyRanges() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      String text = text(random, 30);
      String first = text;
      List<TextDocumentContentChangeEvent> changes = new ArrayList<>();
      for (int edit = 0; edit < 40; edit++) {
        Range range = new Range(position(random), position(random));
        String inserted = text(random, 12);
        int start = offset(text, range.getStart());
        int end = offset(text, range.getEnd());
        text =
            text.substring(0, Math.min(start, end))
                + inserted
                + text.substring(Math.max(start, end));
        changes.add(new TextDocumentContentChangeEvent(range, inserted));
        if (random.nextInt(20) == 0) {
          text = inserted;
          changes.add(new TextDocumentContentChangeEvent(text));
        }
        assertEquals(text, TextBuffer.apply(first, changes));
      }
    }
  }

  private static int offset(String text, Position position) {
    Matcher lineEnd = LINE_END.matcher(text);
    int start = 0;
    for (int line = 0; line < position.getLine(); line++) {
      if (!lineEnd.find()) {
        return text.length();
      }
      start = lineEnd.end();
    }
    int end = lineEnd.find(start) ? lineEnd.start() : text.length();
    return Math.min(end, start + Math.max(0, position.getCharacter()));
  }

  private static Position position(Random random) {
    return new Position(random.nextInt(9) - 1, random.nextInt(7) - 1);
  }

  private static String text(Random random, int maxLength) {
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(maxLength); left > 0; left--) {
      text.append("abcdé−\r\n\n".charAt(random.nextInt(9)));
    }
    return text.toString();
  }
}
