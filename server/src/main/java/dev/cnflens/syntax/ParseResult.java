package dev.cnflens.syntax;

import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that a text says. Unless it {@link #isCountable}, the formula is only what could be made out,
 * and no number may be drawn from it.
 *
 * @param polarity the one in force; for DIMACS, {@link Polarity#FALSIFYING}
 * @param question empty if the text asks no single one, and {@link #firstError} says why
 * @param rowWidth the symbols in each row of a pattern file; n for DIMACS and without rows
 * @param bodyStart where the clauses and what belongs to them begin, so where a header would go
 * @param forgottenZeros the last literal of each line that has probably lost its 0, because the
 *     header declares more clauses or the file has no 0 at all
 * @param suspectLines those, or else the last literal of each line that may have lost its 0 because
 *     its clause runs on, in a file whose clauses mostly take one line each
 * @param problems in text order
 * @param rules the typed rules; all else is read as if their lines were blank
 */
public record ParseResult(
    String text,
    Format format,
    Status status,
    Polarity polarity,
    Formula formula,
    Optional<Question> question,
    Optional<Header> header,
    int rowWidth,
    int bodyStart,
    ClauseSpans spans,
    Comments comments,
    VariableNames names,
    Directives directives,
    List<Span> forgottenZeros,
    List<Span> suspectLines,
    List<ParseProblem> problems,
    RuleLines rules) {

  /** Ties the spans and the question to the formula's constraints, so that no reader has to. */
  public ParseResult {
    spans = spans.of(formula.constraints());
    if (question.isPresent()) {
      question = Optional.of(question.get().withNeutralHelpers(formula));
    }
  }

  /** Whether the text is a formula. */
  public enum Status {
    COUNTABLE,
    BROKEN,
    /** A configuration file such as {@code my.cnf}, about which an editor should say nothing. */
    INI
  }

  /** Whether the clauses have one meaning, so that the plain count stands. */
  public boolean isCountable() {
    return status == Status.COUNTABLE;
  }

  public boolean isIni() {
    return status == Status.INI;
  }

  /** The first error, of which there is one whenever the formula or the question is unknown. */
  public Optional<ParseProblem> firstError() {
    return problems.stream().filter(problem -> problem.kind().isError()).findFirst();
  }

  /**
   * Whether two clauses have probably merged. Then any edit but the missing 0 could destroy work.
   */
  public boolean mayLackZeros() {
    return !forgottenZeros.isEmpty();
  }

  /**
   * The constraints of the {@link #suspectLines}. No edit may delete one, or join its lines
   * unasked.
   */
  public BitSet suspectClauses() {
    BitSet clauses = new BitSet();
    suspectLines.forEach(literal -> clauses.set(spans.constraintAt(literal.start())));
    return clauses;
  }

  /** Whether edits may rest on the clauses, as long as they spare the {@link #suspectClauses}. */
  public boolean isSafeToEdit() {
    return isCountable() && !mayLackZeros();
  }

  /** Whether there is neither a header nor a clause, as a failed export leaves a file. */
  public boolean isEmpty() {
    return header.isEmpty() && formula.constraints().count() == 0;
  }

  /** Whether there are fewer clauses than declared, as in a file that was cut off. */
  public boolean lacksClauses() {
    return header.isPresent() && header.get().clauses() > formula.constraints().count();
  }

  /** What stands for the formula as a whole: the header, or else the first constraint. */
  public Span anchor() {
    if (header.isPresent()) {
      return header.get().span();
    }
    return spans.constraintCount() > 0 ? spans.constraint(0) : Span.at(0);
  }

  /** The end of the comments that open the text: where the header or else the clauses begin. */
  public int preambleEnd() {
    return header
        .map(
            found ->
                Math.min(
                    found.span().start(), spans.constraintCount() > 0 ? bodyStart : text.length()))
        .orElse(bodyStart);
  }

  /**
   * The reading of a text with rules, from this one of the same text with their lines blanked out.
   * What it says of the question is dropped, since that may be about the rules' variables.
   */
  public ParseResult withRules(String fullText, List<Span> lines, List<ParseProblem> errors) {
    Stream<ParseProblem> kept =
        problems.stream().filter(p -> !isCountable() || p.kind() == ParseProblem.Kind.NONSTANDARD);
    return new ParseResult(
        fullText,
        format,
        Status.BROKEN,
        polarity,
        formula,
        Optional.empty(),
        header,
        rowWidth,
        Math.min(bodyStart, lines.get(0).start()),
        spans,
        comments,
        names,
        directives,
        forgottenZeros,
        suspectLines,
        Stream.concat(kept, errors.stream())
            .sorted(Comparator.comparingInt(p -> p.span().start()))
            .toList(),
        new RuleLines(lines, isCountable()));
  }

  /** With further problems, none of which is an error. */
  public ParseResult withProblems(List<ParseProblem> more) {
    if (more.isEmpty()) {
      return this;
    }
    return new ParseResult(
        text,
        format,
        status,
        polarity,
        formula,
        question,
        header,
        rowWidth,
        bodyStart,
        spans,
        comments,
        names,
        directives,
        forgottenZeros,
        suspectLines,
        Stream.concat(problems.stream(), more.stream())
            .sorted(Comparator.comparingInt(p -> p.span().start()))
            .toList(),
        rules);
  }

  /** As if the text declared more variables, for the edits that make it so. */
  public ParseResult withVariables(int variables, VariableNames allNames) {
    Formula wider =
        new Formula.Builder()
            .addConstraints(formula, 0, formula.constraints().count())
            .build(variables);
    return new ParseResult(
        text,
        format,
        status,
        polarity,
        wider,
        question,
        header,
        rowWidth,
        bodyStart,
        spans,
        comments,
        allNames,
        directives,
        forgottenZeros,
        suspectLines,
        problems,
        rules);
  }

  /** The line terminator that new lines should have. */
  public String lineEnd() {
    return Characters.terminator(text);
  }
}
