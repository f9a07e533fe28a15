package dev.cnflens.syntax.read;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.ClauseSpans;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.Directives;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseProblem.Kind;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.ParseResult.Status;
import dev.cnflens.syntax.Polarity;
import dev.cnflens.syntax.RuleLines;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.VariableNames;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.logic.LogicReader;
import dev.cnflens.syntax.logic.LogicText;
import dev.cnflens.syntax.names.NameReader;
import dev.cnflens.syntax.rule.RuleFinder;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads any text, in time linear in its length. No text makes it throw; only a budget does. */
public final class FormulaReader {
  private static final int OPENING_TOKENS = 1000;

  private FormulaReader() {}

  /** Reads a text in the format that its file's extension gives, or else its content. */
  public static ParseResult readFile(String text, String fileName) {
    return readFile(text, fileName, Budget.unlimited());
  }

  /**
   * As {@link #readFile(String, String)}. Only encoding rules and lines spends steps.
   *
   * @throws dev.cnflens.budget.BudgetExceeded if the budget ends first
   */
  public static ParseResult readFile(String text, String fileName, Budget budget) {
    ParseResult reading = read(text, Format.ofFileName(fileName).orElse(null), budget);
    // Without hard clauses, only the extension tells MaxSAT's weights from literals.
    if (Format.extension(fileName).equals("wcnf")
        && reading.isCountable()
        && reading.header().isEmpty()
        && reading.formula().clauseCount() > 0) {
      ParseProblem problem = Dialects.refusal(Dialects.MAXSAT, reading.anchor()).problem();
      return refused(text, Format.DIMACS, Status.BROKEN, problem);
    }
    return reading;
  }

  /** Reads a text in a given format, or with {@code null} in the one that its content suggests. */
  public static ParseResult read(String text, @Nullable Format given) {
    return read(text, given, Budget.unlimited());
  }

  /**
   * As {@link #read(String, Format)}. Only encoding rules and lines spends steps.
   *
   * @throws dev.cnflens.budget.BudgetExceeded if the budget ends first
   */
  public static ParseResult read(String text, @Nullable Format given, Budget budget) {
    if (given == Format.LOGIC) {
      return LogicReader.read(text, budget);
    }
    ParseResult reading =
        RuleFinder.read(
            text, part -> readClauses(part, given, budget), /* expected= */ false, budget);
    if (given == null && reading.isEmpty() && !reading.rules().isEmpty()) {
      ParseResult logic = LogicReader.read(text, budget);
      return logic.isCountable() || RuleFinder.needsLogicFile(reading) ? logic : reading;
    } else if (given == null && hasStrayText(reading) && opensAsLogic(text)) {
      ParseResult logic = LogicReader.read(text, budget);
      return logic.isCountable() ? logic : reading;
    }
    return reading;
  }

  private static boolean hasStrayText(ParseResult reading) {
    return reading.header().isEmpty()
        && !reading.isCountable()
        && !reading.isIni()
        && reading.problems().stream().noneMatch(problem -> problem.kind() == Kind.UNSUPPORTED);
  }

  /** Whether a text soon has more than bare words, of which any list would be a logic file. */
  private static boolean opensAsLogic(String text) {
    return LogicText.tokens(text, new Span(0, text.length()))
        .limit(OPENING_TOKENS)
        .anyMatch(token -> token.isTruthValue() || token.is("[") || token.is("let"));
  }

  /** Reads a DIMACS or pattern text in which one line, whatever it looks like, is a rule. */
  public static ParseResult readWithRule(String text, Span line, Format format) {
    return RuleFinder.readWithRule(
        text, line, part -> readClauses(part, format, Budget.unlimited()));
  }

  /** Reads a text that is said to be rules, so that a doubtful line is taken for one. */
  public static ParseResult readRules(String text, Format format, Budget budget) {
    return RuleFinder.read(
        text, part -> readClauses(part, format, budget), /* expected= */ true, budget);
  }

