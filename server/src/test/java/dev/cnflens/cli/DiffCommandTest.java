package dev.cnflens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffCommandTest {
  private static final String OLD = "c 1 city\nc 2 road\np cnf 2 2\n1 0\n-2 0\n";
  private static final String SWAPPED = "c 1 road\nc 2 city\np cnf 2 2\n1 0\n-2 0\n";

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void printsTheRelationTheExamplesAndTheCounts() throws IOException {
    String old = file("old.cnf", OLD);
    Run run = Run.withInput(SWAPPED, "diff", old, "-");
    assertEquals(1, run.status());
    assertEquals(
        """
        different: standard input loses models of OLD, and gains others.
        Compared 2 variables, matched by name.

        A lost model: -road, city
        Rejected in standard input by this clause:
          line 4: road

        A gained model: road, -city
        Rejected in OLD by this clause:
          line 4: city

        Now never true (dead): city
        Now always true (core): road

        kept   0
        lost   1
        gained 1
        """,
        run.out().replace(old, "OLD"));
  }

  @Test
  void printsJson() throws IOException {
    assertEquals(
        "{'relation':'different','kept':'0','lost':'1','gained':'1',"
            + "'lostLines':[4],'gainedLines':[4],'matchedBy':'name','projected':false,"
            + "'renamed':[],'weightsDiffer':false,"
            + "'keptExample':null,'lostExample':['-road','city'],'gainedExample':['road','-city'],"
            + "'onlyInOld':[],'onlyInNew':[],'nowNever':['city'],'nowAlways':['road']}\n",
        Run.withInput(SWAPPED, "diff", "--json", file("old.cnf", OLD), "-")
            .out()
            .replace('"', '\''));
  }

  @Test
  void weightsAndTheFormatPlayNoPart() throws IOException {
    String weighted = file("old.cnf", "c p weight 1 0.3 0\nc p weight 1 0.4 0\n" + OLD);
    Run run = Run.of("diff", weighted, file("new.pat", "1*\n*0\n"));
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().startsWith("equivalent: "), run.out());
    assertTrue(run.out().contains("matched by number"), run.out());
    assertTrue(run.out().contains("weights or the factors differ"), run.out());
  }

  @Test
  void aRenamedVariableStaysTheSameUnlessMatchedByNameAlone() throws IOException {
    String old = file("old.cnf", OLD);
    String renamed = file("new.cnf", OLD.replace("city", "town"));
    Run run = Run.of("diff", old, renamed);
    assertEquals(0, run.status());
    assertTrue(run.out().contains("1 variable was renamed: city to town\n"), run.out());
    assertEquals(1, Run.of("diff", old, renamed, "--match", "name").status());
    assertEquals(0, Run.withInput(SWAPPED, "diff", old, "-", "--match", "number").status());
    assertEquals(2, Run.withInput("1 0\n-2 0\n", "diff", old, "-", "--match", "name").status());
  }

  /** Both say that at most one of the first two variables is true; the second has a helper. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-1 -2 0 | -1 3 0¶-3 -2 0 | 1..2",
        "c 1 a¶c 2 b¶-1 -2 0 | c 1 t¶c 2 a¶c 3 b¶-2 1 0¶-1 -3 0 | a,b",
        "c 1 a¶c 2 b¶-1 -3 0¶3 -2 0 | c 1 a¶c 2 b¶-1 3 0¶-3 -2 0 | 1..2"
      })
  void suggestsShowWhereOnlyHelpersDiffer(String before, String after, String shown)
      throws IOException {
    String old = file("old.cnf", before.replace('¶', '\n'));
    String now = file("new.cnf", after.replace('¶', '\n'));
    Run run = Run.of("diff", old, now);
    assertEquals(1, run.status());
    assertTrue(run.out().contains("--show " + shown + "\n"), run.out());
    JsonObject projected = Run.of("diff", old, now, "--json", "--show", shown).json();
    assertEquals("equivalent", projected.get("relation").getAsString());
    assertEquals(3, projected.get("kept").getAsInt());
  }

  @Test
  void refusesBadInput() throws IOException {
    String old = file("old.cnf", OLD);
    assertEquals(2, Run.of("diff", old).status());
    assertEquals(2, Run.of("diff", "-", "-").status());
    Run broken = Run.of("diff", old, file("new.cnf", "1 x 0\n"));
    assertEquals(2, broken.status());
    assertTrue(broken.err().contains("new.cnf:1:3"), broken.err());
  }

  @Test
  void theTimeLimitHoldsWhileAFileIsBeingRead() throws IOException {
    try (PipedOutputStream silent = new PipedOutputStream()) {
      String[] args = {"diff", "--json", "--timeout=1e-9", file("old.cnf", OLD), "-"};
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      assertEquals(
          3, Main.run(args, new PipedInputStream(silent), out, OutputStream.nullOutputStream()));
      assertTrue(out.toString(UTF_8).startsWith("{\"relation\":\"unknown\",\"kept\":null"));
    }
  }

  @Test
  void exitsWith3IfItCannotTell() throws IOException {
    Run run = Run.withInput(SWAPPED, "diff", "--json", "--timeout=1e-9", file("old.cnf", OLD), "-");
    assertEquals(3, run.status());
    assertEquals("unknown", run.json().get("relation").getAsString());
  }
}
