package dev.cnflens.ide.hints;

import dev.cnflens.ide.hover.Notation;
import dev.cnflens.ide.navigation.Mention;
import dev.cnflens.ide.navigation.Mentions;
import dev.cnflens.ide.numbers.HumanNumbers;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The inlay hints of the visible part of a text. A clause here is any constraint. */
public final class Hints {
  /** Some clients call the whole file visible, and each of these clauses costs a count. */
  private static final int MOST_COUNTED_CLAUSES = 400;

  /** A rule that keeps less than one model in so many is better told by what it leaves. */
  private static final BigInteger ONE_IN_MANY = BigInteger.valueOf(1000);

  private static final int MOST_NAMES = 50_000;

  /** Plain text to show at an offset. */
  public record Hint(int offset, String label) {}

  private final ParseResult reading;
  private final Span visible;
  private final Mentions mentions;
  private final Notation notation;

  public Hints(ParseResult reading, Span visible) {
    this.reading = reading;
    this.visible = visible;
    this.mentions = new Mentions(reading);
    this.notation = new Notation(reading);
  }

  /** A name after each number. A pattern row keeps its columns, and gets its clause at its end. */
  public List<Hint> names() {
    return reading
        .spans()
        .constraintsIn(visible)
        .boxed()
        .flatMap(reading.format().hasColumns() ? this::meaningOfRow : this::namesOfLiterals)
        .filter(hint -> visible.touches(hint.offset()))
        .limit(MOST_NAMES)
        .toList();
  }

  /**
   * The clauses after which {@link #modelsLeft} needs a count: those that get a hint, and where
   * counts can be huge, the one before them.
   */
  public List<Integer> clausesToCount() {
    List<Integer> clauses = new ArrayList<>(hintedClauses());
    if (!clauses.isEmpty() && clauses.get(0) > 0 && !HumanNumbers.isShownInFull(assignments())) {
      clauses.add(0, clauses.get(0) - 1);
    }
    return List.copyOf(clauses);
  }

  /**
   * The models left after each visible clause whose count is known. A count too long to show in
   * full says little, so the share that the clause keeps takes its place. The last clause always
   * has its count, which is #SAT.
   */
  public List<Hint> modelsLeft(Map<Integer, BigInteger> countAfter) {
    List<Hint> hints = new ArrayList<>();
    for (int clause : hintedClauses()) {
      BigInteger after = countAfter.get(clause);
      if (after != null) {
        BigInteger before = clause == 0 ? assignments() : countAfter.get(clause - 1);
        // The arrow keeps the count from running into the clause's own digits.
        hints.add(new Hint(endOf(clause), "→ " + effect(before, after, clause == lastClause())));
      }
    }
    return hints;
  }

  private static String effect(@Nullable BigInteger before, BigInteger after, boolean isLast) {
    String left = HumanNumbers.count(after, "model") + " left";
    if (before == null
        || HumanNumbers.isShownInFull(after)
        || after.multiply(ONE_IN_MANY).compareTo(before) < 0) {
      return left;
    }
    String kept =
        after.equals(before) ? "changes nothing" : "keeps " + HumanNumbers.share(after, before);
    return isLast ? kept + ", " + left : kept;
  }

  private List<Integer> hintedClauses() {
    if (!reading.isCountable() || lastClause() < 0) {
      return List.of();
    }
    IntStream first =
        reading.spans().constraintsIn(visible).filter(this::endsInView).limit(MOST_COUNTED_CLAUSES);
    return IntStream.concat(first, IntStream.of(lastClause()).filter(this::endsInView))
        .distinct()
        .boxed()
        .toList();
  }

  private boolean endsInView(int clause) {
    return visible.touches(endOf(clause));
  }

  private int lastClause() {
    return reading.formula().constraints().count() - 1;
  }

  private BigInteger assignments() {
    return BigInteger.ONE.shiftLeft(reading.formula().ownVariables());
  }

  private Stream<Hint> namesOfLiterals(int clause) {
    return mentions.literalsOf(clause).flatMap(this::nameOf);
  }

  private Stream<Hint> nameOf(Mention literal) {
    return notation.name(literal.variable()).stream()
        .map(name -> new Hint(literal.span().end(), notation.literal(literal.literal())));
  }

  private Stream<Hint> meaningOfRow(int clause) {
    return namesOfLiterals(clause)
        .limit(1)
        .map(anyName -> new Hint(endOf(clause), notation.clause(clause)));
  }

  private int endOf(int clause) {
    return reading.spans().constraint(clause).end();
  }
}
