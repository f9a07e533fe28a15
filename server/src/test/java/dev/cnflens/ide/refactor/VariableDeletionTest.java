package dev.cnflens.ide.refactor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.Polarity;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.VariableNames;
import dev.cnflens.syntax.encode.RuleTooLarge;
import dev.cnflens.syntax.rule.RuleComment;
import dev.cnflens.syntax.rule.RuleSyntaxError;
import dev.cnflens.syntax.rule.TypedRule;
import dev.cnflens.syntax.write.Conversion;
import dev.cnflens.syntax.write.HeaderEdits;
import dev.cnflens.testing.TruthTable;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In a text, ¶ is a line end. */
class VariableDeletionTest {
  private static String deleted(String extension, String text, int variable, DeletionMode mode) {
    BitSet variables = new BitSet();
    variables.set(variable);
    Snapshot snapshot = Snapshot.ofFile(text, "a." + extension);
    return Edit.apply(
        text, VariableDeletion.of(snapshot, variables, mode, Budget.unlimited()).edits());
  }

  /** As bits by variable, without the helpers. */
  private static IntStream models(Formula formula) {
    return IntStream.of(TruthTable.models(formula))
        .map(model -> model & ((1 << formula.ownVariables()) - 1));
  }

  private static String randomText(Random random, int variables, boolean plain) {
    int lines = 1 + random.nextInt(6);
    StringBuilder text = new StringBuilder("p cnf " + variables + " " + lines + "\n");
    for (int line = 0; line < lines; line++) {
      StringBuilder literals = new StringBuilder();
      random
          .ints(1 + random.nextInt(3), 1, variables + 1)
          .forEach(
              variable -> literals.append(random.nextBoolean() ? variable : -variable).append(' '));
      int bound = random.nextInt(3);
      text.append(
          switch (plain ? 0 : random.nextInt(6)) {
            case 1 -> "x" + literals + "0\n";
            case 2 -> "k " + bound + " " + literals + "0\n";
            case 3 -> literals + "<= " + bound + "\n";
            case 4 -> literals + ">= " + bound + "\n";
            default -> literals + "0\n";
          });
    }
    return text.toString();
  }

  /** Adds two converted rules, of which one has no closing comment, as in older files. */
  private static String withRules(String text, Random random, int variables) {
    StringBuilder all = new StringBuilder(text);
    for (String closing : List.of("", RuleComment.CLOSING + "\n")) {
      String shape =
          List.of("%d & %d -> %d", "%d ^ %d | !%d", "exactly(1, %d, %d, %d)")
              .get(random.nextInt(3));
      String rule = shape.formatted(random.ints(3, 1, variables + 1).boxed().toArray());
      all.append(RuleComment.opening(rule)).append('\n');
      try {
        TypedRule parsed = TypedRule.parse(rule, new Span(0, rule.length()));
        for (int[] clause :
            parsed.clauses(parsed.literals(VariableNames.NONE).orElseThrow(), Budget.unlimited())) {
          all.append(Format.DIMACS.clause(clause, variables, Polarity.LITERAL)).append('\n');
        }
      } catch (RuleSyntaxError | RuleTooLarge e) {
        throw new AssertionError(rule, e);
      }
      all.append(closing);
    }
    return Edit.apply(
        all.toString(), HeaderEdits.correcting(Snapshot.ofFile(all.toString(), "a.cnf").reading()));
  }

