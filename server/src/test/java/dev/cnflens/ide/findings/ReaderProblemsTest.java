package dev.cnflens.ide.findings;

import static dev.cnflens.ide.findings.Markers.check;
import static dev.cnflens.ide.findings.Markers.checkFix;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cnflens.ide.Snapshot;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReaderProblemsTest {
  @Test
  void recurringDeviationIsOneFinding() {
    check(
        Code.NONSTANDARD,
        """
        p cnf 2 2
        1,2,0
        c ^ |,| the first of 4 places
        -1,2,0
        """);
  }

  @Test
  void oneFixMendsEveryDeviation() {
    checkFix(Code.NONSTANDARD, "$Title\nP CNF 2 1\n1,−2,0\n%\n0\n", "c Title\np cnf 2 1\n1 -2 0\n");
  }

  @Test
  void evidentMistakesHaveFixes() {
    checkFix(Code.SYNTAX, "p cnf 2 1\n1 $- 2 0", "p cnf 2 1\n1 -2 0");
    checkFix(Code.SYNTAX, "p cnf 2 1\n1 $~2 0", "p cnf 2 1\n1 -2 0");
    checkFix(Code.SYNTAX, "p cnf 2 1\n1 2 $O", "p cnf 2 1\n1 2 0");
    checkFix(Code.SYNTAX, "1*0\n1$x0", "1*0\n1*0");
  }

  @Test
  void assumedWeightsCanBeSpelledOut() {
    checkFix(
        Code.ASSUMED_WEIGHT,
        "p cnf 1 0\n$c p weight 1 1/3 0\n",
        "p cnf 1 0\nc p weight 1 1/3 0\nc p weight -1 2/3 0\n");
    checkFix(
        Code.ASSUMED_WEIGHT,
        "p cnf 2 0\n$w 1 -1\n",
        "p cnf 2 0\nc p weight 1 1 0\nc p weight -1 1 0\nc p weight 2 0.5 0\nc p weight -2 0.5 0\n");
  }

  @Test
  void configurationFilesGetNothing() {
    assertEquals(List.of(), Markers.findings(Snapshot.of("[mysqld]\nport = 1\n", null)).list(9));
  }
}
