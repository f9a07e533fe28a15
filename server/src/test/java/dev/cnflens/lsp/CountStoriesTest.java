package dev.cnflens.lsp;

import static dev.cnflens.lsp.Editor.errorOf;
import static dev.cnflens.lsp.Editor.resultOf;
import static dev.cnflens.lsp.Editor.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import dev.cnflens.lsp.schedule.Priority;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the server tells of a count: in its log, in the report, and by counting again. */
class CountStoriesTest {
  private static final String CYCLE = "p cnf 4 4\n1 2 3 0\n-2 3 4 0\n-3 -4 1 0\n-1 2 4 0\n";

  private final Editor editor = Editor.rich("timeoutSeconds: 100000");

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void theLogTellsAnEditsRoute() {
    Buffer file = editor.open("a.cnf", CYCLE);
    file.sat();
    file.replace("-1 2 4 0", "-1 2 -4 0");
    file.sat();
    String log =
        text(
            editor.connection.take(
                "window/logMessage",
                it -> text(it, "message").contains("version " + file.version())),
            "message");
    assertTrue(log.contains("1 added and 1 deleted clauses matter"), log);
    assertTrue(log.contains("counts the models that a deleted clause excluded"), log);
  }

  @Test
  void verifyingNamesTwoWays() {
    Buffer file = editor.open("a.cnf", CYCLE);
    JsonElement result = resultOf(file.execute("verify"));
    assertEquals("true", text(result, "verified"));
    assertEquals("search", text(result, "method"));
    assertNotEquals("search", text(result, "secondMethod"));
    assertTrue(text(result, "message").contains("agree on " + file.sat() + "."));

    file.replace("-1 2 4 0", "-1 2 -4 0");
    String message = text(resultOf(file.execute("verify")), "message");
    assertTrue(message.startsWith("Verified: the count derived from an earlier version"), message);

    file.append("x y\n");
    assertFalse(text(errorOf(file.execute("verify")), "message").isEmpty());
  }

  @Test
  void anUnfinishedCountKeepsItsStoryThroughAComment() {
    editor.connection.workers.limitSteps(Priority.PLAIN_COUNT, 5_000_000);
    editor.connection.workers.limitSteps(Priority.REQUESTED_COUNT, 5_000_000);
    Buffer file = editor.open("hard.cnf", Texts.hopeless());
    file.status("bounds");
    file.append("c a remark\n");
    file.counts();
    String page = text(resultOf(file.execute("report", Map.of("format", "html"))), "content");
    for (String part :
        new String[] {"What it is made of", "The search, which", "Why it is hard", "its width"}) {
      assertTrue(page.contains(part), part + " in " + page.substring(page.indexOf("<main")));
    }
    assertFalse(page.contains("id=\"table\""));
    String json = text(resultOf(file.execute("report", Map.of("format", "json"))), "content");
    assertTrue(json.contains("\"story\"") && json.contains("\"steps\""));
  }
}
