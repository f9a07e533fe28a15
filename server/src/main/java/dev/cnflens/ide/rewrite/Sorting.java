package dev.cnflens.ide.rewrite;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.rule.RuleBlock;
import dev.cnflens.syntax.rule.RuleComment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Puts the shortest clauses first, and keeps the order of equal ones. Where each clause has its
 * lines to itself, the remarks just above it and beside it move with it; otherwise comments stay. A
 * converted rule moves as a whole, by the length of its longest clause.
 */
final class Sorting {
  private final ParseResult reading;
  private final String text;
  private final Comments comments;
  private final Set<Span> directives = new HashSet<>();

  /** What moves together: one clause, or those of a rule. */
  private record Unit(int from, int to, int length, Optional<RuleBlock> rule) {}

  private Sorting(ParseResult reading) {
    this.reading = reading;
    text = reading.text();
    comments = reading.comments();
    reading.directives().all().forEach(directives::add);
  }

  private static List<Unit> units(Snapshot snapshot) {
    Formula formula = snapshot.formula();
    Map<Integer, RuleBlock> rules = new HashMap<>();
    for (RuleBlock rule : snapshot.ruleBlocks().all()) {
      if (rule.size() > 0) {
        rules.put(rule.from(), rule);
      }
    }
    List<Unit> units = new ArrayList<>();
    for (int from = 0; from < formula.clauseCount(); ) {
      Optional<RuleBlock> rule = Optional.ofNullable(rules.get(from));
      int to = rule.map(RuleBlock::to).orElse(from + 1);
      units.add(
          new Unit(from, to, IntStream.range(from, to).map(formula::length).max().orElse(0), rule));
      from = to;
    }
    return units;
  }

  static boolean isSorted(Snapshot snapshot) {
    Formula formula = snapshot.formula();
    int[] lengths =
        snapshot.ruleBlocks().all().isEmpty()
            ? IntStream.range(0, formula.clauseCount()).map(formula::length).toArray()
            : units(snapshot).stream().mapToInt(Unit::length).toArray();
    return IntStream.range(1, lengths.length).allMatch(i -> lengths[i - 1] <= lengths[i]);
  }

  static List<Edit> byLength(Snapshot snapshot, Budget budget) {
    List<Unit> units = units(snapshot);
    int[] order =
        IntStream.range(0, units.size())
            .boxed()
            .sorted(Comparator.comparingInt(unit -> units.get(unit).length))
            .mapToInt(Integer::intValue)
            .toArray();
    Sorting sorting = new Sorting(snapshot.reading());
    List<Span> blocks = new ArrayList<>();
    for (Unit unit : units) {
      budget.spend(unit.length + 1L);
      sorting.block(unit).ifPresent(blocks::add);
    }
    if (blocks.size() == order.length) {
      return sorting.move(units, blocks, order);
    } else if (!snapshot.ruleBlocks().all().isEmpty()) {
      throw new RewriteRefused(
          "In this file's layout the rules would lose their clauses. Format the document first.");
    }
    return sorting.rewriteClauses(order);
  }

  private List<Edit> move(List<Unit> units, List<Span> blocks, int[] order) {
    Formula.Builder sorted = new Formula.Builder();
    List<Edit> edits = new ArrayList<>();
    for (int place = 0; place < order.length; place++) {
      Unit unit = units.get(order[place]);
      sorted.addClauses(reading.formula(), unit.from, unit.to);
      if (order[place] != place) {
        edits.add(new Edit(blocks.get(place), textWithZero(unit.to - 1, blocks.get(order[place]))));
      }
    }
    return RoundTripCheck.finish(reading, edits, sorted.build(reading.formula().variables()));
  }

  private List<Edit> rewriteClauses(int[] order) {
    Replacement replacement = new Replacement(reading);
    for (int place = 0; place < order.length; place++) {
      replacement.putCopy(place, order[place]);
    }
    return replacement.toEdits();
  }

  /** A block's text, with a closing 0 added if it is the file's last clause and has none. */
  private String textWithZero(int clause, Span block) {
    int end = reading.spans().clause(clause).end();
    int length = reading.formula().length(clause);
    boolean lacksZero =
        reading.format().endsClausesWithZero()
            && length > 0
            && reading.spans().literal(clause, length - 1).end() == end;
    return text.substring(block.start(), end)
        + (lacksZero ? " 0" : "")
        + text.substring(end, block.end());
  }

  private Optional<Span> block(Unit unit) {
    Optional<Span> last = block(unit.to - 1);
    if (unit.rule.isEmpty() || last.isEmpty()) {
      return last;
    }
    RuleBlock rule = unit.rule.get();
    int start = lineStartBefore(rule.comment().start());
    int end = rule.closing().map(Span::end).orElse(last.get().end());
    return reading.anchor().start() > start && reading.header().isPresent()
        ? Optional.empty()
        : Optional.of(new Span(opensFile(unit.from, start) ? start : withRemarks(start), end));
  }

  /** Without a header above them, the first comments are about the file. */
  private boolean opensFile(int clause, int start) {
    return clause == 0 && reading.anchor().start() >= start;
  }

  /** A clause's whole lines and the remarks above them, unless it shares a line with other data. */
  private Optional<Span> block(int clause) {
    Span span = reading.spans().clause(clause);
    int start = lineStartBefore(span.start());
    int next = Characters.skipSeparators(text, span.end(), text.length());
    int end = Characters.lineEnd(text, next);
    int beside = comments.firstFrom(span.end());
    boolean endsLine = next == end || (beside < comments.size() && isRestOfLine(beside, next, end));
    if (start < 0 || !endsLine) {
      return Optional.empty();
    }
    return Optional.of(new Span(opensFile(clause, start) ? start : withRemarks(start), end));
  }

  private boolean isRestOfLine(int comment, int next, int lineEnd) {
    Span span = comments.span(comment);
    return span.start() <= next && Characters.skipSeparators(text, span.end(), lineEnd) == lineEnd;
  }

  /** Extends a line start upward over comment lines that are neither names nor directives. */
  private int withRemarks(int lineStart) {
    int start = lineStart;
    for (int comment = comments.firstFrom(start) - 1; comment >= 0; comment--) {
      Span span = comments.span(comment);
      int after = Characters.skipSeparators(text, span.end(), text.length());
      if (!Characters.isLineEnd(text, after)
          || Characters.nextLine(text, after) != start
          || !comments.startsLine(comment)
          || directives.contains(span)
          || RuleComment.isClosing(reading, comment)
          || reading.names().variableAt(span.start()) >= 0) {
        break;
      }
      start = lineStartBefore(span.start());
    }
    return start;
  }

  /** The start of an offset's line if only separators lie between them, or −1. */
  private int lineStartBefore(int offset) {
    int start = Characters.skipSeparatorsBack(text, offset, Characters.textStart(text));
    return Characters.isLineStart(text, start) ? start : -1;
  }
}
