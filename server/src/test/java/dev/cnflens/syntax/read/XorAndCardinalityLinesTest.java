package dev.cnflens.syntax.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.write.Conversion;
import dev.cnflens.syntax.write.Formatter;
import dev.cnflens.syntax.write.HeaderEdits;
import dev.cnflens.syntax.write.StandardForm;
import dev.cnflens.testing.TruthTable;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XorAndCardinalityLinesTest {
  private static ParseResult read(String text) {
    return FormulaReader.read(text.replace('¶', '\n'), Format.DIMACS);
  }

  private static String edited(ParseResult reading, List<Edit> edits) {
    return Edit.apply(reading.text(), edits).replace('\n', '¶');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p cnf 3 1¶x1 -2 3 0                     | 4
          p xcnf 3 2¶x 1 -2 3 0¶1 2 0             | 3
          p cnf 2 2¶x-1 0¶x 1 2 0 c a remark      | 1
          p cnf 2 1¶x1 1 2 0                      | 2
          p cnf 2 1¶x 2 -2 0                      | 4
          p cnf 2 1¶x 0                           | 0
          p cnf 2 1¶x0                            | 0
          p knf 3 1¶k 2 1 -2 3 0                  | 4
          p knf 3 1¶k 0 1 2 0                     | 8
          p knf 3 1¶k 3 1 2 0                     | 0
          p knf 3 1¶k 99999999999 1 2 0           | 0
          p knf 3 1¶k 2 1 1 2 0                   | 4
          p knf 3 2¶k 2 1¶2 3 0¶k 2 -1¶-2 3 0     | 2
          p cnf+ 3 1¶1 -2 3 <= 2                  | 7
          p cnf+ 3 1¶1 -2 3 >= 2                  | 4
          p cnf+ 3 1¶1 2 <= 0                     | 2
          p cnf+ 3 1¶1 2 <= -1                    | 0
          p cnf+ 3 1¶1 2<=1                       | 6
          p cnf+ 1 1¶ <= 0                        | 2
          p cnf+ 7 3¶1 -2 3 5 -7 <= 3¶4 5 6 -7 >= 2¶3 5 7 0 | 54
          """)
  void readsTheLinesAsTheirToolsDo(String text, int models) {
    ParseResult reading = read(text);
    assertEquals(List.of(), reading.problems());
    assertTrue(HeaderEdits.isRight(reading));
    assertEquals(models, TruthTable.count(reading.formula()).intValueExact());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p cnf 3 2¶1 2¶x1 3 0         | 2         | lacks its closing 0
          p cnf 3 2¶x1 2¶k 1 3 0       | 2         | lacks its closing 0
          p cnf 3 1¶x1 2 y 0           | y         | Expected a literal
          p cnf 3 1¶x1 x2 0            | x1        | A variable is a number
          p cnf 3 1¶x1 2 <= 1          | <=        | Expected a literal
          p knf 3 1¶k 2                | k 2       | Expected literals
          p knf 3 1¶k two 1 2 0        | k         | k BOUND
          p cnf+ 3 1¶1 2 <=            | <=        | the line ends
          p cnf+ 3 1¶1 2 <= 1.5        | 1.5       | whole number
          p cnf+ 3 1¶1 2 = 1           | =         | write both lines
          p cnf+ 3 1¶1 2 < 1           | <         | <= BOUND
          p cnf+ 3 1¶1 2 0 <= 1        | <=        | Expected a literal
          p cnf+ 3 1¶w 2*1 3*2 <= 4    | w 2*1 3*2 <= 4 | pseudo-Boolean
          """)
  void namesThePlaceAndTheCauseOfAnError(String text, String place, String cause) {
    ParseResult reading = read(text);
    ParseProblem error = reading.firstError().orElseThrow();
    assertFalse(reading.isCountable());
    assertTrue(error.message().contains(cause), error.message());
    assertEquals(place, error.span().in(reading.text()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x1 2 0¶                         | p cnf 2 1¶x1 2 0¶
          k 2 1 2 9 0¶                    | p knf 9 1¶k 2 1 2 9 0¶
          p cnf 2 1¶1 2 5 <= 7¶           | p cnf+ 5 1¶1 2 5 <= 7¶
          p xcnf 2 0¶X 1,2,0¶             | p xcnf 2 1¶x 1 2 0¶
          P KNF 2 1¶K +1 1 2              | p knf 2 1¶k 1 1 2 0¶
          p cnf+ 2 1¶1 2 >= 1 0¶          | p cnf+ 2 1¶1 2 >= 1¶
          p knf 3 2¶k 1 1 2 0¶2 3 <= 1¶0¶ | p knf 3 2¶k 1 1 2 0¶2 3 <= 1¶
          """)
  void fixesAndTheFormatterKeepTheLines(String text, String standard) {
    ParseResult reading = read(text);
    assertEquals(standard, edited(reading, StandardForm.edits(reading)));
    assertEquals(standard, edited(reading, Formatter.edits(reading)));
  }

  @Test
  void aLineThatRunsOnMayHaveLostItsZero() {
    assertTrue(read("p cnf 4 2¶x1 2¶3 4 0").mayLackZeros());
    assertTrue(read("p cnf+ 4 2¶1 2¶3 4 <= 1").mayLackZeros());
    ParseResult wrapped = read("p knf 4 2¶k 2  1 2¶3 4 0¶1 0¶");
    assertEquals("p knf 4 2¶k 2 1 2¶3 4 0¶1 0¶", edited(wrapped, Formatter.edits(wrapped)));
  }

  @Test
  void convertingKeepsTheWeightedCountBesideCachetsWeights() {
    ParseResult reading = read("p cnf 9 1¶w 1 0.3¶w 2 -1¶x1 2 3 4 5 6 7 8 9 0¶");
    ParseResult plain = read(Conversion.of(reading, Format.DIMACS).text());
    assertTrue(plain.formula().constraints().arePlain() && plain.formula().variables() > 9);
    assertEquals(
        TruthTable.answer(reading.formula(), reading.question().orElseThrow()),
        TruthTable.answer(plain.formula(), plain.question().orElseThrow()));
  }

  @Test
  void fuzzedTextIsRefusedOrKeepsItsMeaningThroughEveryRewrite() {
    String[] pieces =
        "x,x ,k ,k 2 ,X,1 ,-2 ,3 ,1 ,+4 ,0,0¶,0¶,¶,¶,<= 1¶,>= 2¶,<=,>=,<= 0 , ,c a¶,/* b */,p knf 4 2¶,p cnf+ 4 1¶"
            .split(",", -1);
    Random random = new Random(21);
    int withLines = 0;
    for (int round = 0; round < 30_000; round++) {
      String text =
          random
              .ints(1 + random.nextInt(9), 0, pieces.length)
              .mapToObj(piece -> pieces[piece])
              .collect(Collectors.joining());
      ParseResult reading = read(text);
      if (reading.isSafeToEdit() && !reading.formula().constraints().arePlain()) {
        withLines++;
        for (List<Edit> edits : List.of(Formatter.edits(reading), StandardForm.edits(reading))) {
          assertEquals(reading.formula(), read(edited(reading, edits)).formula(), text);
        }
        String converted = Conversion.of(reading, Format.DIMACS).text();
        assertEquals(reading.formula().asPlainClauses(), read(converted).formula(), text);
      }
    }
    assertTrue(withLines > 1000, withLines + " with such lines");
  }
}
