package dev.cnflens.lsp;

import static dev.cnflens.lsp.Editor.at;
import static dev.cnflens.lsp.Editor.each;
import static dev.cnflens.lsp.Editor.resultOf;
import static dev.cnflens.lsp.Editor.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import dev.cnflens.arithmetic.Rational;
import dev.cnflens.testing.RandomConstraints;
import dev.cnflens.testing.TruthTable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the server says of rules, loops, XOR and cardinality lines. */
final class ConstraintsInTheEditorTest {
  private final Editor editor = Editor.rich();

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void countsAndVariablesFollowEditsAndAssumptions() {
    Random random = new Random(1);
    for (int files = 0; files < 16; files++) {
      RandomConstraints file = RandomConstraints.of(random).asking(random);
      Buffer buffer = open(file.fileName(), file.text());
      int assumed = (1 + random.nextInt(file.variables())) * (random.nextBoolean() ? 1 : -1);
      resultOf(buffer.execute("assume", Math.abs(assumed), assumed > 0));
      for (int edits = 0; edits < 3; edits++) {
        file = file.edited(random);
        buffer.replace(0, buffer.text().length(), file.text());
        assertEquals(file.models().count(), Long.parseLong(buffer.sat()), file.text());
        JsonElement page = resultOf(buffer.execute("variables", Map.of("wait", "all")));
        int[] models = file.models().filter(a -> TruthTable.isTrue(assumed, a)).toArray();
        Rational total =
            TruthTable.answer(file.variables(), Arrays.stream(models), file.question());
        assertEquals(total.numerator().toString(), text(page, "count"), file.text());
        if (models.length > 0) {
          assertEquals(file.variables(), at(page, "variables").getAsJsonArray().size());
        }
      }
      resultOf(buffer.execute("writeAssumptions"));
      editor.connection.received("workspace/applyEdit").forEach(p -> buffer.apply(p.get("edit")));
      editor.connection.forgetMessages();
      long left = file.models().filter(a -> TruthTable.isTrue(assumed, a)).count();
      assertEquals(left, Long.parseLong(buffer.sat()), buffer.text());
      buffer.close();
    }
  }

  @Test
  void aRulesHoverHasItsCountsAndClauses() {
    Buffer file = open("a.logic", "a[1] | a[2]\nfor i in 1..2: a[i] -> b\n");
    assertEquals(
        """
        **Rule** of 2 clauses, in 2 rounds

        - Falsified by (alone): 3 assignments, 37.5% of all
        - First to exclude (new): 3 assignments, 37.5% of all
        - Deleting it gains (only): 3 models, 37.5% of all (#SAT +100%)
        - Clauses: `¬a[1] ∨ b`, `¬a[2] ∨ b`""",
        file.fullHover("for"));
    assertEquals(List.of("→ 6 models left", "→ 3 models left"), file.hints());
  }

  @Test
  void aLongXorLineIsOneConstraintOverTheOwnVariables() {
    Buffer file = open("a.cnf", "c 1 first\np cnf 12 2\nx1 2 3 4 5 6 7 8 9 10 11 12 0\n1 0\n");
    String hover = file.fullHover("x1");
    assertTrue(hover.contains("Falsified by (alone): 2048 assignments, 50% of all"), hover);
    assertFalse(hover.contains("x13"), hover);
    assertEquals(
        List.of("first", "→ 2048 models left", "first", "→ 1024 models left"), file.hints());
    assertEquals("3072", text(file.counts(), "fal"));
    assertEquals("1024", text(resultOf(file.execute("clause", 2)), "only"));
  }

  @Test
  void whyNamesEachRoundBeforeItsRule() {
    Buffer file = open("a.logic", "for i in 1..9: a[i] -> a[i + 1]\na[3]\n");
    JsonElement why = resultOf(file.execute("why", 5));
    assertEquals("a[5] is forced by 2 rules.", text(why, "title"));
    assertEquals(
        List.of("i = 3: a[i] -> a[i + 1]", "i = 4: a[i] -> a[i + 1]", "a[3]"),
        each(at(why, "reasons"), "text"));
  }

  private Buffer open(String name, String text) {
    String language = name.endsWith(".logic") ? "cnf-logic" : "dimacs";
    return new Buffer(editor, "file:///work/" + name, language, text);
  }
}
