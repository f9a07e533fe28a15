package dev.cnflens.syntax.rule;

import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.rule.RuleSyntaxError.Reason;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How other tools and textbooks spell things, and what to write here in their place. */
final class Spellings {
  /**
   * Spellings, apart by blanks, of one operator.
   *
   * @param ours what can take their place as it is, if anything can
   */
  private record Foreign(String spellings, @Nullable String ours, String advice) {
    static Foreign of(String spellings, String ours, String meaning) {
      return new Foreign(spellings, ours, "Write " + ours + " for \"" + meaning + "\".");
    }
  }

  private static final List<Foreign> IN_RULES =
      List.of(
          Foreign.of("implies imply imp impl then >> --> ==> ⊃ ⟶ ⟹ \\to", "->", "implies"),
          Foreign.of("iff equiv xnor = == === <--> <==> ≡ ⟷ ⟺ \\iff", "<->", "if and only if"),
          Foreign.of("/\\ * · ⋀ \\land \\wedge", "&", "and"),
          Foreign.of("v \\/ ⋁ \\lor \\vee", "|", "or"),
          Foreign.of("!= <> ≠ ⊻ \\oplus", "^", "exclusive or"),
          new Foreign("+", null, "Write | for \"or\". To count, write exactly(1, a, b, c)."),
          new Foreign("if << <- <-- <== :- ← ⇐", null, "For \"a if b\", write b -> a."),
          new Foreign("<=", null, "For \"a if b\", write b -> a. To count, write atmost(1, a, b)."),
          new Foreign(">= < >", null, "To count, write atleast(1, a, b) or atmost(1, a, b)."),
          new Foreign("nand ↑", null, "Write !(a & b)."),
          new Foreign("nor ↓", null, "Write !(a | b)."),
          new Foreign("'", null, "Write !a for \"not a\"."),
          new Foreign(";", null, "A rule ends with its line."));

  private static final List<Foreign> IN_VALUES =
      List.of(
          Foreign.of("==", "=", "equals"),
          Foreign.of("<> /= ≠ \\=", "!=", "differs from"),
          Foreign.of("≤ =<", "<=", "at most"),
          Foreign.of("≥", ">=", "at least"),
          Foreign.of("/ ÷", "div", "divided by"),
          Foreign.of("×", "*", "times"),
          Foreign.of("to ... …", "..", "up to"),
          Foreign.of("where", "if", "only where"),
          Foreign.of("/\\", "&", "and"),
          Foreign.of("\\/", "|", "or"),
          new Foreign("**", null, "Write a power as a product."));

  /** By names in lower case and without underscores, apart by blanks. */
  private static final Map<String, String> FUNCTIONS =
      Map.ofEntries(
          Map.entry("implies imply imp impl", "Write a -> b."),
          Map.entry("equivalent equiv iff equal equals eq", "Write a <-> b."),
          Map.entry("and", "Write a & b, or all(a, b)."),
          Map.entry("or", "Write a | b, or any(a, b)."),
          Map.entry("xor", "Write a ^ b."),
          Map.entry("nand", "Write !(a & b)."),
          Map.entry("nor", "Write !(a | b)."),
          Map.entry("ite if", "Write (a -> b) & (!a -> c)."),
          Map.entry("forall", "Write all(x[i] for i in 1..n)."),
          Map.entry("exists", "Write any(x[i] for i in 1..n)."),
          Map.entry("exactlyone onehot one sum count", "Write exactly(1, a, b, c)."),
          Map.entry("atmost atmostone amo", "Write atmost(1, a, b, c)."),
          Map.entry("atleast atleastone", "Write atleast(1, a, b, c)."),
          Map.entry("range", "Write 1..n, which includes both ends."));

  private static final Pattern ARITHMETIC_REMARK = Pattern.compile("\\h*(%|//)\\h*[\\w(]");

  private Spellings() {}

  /** The error for another tool's operator at a token, or null if none starts there. */
  static @Nullable RuleSyntaxError ofOperator(String text, Token token, boolean isInValue) {
    record Match(String spelling, Foreign foreign) {}
    int start = token.span().start();
    return (isInValue ? IN_VALUES : IN_RULES)
        .stream()
            .flatMap(
                foreign ->
                    List.of(foreign.spellings.split(" ", -1)).stream()
                        .map(spelling -> new Match(spelling, foreign)))
            .filter(
                match ->
                    token.isOperand()
                        ? token.isWord(match.spelling)
                        : text.startsWith(match.spelling, start))
            .max(Comparator.comparingInt(match -> match.spelling.length()))
            .map(
                match -> {
                  Span span = new Span(start, start + match.spelling.length());
                  String cause =
                      Wording.quote(span.in(text))
                          + " is no operator here. "
                          + match.foreign.advice;
                  return new RuleSyntaxError(Reason.FOREIGN, span, cause, match.foreign.ours);
                })
            .orElse(null);
  }

  /** The error for a word that is followed by an opening parenthesis, and is no function. */
  static RuleSyntaxError ofFunction(Token word) {
    String name = word.text().toLowerCase(Locale.ROOT).replace("_", "");
    String cause = Wording.quote(word.text()) + " is no function here. ";
    return FUNCTIONS.entrySet().stream()
        .filter(entry -> List.of(entry.getKey().split(" ", -1)).contains(name))
        .map(
            entry ->
                new RuleSyntaxError(Reason.FOREIGN, word.span(), cause + entry.getValue(), null))
        .findFirst()
        .orElseGet(
            () ->
                new RuleSyntaxError(
                    word.span(),
                    cause + "Indices stand in square brackets, and an operator between operands."));
  }

  /** Advice if a remark that follows a token may have been meant as arithmetic, or else nothing. */
  static String ofRemarkAfter(String text, Token token) {
    int end = token.span().end();
    boolean resembles =
        ARITHMETIC_REMARK.matcher(text).region(end, Characters.lineEnd(text, end)).lookingAt();
    return resembles ? " % and // start a remark; write mod and div to divide." : "";
  }
}
