package dev.cnflens.syntax;

/** The characters of a text from {@code start} up to, but without, {@code end}, in UTF-16 units. */
public record Span(int start, int end) {
  /** The empty span at an offset. */
  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  /** Whether a cursor at this offset is inside the span or at either end. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  public boolean touches(Span other) {
    return start <= other.end && other.start <= end;
  }

  public String in(String text) {
    return text.substring(start, end);
  }
}
