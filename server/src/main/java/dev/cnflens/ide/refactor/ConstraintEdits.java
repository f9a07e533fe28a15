package dev.cnflens.ide.refactor;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Erasure;
import dev.cnflens.syntax.LineIndex;
import dev.cnflens.syntax.LineKind;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.write.Deletion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Takes variables out of the clauses, rows, XOR and cardinality lines, and renumbers the rest. */
final class ConstraintEdits {
  private final ParseResult reading;
  private final String text;
  private final Renumbering numbers;
  private final DeletionMode mode;
  private final List<Edit> edits = new ArrayList<>();
  private final BitSet deleted = new BitSet();

  /** The literals that each constraint should have afterwards. */
  private final List<int[]> intended = new ArrayList<>();

  ConstraintEdits(
      ParseResult reading,
      Renumbering numbers,
      DeletionMode mode,
      Map<Integer, RuleDeletion.NewClauses> ofRules,
      Budget budget) {
    this.reading = reading;
    this.numbers = numbers;
    this.mode = mode;
    text = reading.text();
    for (int constraint = 0; constraint < reading.spans().constraintCount(); constraint++) {
      if (deleted.get(constraint)) {
        continue;
      }
      int[] literals = written(reading, constraint);
      budget.spend(literals.length);
      RuleDeletion.NewClauses ofRule = ofRules.get(constraint);
      if (ofRule != null) {
        insertBefore(constraint, ofRule.clauses());
        deleted.set(constraint, ofRule.to());
      } else if (IntStream.of(literals).noneMatch(numbers::deletes)) {
        keep(constraint, literals);
      } else if (LineKind.of(reading, constraint) != LineKind.CLAUSE) {
        rewriteLine(constraint, literals);
      } else if (mode == DeletionMode.FORGET) {
        forget(constraint, literals, budget);
      } else if (satisfied(literals) > 0) {
        deleted.set(constraint);
      } else if (remaining(literals).length == 0) {
        throw violated(constraint);
      } else {
        keep(constraint, literals);
      }
    }
    if (deleted.intersects(reading.suspectClauses())) {
      throw new RewriteRefused("One of its clauses may have lost a 0. Correct that first.");
    }
    edits.addAll(Deletion.erasing(reading, deleted, new BitSet()));
  }

  List<Edit> edits() {
    return edits;
  }

  int count() {
    return intended.size();
  }

  /** Whether an edited text has the constraints that it should. */
  boolean areReadIn(ParseResult after) {
    return after.formula().ownVariables() == numbers.remaining()
        && after.spans().constraintCount() == count()
        && IntStream.range(0, count())
            .allMatch(c -> Arrays.equals(intended.get(c), written(after, c)));
  }

  private static int[] written(ParseResult reading, int constraint) {
    Formula formula = reading.formula();
    if (formula.constraints().isPlain(constraint)) {
      return formula.literals(formula.constraints().clauses().start(constraint));
    }
    return IntStream.range(0, reading.spans().writtenLiterals(constraint))
        .mapToObj(position -> reading.spans().writtenLiteral(constraint, position))
        .mapToInt(span -> (int) Numerals.whole(span.in(reading.text())).orElseThrow())
        .toArray();
  }

  private int[] remaining(int[] literals) {
    return IntStream.of(literals).map(numbers::of).filter(literal -> literal != 0).toArray();
  }

  private long satisfied(int[] literals) {
    return IntStream.of(literals).filter(numbers::deletes).filter(mode::satisfies).count();
  }

  private void keep(int constraint, int[] literals) {
    intended.add(remaining(literals));
    if (reading.format().hasColumns()) {
      deleteColumns(reading.spans().constraint(constraint));
      return;
    }
    for (int position = 0; position < literals.length; position++) {
      Span span = reading.spans().writtenLiteral(constraint, position);
      int literal = numbers.of(literals[position]);
      if (literal == 0) {
        edits.add(Erasure.of(text, span));
      } else if (literal != literals[position]) {
        edits.add(new Edit(span, Integer.toString(literal)));
      }
    }
  }

  /** A symbol goes with the separators before it, or after it if no symbol before it stays. */
  private void deleteColumns(Span row) {
    int[] symbols =
        IntStream.range(row.start(), row.end())
            .filter(at -> Characters.isDigit(text.charAt(at)) || Characters.isStar(text.charAt(at)))
            .toArray();
    boolean anyStays = false;
    for (int column = 0; column < symbols.length; column++) {
      if (!numbers.deletes(column + 1)) {
        anyStays = true;
      } else if (anyStays) {
        edits.add(Edit.delete(symbols[column - 1] + 1, symbols[column] + 1));
      } else {
        int end = column + 1 < symbols.length ? symbols[column + 1] : symbols[column] + 1;
        edits.add(Edit.delete(symbols[column], end));
      }
    }
  }

