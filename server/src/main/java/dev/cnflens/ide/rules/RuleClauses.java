package dev.cnflens.ide.rules;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.syntax.LineIndex;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.SizeLimits;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.encode.RuleTooLarge;
import dev.cnflens.syntax.rule.Token;
import dev.cnflens.syntax.rule.TypedRule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The clauses of some of a text's rules, with the variables that they add. */
public final class RuleClauses {
  private final RuleSheet sheet;
  private final Map<String, Correction> corrections;
  private final Map<TypedRule, List<int[]>> clauses = new LinkedHashMap<>();
  private final Map<String, Integer> newVariables = new LinkedHashMap<>();
  private final int highestTaken;
  private int variables;

  private RuleClauses(RuleSheet sheet, List<Correction> corrections) {
    this.sheet = sheet;
    this.corrections = corrections.stream().collect(Collectors.toMap(Correction::typed, c -> c));
    highestTaken = sheet.highestVariable();
    ParseResult reading = sheet.reading();
    variables =
        reading.header().isPresent() ? reading.formula().variables() : sheet.declared().variables();
  }

  /**
   * Converts rules, which are in text order. An unknown name without a correction is a new
   * variable.
   *
   * @throws RewriteRefused if a name is ambiguous or a rule too large
   */
  public static RuleClauses of(
      RuleSheet sheet, List<TypedRule> rules, List<Correction> corrections, Budget budget) {
    RuleClauses converted = new RuleClauses(sheet, corrections);
    for (TypedRule rule : rules) {
      int[] literals = rule.operands().stream().mapToInt(o -> converted.bind(o, rule)).toArray();
      try {
        converted.clauses.put(rule, rule.clauses(literals, budget));
      } catch (RuleTooLarge tooLarge) {
        throw converted.refusal(rule, String.valueOf(tooLarge.getMessage()));
      }
    }
    return converted;
  }

  private int bind(Token operand, TypedRule rule) {
    int literal = operand.isNumber() ? Integer.parseInt(operand.text()) : named(operand, rule);
    if (literal > SizeLimits.VARIABLES) {
      throw refusal(rule, SizeLimits.tooManyVariables("A new variable would be"));
    }
    variables = Math.max(variables, Math.abs(literal));
    return literal;
  }

  private int named(Token operand, TypedRule rule) {
    String name = operand.text();
    Correction correction = corrections.get(name);
    if (correction != null) {
      return correction.literal();
    }
    int[] literals = sheet.declared().names().find(name).literals();
    if (literals.length > 1) {
      String numbers = literals[0] + " and " + literals[1];
      throw refusal(
          rule, Wording.quote(name) + " names both " + numbers + ". Write a number in its place.");
    }
    int next = highestTaken + newVariables.size() + 1;
    return literals.length == 1 ? literals[0] : newVariables.computeIfAbsent(name, unused -> next);
  }

  RewriteRefused refusal(TypedRule rule, String reason) {
    int line = LineIndex.of(sheet.reading().text()).line(rule.span().start()) + 1;
    return new RewriteRefused("Line " + line + ": " + reason);
  }

  RuleSheet sheet() {
    return sheet;
  }

  Map<String, Correction> corrections() {
    return corrections;
  }

  /** Each rule's clauses, in text order. */
  Map<TypedRule, List<int[]>> byRule() {
    return clauses;
  }

  public int clauseCount() {
    return clauses.values().stream().mapToInt(List::size).sum();
  }

  /** The names of the new variables, by their numbers, ascending. */
  public Map<Integer, String> newNames() {
    Map<Integer, String> names = new LinkedHashMap<>();
    newVariables.forEach((name, variable) -> names.put(variable, name));
    return names;
  }

  /** n after the conversion. */
  int variables() {
    return variables;
  }

  /** The text's formula with these clauses, each where its rule stands. */
  Formula formula() {
    ParseResult reading = sheet.reading();
    Formula.Builder formula = new Formula.Builder();
    int copied = 0;
    for (Map.Entry<TypedRule, List<int[]>> rule : clauses.entrySet()) {
      int next = reading.spans().firstClauseFrom(rule.getKey().span().start());
      int end = next < 0 ? reading.formula().clauseCount() : next;
      formula.addClauses(reading.formula(), copied, end);
      copied = end;
      for (int[] clause : rule.getValue()) {
        formula.addClause(reading.format().hasColumns() ? Clause.of(clause).toArray() : clause);
      }
    }
    return formula
        .addClauses(reading.formula(), copied, reading.formula().clauseCount())
        .build(variables);
  }
}
