package dev.cnflens.ide.navigation;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns the beginning of a name into its variable: into its number, or in a pattern file into its
 * symbol in the row before the cursor. In a rule, {@link RuleCompletions} takes over, and in a
 * logic file {@link LogicCompletions}.
 */
public final class Completions {
  private static final int MOST_ITEMS = 500;
  private static final int WIDEST_ROW = 5000;

  /**
   * One variable on offer.
   *
   * @param matched what the replaced text is the beginning of
   */
  public record Item(String name, String detail, String matched, Edit edit) {}

  private final ParseResult reading;
  private final int lineStart;
  private final int cursor;
  private final int wordStart;

  private Completions(Snapshot snapshot, int cursor) {
    this.reading = snapshot.reading();
    this.lineStart = snapshot.lines().lineStart(snapshot.lines().line(cursor));
    this.cursor = cursor;
    int start = cursor;
    while (start > lineStart && !Character.isWhitespace(reading.text().charAt(start - 1))) {
      start--;
    }
    String prefixes = reading.format().hasColumns() ? "-01*" : "-";
    while (start < cursor && prefixes.indexOf(reading.text().charAt(start)) >= 0) {
      start++;
    }
    this.wordStart = start;
  }

  /** The best matches of the word before a cursor. There may be more, so ask again as it grows. */
  public static List<Item> at(Snapshot snapshot, int cursor) {
    if (!snapshot.reading().format().listsClauses()) {
      return LogicCompletions.at(snapshot.text(), cursor);
    }
    Completions inClause = new Completions(snapshot, cursor);
    return RuleCompletions.at(snapshot.reading(), inClause.lineStart, cursor)
        .orElseGet(inClause::items);
  }

  private List<Item> items() {
    if (isOnDirective()) {
      return isTypingNumber() ? List.of() : matches(this::number);
    }
    if (isTypingNumber() || isOnOtherLine()) {
      return List.of();
    }
    return reading.format().hasColumns()
        ? rowBeforeWord().map(row -> matches(variable -> symbol(row, variable))).orElse(List.of())
        : matches(this::number);
  }

  /** A list that opened on a number would take the Enter that was meant to end the line. */
  private boolean isTypingNumber() {
    return cursor > lineStart
        && "0123456789*".indexOf(reading.text().charAt(Math.min(wordStart, cursor - 1))) >= 0;
  }

  private boolean isOnDirective() {
    return Stream.of(reading.directives().show(), reading.directives().weights())
        .flatMap(List::stream)
        .anyMatch(line -> line.touches(cursor) && line.start() < wordStart);
  }

  private boolean isOnOtherLine() {
    Comments comments = reading.comments();
    int comment = comments.firstFrom(wordStart) - 1;
    String typed = reading.text().substring(lineStart, cursor).stripLeading();
    return (comment >= 0 && comments.span(comment).touches(cursor))
        || typed.equals("c")
        || typed.equals("p")
        || typed.startsWith("p ");
  }

  private List<Item> matches(IntFunction<Item> item) {
    String word = reading.text().substring(wordStart, cursor);
    return best(IntStream.of(reading.names().named()).boxed(), this::name, word)
        .map(item::apply)
        .toList();
  }

  /**
   * The candidates whose names hold a word, in any letter case; first the word itself, then those
   * that begin with it.
   */
  static <T> Stream<T> best(Stream<T> candidates, Function<T, String> name, String word) {
    Function<T, String> lowerName = name.andThen(text -> text.toLowerCase(Locale.ROOT));
    String lowerWord = word.toLowerCase(Locale.ROOT);
    return candidates
        .filter(candidate -> lowerName.apply(candidate).contains(lowerWord))
        .sorted(
            Comparator.comparing((T candidate) -> !name.apply(candidate).equals(word))
                .thenComparing(candidate -> !lowerName.apply(candidate).startsWith(lowerWord)))
        .limit(MOST_ITEMS);
  }

  private Item number(int variable) {
    Edit edit = Edit.replace(wordStart, cursor, Integer.toString(variable));
    return new Item(name(variable), "variable " + variable, name(variable), edit);
  }

  /** The symbols on the cursor's line, filled up with stars, if there is nothing else on it. */
  private Optional<String> rowBeforeWord() {
    String row = reading.text().substring(lineStart, wordStart).replaceAll("[\\s-]", "");
    int width = reading.formula().variables();
    return row.matches("[01*]*") && row.length() <= width && width <= WIDEST_ROW
        ? Optional.of(row + "*".repeat(width - row.length()))
        : Optional.empty();
  }

  private Item symbol(String row, int variable) {
    String before = reading.text().substring(lineStart, wordStart);
    StringBuilder symbols = new StringBuilder(row);
    symbols.setCharAt(
        variable - 1, reading.polarity().symbol(before.endsWith("-") ? -variable : variable));
    Edit edit = new Edit(new Span(lineStart, cursor), symbols.toString());
    return new Item(name(variable), "variable " + variable, before + name(variable), edit);
  }

  private String name(int variable) {
    return reading.names().name(variable).orElseThrow();
  }
}
