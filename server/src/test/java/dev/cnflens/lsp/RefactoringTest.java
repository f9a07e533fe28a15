package dev.cnflens.lsp;

import static dev.cnflens.lsp.Editor.at;
import static dev.cnflens.lsp.Editor.each;
import static dev.cnflens.lsp.Editor.text;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RefactoringTest {
  private final Editor editor = Editor.rich();
  private final Buffer file = editor.open("a.cnf", "c -1 dry\nc 3 typo\np cnf 3 2\n1 0\n1 2 0\n");

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void renamesAtALiteral() {
    Object position = file.position(file.text().indexOf("1 2 0"));
    assertEquals("dry", text(file.request("prepareRename", "position", position), "placeholder"));
    file.apply(file.request("rename", "position", position, "newName", "arid"));
    assertEquals("c -1 arid", file.text().lines().findFirst().orElseThrow());
  }

  @Test
  void anUnusedVariableHasAFixThatSaysWhatItDoes() {
    JsonElement fix = at(file.actions("p cnf", "quickfix"), "0");
    assertEquals("Delete the unused variable \"typo\", which halves #SAT", text(fix, "title"));
    JsonElement resolved = editor.result("codeAction/resolve", fix);
    file.apply(at(resolved, "edit"));
    assertEquals("c -1 dry\np cnf 2 2\n1 0\n1 2 0\n", file.text());
    assertEquals("2", file.sat());
    Editor.resultOf(
        editor.execute(text(resolved, "command.command"), at(resolved, "command.arguments.0")));
    assertEquals(
        "Deleted the unused variable \"typo\". The others are numbered without gaps.",
        editor.message());
  }

  @Test
  void aWayThatLeavesNoModelIsNotOffered() {
    Buffer core = editor.open("b.cnf", "c 1 core\np cnf 2 2\n1 2 0\n1 -2 0\n");
    Editor.resultOf(core.execute("runAction", "refactor.rewrite.deleteVariable"));
    JsonElement question = editor.connection.take("window/showMessageRequest", any -> true);
    assertEquals(List.of("Set true", "Forget"), each(at(question, "actions"), "title"));
  }

  @Test
  void deletingAsksFirstInTermsOfTheName() {
    editor.connection.choice = "{title: 'Set false'}";
    JsonElement action = at(file.actions("dry", "refactor.rewrite.deleteVariable"), "0");
    Editor.resultOf(
        editor.execute(text(action, "command.command"), at(action, "command.arguments.0")));
    JsonElement question = editor.connection.take("window/showMessageRequest", any -> true);
    assertEquals(
        "Delete variable \"dry\"? #SAT is 4. Set false: 4. Set true is not possible. Line 4 rules"
            + " that out. Forget (the others keep their models): 4.",
        text(question, "message"));
    assertEquals(List.of("Set false", "Forget"), each(at(question, "actions"), "title"));
    file.apply(at(editor.connection.take("workspace/applyEdit", any -> true), "edit"));
    assertEquals("c 2 typo\np cnf 2 0\n", file.text());
  }
}
