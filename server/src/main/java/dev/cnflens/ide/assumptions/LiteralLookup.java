package dev.cnflens.ide.assumptions;

import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.VariableNames;
import dev.cnflens.syntax.Wording;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the literal that one item of a list stands for: a number or a name, with a sign before it
 * or a value after it. A name may itself look like that, so the item as it stands comes first.
 */
record LiteralLookup(ParseResult reading) {
  private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9]+");
  private static final Pattern SIGNED = Pattern.compile("([-+−]|[!~¬]\\h*+|(?i:not)\\h++)(.+)");
  private static final Pattern VALUED = Pattern.compile("(.*[^=:])(?:==?|:)\\h*+([^=:]+)");
  private static final int MOST_NAMESAKES = 5;
  private static final int[] UNKNOWN = {};

  /** Stands for a number that is no literal of any formula. */
  private static final int OUT_OF_RANGE = 0;

  static boolean isNumber(String item) {
    return NUMBER.matcher(item).matches();
  }

  /** 1 for a word that means true, −1 for one that means false, and otherwise 0. */
  static int signOf(String value) {
    return switch (ListItems.unquoted(value).toLowerCase(Locale.ROOT)) {
      case "1", "1.0", "true", "t", "yes", "y", "on", "+" -> 1;
      case "0", "0.0", "false", "f", "no", "n", "off", "-" -> -1;
      default -> 0;
    };
  }

  /** Whether an item has a meaning, though it may be ambiguous or out of range. */
  boolean isKnown(String item) {
    return meanings(item).length > 0;
  }

  /** Whether an item is a name just as it stands, or in quotes. */
  boolean isName(String item) {
    return named(item).length > 0;
  }

  /**
   * An item's DIMACS literal.
   *
   * @throws InvalidAssumption if it is no literal of the formula
   */
  int literal(String item) {
    int[] literals = meanings(item);
    if (literals.length == 0) {
      throw new InvalidAssumption("No variable is named " + Wording.quote(item) + ".");
    }
    if (literals.length > 1) {
      String namesakes =
          IntStream.of(literals)
              .map(Math::abs)
              .sorted()
              .limit(MOST_NAMESAKES)
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(", ", "", literals.length > MOST_NAMESAKES ? ", …" : ""));
      throw new InvalidAssumption(
          Wording.quote(item) + " names several variables (" + namesakes + "). Give a number.");
    }
    int variables = reading.formula().ownVariables();
    if (literals[0] == OUT_OF_RANGE || Math.abs(literals[0]) > variables) {
      throw new InvalidAssumption(
          Wording.quote(item)
              + " is no literal of this formula, which has "
              + Wording.count(variables, "variable")
              + ".");
    }
    return literals[0];
  }

  private int[] meanings(String item) {
    int[] literals = signed(item);
    if (literals.length > 0) {
      return literals;
    }
    Matcher valued = VALUED.matcher(item);
    if (valued.matches() && signOf(valued.group(2)) != 0) {
      return times(signOf(valued.group(2)), signed(valued.group(1).strip()));
    }
    return UNKNOWN;
  }

  /** JSON puts the sign within the quotes, and has numbers in quotes too. */
  private int[] signed(String item) {
    int[] literals = signedOutsideQuotes(item);
    return literals.length > 0 ? literals : signedOutsideQuotes(ListItems.unquoted(item));
  }

  private int[] signedOutsideQuotes(String item) {
    int[] literals = plain(item);
    if (literals.length > 0) {
      return literals;
    }
    Matcher signed = SIGNED.matcher(item);
    return signed.matches() && !signed.group(2).matches("[-+][0-9]+")
        ? times(signed.group(1).equals("+") ? 1 : -1, plain(signed.group(2)))
        : UNKNOWN;
  }

  private int[] plain(String item) {
    if (!isNumber(item)) {
      return named(item);
    }
    BigInteger number = new BigInteger(item);
    return new int[] {number.abs().bitLength() < Integer.SIZE ? number.intValue() : OUT_OF_RANGE};
  }

  private int[] named(String item) {
    int[] literals = reading.names().find(ListItems.unquoted(item)).literals();
    if (literals.length == 0 && item.indexOf('[') > 0) {
      literals = reading.names().find(VariableNames.asShown(ListItems.unquoted(item))).literals();
    }
    return literals.length > 0 ? literals : reading.names().find(item).literals();
  }

  private static int[] times(int sign, int[] literals) {
    return IntStream.of(literals).map(literal -> sign * literal).toArray();
  }
}
