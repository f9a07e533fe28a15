package dev.cnflens.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The names that comments such as {@code c 12 CONFIG_NET} and {@code c 12$ _X1} give to variables.
 * Counting needs none, so they are decoded on first use.
 */
public final class VariableNames {
  /** The words after the number in a remark such as {@code c 3 clauses}. */
  private static final List<String> TALLIES = List.of("variables", "clauses", "literals");

  private record Naming(int variable, String name, Span comment) {
    boolean isOneWord() {
      return name.indexOf(' ') < 0;
    }
  }

  private final String text;
  private final Comments comments;
  private final int variables;
  private volatile @Nullable Map<Integer, Naming> namings;

  public VariableNames(String text, Comments comments, int variables) {
    this.text = text;
    this.comments = comments;
    this.variables = variables;
  }

  /** A variable's name. It is the user's text, to be escaped wherever it is shown. */
  public Optional<String> name(int variable) {
    return Optional.ofNullable(namings().get(variable)).map(Naming::name);
  }

  /** The comment that names a variable. */
  public Optional<Span> comment(int variable) {
    return Optional.ofNullable(namings().get(variable)).map(Naming::comment);
  }

  /** The variables that have a name, ascending. */
  public int[] named() {
    return namings().keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
  }

  /** The variable whose name comment holds an offset, or −1. */
  public int variableAt(int offset) {
    int comment = comments.firstFrom(offset + 1) - 1;
    Naming naming = comment < 0 ? null : naming(comment);
    return naming != null && naming.comment.touches(offset) ? naming.variable : -1;
  }

  private Map<Integer, Naming> namings() {
    Map<Integer, Naming> known = namings;
    if (known == null) {
      known = new HashMap<>();
      for (int comment = 0; comment < comments.size(); comment++) {
        Naming naming = naming(comment);
        if (naming != null) {
          known.merge(naming.variable, naming, VariableNames::likelier);
        }
      }
      namings = known;
    }
    return known;
  }

  /** Of two comments on one variable the first counts, unless it alone reads like a sentence. */
  private static Naming likelier(Naming first, Naming second) {
    return second.isOneWord() && !first.isOneWord() ? second : first;
  }

  private @Nullable Naming naming(int comment) {
    if (!Characters.isDigit(comments.initial(comment))
        || comments.style(comment) == Comments.Style.CACHET
        || !comments.startsLine(comment)) {
      return null;
    }
    Span body = comments.body(comment);
    int numberEnd = Characters.wordEnd(text, body.start(), body.end());
    int digitsEnd = text.charAt(numberEnd - 1) == '$' ? numberEnd - 1 : numberEnd;
    String number = text.substring(body.start(), digitsEnd);
    long variable = Numerals.isDigits(number) ? Numerals.whole(number).orElse(0) : 0;
    String name =
        text.substring(Characters.skipSeparators(text, numberEnd, body.end()), body.end());
    return variable >= 1 && variable <= variables && isName(name)
        ? new Naming((int) variable, name, comments.span(comment))
        : null;
  }

  /** Numbers alone are a clause or a row that was commented out. */
  private static boolean isName(String words) {
    String first = words.substring(0, Characters.wordEnd(words, 0, words.length()));
    return !TALLIES.contains(first) && !words.chars().allMatch(c -> isData((char) c));
  }

  private static boolean isData(char c) {
    return Characters.isDigit(c) || Characters.isSeparator(c) || c == '-' || c == '*';
  }
}
