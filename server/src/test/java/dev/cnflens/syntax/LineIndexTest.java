package dev.cnflens.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class LineIndexTest {
  private final LineIndex lines = LineIndex.of("\na\r\n😀b\rc\n");

  @Test
  void everyKindOfLineEndEndsOneLine() {
    assertEquals(5, lines.lineCount());
    assertEquals(
        List.of(0, 1, 4, 8, 10), List.of(0, 1, 2, 3, 4).stream().map(lines::lineStart).toList());
    assertEquals(
        List.of(0, 2, 7, 9, 10), List.of(0, 1, 2, 3, 4).stream().map(lines::lineEnd).toList());
  }

  @Test
  void columnsAreUtf16Units() {
    assertEquals(2, lines.line(6));
    assertEquals(2, lines.column(6));
    assertEquals(6, lines.offset(2, 2));
  }

  @Test
  void positionsOutsideTheTextMoveInside() {
    assertEquals(2, lines.offset(1, Integer.MAX_VALUE));
    assertEquals(1, lines.offset(1, -5));
    assertEquals(10, lines.offset(Integer.MAX_VALUE, 3));
    assertEquals(0, lines.offset(-1, 7));
    assertEquals(4, lines.line(99));
    assertEquals(0, lines.column(-1));
    assertEquals(0, LineIndex.of("").offset(-3, 3));
  }
}
