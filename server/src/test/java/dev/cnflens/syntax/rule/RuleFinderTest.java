package dev.cnflens.syntax.rule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.read.FormulaReader;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RuleFinderTest {
  private static final String NAMED = "c 1 city\nc 2 road\nc 3 motor\np cnf 3 1\n1 2 3 0\n";

  private static List<String> rules(String text, String fileName) {
    return FormulaReader.readFile(text, fileName).rules().lines().stream()
        .map(line -> line.in(text))
        .toList();
  }

  private static void assertOneRule(String before, String rule, String after, String fileName) {
    String text = before + rule + "\n" + after;
    List<ParseProblem> problems = FormulaReader.readFile(text, fileName).problems();
    assertEquals(1, problems.size(), text + problems);
    assertEquals(ParseProblem.Kind.SYNTAX, problems.get(0).kind());
    assertEquals(rule, problems.get(0).span().in(text));
    assertTrue(problems.get(0).message().startsWith("This line reads as a rule"), text + problems);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a <=> b",
        "x => y",
        "rain => wet",
        "rain & wet",
        "rain or wet",
        "city -> lights",
        "cheese or ham",
        "c -> d",
        "c & d",
        "C | D",
        "c->d",
        "p -> q",
        "p xor q",
        "p or q",
        "w -> x",
        "x ^ y",
        "power -> wheel",
        "wheel & x",
        "e | d",
        "s or sat",
        "v -> 1",
        "vp -> q",
        "-a | b",
        "--a -> b",
        "1 -> 2",
        "-1 | 2",
        "(a | b)",
        "!road",
        "not road",
        "exactly(1, a, b)",
        "\"child seat\" -> rack",
        "a -> b # why"
      })
  void aRuleCanBeAllThatAFileHolds(String rule) {
    for (String fileName : List.of("a.cnf", "a.pat")) {
      assertOneRule("", rule, "", fileName);
      assertOneRule("c A remark.\r\n  ", rule, "c Another.\n", fileName);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "city -> road",
        "city & !road",
        "city or road",
        "cargo or motor",
        "cargo & rack",
        "motor",
        "city",
        "-city",
        "!city",
        "w -> motor",
        "p -> q",
        "1 | -2",
        "1 and 2"
      })
  void aRuleCanStandAmongClauses(String rule) {
    assertOneRule(NAMED, rule, "", "a.cnf");
    assertOneRule(NAMED, rule, "-1 -2 0\n", "a.cnf");
    assertOneRule("c 1 city\nc 2 road\nc 3 motor\n1*0\n", rule, "011\n", "a.pat");
  }

  @ParameterizedTest
  @ValueSource(strings = {"city -> road", "road & motor", "motor or road", "rain -> wet"})
  void aRuleAboveTheHeaderIsNoTitle(String rule) {
    assertOneRule("", rule, NAMED, "a.cnf");
  }

  @Test
  void otherRulesVouchForDoubtfulLines() {
    assertEquals(
        List.of("rain", "cold", "c or d", "a -> c", "x3"),
        rules("rain\ncold\nc or d\nc and so on\nccc\na -> c\nx3\n", "a.cnf"));
    assertEquals(List.of("c -> d"), rules("p cnf 2 1\nc rule: a -> b\n-1 2 0\nc -> d\n", "a.cnf"));
    assertEquals(
        List.of("c | a"), rules("c 1 a\nc 2 c\np cnf 2 1\n1 2 0\nc | a\nc or not\n", "a.cnf"));
  }

  @Test
  void aSoundFileWithoutNamesKeepsItsJoinedComments() {
    assertEquals(List.of(), rules("c1 -> c2\np cnf 2 2\n1 0\nc1 -> c2\n1 2 0\n", "a.cnf"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c city -> road",
        "c rule: city -> road",
        "c -> road",
        "c => unsat",
        "c and more",
        "c or motor",
        "c | a | b |",
        "c",
        "c-----",
        "c ----->",
        "comment",
        "comments and notes",
        "comment motor -> road",
        "c1: motor -> road",
        "c1 2 0",
        "# city -> road",
        "// a & b",
        "-- city -> road",
        "% a | b",
        "/* a\ncity -> road\n*/",
        "1 0 /*\na -> b\n*/",
        "1 0 c a -> b"
      })
  void commentsStayComments(String comment) {
    assertTrue(FormulaReader.readFile(NAMED + comment + "\n", "a.cnf").isCountable());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Pigeons and holes",
        "Smith & Wesson",
        "motor",
        "\"Title\"",
        "n = 20",
        "From SAT -> 3SAT",
        "(draft)"
      })
  void titlesStayTitles(String title) {
    assertTrue(FormulaReader.readFile(title + "\n" + NAMED, "a.cnf").isCountable());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 -2 x 0",
        "1 - 2 0",
        "1 2 O",
        "-3",
        "3",
        "O",
        "x1",
        "-x1",
        "~2",
        "!2",
        "~2 0",
        "(3)",
        "1 | 2 0",
        "1 or 2 0",
        "x1 | x2 0",
        "1 -> 2 0",
        "1 -2 & 0",
        "1 2 ^",
        "1-2 0",
        "l 2 0",
        "-l",
        "1o",
        "--3",
        "oops"
      })
  void aMistypedClauseIsNoRule(String line) {
    assertEquals(List.of(), rules(NAMED + line + "\n", "a.cnf"));
    assertEquals(List.of(), rules(line + "\n", "a.cnf"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1x0",
        "x10",
        "-10",
        "1-0",
        "101 | 110",
        "(101) ∧ (110)",
        "(101) & (1*",
        "F = {(101) ∧ (110)}"
      })
  void aRowIsNoRule(String line) {
    assertEquals(List.of(), rules("110\n" + line + "\n12\n", "a.pat"));
  }

  @Test
  void oneSlipNeverTurnsAClauseIntoARule() {
    String slips = "xXoOl-!~&|^()>,c ";
    Random random = new Random(15);
    for (int round = 0; round < 4000; round++) {
      StringBuilder clause = new StringBuilder();
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        clause.append((random.nextBoolean() ? "-" : "") + (1 + random.nextInt(12)) + " ");
      }
      int at = random.nextInt(clause.append('0').length() + 1);
      clause.replace(at, at + random.nextInt(2), "" + slips.charAt(random.nextInt(slips.length())));
      assertEquals(List.of(), rules(NAMED + clause + "\n", "a.cnf"));
    }
  }

  @Test
  void otherKindsOfFileKeepTheirOneError() {
    assertTrue(
        FormulaReader.readFile("[mysqld]\nquick\nmode = a|b\n!include x\n", "my.cnf").isIni());
    assertTrue(FormulaReader.readFile("port = 3306\nquick\n", "my.cnf").isIni());
    assertEquals(List.of(), rules("(set-logic QF_UF)\n(assert (=> a b))\n", "a.cnf"));
    assertEquals(List.of(), rules("SAT\n1 -2 0\n", "a.cnf"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "motor ->",
        "city &",
        "(motor | road",
        "kid seat -> road",
        "Implies(motor, road)",
        "motor = road",
        "exactly(1 a b)",
        "a -> b 0"
      })
  void aFaultyRuleIsToldSo(String rule) {
    ParseResult reading = FormulaReader.readFile(NAMED + rule + "\n", "a.cnf");
    assertEquals(1, reading.problems().size());
    assertTrue(reading.problems().get(0).message().startsWith("This line looks like a rule, but "));
  }

  @Test
  void anEquationAmongRulesMakesNoConfigurationFile() {
    assertEquals(List.of("rain = wet", "a -> b"), rules("rain = wet\na -> b\n", "a.cnf"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c or d",
        "c",
        "coffee implies sugar",
        "carol = dave",
        "carol likes dave",
        "c implies d",
        "c v d",
        "c or",
        "let n = 3",
        "(x |\n y)\n& z"
      })
  void inAFileOfRulesNoLineVanishes(String line) {
    assertEquals(List.of("a -> b", line), rules("a -> b\n" + line + "\n", "a.cnf"));
    assertEquals(List.of(line, "a -> b"), rules(line + "\n\na -> b\n", "a.cnf"));
  }

  @Test
  void aLoneMarkerBetweenCommentsIsAGap() {
    assertEquals(List.of("a -> b"), rules("c A title.\nc\nc More.\na -> b\n", "a.cnf"));
  }

  @Test
  void anEquationAloneIsAFaultyRule() {
    assertEquals(List.of("carol = dave"), rules("carol = dave\n", "a.cnf"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c or motor",
        "c -> road",
        "coffee implies sugar",
        "child seat -> road",
        "city implies road",
        "coffee ->",
        "c v d"
      })
  void aCommentThatReadsAsARuleIsPointedOut(String line) {
    ParseResult reading = FormulaReader.readFile(NAMED + line + "\n", "a.cnf");
    assertTrue(reading.isCountable());
    assertEquals(
        List.of(ParseProblem.Kind.RULE_IN_COMMENT),
        reading.problems().stream().map(ParseProblem::kind).toList());
  }

  @Test
  void deepNestingIsRefusedInTheFile() {
    String rule = "(".repeat(50_000) + "a" + ")".repeat(50_000);
    for (String fileName : List.of("a.cnf", "a.pat")) {
      String message = FormulaReader.readFile(rule, fileName).firstError().orElseThrow().message();
      assertTrue(message.contains("nested too deeply"), message);
    }
  }

  @Test
  void readingGoesOnPastAHundredRules() {
    assertEquals(500, rules("a -> b\n".repeat(500), "a.cnf").size());
  }
}
