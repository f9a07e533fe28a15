package dev.cnflens.ide.hover;

import dev.cnflens.ide.numbers.HumanNumbers;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.ide.rules.RulePreview;
import dev.cnflens.ide.rules.RulePreview.Variant;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A typed rule's clauses and the count that they would leave, or why it cannot have clauses. */
public sealed interface RuleHover {
  /** Nothing for a rule with a mistake, of which its diagnostic says all. */
  static Optional<RuleHover> of(ParseResult reading, Span line) {
    try {
      return RulePreview.of(reading, line).map(Converted::new);
    } catch (RewriteRefused refused) {
      return Optional.of(new Refused(String.valueOf(refused.getMessage())));
    }
  }

  /** The hover, with the counts of the variants that have been searched for. */
  String text(Map<Variant, Figure<BigInteger>> counts, Markup markup);

  record Refused(String reason) implements RuleHover {
    @Override
    public String text(Map<Variant, Figure<BigInteger>> counts, Markup markup) {
      return markup.strong("Rule") + " that cannot become clauses\n\n" + markup.escaped(reason);
    }
  }

  record Converted(RulePreview preview) implements RuleHover {
    private static final int MOST_CLAUSES = 12;
    private static final int MOST_NAMES = 12;

    @Override
    public String text(Map<Variant, Figure<BigInteger>> counts, Markup markup) {
      List<String> parts = new ArrayList<>();
      parts.add(markup.strong("Rule") + " " + size());
      if (!preview.clauses().isEmpty()) {
        parts.add(clauses(markup));
      }
      if (!preview.newNames().isEmpty()) {
        parts.add(newVariables(preview.newNames().values(), markup));
      }
      parts.addAll(counts(counts));
      return String.join("\n\n", parts);
    }

    private String size() {
      return preview.clauses().isEmpty()
          ? "that always holds, and needs no clause"
          : "of " + HumanNumbers.count(preview.clauses().size(), "clause");
    }

    private String clauses(Markup markup) {
      int more = preview.clauses().size() - MOST_CLAUSES;
      return preview.clauses().stream()
          .limit(MOST_CLAUSES)
          .map(clause -> "- " + clause(clause, markup))
          .collect(Collectors.joining("\n", "", more > 0 ? "\n- … (" + more + " more)" : ""));
    }

    private String clause(int[] literals, Markup markup) {
      String numbers =
          Arrays.stream(literals).mapToObj(l -> l + " ").collect(Collectors.joining("", "", "0"));
      return markup.code(Notation.clause(literals, preview::name))
          + " ("
          + code(numbers, markup)
          + ")";
    }

    private static String newVariables(Collection<String> names, Markup markup) {
      return (names.size() == 1 ? "New variable: " : "New variables: ")
          + names.stream()
              .limit(MOST_NAMES)
              .map(name -> code(name, markup))
              .collect(Collectors.joining(", ", "", names.size() > MOST_NAMES ? ", …" : ""));
    }

    private List<String> counts(Map<Variant, Figure<BigInteger>> counts) {
      Figure<BigInteger> with = counts.get(Variant.WITH_RULE);
      if (with == null) {
        return preview.variants().isEmpty()
            ? List.of("No count while another line has an error.")
            : List.of();
      }
      String own =
          (preview.ruleCount() > 1 ? "With this rule alone, " : "")
              + wouldBe(with)
              + with.ifKnown().flatMap(after -> effect(counts, after)).orElse("");
      Figure<BigInteger> all = counts.get(Variant.WITH_ALL_RULES);
      return all == null
          ? List.of(own)
          : List.of(own, "With all " + preview.ruleCount() + " rules, " + wouldBe(all));
    }

    private static String wouldBe(Figure<BigInteger> count) {
      return (count.ifKnown().isPresent() ? "#SAT would be " : "#SAT is ")
          + count.describe(HumanNumbers::count);
    }

    private static Optional<String> effect(
        Map<Variant, Figure<BigInteger>> counts, BigInteger after) {
      return Optional.ofNullable(counts.get(Variant.WITHOUT_RULE))
          .flatMap(Figure::ifKnown)
          .map(
              before ->
                  before.equals(after)
                      ? ", as without it"
                      : ", down from %s (%s)"
                          .formatted(
                              HumanNumbers.count(before), HumanNumbers.change(before, after)));
    }

    private static String code(String text, Markup markup) {
      return markup.code(Notation.oneShortLine(text));
    }
  }
}
