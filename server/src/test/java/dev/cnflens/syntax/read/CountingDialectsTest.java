package dev.cnflens.syntax.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.actions.Action;
import dev.cnflens.ide.actions.Actions;
import dev.cnflens.ide.findings.Findings;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.write.Conversion;
import dev.cnflens.syntax.write.Formatter;
import dev.cnflens.syntax.write.StandardForm;
import dev.cnflens.testing.TruthTable;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The counting tools' own headers and lines. A ¶ is a line end. */
class CountingDialectsTest {
  private static ParseResult read(String lines) {
    return FormulaReader.read(lines.replace('¶', '\n'), null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p wcnf 2 2¶w 1 0.25 0¶w -1 0.75 0¶1 2 0¶1 2 0                  | 1.25
          p wcnf 2 1¶w 1 0.25¶1 2 0¶1 2 0¶                               | 1.5
          p wcnf 1 0¶w 1 0.25¶c p weight -1 2 0                          | 2.25
          P WCNF 2 1¶1 2 0¶W -2 3 0                                      | 5
          p pcnf 3 3 2¶1 2 3 0¶1 0¶1 0¶vp 1 2 0                          | 2
          p pcnf 3 1¶vp 1 0¶1 2 0                                        | 2
          p wpcnf 3 2¶vp 1 0¶w 1 2¶w -1 5¶1 2 0¶1 2 0                    | 7
          p cnf 3 2 2 c note¶c p show 1 2 0¶1 2 0¶1 2 0                  | 3
          p cnf 3 1 1¶c p show 1 2 0¶1 2 0                               | 3
          p cnf 2 3¶c p weight -1 2.5 0¶-1 -1 0¶-1 2 0¶-1 -2 0           | 5
          p cnf 3 4¶c p weight 1 7 0¶-2 1 0¶1 0¶2 0¶-3 1 0               | 14
          p cnf 2 3¶1 2 0¶c MUST MULTIPLY BY 2**3¶1 0¶1 2 0¶c p show 1 0 | 8
          """)
  void theAnswerSurvivesEveryEdit(String lines, String answer) {
    ParseResult reading = read(lines);
    List<String> texts = new ArrayList<>(List.of(reading.text()));
    texts.add(Edit.apply(reading.text(), Formatter.edits(reading)));
    texts.add(Edit.apply(reading.text(), StandardForm.edits(reading)));
    texts.add(Conversion.of(reading, Format.PATTERNS).text());
    texts.add(Conversion.of(reading, Format.DIMACS).text());
    assertTrue(texts.get(texts.size() - 1).startsWith("p cnf"));
    for (List<Edit> edits : actions(Snapshot.of(reading))) {
      texts.add(Edit.apply(reading.text(), edits));
    }
    for (String text : texts) {
      ParseResult after = read(text);
      assertTrue(after.question().isPresent(), text + after.problems());
      assertEquals(
          answer, Numerals.spell(TruthTable.answer(after.formula(), after.question().get())), text);
    }
  }

  /** The edits of every fix and rewrite that is offered anywhere. */
  private static List<List<Edit>> actions(Snapshot snapshot) {
    Findings findings = Findings.of(snapshot, Budget.unlimited()).withSearch(Budget.unlimited());
    List<List<Edit>> all = new ArrayList<>();
    for (int offset = 0; offset < snapshot.text().length(); offset++) {
      for (Action action : Actions.at(snapshot, findings, Span.at(offset))) {
        if (action instanceof Action.QuickFix quick) {
          all.add(quick.fix().edits());
        } else if (action instanceof Action.Summarised removal
            && removal.kind().startsWith("source")) {
          all.add(removal.change().apply(Budget.unlimited()).edits());
        } else if (action instanceof Action.Deferred deferred) {
          try {
            all.add(deferred.edits().apply(Budget.unlimited()));
          } catch (RewriteRefused refused) {
            all.add(List.of());
          }
        }
      }
    }
    return all;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p wcnf 2 1¶5 1 2 0                       | UNSUPPORTED | MaxSAT
          p wcnf 2 1 9¶w 1 2 0¶9 1 2 0             | UNSUPPORTED | MaxSAT
          p pcnf 2 1¶0.5 1 2 0                     | UNSUPPORTED | probabilistic
          p cnf 2 1 9¶1 2 0                        | SYNTAX      | two numbers
          p cnf 2 1 1¶c p show 1 2 0¶1 2 0         | IDLE        | shows 2 variables
          p cnf 1 1¶c p weight 1 2 0¶-1 0          | AMBIGUOUS   | -1 has no weight
          p wcnf 1 0¶w 1 0.5 0                     | ASSUMED_WEIGHT | weighs 1.
          p cnf 1 1¶1 0¶p cnf 1 1¶? 0¶p cnf 1 0¶   | SYNTAX      | holds 3 formulas
          1 2¶1*¶12 3¶1**¶*1*                      | SYNTAX      | second formula
          """)
  void getsOneMessage(String lines, ParseProblem.Kind kind, String part) {
    List<ParseProblem> problems = read(lines).problems();
    assertEquals(List.of(kind), problems.stream().map(ParseProblem::kind).toList());
    assertTrue(problems.get(0).message().contains(part), problems.get(0).message());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p cnf¶1 -3 0¶2 0          | p cnf 3 2¶1 -3 0¶2 0
          p cnf 5¶1 0¶              | p cnf 5 1¶1 0¶
          p cnf  c later¶1 0¶       | p cnf 1 1  c later¶1 0¶
          p cnf <vars> <cls>¶1 0¶   | p cnf 1 1¶1 0¶
          p¶1 0¶                    | p cnf 1 1¶1 0¶
          p cnf                     | p cnf 0 0
          """)
  void aHeaderWithoutNumbersGetsThem(String before, String after) {
    ParseResult reading = read(before);
    List<Edit> edits = reading.firstError().orElseThrow().repair().edits().get();
    assertEquals(after.replace('¶', '\n'), Edit.apply(reading.text(), edits));
  }

  @ParameterizedTest
  @CsvSource({
    "c polarity literal",
    "C Polarity: FALSIFYING",
    "# polarity = literal",
    "c\tpolarity is literal"
  })
  void everySpellingOfAPolarityLineMeansPatterns(String line) {
    assertEquals(Format.PATTERNS, read(line + "¶1 0¶1 0").format());
    assertEquals(Format.DIMACS, read("c not " + line + "¶1 0¶1 0").format());
  }
}
