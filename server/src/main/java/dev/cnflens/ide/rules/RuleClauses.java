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
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The clauses of some of a text's rules, with the variables that they add. */
public final class RuleClauses {
  private static final int MOST_NAMES_IN_TITLE = 4;

  private final RuleSheet sheet;
  private final Map<TypedRule, List<int[]>> clauses = new LinkedHashMap<>();
  private final Map<String, Integer> newVariables = new LinkedHashMap<>();
  private final int highestTaken;
  private int variables;

  private RuleClauses(RuleSheet sheet) {
    this.sheet = sheet;
    highestTaken = sheet.highestVariable();
    ParseResult reading = sheet.reading();
    variables =
        reading.header().isPresent()
            ? reading.formula().ownVariables()
            : sheet.declared().variables();
  }

  /**
   * Converts rules, which are in text order. An unknown name is a new variable.
   *
   * @throws RewriteRefused if a name is ambiguous or a rule too large
   */
  public static RuleClauses of(RuleSheet sheet, List<TypedRule> rules, Budget budget) {
    RuleClauses converted = new RuleClauses(sheet);
    for (TypedRule rule : rules) {
      int[] literals = rule.operands().stream().mapToInt(o -> converted.bind(o, rule)).toArray();
      try {
        converted.clauses.put(rule, rule.clauses(literals, budget));
      } catch (RuleTooLarge tooLarge) {
        throw converted.refusal(rule, tooLarge.getMessage() + " A logic file takes it as it is.");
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
    int[] literals = sheet.declared().names().find(name).literals();
    if (literals.length > 1) {
      String numbers = literals[0] + " and " + literals[1];
      throw refusal(
          rule, Wording.quote(name) + " names both " + numbers + ". Write a number in its place.");
    }
    if (literals.length == 0 && operand.isTruthValue()) {
      return 0;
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

  /** The end of a fix's title, which tells of the new variables if there are any. */
  public static String withNew(Collection<String> names) {
    if (names.isEmpty()) {
      return "";
    } else if (names.size() > MOST_NAMES_IN_TITLE) {
      return ", with " + names.size() + " new variables";
    }
    return (names.size() == 1 ? ", with the new variable " : ", with the new variables ")
        + names.stream().map(Wording::quote).collect(Collectors.joining(", "));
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
      Surroundings around = Surroundings.of(sheet, rule.getKey().span());
      formula.addConstraints(reading.formula(), copied, around.from());
      copied = around.host().isPresent() ? around.from() : around.to();
      for (int[] clause : rule.getValue()) {
        formula.addClause(reading.format().hasColumns() ? Clause.of(clause).toArray() : clause);
      }
    }
    return formula
        .addConstraints(reading.formula(), copied, reading.formula().constraints().count())
        .build(variables);
  }
}
