package dev.cnflens.ide.actions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.findings.Findings;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.write.Conversion;
import dev.cnflens.syntax.write.HeaderEdits;
import dev.cnflens.testing.RandomRules;
import dev.cnflens.testing.TruthTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RuleActionsTest {
  private static final String NAMED = "c 1 motor\nc 2 lights\nc 3 road\np cnf 3 1\n1 2 3 0\n";

  private static List<Action> actions(String text, String fileName, int offset) {
    Snapshot snapshot = Snapshot.ofFile(text, fileName);
    return Actions.at(snapshot, Findings.of(snapshot, Budget.unlimited()), Span.at(offset));
  }

  private static List<Action> onLastRule(String text, String fileName) {
    List<Span> rules = Snapshot.ofFile(text, fileName).reading().rules().lines();
    return actions(text, fileName, rules.get(rules.size() - 1).start());
  }

  private static String apply(String text, Action action) {
    return Edit.apply(
        text,
        action instanceof Action.QuickFix quickFix
            ? quickFix.fix().edits()
            : ((Action.Deferred) action).edits().apply(Budget.unlimited()));
  }

  private static String fixed(String text, String fileName) {
    return apply(text, onLastRule(text, fileName).get(0));
  }

  private static String allFixed(String text, String fileName) {
    return apply(text, RuleActions.convertAll(Snapshot.ofFile(text, fileName).reading()));
  }

  private static String refusal(String text) {
    return String.valueOf(
        assertThrows(RewriteRefused.class, () -> fixed(text, "a.cnf")).getMessage());
  }

  @Test
  void theRuleStaysAboveItsClausesAndTheHeaderIsCorrected() {
    String text = NAMED + "  motor -> lights & !road\nc The end.\n";
    Action.QuickFix fix = (Action.QuickFix) onLastRule(text, "a.cnf").get(0);
    assertEquals("Replace the rule by its 2 clauses", fix.title());
    assertTrue(fix.fix().preferred());
    assertEquals(
        NAMED.replace("3 1", "3 3")
            + "c rule: motor -> lights & !road\n-1 2 0\n-1 -3 0\nc end rule\nc The end.\n",
        apply(text, fix));
  }

  @Test
  void aSlipGetsAChoiceAndNoFixIsPreferred() {
    String text = NAMED + "moter -> bell\n";
    List<Action> actions = onLastRule(text, "a.cnf");
    assertEquals(
        List.of(
            "Change to \"motor\"",
            "Replace the rule by its 1 clause, with the new variables \"moter\", \"bell\"",
            "Convert to a logic file",
            "Replace all rules by their clauses, with the new variables \"moter\", \"bell\""),
        actions.stream().map(Action::title).toList());
    assertEquals(NAMED + "motor -> bell\n", apply(text, actions.get(0)));
    assertTrue(
        actions.stream()
            .noneMatch(a -> a instanceof Action.QuickFix quick && quick.fix().preferred()));
  }

  @Test
  void slipsAreToldFromOtherNames() {
    String names = "c 1 disc_brakes\nc 2 seat1\nc 3 ann_blue\np cnf 4 0\n";
    for (String slip : List.of("disk_braeks", "DISC_BRAKES", "saet1", "seatt1", "x4")) {
      assertTrue(
          onLastRule(names + slip + " -> 1", "a.cnf").get(0).title().startsWith("Change"), slip);
    }
    for (String name : List.of("seat2", "rim_brakes", "dan_blue", "x5", "x1")) {
      assertFalse(
          onLastRule(names + name + " -> 1", "a.cnf").get(0).title().startsWith("Change"), name);
    }
  }

  @Test
  void trueAndFalseAreConstantsUnlessTheFileNamesThem() {
    assertTrue(
        fixed(NAMED + "motor -> false\n", "a.cnf")
            .endsWith("p cnf 3 2\n1 2 3 0\nc rule: motor -> false\n-1 0\nc end rule\n"));
    assertTrue(fixed("c 1 a\nc 2 true\np cnf 2 0\na -> true\n", "a.cnf").contains("\n-1 2 0\n"));
  }

  @Test
  void aRuleStandsBesideXorLines() {
    assertEquals(
        "p cnf 3 2\nx1 2 3 0\nc rule: 1 -> 2\n-1 2 0\nc end rule\n",
        fixed("p cnf 3 1\nx1 2 3 0\n1 -> 2\n", "a.cnf"));
  }

  @Test
  void aRetypedRuleReplacesItsOldClauses() {
    assertEquals(
        "p cnf 2 2\nc rule: 1 | 2\n1 2 0\nc end rule\n-1 0\n",
        fixed("p cnf 2 3\n1 | 2\n1 0\n2 0\nc end rule\n-1 0\n", "a.cnf"));
  }

  @Test
  void aRuleTypedBelowAnothersClausesLeavesThemTheirs() {
    String first = "c rule: 1 & 2\n1 0\n2 0\n";
    assertEquals(
        "p cnf 3 3\n" + first + "c end rule\nc rule: 1 -> 3\n-1 3 0\nc end rule\n",
        fixed("p cnf 3 2\n" + first + "1 -> 3\nc end rule\n", "a.cnf"));
    assertTrue(
        refusal("p cnf 3 2\nc rule: 1 & 2\n1 0\n1 -> 3\n2 0\nc end rule\n").contains("Move it"));
  }

  @Test
  void aFileOfRulesBecomesALogicFile() {
    assertEquals(
        "# Tea.\ntea -> milk\ncoffee implies sugar\nc\n",
        asLogic("c Tea.\ntea -> milk\ncoffee implies sugar\nc\n"));
    assertEquals("let n = 2\nfor i in 1..n: x[i]\n", asLogic("let n = 2\nfor i in 1..n: x[i]\n"));
    assertEquals(
        "var a, dry, x[3], x[4], z\na -> !dry\n!a | x[3]\n dry # why\nx[3] | z\n",
        asLogic(
            "c 1 a\nc -2 dry\np cnf 4 3\nc rule: a -> 2\n-1 2 0\nc end rule\n-1 3 0 -2 0 c why\n3 | z\n"));
  }

  private static String asLogic(String text) {
    assertTrue(onLastRule(text, "a.cnf").contains(new Action.Convert(Format.LOGIC)));
    return Conversion.of(Snapshot.ofFile(text, "a.cnf").reading(), Format.LOGIC).text();
  }

  @Test
  void anEmptyFileGetsNamesAndAHeader() {
    assertEquals(
        "c Weather.\r\nc 1 rain\r\nc 2 wet\r\np cnf 2 2\r\nc rule: rain -> wet\r\n-1 2 0\r\nc end rule\r\nc A fact.\r\nc rule: rain\r\n1 0\r\nc end rule\r\n",
        allFixed("c Weather.\r\nrain -> wet\r\nc A fact.\r\nrain", "a.cnf"));
    assertEquals(
        "c polarity literal\nc 1 a\nc 2 b\n1 2\nc rule: a -> b\n01\nc end rule\n",
        allFixed("a -> b\n", "a.pat"));
  }

  @Test
  void namesMayComeBeforeTheHeaderHasThem() {
    assertEquals(
        "c 1 wet\nc 2 rain\nc 3 cold\np cnf 3 1\nc rule: rain -> wet\n-2 1 0\nc end rule\n",
        allFixed("c 1 wet\nc 2 rain\nc 3 cold\nrain -> wet\n", "a.cnf"));
  }

  @Test
  void aNewNameTakesNoNumberThatAnotherRuleUses() {
    assertTrue(fixed("1 -> 2\na | 1\n", "a.cnf").endsWith("c rule: a | 1\n3 1 0\nc end rule\n"));
  }

  @Test
  void aNameOfANegativeLiteralKeepsItsSign() {
    assertTrue(
        fixed("c 1 rain\nc -2 dry\np cnf 2 0\nrain -> !dry\n", "a.cnf").contains("-1 2 0\n"));
  }

  @Test
  void rowsAreWidenedAndFollowThePolarity() {
    assertEquals(
        "c polarity falsifying\nc 1 a\nc 2 b\nc 3 z\n1 * *\nc rule: a -> z\n1*0\nc end rule\n",
        fixed("c polarity falsifying\nc 1 a\nc 2 b\n1 *\na -> z\n", "a.pat"));
  }

  @Test
  void theHeaderMovesAboveARuleThatPrecedesIt() {
    assertEquals(
        "p cnf 2 2\nc rule: 1 -> 2\n-1 2 0\nc end rule\n1 0\n",
        fixed("1 -> 2\np cnf 2 1\n1 0\n", "a.cnf"));
  }

  @Test
  void anOpenClauseNeverSwallowsTheNewOnes() {
    assertEquals(
        "p cnf 2 2\n1 2 0\nc rule: 1 -> 2\n-1 2 0\nc end rule\n",
        fixed("p cnf 2 1\n1 2\n1 -> 2\n", "a.cnf"));
    assertTrue(refusal("p cnf 2 1\n1\n1 -> 2\n2 0\n").contains("no closing 0"));
    assertTrue(refusal("p cnf 2 1\n1 0\n%\n0\n1 -> 2\n").contains("read differently"));
  }

  @Test
  void anotherErrorDoesNotKeepARuleFromItsFix() {
    assertEquals(
        "p cnf 3 2\nc rule: 1 -> 2\n-1 2 0\nc end rule\n3 oops\n",
        fixed("1 -> 2\n3 oops\n", "a.cnf"));
    assertEquals(
        "p cnf two\nc rule: 1 -> 2\n-1 2 0\nc end rule\n", fixed("p cnf two\n1 -> 2\n", "a.cnf"));
  }

  @Test
  void refusalsGiveTheLineAndTheReason() {
    String parity =
        IntStream.rangeClosed(1, 40).mapToObj(i -> "v" + i).collect(Collectors.joining(" ^ "));
    assertTrue(
        refusal("\n" + parity).startsWith("Line 2: The rule takes more than 10,000 clauses"));
    assertTrue(refusal("c 1 a\nc 2 a\np cnf 2 0\na -> 1\n").contains("names both 1 and 2"));
  }

  @Test
  void theCommentNamesAndAsksNothing() {
    for (String rule :
        List.of("1 or 2", "a <-> 1", "p or show", "ind | 1", "t | mc", "w -> 1", "polarity")) {
      String before = "p cnf 2 0\nc rule: 1 | !1\n";
      ParseResult after = Snapshot.ofFile(fixed(before + rule + "\n", "a.cnf"), "a.cnf").reading();
      assertTrue(after.question().orElseThrow().isPlain(), rule);
      assertTrue(after.names().name(1).isEmpty() && after.names().name(2).isEmpty(), rule);
    }
  }

  @Test
  void randomFilesOfRulesMeanWhatTheTruthTableSays() {
    List<String> names = List.of("c", "p", "w", "x", "city", "child seat", "clauses", "or");
    Random random = new Random(15);
    for (int round = 0; round < 400; round++) {
      RandomRules generator =
          new RandomRules(
              random, names.size(), v -> v >= 6 ? '"' + names.get(v - 1) + '"' : names.get(v - 1));
      List<RandomRules.Sample> rules = new ArrayList<>();
      StringBuilder typed = new StringBuilder("c | !c\n");
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        rules.add(generator.next(2));
        typed.append(rules.get(rules.size() - 1).text()).append('\n');
      }
      String fileName = round % 2 == 0 ? "a.cnf" : "a.pat";
      String text = typed.toString();
      while (!Snapshot.ofFile(text, fileName).reading().isCountable()) {
        text = round % 3 == 0 ? allFixed(text, fileName) : fixed(text, fileName);
      }
      ParseResult result = Snapshot.ofFile(text, fileName).reading();
      assertTrue(HeaderEdits.isRight(result) && result.problems().isEmpty(), text);
      for (int assignment : TruthTable.assignments(result.formula()).toArray()) {
        int byName =
            IntStream.rangeClosed(1, result.formula().variables())
                .filter(variable -> TruthTable.isTrue(variable, assignment))
                .map(variable -> 1 << names.indexOf(result.names().name(variable).orElseThrow()))
                .sum();
        assertEquals(
            rules.stream().allMatch(rule -> rule.holds().test(byName)),
            TruthTable.satisfies(result.formula(), assignment),
            text);
      }
    }
  }
}
