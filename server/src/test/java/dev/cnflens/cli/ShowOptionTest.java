package dev.cnflens.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShowOptionTest {
  private static final String FILE =
      """
      c 1 a
      c -2 b
      c 3 top light
      c p show 1 0
      c p weight 2 5 0
      c p weight -2 2 0
      p cnf 4 1
      1 2 0
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"a|2", "b|7", "a b|12", "1..3|24", "1-2,top light,4|48", "c p show 2 0|7", "0|1"})
  void takesThePlaceOfTheShowLinesAndKeepsTheWeights(String list, String value) {
    Run run = Run.withInput(FILE, "count", "-", "--json", "--show", list);
    assertEquals(value, run.json().get("value").getAsString(), run.err());
  }

  @Test
  void holdsBesidePlainAndAFaultyShowLine() {
    Run plain = Run.withInput(FILE, "count", "-", "--json", "--plain", "--show=a", "--show=b");
    assertEquals("3", plain.json().get("value").getAsString());
    Run faulty = Run.withInput("c p show 9 0\np cnf 2 1\n1 2 0\n", "models", "-", "--show=2");
    assertEquals(2, faulty.out().lines().count(), faulty.err());
    Run rows = Run.withInput(FILE, "variables", "-", "--show=top light");
    assertEquals("3,top light,open,,1,0.5", rows.out().lines().skip(1).findFirst().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({
    "z, No variable is named",
    "-1, Expected a variable",
    "3..1, rising",
    "1..5, 4 variables",
    "'', empty"
  })
  void namesWhatIsWrong(String list, String cause) {
    Run run = Run.withInput(FILE, "count", "-", "--show", list);
    assertEquals(ExitStatus.BAD_INPUT, run.status());
    assertTrue(run.err().contains(cause), run.err());
  }
}
