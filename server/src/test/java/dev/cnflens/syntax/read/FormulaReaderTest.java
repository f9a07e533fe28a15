package dev.cnflens.syntax.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.syntax.ClauseSpans;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseResult;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, a ¶ is a line end. */
class FormulaReaderTest {
  private static ParseResult read(String extension, String text) {
    return FormulaReader.readFile(text.replace('¶', '\n'), "a." + extension);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cnf | p cnf 2 2¶1 c one¶0c end¶2  comment¶0¶comment | n=2 [1] [2]      |
          cnf | p cnf 2 2¶1 0¶0¶                              | n=2 [1] []       |
          cnf | p cnf 2 1¶1 0¶0¶2 0                           | n=2 [1] [] [2]   |
          cnf | p cnf 2 1¶1 0¶0¶0                             | n=2 [1]          | first of 2
          cnf | p cnf 2 2¶1 0¶%¶2 0                           | n=2 [1] [2]      | as a comment
          cnf | p cnf 2 2¶1 0¶%¶0¶                            | n=2 [1]          | trailer
          cnf | p cnf 2 2 1 -2 0 2 0                          | n=2 [1, -2] [2]  | line to end
          cnf | p cnf 2 1 c sizes¶1 0                         | n=2 [1]          | line to end
          cnf | 1 0¶-2 0¶p cnf 2 2                            | n=2 [1] [-2]     | before the first
          cnf | p,cnf,2,1,,¶;;;¶;1;-2;0;                      | n=2 [1, -2]      | semicolons
          cnf | p cnf 2 1¶1.0e+00 -2.0 0.0                    | n=2 [1, -2]      | whole number
          cnf | p cnf 2 1¶/* 2 0¶-2 0 */ 1 0                  | n=2 [1]          | as a comment
          cnf | 3-SAT¶SAT¶p cnf 2 1¶1 0                       | n=2 [1]          | title
          cnf | Exercise 4¶1 -2 0                             | n=2 [1, -2]      | title
          cnf | p cnf 1 1¶10000000 0                          | n=10000000 [10000000] |
          pat | 1 0¶0 1                                       | n=2 [1, -2] [-1, 2] |
          pat | 1 1¶0                                         | n=1 [-1]         |
          pat | 0 10                                          | n=10             |
          pat | 1 4¶10 *1                                     | n=4 [1, -2, 4]   |
          pat | 2 2¶10 *1                                     | n=2 [1, -2] [2]  | several rows
          pat | {1 0, * 1}                                    | n=2 [1, -2] [2]  |
          pat | {10, *1}                                      | n=2 [1, -2] [2]  |
          pat | F =¶{(1 0),¶(*,1)}.                           | n=2 [1, -2] [2]  |
          pat | 1 3¶10                                        | n=3 [1, -2]      |
          pat | 3 2¶10*¶**1                                   | n=3 [1, -2] [3]  |
          pat | 10¶C Polarity FALSIFYING                      | n=2 [-1, 2]      | lower case
          pat | Sheet 2: patterns¶1∗¶%¶0                      | n=2 [1]          | title
          pat | HW 3¶1 2¶1*¶0                                  | n=2 [1]          | not read as an empty clause
          pat | 1,0,*                                         | n=3 [1, -2]      | commas
          cnf | 2024¶p cnf 2 1¶1 0                            | n=2 [1]          | title
          cnf | 3.2¶P 3 homework¶p cnf 2 1¶1 0                | n=2 [1]          | title
          cnf | p cnf 2 1¶1 \u00ad2 0                         | n=2 [1, -2]      | typographic dash
          cnf | 1 2¶3 0¶-1 0¶2 0                              | n=3 [1, 2, 3] [-1] [2] |
          pat | c polarity = falsifying¶10                    | n=2 [-1, 2]      |
          pat | c polarity:falsifying¶10                      | n=2 [-1, 2]      |
          pat | c polarity is falsifying (paper 1)¶10         | n=2 [-1, 2]      |
          pat | c polarity is unimportant¶c polarityless¶10   | n=2 [1, -2]      |
          pat | C = {(10) (*1)}                               | n=2 [1, -2] [2]  |
          txt | C = (10*)¶(*1*)                               | n=3 [1, -2] [2]  |
          pat | C old F = {(11)}¶10                           | n=2 [1, -2]      | lower case
          pat | Let F₁ := {(10) (*1)}¶(01)                    | n=2 [1, -2] [2] [-1, 2] |
          txt | Formula: (10*) ∧ (*1*)                        | n=3 [1, -2] [2]  |
          pat | F = [10, *1]                                  | n=2 [1, -2] [2]  |
          pat | Q3¶=====¶1 Introduction¶2024-03-01¶1 2¶10     | n=2 [1, -2]      | title
          pat | (a) first¶4 clauses, 2 columns¶x1 x2¶10       | n=2 [1, -2]      | title
          txt | 10¶01                                         | n=2 [1, -2] [-1, 2] |
          txt | 1 0 0¶1 1 0                                   | n=3 [1, -2, -3] [1, 2, -3] |
          txt | 2 2¶1 0¶1 0                                   | n=2 [1, -2] [1, -2] |
          txt | 1 0¶10 11 0                                   | n=11 [1] [10, 11] |
          txt | 1 2¶-3 0                                      | n=3 [1, 2, -3]   |
          txt | c 5 * 3¶# (1)¶2 0                             | n=2 [2]          | as a comment
          """)
  void readsWhatHasOneMeaning(String extension, String text, String formula, String warning) {
    ParseResult reading = read(extension, text);
    String messages =
        reading.problems().stream().map(ParseProblem::message).collect(Collectors.joining());
    assertTrue(reading.isCountable(), messages);
    assertEquals(formula, reading.formula().toString());
    assertTrue(warning == null ? messages.isEmpty() : messages.contains(warning), messages);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cnf | p cnf 2 1¶1 2a 0              | SYNTAX      | 2a         | Expected a literal
          cnf | p cnf 2 1¶1 2c 0              | SYNTAX      | 2c         | Expected a literal
          cnf | p cnf 2 1¶1-2 0               | SYNTAX      | 1-2        | Expected a literal
          cnf | p cnf 2 1¶1 --2 0             | SYNTAX      | --2        | Expected a literal
          cnf | p cnf 2 1¶1.5 0               | SYNTAX      | 1.5        | Expected a literal
          cnf | p cnf 2 1¶C1: 1 0             | SYNTAX      | C1:        | Expected a literal
          cnf | p cnf 2 1¶-0                  | SYNTAX      | -0         | no variable 0
          cnf | p cnf 2 1¶1 - 2 0             | SYNTAX      | -          | must touch
          cnf | p cnf 2000 1¶1,234 5 0        | SYNTAX      | 1,234      | thousands
          cnf | p cnf 2000 1¶1.000 5 0        | SYNTAX      | 1.000      | thousands
          cnf | p cnf 20 1¶1\u200b2 0         | SYNTAX      | 1\u200b2   | <U+200B>
          cnf | 1*0¶                          | SYNTAX      | 1*0        | .pat file
          cnf | p cnf 2¶1 0                   | SYNTAX      | p cnf 2    | ends early
          cnf | p cnf -2 1¶1 0                | SYNTAX      | -2         | Expected the header
          cnf | p cnf 2 1 2¶1 0               | SYNTAX      | 2          | line to end
          cnf | 1 0¶p cnf 2 1¶2 0             | SYNTAX      | p cnf 2 1  | two formulas
          cnf | p cnf 2 1¶/* 1 0              | SYNTAX      | /*         | never closed
          cnf | p cnf 2 1¶e 1 0¶a 2 0         | UNSUPPORTED | e 1 0      | QDIMACS
          cnf | 5 1 0¶h 1 2 0                 | UNSUPPORTED | h 1 2 0    | MaxSAT
          wcnf| 5 1 0¶3 -1 0                  | UNSUPPORTED | 5 1 0      | MaxSAT
          cnf | p inccnf¶1 0¶a 1 0            | UNSUPPORTED | p inccnf   | iCNF
          cnf | P DNF 2 1¶1 0                 | UNSUPPORTED | P DNF 2 1  | DNF
          cnf | s SATISFIABLE¶v 1 -2 0        | UNSUPPORTED | s SATISFIABLE | output
          txt | SAT¶1 -2 0                    | UNSUPPORTED | SAT        | output
          pat | s UNSATISFIABLE               | UNSUPPORTED | s UNSATISFIABLE | output
          cnf | p cnf 10000001 0              | LIMIT       | p cnf 10000001 0 | 10,000,000
          cnf | -10000001 0                   | LIMIT       | -10000001  | 10,000,000
          pat | 1 20000000¶1                  | LIMIT       | 1 20000000 | 10,000,000
          cnf | 1 2¶p cnf 2 1¶1 0             | SYNTAX      | 1 2        | no closing 0
          cnf | 3 2¶1 -2 0¶3 0                | SYNTAX      | 3 2        | could be a header
          cnf | pcnf 7 1¶1 0                  | SYNTAX      | pcnf       | Expected a literal
          cnf | p cnf 5.000 1¶1 0             | SYNTAX      | 5.000      | thousands
          cnf | a 1 0¶p cnf 2 1¶1 2 0         | UNSUPPORTED | a 1 0      | QDIMACS
          pat | so we get (1*) then¶10        | SYNTAX      | s          | Expected 0, 1 or *
          pat | 2 2¶10¶01¶2 2¶10¶01           | SYNTAX      | 2 2        | second formula
          pat | c polarity falsifing (p. 1)¶10 | SYNTAX     | falsifing (p. 1) | Expected the polarity
          pat | 1*0*¶*01                      | SYNTAX      | *01        | 3 symbols, but the first row has 4
          pat | 1*0¶1x0                       | SYNTAX      | x          | Expected 0, 1 or *
          pat | 1*0 *01                       | SYNTAX      | 1*0 *01    | one row or several
          pat | 1*0 0                         | SYNTAX      | 1*0 0      | one row or several
          pat | 2220¶1010                     | SYNTAX      | 2          | Expected 0, 1 or *
          pat | ...1¶1010                     | SYNTAX      | .          | Expected 0, 1 or *
          pat | xxx1¶1010                     | SYNTAX      | x          | Expected 0, 1 or *
          pat | (1*0                          | SYNTAX      | (1*0       | lacks its
          pat | {(1*0)                        | SYNTAX      | {          | never closed
          pat | F = {(1)}¶G = {(0)}           | SYNTAX      | G = {(0)}  | second formula
          pat | p cnf 2 1¶1 0                 | SYNTAX      | p cnf 2 1  | .cnf file
          pat | c polarity falsifing¶10       | SYNTAX      | falsifing  | Expected the polarity
          pat | c polarity literal¶c polarity falsifying | SYNTAX | c polarity falsifying | opposite
          """)
  void namesPlaceAndCauseOfWhatHasNone(
      String extension, String text, ParseProblem.Kind kind, String place, String cause) {
    ParseResult reading = read(extension, text);
    assertFalse(reading.isCountable());
    assertEquals(List.of(kind), reading.problems().stream().map(ParseProblem::kind).toList());
    ParseProblem problem = reading.problems().get(0);
    assertEquals(place, problem.span().in(reading.text()));
    assertTrue(problem.message().contains(cause), problem.message());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[mysqld]¶port = 3306",
        "# OpenSSL¶HOME = .¶¶[ ca ]¶default_ca = CA_default",
        "; note¶character-set-server=utf8",
        "!includedir /etc/mysql/conf.d/"
      })
  void recognisesConfigurationFiles(String text) {
    assertTrue(read("cnf", text).isIni());
  }

  @ParameterizedTest
  @ValueSource(strings = {"[draft]¶p cnf 1 1¶1 0", "seed = 4¶1 2 0", "1 2 x"})
  void takesNoFormulaForConfiguration(String text) {
    assertFalse(read("cnf", text).isIni());
  }

  @Test
  void refusesAnEmptyCell() {
    ParseProblem error = read("pat", "1,,0¶,1,1").firstError().orElseThrow();
    assertTrue(error.message().startsWith("This cell is empty."), error.message());
  }

  @Test
  void stopsAfterOneHundredErrors() {
    assertEquals(100, read("cnf", "p cnf 1 1¶" + "1 ? 0¶".repeat(500)).problems().size());
  }

  @Test
  void extensionUnderCompressionGivesTheFormat() {
    assertEquals(Format.PATTERNS, read("PAT.gz", "1 0").format());
  }

  @Test
  void findsClausesAndLiteralsByOffset() {
    ParseResult reading = read("cnf", "1 -22¶3 0  4 0");
    ClauseSpans spans = reading.spans();
    assertEquals("1 -22\n3 0", spans.clause(0).in(reading.text()));
    assertEquals("-22", spans.literal(0, 1).in(reading.text()));
    assertEquals(
        List.of(0, -1, 1), List.of(spans.clauseAt(9), spans.clauseAt(10), spans.clauseAt(11)));
    assertEquals(
        List.of(1, -1), List.of(spans.writtenLiteralAt(0, 5), spans.writtenLiteralAt(0, 8)));
    assertEquals(-1, read("pat", "1*0").spans().writtenLiteralAt(0, 1));
  }
}