  @Test
  void theModelsAreThoseOfTheTruthTable() {
    Random random = new Random(24);
    for (int round = 0; round < 1500; round++) {
      int variables = 2 + random.nextInt(4);
      DeletionMode mode = List.of(DeletionMode.values()).get(round % 3);
      boolean plain = mode == DeletionMode.FORGET || random.nextBoolean();
      String text = randomText(random, variables, plain);
      text = plain && random.nextBoolean() ? withRules(text, random, variables) : text;
      String extension = plain && random.nextBoolean() ? "pat" : "cnf";
      if (extension.equals("pat")) {
        text = Conversion.of(Snapshot.ofFile(text, "a.cnf").reading(), Format.PATTERNS).text();
      }
      int variable = 1 + random.nextInt(variables);
      int below = (1 << (variable - 1)) - 1;
      int[] expected =
          models(Snapshot.ofFile(text, "a." + extension).formula())
              .filter(
                  m ->
                      mode == DeletionMode.FORGET
                          || TruthTable.isTrue(variable, m) == (mode == DeletionMode.TRUE))
              .map(model -> (model & below) | ((model >> 1) & ~below))
              .sorted()
              .distinct()
              .toArray();
      String context = mode + " " + variable + "\n" + text;
      try {
        Snapshot after =
            Snapshot.ofFile(deleted(extension, text, variable, mode), "a." + extension);
        assertArrayEquals(expected, models(after.formula()).sorted().toArray(), context);
        assertTrue(!plain || HeaderEdits.isRight(after.reading()), context);
      } catch (RewriteRefused refused) {
        assertEquals(0, expected.length, context + refused.getMessage());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          cnf; 1; FALSE; c 1 a¶c 2 b¶p cnf 3 2¶1 2 0 c why¶-1 3 0¶; c 1 b¶p cnf 2 1¶1 0 c why¶
          cnf; 2; FORGET; p cnf 3 3¶1 3 0¶-1 2 0¶-2 3 0¶; p cnf 2 2¶1 2 0¶-1 2 0¶
          cnf; 1; TRUE; p cnf 3 0¶c p show 1 3 0 # 3¶c p weight 1 1 0¶c p weight -3 1 0¶; p cnf 2 0¶c p show 2 0 # 3¶c p weight -2 1 0¶
          cnf; 1; TRUE; p pcnf 3 0 2¶vp 1 2 0¶; p pcnf 2 0 1¶vp 1 0¶
          cnf; 1; TRUE; p cnf 3 0¶c p optshow 1 2 0¶c red 1 2 0¶c red 2 -3 0¶; p cnf 2 0¶c p optshow 1 0¶c red 1 -2 0¶
          cnf; 2; TRUE; c x#1 1 -2 3¶p cnf 3 0¶; c x#1 1 FALSE 2¶p cnf 2 0¶
          cnf; 1; TRUE; c var 2/2 w¶p cnf 3 0¶; c var 1/2 w¶p cnf 2 0¶
          cnf; 1; TRUE; c var 1/3 w¶p cnf 3 0¶; c varname 1 w[1]¶c varname 2 w[2]¶p cnf 2 0¶
          cnf; 1; TRUE; c a = 1¶c b = 2¶p cnf 9 0¶; c varname 1 b¶p cnf 8 0¶
          cnf; 1; TRUE; c 1 a¶p cnf 3 1¶c rule: a -> atmost(1, 2, 3)¶-1 -2 -3 0¶c end rule¶; p cnf 2 1¶c rule: true -> atmost(1, 1, 2)¶-1 -2 0¶c end rule¶
          cnf; 1; FORGET; c 1 a¶p cnf 2 1¶c rule: a | 2¶1 2 0¶c end rule¶; p cnf 1 0¶c from rule: a | 2¶
          cnf; 1; FALSE; c 1 a¶p cnf 2 1¶c rule: a -> 2¶-1 2 0¶c end rule¶; p cnf 1 0¶
          pat; 2; FALSE; 2 3¶(1 1 *)¶(* * 0)¶; 2 2¶(1 *)¶(* 0)¶
          logic; 1; FALSE; var a, b, c¶a | b¶weight !a 0.5¶show b, a¶; var b, c¶false | b¶show b¶
          logic; 2; FORGET; var a¶var b # typo¶a¶; var a¶# typo¶a¶
          """)
  void keepsAllElse(
      String extension, int variable, DeletionMode mode, String text, String expected) {
    assertEquals(
        expected, deleted(extension, text.replace('¶', '\n'), variable, mode).replace('\n', '¶'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          cnf; FALSE; p cnf 2 2¶2 0¶1 0¶; Line 3 rules that out
          cnf; FORGET; p cnf 2 1¶x1 2 0¶; XOR line on line 2
          cnf; TRUE; p cnf 2 0¶w 1 0.3¶; weights would change
          cnf; TRUE; p cnf 2 1¶1 y 0¶; has an error
          logic; FORGET; a | b¶; a show line
          logic; TRUE; any(q[i] for i in 1..2)¶; has indices
          logic; TRUE; a | b¶show a¶; No shown variable
          """)
  void refusesWithTheReason(String extension, DeletionMode mode, String text, String reason) {
    String message =
        assertThrows(
                RewriteRefused.class, () -> deleted(extension, text.replace('¶', '\n'), 1, mode))
            .getMessage();
    assertTrue(String.valueOf(message).contains(reason), message);
  }
}
