package dev.cnflens.count;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.CountLog;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.api.Goal;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.numbers.MachineNumbers;
import dev.cnflens.testing.Corpus;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The corpus's hardest files of each type, and the way that is meant to win on each. */
class HardFilesTest {
  @ParameterizedTest
  @CsvSource({
    "feature-models/cdl_ea2468.dimacs, CONTRACTION",
    "competition/mc2022_track1_057.dimacs, SEARCH",
    "weighted/sharpsat-td_track2_003.wcnf, CONTRACTION",
    "projected/mc2024_track3_090.cnf, LISTING",
    "projected/mc2024_track4_007.cnf, LISTING"
  })
  void isCountedRightByTheWayThatSuitsIt(String file, Engine way) throws IOException {
    Path corpus = Corpus.folder();
    String[] row =
        Files.readAllLines(corpus.resolve("counts.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .filter(cells -> cells[0].equals(file))
            .findFirst()
            .orElseThrow();
    Snapshot text = Snapshot.ofFile(Files.readString(corpus.resolve(file), ISO_8859_1), file);
    Question question =
        row[1].equals("mc") ? Question.PLAIN : text.reading().question().orElseThrow();
    CountLog log = new CountLog();
    CountOptions options = new CountOptions(Engine.AUTO, 1).withGoal(Goal.EXACT).withTrace(log);
    Budget budget = Budget.unlimited().withSteps(1_000_000_000);

    Outcome outcome =
        new Counter(new CacheMemory(1 << 28))
            .count(text.formula(), question, options, budget, bounds -> {});

    BigDecimal value =
        new BigDecimal(
            MachineNumbers.value(assertInstanceOf(Outcome.Exact.class, outcome).value()));
    BigDecimal right = new BigDecimal(row[row.length - 1]);
    BigDecimal tolerance = question.type().isWeighted() ? right.movePointLeft(9) : BigDecimal.ZERO;
    assertTrue(value.subtract(right).abs().compareTo(tolerance) <= 0, value + " for " + right);
    assertEquals(Optional.of(way), log.method());
  }
}
