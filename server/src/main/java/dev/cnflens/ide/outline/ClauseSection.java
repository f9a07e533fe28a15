package dev.cnflens.ide.outline;

import dev.cnflens.syntax.ClauseSpans;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A comment in prose and the clauses under it, up to the next such comment or block of names.
 *
 * @param span from the comment to the end of the last clause
 */
record ClauseSection(Span title, Span span, int clauses) {

  /** The sections of a text in order. Comments above the header or inside a clause start none. */
  static List<ClauseSection> of(ParseResult reading, List<Block> blocks) {
    ClauseSpans spans = reading.spans();
    int headerEnd = reading.header().map(header -> header.span().end()).orElse(0);
    List<Block> dividers =
        blocks.stream()
            .filter(block -> block.title().isPresent() || block.kind().endsSection())
            .filter(block -> block.span().start() >= headerEnd)
            .filter(block -> spans.constraintAt(block.span().start()) < 0)
            .toList();
    List<ClauseSection> sections = new ArrayList<>();
    for (int i = 0; i < dividers.size(); i++) {
      Block block = dividers.get(i);
      int first = clausesBefore(block, spans);
      int end =
          i + 1 < dividers.size()
              ? clausesBefore(dividers.get(i + 1), spans)
              : spans.constraintCount();
      if (block.title().isPresent() && first < end) {
        Span span = new Span(block.span().start(), spans.constraint(end - 1).end());
        sections.add(new ClauseSection(block.title().get(), span, end - first));
      }
    }
    return sections;
  }

  private static int clausesBefore(Block block, ClauseSpans spans) {
    int next = spans.firstConstraintFrom(block.span().end());
    return next < 0 ? spans.constraintCount() : next;
  }
}
