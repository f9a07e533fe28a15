package dev.cnflens.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;

class ExplainCommandTest {
  private static final String ROWS = "1*0*\n*001\n0***\n*1*1\n1011\n";

  @Test
  void sortGivesTheSortedTable() {
    JsonObject json =
        Run.withInput(ROWS, "explain", "-", "--engine", "table", "--sort", "--json").json();
    assertEquals("[\"0***\",\"1*0*\",\"1111\",\"1011\"]", json.get("table").toString());
    assertEquals(3, json.getAsJsonArray("steps").get(0).getAsJsonObject().get("line").getAsInt());
    assertFalse(json.has("graph"));
  }

  @Test
  void stepsCutsTheReportShort() {
    JsonObject json = Run.withInput(ROWS, "explain", "-", "--steps", "2", "--json").json();
    assertEquals(2, json.getAsJsonArray("steps").size());
    assertFalse(json.get("complete").getAsBoolean());
  }

  @Test
  void onlyTheTreeMethodFailsOnWhatIsNoForest() {
    assertEquals(0, Run.withInput(ROWS, "explain", "-", "--html").status());
    Run run = Run.withInput(ROWS, "explain", "-", "--engine", "tree");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("(line 2) is too long"), run.err());
  }
}
