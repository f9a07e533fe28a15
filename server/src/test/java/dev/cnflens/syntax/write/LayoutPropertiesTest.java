package dev.cnflens.syntax.write;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.formula.Formula;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.StrayZero;
import dev.cnflens.syntax.read.FormulaReader;
import dev.cnflens.testing.MessyTexts;
import dev.cnflens.testing.MessyTexts.Sample;
import dev.cnflens.testing.TruthTable;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Whatever the layout, a text is read as the formula it was written from, and stays that. */
class LayoutPropertiesTest {
  private static final int SAMPLES = 4000;
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private static void forAll(BiConsumer<Sample, ParseResult> property) {
    for (int seed = 0; seed < SAMPLES; seed++) {
      Sample sample = MessyTexts.any(seed);
      try {
        property.accept(sample, FormulaReader.read(sample.text(), sample.format()));
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("Seed " + seed + ":\n" + sample.text() + "\n" + e, e);
      }
    }
  }

  private static ParseResult reread(Sample sample, String text, Format format) {
    ParseResult reading = FormulaReader.read(text, format);
    assertTrue(reading.isCountable(), text + reading.problems());
    assertTrue(sample.remarks().stream().allMatch(text::contains), text);
    assertTrue(HeaderEdits.isRight(reading), text);
    return reading;
  }

  @Test
  void readingGivesTheFormula() {
    forAll(
        (sample, reading) -> {
          assertTrue(reading.isCountable(), reading.problems().toString());
          assertEquals(sample.formula(), reading.formula());
        });
  }

  @Test
  void deletingAnyClausesLeavesExactlyTheOthers() {
    Random random = new Random(1);
    forAll(
        (sample, reading) -> {
          BitSet deleted = BitSet.valueOf(new long[] {random.nextLong()});
          deleted.clear(reading.formula().clauseCount(), Long.SIZE);
          Formula.Builder rest = new Formula.Builder();
          for (int clause = 0; clause < reading.formula().clauseCount(); clause++) {
            if (!deleted.get(clause)) {
              rest.addClause(reading.formula().literals(clause));
            }
          }
          String text = Edit.apply(sample.text(), Deletion.of(reading, deleted));
          Formula left = reread(sample, text, sample.format()).formula();
          assertEquals(rest.build(reading.formula().variables()), left, text);
          assertTrue(
              LINE_END
                  .matcher(text)
                  .results()
                  .map(MatchResult::group)
                  .allMatch(reading.lineEnd()::equals));
        });
  }

  @Test
  void theStandardFormHasNoProblems() {
    forAll(
        (sample, reading) -> {
          String text = Edit.apply(sample.text(), StandardForm.edits(reading));
          ParseResult standard = reread(sample, text, sample.format());
          assertEquals(sample.formula(), standard.formula(), text);
          assertEquals(List.of(), standard.problems(), text);
        });
  }

  @Test
  void formattingKeepsEveryLiteralAndSettlesAtOnce() {
    forAll(
        (sample, reading) -> {
          if (!reading.isEmpty() && StrayZero.find(reading).isEmpty()) {
            String text = Edit.apply(sample.text(), Formatter.edits(reading));
            ParseResult formatted = reread(sample, text, sample.format());
            assertEquals(sample.formula(), formatted.formula(), text);
            assertEquals(List.of(), formatted.problems(), text);
            assertEquals(List.of(), Formatter.edits(formatted), text);
          }
        });
  }

  @Test
  void convertingKeepsTheModelsAndShowsItsFormat() {
    forAll(
        (sample, reading) -> {
          for (Format target : Format.ofClauses()) {
            ParseResult converted = reread(sample, Conversion.of(reading, target).text(), null);
            assertEquals(target, converted.format());
            assertEquals(sample.formula().variables(), converted.formula().variables());
            assertArrayEquals(
                TruthTable.models(sample.formula()), TruthTable.models(converted.formula()));
          }
        });
  }
}