  private static ParseResult readClauses(String text, @Nullable Format given, Budget budget) {
    int headerLine = FormatDetector.dimacsHeader(text);
    Format format =
        given != null
            ? given
            : headerLine >= 0 ? Format.DIMACS : FormatDetector.format(text, budget);
    if (headerLine < 0 && FormatDetector.isIni(text)) {
      Span line = new Span(0, Characters.lineEnd(text, 0));
      String message = "This is not a formula. It looks like a configuration (INI) file.";
      return refused(text, format, Status.INI, new ParseProblem(Kind.SYNTAX, line, message));
    }
    try {
      if (headerLine < 0) {
        Dialects.refuseOpening(text);
      }
      Cursor cursor = new Cursor(text, budget);
      Body body =
          format.hasColumns() ? PatternReader.read(cursor) : DimacsReader.read(cursor, headerLine);
      return interpret(cursor, format, body);
    } catch (FatalProblem refusal) {
      return refused(text, format, Status.BROKEN, refusal.problem());
    }
  }

  /** Adds what the comments say about the clauses. */
  private static ParseResult interpret(Cursor cursor, Format format, Body body) {
    String text = cursor.text;
    Comments comments = cursor.comments;
    DirectiveLines lines = new DirectiveLines(text, comments);
    Polarity polarity = format.hasPolarity() ? polarity(cursor, lines) : format.defaultPolarity();
    boolean flipped = polarity != format.defaultPolarity();
    Formula formula = flipped ? flip(body.formula()) : body.formula();
    List<ParseProblem> problems = cursor.problems.toList();
    Optional<Question> question = Optional.empty();
    if (!cursor.problems.hasErrors()) {
      QuestionReader reader = new QuestionReader(text, lines, formula, body.header);
      question = reader.read();
      problems.addAll(reader.problems());
    }
    if (problems.size() > 1) {
      problems.sort(Comparator.comparingInt(problem -> problem.span().start()));
    }
    return new ParseResult(
        text,
        format,
        cursor.problems.hasErrors() ? Status.BROKEN : Status.COUNTABLE,
        polarity,
        formula,
        question,
        Optional.ofNullable(body.header),
        body.rowWidth < 0 ? formula.ownVariables() : body.rowWidth,
        body.start < 0 ? cursor.belowComments() : body.start,
        body.spans,
        comments,
        new VariableNames(() -> NameReader.read(text, comments, formula.ownVariables())),
        lines.spans(),
        body.forgottenZeros,
        body.suspectLines,
        List.copyOf(problems),
        RuleLines.NONE);
  }

  private static Polarity polarity(Cursor cursor, DirectiveLines lines) {
    Polarity chosen = null;
    for (DirectiveLines.Line line : lines.polarity) {
      String word = line.words(cursor.text).next();
      Polarity named = Polarity.ofWord(word).orElse(null);
      if (named == null) {
        cursor.problems.error(
            line.arguments(),
            "Expected the polarity \"literal\" or \"falsifying\", but found "
                + Wording.quote(word)
                + ".");
      } else if (chosen == null) {
        chosen = named;
      } else if (named != chosen) {
        cursor.problems.error(line.span(), "An earlier line gives the opposite polarity.");
      }
    }
    return chosen == null ? Polarity.LITERAL : chosen;
  }

  private static Formula flip(Formula formula) {
    Formula.Builder flipped = new Formula.Builder();
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      for (int position = 0; position < formula.length(clause); position++) {
        flipped.addLiteral(-formula.literal(clause, position));
      }
      flipped.endClause();
    }
    return flipped.build(formula.variables());
  }

  private static ParseResult refused(
      String text, Format format, Status status, ParseProblem problem) {
    Comments comments = new Comments(text);
    return new ParseResult(
        text,
        format,
        status,
        format.defaultPolarity(),
        Formula.of(0),
        Optional.empty(),
        Optional.empty(),
        0,
        0,
        new ClauseSpans(text, format),
        comments,
        VariableNames.NONE,
        Directives.NONE,
        List.of(),
        List.of(),
        List.of(problem),
        RuleLines.NONE);
  }
}
