package dev.cnflens.lsp.feature;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.document.OpenDocument;
import dev.cnflens.syntax.LineIndex;
import dev.cnflens.syntax.Span;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Range;

/**
 * The lines that the user is probably looking at. LSP does not tell, but a client asks for the
 * inlay hints of the visible lines, and for the code actions at the cursor.
 */
public final class Viewport {
  private static final int LINES_AROUND_CURSOR = 50;

  /** Lines from 0, both included. An edit shifts line numbers far less than it shifts offsets. */
  record Lines(int first, int last) {
    Span in(Snapshot snapshot) {
      LineIndex lines = snapshot.lines();
      int lastLine = lines.lineCount() - 1;
      return new Span(
          lines.lineStart(Math.min(first, lastLine)), lines.lineEnd(Math.min(last, lastLine)));
    }
  }

  private final OpenDocument document;

  /** Only the event loop writes it. It is volatile because running searches read it. */
  private volatile Lines lines = new Lines(0, 2 * LINES_AROUND_CURSOR);

  Viewport(OpenDocument document) {
    this.document = document;
  }

  /** The client shows this range. */
  void shows(Range range) {
    moveTo(linesOf(range));
  }

  /** Centres the view on the cursor, unless the cursor is in view already. */
  public void hasCursorAt(Range range) {
    int line = linesOf(range).first();
    if (line < lines.first() || line > lines.last()) {
      int last = (int) Math.min(Integer.MAX_VALUE, (long) line + LINES_AROUND_CURSOR);
      moveTo(new Lines(Math.max(0, line - LINES_AROUND_CURSOR), last));
    }
  }

  /** Gives the lines in view at the time of each call. Any thread may call it. */
  Supplier<Lines> live() {
    return () -> lines;
  }

  private void moveTo(Lines view) {
    if (!lines.equals(view)) {
      lines = view;
      document.viewChanged();
    }
  }

  private static Lines linesOf(Range range) {
    int start = Errors.required(Errors.required(range, "range").getStart(), "position").getLine();
    int end = Errors.required(range.getEnd(), "position").getLine();
    return new Lines(Math.max(0, Math.min(start, end)), Math.max(0, Math.max(start, end)));
  }
}
