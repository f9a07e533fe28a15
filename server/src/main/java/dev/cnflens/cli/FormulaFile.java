package dev.cnflens.cli;

import dev.cnflens.formula.Question;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.findings.Finding;
import dev.cnflens.ide.findings.Findings;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.read.ChosenProjection;
import dev.cnflens.syntax.read.Compression;
import dev.cnflens.syntax.read.DecodedText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.Set;

/**
 * A file named on the command line, as {@link Input} has read it.
 *
 * @param name as the user gave it; {@code -} is standard input
 */
record FormulaFile(String name, Compression compression, DecodedText decoded, Snapshot snapshot) {
  /**
   * The snapshot, whose formula can be counted.
   *
   * @throws UnreadableInput with the first error, if it cannot
   */
  Snapshot countable() {
    if (!snapshot.reading().isCountable()) {
      throw firstError();
    }
    return snapshot;
  }

  /**
   * What the file asks.
   *
   * @throws UnreadableInput with the first error, if that is unknown
   */
  Question question() {
    Optional<Question> question = snapshot.reading().question();
    if (question.isEmpty()) {
      throw firstError();
    }
    return question.get();
  }

  /**
   * What the file would ask if it showed these variables.
   *
   * @throws UnreadableInput with the first error, if that is unknown
   */
  Question question(Set<Integer> shown) {
    ChosenProjection projection = ChosenProjection.of(countable().reading(), shown);
    if (projection.error().isPresent()) {
      throw UnreadableInput.at(diagnostic(Finding.of(projection.error().get())));
    }
    return projection.question().orElseThrow();
  }

  /** The first error of a text that has one. */
  UnreadableInput firstError() {
    ParseProblem error = snapshot.reading().firstError().orElseThrow();
    if (snapshot.reading().isIni()) {
      return UnreadableInput.because(name, error.message());
    }
    return UnreadableInput.at(diagnostic(Finding.of(error)));
  }

  /** Reports on standard error how deviations were read, so that no command guesses silently. */
  void warnOfReading(Console console) {
    for (Finding finding : Findings.onReading(snapshot)) {
      console.warn(diagnostic(finding).toLine());
    }
  }

  private Diagnostic diagnostic(Finding finding) {
    return Diagnostic.of(name, snapshot.lines(), finding);
  }

  /** The bytes of another text, encoded and packed as this file is. */
  byte[] bytesOf(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = compression.pack(bytes)) {
      out.write(decoded.encode(text));
    }
    return bytes.toByteArray();
  }
}
