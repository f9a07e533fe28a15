package dev.cnflens.syntax.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.formula.Question;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.testing.TruthTable;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every row is asked of the clause 1 ∨ 2 in both formats. A ¶ is a line end. */
class QuestionReaderTest {
  private static List<ParseResult> readings(String lines) {
    String comments = lines.replace('¶', '\n') + "\n";
    return List.of(
        FormulaReader.read("p cnf 2 1\n1 2 0\n" + comments, Format.DIMACS),
        FormulaReader.read(comments + "1 2\n11\n", Format.PATTERNS));
  }

  private static void assertKinds(ParseProblem.Kind expected, ParseResult reading) {
    assertEquals(
        expected == null ? List.of() : List.of(expected),
        reading.problems().stream().map(ParseProblem::kind).distinct().toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c p = 160¶c p edge 50 115¶c t = 3¶c ind set of size 3 | MC   | 3    |
          c p weight of the evidence¶c p show me¶c ind 3 sets   | MC   | 3    |
          c p weight 1 0.4 0¶c p weight -1 3/5                  | WMC  | 1.4  |
          c p weight 1 0¶c p weight -1 -2.5e1 0                 | WMC  | -25  |
          c p weight 1 0.5 0¶c p weight 1 1/2¶c p weight -1 2 0 | WMC  | 3    |
          c p weight -1 0.25 0                                  | WMC  | 1.75 | ASSUMED_WEIGHT
          c p weight 1 1 0                                      | WMC  | 2    | ASSUMED_WEIGHT
          c t wmc                                               | WMC  | 3    |
          w 1 0.4                                               | WMC  | 0.7  | ASSUMED_WEIGHT
          w 1 -1¶w 2 1                                          | WMC  | 2    | ASSUMED_WEIGHT
          w 1 0.3¶w -1 0.7                                      | WMC  | 0.65 | ASSUMED_WEIGHT
          w -1 6¶w 1 2¶w 2 0.2                                  | WMC  | 0.4  | ASSUMED_WEIGHT
          w -1 0.25 0¶w 2 1 0                                   | WMC  | 1    | ASSUMED_WEIGHT
          c t mc¶c p show 1 0¶c MUST MULTIPLY BY 2**2           | PMC  | 8    |
          c t mc¶c p show 1 0¶c p optshow 1 0                   | PMC  | 2    |
          c t wmc¶c ind 1 0¶c p weight 1 2¶c p weight -1 3¶c MUST MULTIPLY BY 1 | PWMC | 5 |
          c t wmc¶c p show 0¶c p optshow 1 0¶c p weight 1 2¶c p weight -1 3 | PWMC | 5 |
          c p show 1 0                                          | PMC  | 2    |
          c p show 1 0¶c ind 2 1 0                              | PMC  | 3    |
          c ind 1 0 # inputs                                    | PMC  | 2    |
          c ind 1 0 the inputs                                  | PMC  | 2    |
          c p show 1 // inputs                                  | PMC  | 2    |
          c p weight 1 2 0 // x¶c p weight -1 3 % y             | WMC  | 7    |
          c p show 0                                            | PMC  | 1    |
          c p show 1 0¶c p weight 2 7 0                         | PWMC | 2    |
          c t mc¶c p weight 1 7 0¶c p show 9 0                  | MC   | 3    | IDLE
          c t pmc¶c p show 1 0¶w 1 0.5                          | PMC  | 2    | IDLE
          c weights 1 1.1 2 2.2                                 | MC   | 3    | IDLE
          c MUST MULTIPLY BY 8 0                                | MC   | 24   |
          c MUST MULTIPLY BY 0 0¶c MUST MULTIPLY BY 0           | MC   | 0    |
          c MUST MULTIPLY BY 2**10¶c ind 1 0                    | PMC  | 2048 |
          c MUST MULTIPLY BY 2 0 for the free one               | MC   | 6    |
          c MUST MUTIPLY BY 2**0                                | MC   | 3    |
          c p MUST MULTIPLY BY 2^2 0 // note                    | MC   | 12   |
          c t wmc¶c MUST MULTIPLY BY 3/5 0                      | WMC  | 1.8  |
          c p show 1 0¶c MUST MULTIPLY BY -2.5e-1               | PWMC | -0.5 |
          c must multiply by 2 to get the answer                | MC   | 3    |
          """)
  void answersWhatTheFileAsks(
      String lines, Question.Type type, String value, ParseProblem.Kind kind) {
    for (ParseResult reading : readings(lines)) {
      Question question = reading.question().orElseThrow();
      assertEquals(type, question.type());
      assertEquals(value, Numerals.spell(TruthTable.answer(reading.formula(), question)));
      assertKinds(kind, reading);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c p weight 1 3 0                          | AMBIGUOUS   | -1 has no weight
          c p weight 1 -0.5 0                       | AMBIGUOUS   | -1 has no weight
          c p weight 1 0.3 0¶c p weight 1 0.4 0¶c p weight -1 1 | AMBIGUOUS | 0.3 and 0.4
          c p weight 1 0,4 0                        | AMBIGUOUS   | "0,4 0"
          c p weight 1 1/0 0                        | AMBIGUOUS   | Expected one weight
          c p weight 1 1e999999999 0                | AMBIGUOUS   | Expected one weight
          c p weight 1                              | AMBIGUOUS   | found none
          c p weight 3 0.5 0                        | AMBIGUOUS   | no variable 3
          c p weight 1 0.5+0.2i 0                   | UNSUPPORTED | Complex
          c p weight 1 0.5 + 2i 0                   | UNSUPPORTED | Complex
          c p weight 1 0.5 0.2 0                    | UNSUPPORTED | Complex
          c t amc-complex                           | UNSUPPORTED | Complex
          w 1 2¶w -2 0.5                            | AMBIGUOUS   | -1 has no weight
          w 1 0¶w -1 0                              | AMBIGUOUS   | add up to 1
          w 1 2 0¶w -1 3 0                          | AMBIGUOUS   | add up to 1
          w 1 -1¶w -1 1                             | AMBIGUOUS   | 0 or more
          w 1 2                                     | AMBIGUOUS   | from 0 to 1
          w 1 0.5¶c p weight 2 1¶c p weight -2 1    | AMBIGUOUS   | mixes
          c p show 1 -2 0                           | AMBIGUOUS   | "-2"
          c p show 1 0 2 0                          | AMBIGUOUS   | to end at its 0
          c p show 3 0                              | AMBIGUOUS   | no variable 3
          c t pmc                                   | AMBIGUOUS   | which variables
          c t mc¶c t wmc                            | AMBIGUOUS   | type mc
          c MUST MULTIPLY BY many                   | AMBIGUOUS   | Expected a factor
          c MUST MULTIPLY BY 2**99999999999         | AMBIGUOUS   | Expected a factor
          c MUST MULTIPLY BY 1/0                    | AMBIGUOUS   | Expected a factor
          c MUST MULTIPLY BY 2¶c MUST MULTIPLY BY 3 | AMBIGUOUS   | another factor
          c MUST MULTIPLY BY 1 + 2i 0               | UNSUPPORTED | Complex
          """)
  void withholdsAnAmbiguousQuestion(String lines, ParseProblem.Kind kind, String cause) {
    for (ParseResult reading : readings(lines)) {
      assertEquals(Optional.empty(), reading.question());
      assertTrue(reading.isCountable());
      assertTrue(reading.question().isEmpty());
      ParseProblem problem = reading.firstError().orElseThrow();
      assertEquals(kind, problem.kind());
      assertTrue(problem.message().contains(cause), problem.message());
    }
  }
}