  /** The resolvents stand where the variable's first clause stood. */
  private void forget(int constraint, int[] literals, Budget budget) {
    if (deleted.isEmpty()) {
      int variable =
          Math.abs(IntStream.of(literals).filter(numbers::deletes).findFirst().orElseThrow());
      insertBefore(
          constraint,
          Resolvents.of(reading.formula(), variable, budget).stream()
              .map(Clause::toArray)
              .toList());
    }
    deleted.set(constraint);
  }

  private void insertBefore(int constraint, List<int[]> clauses) {
    Span span = reading.spans().constraint(constraint);
    int start = Characters.skipSeparatorsBack(text, span.start(), Characters.textStart(text));
    StringBuilder lines =
        new StringBuilder(Characters.isLineStart(text, start) ? "" : reading.lineEnd());
    int width = width();
    for (int[] literals : clauses) {
      if (literals.length == 0) {
        throw violated(constraint);
      }
      int[] clause = remaining(literals);
      if (reading.format().hasColumns()) {
        clause =
            IntStream.of(clause)
                .boxed()
                .sorted(Comparator.comparingInt(Math::abs))
                .mapToInt(l -> l)
                .toArray();
      }
      String line = reading.format().clause(clause, width, reading.polarity());
      lines.append(text.charAt(span.start()) == '(' ? "(" + line + ")" : line);
      lines.append(reading.lineEnd());
      intended.add(clause);
    }
    if (!clauses.isEmpty()) {
      edits.add(Edit.insert(start, lines.toString()));
    }
  }

  /** Rows may be narrower than the header says. */
  private int width() {
    return (int)
        IntStream.rangeClosed(1, reading.rowWidth()).filter(v -> !numbers.deletes(v)).count();
  }

  /** A true literal flips an XOR line, and lowers the bound of a cardinality line. */
  private void rewriteLine(int constraint, int[] literals) {
    LineKind kind = LineKind.of(reading, constraint);
    if (mode == DeletionMode.FORGET) {
      throw new RewriteRefused(
          "It is in the " + kind.noun() + " on line " + line(constraint) + ".");
    }
    Span span = reading.spans().constraint(constraint);
    int[] rest = remaining(literals);
    long satisfied = satisfied(literals);
    if (kind == LineKind.XOR) {
      if (rest.length > 0) {
        rest[0] *= satisfied % 2 == 0 ? 1 : -1;
        String mark = Characters.isSeparator(text.charAt(span.start() + 1)) ? "x " : "x";
        replace(constraint, mark + spell(rest) + " 0", rest);
      } else if (satisfied % 2 == 0) {
        throw violated(constraint);
      } else {
        deleted.set(constraint);
      }
      return;
    }
    int mark = kind == LineKind.KNF ? span.start() : text.lastIndexOf('=', span.end() - 1);
    int start = Characters.skipSeparators(text, mark + 1, span.end());
    String number = text.substring(start, Characters.wordEnd(text, start, span.end()));
    long bound = Numerals.whole(number).orElseThrow() - satisfied;
    boolean atMost = kind == LineKind.COMPARISON && text.charAt(mark - 1) == '<';
    if (atMost ? bound < 0 : bound > rest.length) {
      throw violated(constraint);
    } else if (atMost ? bound >= rest.length : bound <= 0) {
      deleted.set(constraint);
    } else if (kind == LineKind.KNF) {
      replace(constraint, "k " + bound + " " + spell(rest) + " 0", rest);
    } else {
      replace(constraint, spell(rest) + (atMost ? " <= " : " >= ") + bound, rest);
    }
  }

  /** A comment within a line that is broken moves above it. */
  private void replace(int constraint, String line, int[] literals) {
    Span span = reading.spans().constraint(constraint);
    String comments =
        IntStream.range(
                reading.comments().firstFrom(span.start()),
                reading.comments().firstFrom(span.end()))
            .mapToObj(comment -> reading.comments().standardText(comment) + reading.lineEnd())
            .collect(Collectors.joining());
    edits.add(new Edit(span, comments + line));
    intended.add(literals);
  }

  private static String spell(int[] literals) {
    return IntStream.of(literals).mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }

  private RewriteRefused violated(int constraint) {
    return new RewriteRefused("Line " + line(constraint) + " rules that out.");
  }

  private int line(int constraint) {
    return LineIndex.of(text).line(reading.spans().constraint(constraint).start()) + 1;
  }
}
