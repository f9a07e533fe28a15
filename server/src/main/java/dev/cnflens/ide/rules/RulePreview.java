package dev.cnflens.ide.rules;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.rule.TypedRule;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a rule's fix would make of it. Any thread may use it. */
public final class RulePreview {
  /** The formulas whose counts tell what a rule does. */
  public enum Variant {
    /** The text's clauses and this rule's. */
    WITH_RULE,
    /** The text's clauses alone, over the same variables. */
    WITHOUT_RULE,
    /** The text's clauses and those of all its rules. */
    WITH_ALL_RULES
  }

  private final RuleSheet sheet;
  private final TypedRule rule;
  private final RuleClauses converted;

  private RulePreview(RuleSheet sheet, TypedRule rule) {
    this.sheet = sheet;
    this.rule = rule;
    converted = RuleClauses.of(sheet, List.of(rule), Budget.unlimited());
  }

  /**
   * The preview of the rule on a line, unless it has a mistake.
   *
   * @throws RewriteRefused if a name is ambiguous or the rule too large
   */
  public static Optional<RulePreview> of(ParseResult reading, Span line) {
    RuleSheet sheet = RuleSheet.of(reading);
    return sheet.touching(line).stream().findFirst().map(rule -> new RulePreview(sheet, rule));
  }

  public List<int[]> clauses() {
    return converted.byRule().getOrDefault(rule, List.of());
  }

  /** The names of the new variables, by their numbers, ascending. */
  public Map<Integer, String> newNames() {
    return converted.newNames();
  }

  /** A literal as {@code ¬road}, if its variable has a name or gets one. */
  public Optional<String> name(int literal) {
    return Optional.ofNullable(newNames().get(Math.abs(literal)))
        .map(name -> literal < 0 ? "¬" + name : name)
        .or(() -> sheet.declared().names().literal(literal));
  }

  /** The rules of the text, this one and faulty ones included. */
  public int ruleCount() {
    return sheet.reading().rules().lines().size();
  }

  /** The variants that can be counted: none while a line that is no rule has an error. */
  public List<Variant> variants() {
    if (!sheet.reading().rules().onlyErrors()) {
      return List.of();
    }
    return ruleCount() > 1 && sheet.rules().size() == ruleCount()
        ? List.of(Variant.values())
        : List.of(Variant.WITH_RULE, Variant.WITHOUT_RULE);
  }

  /** The formula of a variant, unless another rule that it needs is refused. */
  public Optional<Formula> formula(Variant variant, Budget budget) {
    Formula clauses = sheet.reading().formula();
    try {
      return Optional.of(
          switch (variant) {
            case WITH_RULE -> converted.formula();
            case WITHOUT_RULE ->
                new Formula.Builder()
                    .addConstraints(clauses, 0, clauses.constraints().count())
                    .build(converted.variables());
            case WITH_ALL_RULES -> RuleClauses.of(sheet, sheet.rules(), budget).formula();
          });
    } catch (RewriteRefused shownOnItsOwnLine) {
      return Optional.empty();
    }
  }
}
