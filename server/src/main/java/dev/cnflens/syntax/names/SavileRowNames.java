package dev.cnflens.syntax.names;

import dev.cnflens.syntax.Naming;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads Savile Row's names, which take two comments: one declares a variable and its domain, and
 * the next gives its number. A Boolean keeps its name. An integer's variables are named {@code x=3}
 * and {@code x<=3}; where it has more than two values, only {@code -sat-output-mapping} lists them.
 */
final class SavileRowNames {
  private static final Pattern DECLARATION =
      Pattern.compile("Encoding variable: (\\H++) with domain: (.*?)(?: \\(representing .*)?");
  private static final Pattern NUMBER =
      Pattern.compile("Var represented with SAT variable (\\d++)");
  private static final Pattern MAPPING =
      Pattern.compile("Var '([^']++)' (direct|order) represents '(-?\\d++)' with '(-?\\d++)'");

  /** The one variable of a domain with two values is true for the larger. */
  private static final Pattern LARGEST_VALUE = Pattern.compile("(-?\\d++)\\)$");

  private static final List<String> BOOLEAN_DOMAINS = List.of("bool", "int(0..1)", "int(0,1)");

  private record Declaration(CommentLine line, Span name, String domain) {
    String text() {
      return line.textOf(name);
    }

    boolean isBoolean() {
      return BOOLEAN_DOMAINS.contains(domain.replace(" ", ""));
    }
  }

  private SavileRowNames() {}

  static List<Naming> read(List<CommentLine> lines, int variables) {
    List<Naming> namings = new ArrayList<>();
    Declaration last = null;
    for (CommentLine line : lines) {
      if (line.body().startsWith("Encoding variable: ")) {
        Matcher match = DECLARATION.matcher(line.body());
        last =
            match.matches()
                ? new Declaration(line, line.spanOf(match.start(1), match.end(1)), match.group(2))
                : null;
      } else if (line.body().startsWith("Var ")) {
        Matcher number = NUMBER.matcher(line.body());
        Matcher mapping = MAPPING.matcher(line.body());
        if (last != null && number.matches()) {
          namings.add(ofNumber(last, line, number));
          last = null;
        } else if (mapping.matches()) {
          boolean isBoolean =
              last != null && last.isBoolean() && last.text().equals(mapping.group(1));
          if (!isBoolean || (mapping.group(2).equals("direct") && mapping.group(3).equals("1"))) {
            namings.add(ofMapping(line, mapping, isBoolean));
          }
        }
      }
    }
    // An integer is always at most its largest value, which is mapped to the constant true.
    namings.removeIf(
        naming ->
            naming.literal() == 0
                || naming.variable() > variables
                || (naming.variable() == 1 && naming.name().contains("<=")));
    return namings;
  }

  private static Naming ofNumber(Declaration declaration, CommentLine line, Matcher number) {
    Matcher largest = LARGEST_VALUE.matcher(declaration.domain());
    String value = !declaration.isBoolean() && largest.find() ? "=" + largest.group(1) : "";
    return new Naming(
        literal(number.group(1)),
        declaration.text() + value,
        new Span(declaration.line().span().start(), line.span().end()),
        declaration.name(),
        line.spanOf(number.start(1), number.end(1)));
  }

  private static Naming ofMapping(CommentLine line, Matcher mapping, boolean isBoolean) {
    String relation = mapping.group(2).equals("direct") ? "=" : "<=";
    return new Naming(
        literal(mapping.group(4)),
        mapping.group(1) + (isBoolean ? "" : relation + mapping.group(3)),
        line.span(),
        line.spanOf(mapping.start(1), mapping.end(1)),
        line.spanOf(mapping.start(4), mapping.end(4)));
  }

  /** 0 for a number that is too large. */
  private static int literal(String digits) {
    long number = Numerals.whole(digits).orElse(0);
    return number >= -Integer.MAX_VALUE && number <= Integer.MAX_VALUE ? (int) number : 0;
  }
}
