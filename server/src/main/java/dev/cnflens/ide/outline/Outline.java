package dev.cnflens.ide.outline;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.hover.Notation;
import dev.cnflens.ide.numbers.HumanNumbers;
import dev.cnflens.syntax.Header;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A text's named variables, header and sections. */
public final class Outline {
  /**
   * An editor asks for the outline after every edit, and stalls on a much larger one. {@link
   * #search} reaches every name.
   */
  private static final int MOST_VARIABLES = 10_000;

  private static final int MOST_SECTIONS = 5_000;

  private final Snapshot snapshot;
  private final ParseResult reading;
  private final Notation notation;

  public Outline(Snapshot snapshot) {
    this.snapshot = snapshot;
    reading = snapshot.reading();
    notation = new Notation(reading);
  }

  /** The entries in text order. Variables stand under their block of names. */
  public List<Symbol> symbols() {
    if (reading.isIni()) {
      return List.of();
    } else if (!reading.format().listsClauses()) {
      return LogicOutline.symbols(snapshot);
    }
    List<Block> blocks = Block.of(snapshot);
    List<Symbol> symbols = names(blocks);
    reading.header().map(this::header).ifPresent(symbols::add);
    ClauseSection.of(reading, blocks).stream()
        .limit(MOST_SECTIONS)
        .map(this::section)
        .forEach(symbols::add);
    symbols.sort(Comparator.comparingInt(symbol -> symbol.span().start()));
    return symbols;
  }

  /**
   * The variables whose names hold the query's characters in order, in any case. Those that hold
   * the query in one piece go first, and among equals the shorter name.
   */
  public List<Symbol> search(String query, int most) {
    record Match(int variable, boolean scattered, int length) {}
    String wanted = query.strip().toLowerCase(Locale.ROOT);
    List<Match> matches = new ArrayList<>();
    for (int variable : reading.names().named()) {
      String name = reading.names().name(variable).orElseThrow().toLowerCase(Locale.ROOT);
      if (isSubsequence(wanted, name)) {
        matches.add(new Match(variable, !name.contains(wanted), name.length()));
      }
    }
    return matches.stream()
        .sorted(Comparator.comparing(Match::scattered).thenComparingInt(Match::length))
        .limit(most)
        .map(match -> variable(match.variable()))
        .toList();
  }

  private List<Symbol> names(List<Block> blocks) {
    int[] named =
        IntStream.of(reading.names().named())
            .boxed()
            .sorted(Comparator.comparingInt(variable -> comment(variable).start()))
            .mapToInt(Integer::intValue)
            .toArray();
    List<Symbol> symbols = new ArrayList<>();
    int next = 0;
    for (Block block : blocks) {
      List<Symbol> children = new ArrayList<>();
      int total = 0;
      for (; next < named.length && comment(named[next]).start() < block.span().end(); next++) {
        if (block.span().touches(comment(named[next]).start())) {
          total++;
          if (next < MOST_VARIABLES) {
            children.add(variable(named[next]));
          }
        }
      }
      if (total == 1) {
        symbols.addAll(children);
      } else if (!children.isEmpty()) {
        symbols.add(blockOfNames(block, children, total));
      }
    }
    return symbols;
  }

  private static Symbol blockOfNames(Block block, List<Symbol> listed, int total) {
    String detail =
        (listed.size() < total ? "the first " + listed.size() + " of " : "")
            + HumanNumbers.count(total, "variable");
    return new Symbol(
        Symbol.Kind.NAMES, "Names", detail, block.span(), listed.get(0).selection(), listed);
  }

  private Symbol variable(int variable) {
    String name = notation.name(variable).filter(text -> !text.isBlank()).orElse("x" + variable);
    Span span = comment(variable);
    return new Symbol(Symbol.Kind.VARIABLE, name, String.valueOf(variable), span, span, List.of());
  }

  private Symbol header(Header header) {
    Span span = header.span();
    return new Symbol(Symbol.Kind.HEADER, label(span), "header", span, span, List.of());
  }

  private Symbol section(ClauseSection section) {
    String detail = HumanNumbers.count(section.clauses(), "clause");
    Span title = section.title();
    return new Symbol(Symbol.Kind.SECTION, label(title), detail, section.span(), title, List.of());
  }

  private Span comment(int variable) {
    return reading.names().comment(variable).orElseThrow();
  }

  private String label(Span span) {
    return label(span.in(reading.text()));
  }

  static String label(String text) {
    String label = Notation.oneShortLine(text).strip();
    return label.isEmpty() ? "…" : label;
  }

  private static boolean isSubsequence(String part, String whole) {
    int from = 0;
    for (int i = 0; i < part.length(); i++) {
      from = whole.indexOf(part.charAt(i), from) + 1;
      if (from == 0) {
        return false;
      }
    }
    return true;
  }
}
