package dev.cnflens.ide.assumptions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.models.ModelWriter;
import dev.cnflens.syntax.ParseResult;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssumptionListTest {
  private final List<String> warnings = new ArrayList<>();
  private final ParseResult reading =
      Snapshot.ofFile(
              """
              c 1 motor
              c -2 dry
              c 3 front light
              c 4 at(1,2)
              c 5 twin
              c 6 twin
              c 7 say "a,b"
              p cnf 8 1
              1 2 3 4 5 6 7 8 0
              """,
              "a.cnf")
          .reading();

  @Test
  void numbersAndNamesArePartedByCommasBlanksOrLineEnds() {
    assertParses("motor,-3", 1, -3);
    assertParses("dry, -motor ,", -2, -1);
    assertParses("-dry ¬motor", 2, -1);
    assertParses("-front light,at(1,2)", -3, 4);
    assertParses("c my choices\n1 -8 0\n-\"front light\"\nmotor\n", 1, -8, -3);
    assertParses("1,-1", 1, -1);
    assertParses("");
  }

  /** ¶ is a line end, so a text without one is typed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          !motor ~dry ~8                              | -1 2 -8  |
          not motor, ! front light, +dry              | -1 -3 -2 |
          [1, -2]                                     | 1 -2     |
          [3, 1]¶                                     | 3 1      |
          []                                          |          |
          (1, -2, 0)                                  | 1 -2     |
          ['motor', '-dry']                           | 1 2      |
          [¶"-motor",¶"-4"¶]¶                         | -1 -4    |
          {"motor": false, "front light": true}       | -1 3     |
          motor=0 dry=1                               | -1 -2    |
          motor = no¶at(1,2): True¶                   | -1 4     |
          front light,True                            | 3        |
          front light,1¶                              | 3        |
          dry,0                                       | 2        |
          name,value¶motor,0¶"front light",1¶         | -1 3     |
          motor;FALSE¶dry;TRUE¶                       | -1 -2    |
          motor 0¶dry 1¶                              | -1 -2    |
          name,value,note¶motor,0.0,old¶,,¶dry,,¶     | -1       |
          sep=;¶motor;dry;¶1;0;¶                      | 1 2      |
          motor,¶dry,¶                                | 1 -2     |
          `#\u00a0CONFIG_dry\u00a0is not set¶`                 | 2        |
          3,1¶4,0¶                                    | 3 -4     |
          3 0¶-4 0¶                                   | 3 -4     |
          3 -4¶8 1 0¶                                 | 3 -4 8 1 |
          3,1                                         | 3 1      |
          8,3 4                                       | 8 3 4    |
          motor,dry,8¶0,1,¶                           | -1 -2    |
          c nothing yet¶                              |          |
          `# mine¶% too¶motor¶`                       | 1        |
          v1 -3 0:2¶                                  | 1 -3     |
          dry,1                                       | -2 1     | taken for variable 1
          dry 0¶                                      | -2       | ends the list
          2,1 -2 3                                    | 1 -2 3   | serial number
          12, 3 -4¶                                   | 3 -4     | serial number
          1: 3 -4¶2: -3 4¶                            | 3 -4     | 2 configurations
          1 -2 0 -1 2 0                               | 1 -2     | 2 configurations
          motor dry¶motor -dry¶-motor dry¶            | 1 -2     | 3 configurations
          [[1, 2], [-1, 2]]                           | 1 2      | 2 configurations
          [1, 2]¶[-1, 2]¶                             | 1 2      | 2 configurations
          motor,dry¶1,1¶0,1¶                          | 1 -2     | 2 configurations
          id;motor;dry¶7;+;-¶                         | 1 2      | 1 column that the formula lacks: "id"
          1 2 0¶3 4 0¶                                | 1 2 3 4  | taken together
          `#¶# Board¶CONFIG_motor=m¶# CONFIG_dry is not set¶` | 1 2 |
          CONFIG_motor=n¶CONFIG_A=y¶CONFIG_B="a b"¶   | -1       | 2 options that the formula lacks
          CONFIG_motor=y¶CONFIG_dry=0¶                | 1        | 1 option with a number
          """)
  void readsWhatToolsWriteAndSaysWhatItSkips(
      String text, @Nullable String literals, @Nullable String warning) {
    int[] read = AssumptionList.parse(text.replace('¶', '\n'), reading, warnings::add);
    assertEquals(
        Objects.requireNonNullElse(literals, ""),
        IntStream.of(read).mapToObj(Integer::toString).collect(Collectors.joining(" ")));
    assertTrue(
        warning == null ? warnings.isEmpty() : warnings.toString().contains(warning),
        warnings.toString());
  }

  @Test
  void aTristateOptionMayHaveASecondVariable() {
    ParseResult kernel =
        Snapshot.ofFile(
                "c 1 CONFIG_A\nc 2 CONFIG_A_MODULE\nc 3 B\nc 4 B_MODULE\nc 5 HZ=100\np cnf 5 0\n",
                "a.cnf")
            .reading();
    String config = "CONFIG_A=m\nCONFIG_B=y\nCONFIG_B_MODULE=y\nCONFIG_HZ=100\n";
    assertArrayEquals(
        new int[] {-1, 3, 4, 5, 2}, AssumptionList.parse(config, kernel, warnings::add));
    assertEquals(List.of(), warnings);
  }

  @Test
  void aSolversOutputGivesItsModel() {
    assertParses("c solved, 1 restart\ns SATISFIABLE\nv 1 -2\nv 3\nv 0\nc 4 s\n", 1, -2, 3);
    assertParses("v 1 -2", 1, -2);
    assertParses("SAT\r\n-1 2 0\r\n", -1, 2);
  }

  @Test
  void whatIsWrongIsNamed() {
    assertRefuses("motor,moter", "No variable is named \"moter\".");
    assertRefuses(
        "motor,dry,8\n#N/A,1,0\n",
        "\"motor\" has the value \"#N/A\", which is neither true nor false.");
    assertRefuses("rear light", "No variable is named \"rear light\".");
    assertRefuses("-twin", "\"-twin\" names several variables (5, 6). Give a number.");
    assertRefuses("-9", "\"-9\" is no literal of this formula, which has 8 variables.");
    assertRefuses("0", "\"0\" is no literal of this formula, which has 8 variables.");
    assertRefuses(
        "4294967297", "\"4294967297\" is no literal of this formula, which has 8 variables.");
    assertRefuses("s UNSATISFIABLE\n", "The solver's output holds no model.");
    assertRefuses("v 1 0\nv -1 0\n", "The solver's output holds several models. Keep one of them.");
  }

  @Test
  void aModelInNamesIsReadBack() {
    int[] variables = IntStream.rangeClosed(1, 8).toArray();
    ModelWriter writer = ModelWriter.lines(variables, reading.names());
    for (long bits = 0; bits < 1 << 9; bits += 2) {
      BitSet model = BitSet.valueOf(new long[] {bits});
      assertParses(
          writer.spell(model), IntStream.of(variables).map(v -> model.get(v) ? v : -v).toArray());
    }
  }

  private void assertParses(String text, int... literals) {
    assertArrayEquals(literals, AssumptionList.parse(text, reading, warnings::add), text);
  }

  private void assertRefuses(String text, String message) {
    assertEquals(
        message,
        assertThrows(
                InvalidAssumption.class, () -> AssumptionList.parse(text, reading, warnings::add))
            .getMessage());
  }
}
