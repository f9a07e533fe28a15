package dev.cnflens.cli;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.findings.BulkEdits;
import dev.cnflens.ide.findings.Code;
import dev.cnflens.ide.findings.Findings;
import dev.cnflens.ide.findings.Fix;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Wording;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/** {@code check --fix} for one file: applies fix-all, unless that could lose the author's work. */
final class FileFixer {
  private FileFixer() {}

  /**
   * The file's text as it is afterwards.
   *
   * @throws UnreadableInput if the file cannot be written; it is then unchanged
   */
  static Snapshot fix(FormulaFile file, Set<Code> ignored, Console console) {
    Snapshot before = file.snapshot();
    Optional<String> obstacle = obstacle(file);
    if (obstacle.isPresent()) {
      console.warn(file.name() + ": Not fixed, because " + obstacle.get() + ".");
      return before;
    }
    Optional<Fix> fix = Findings.of(before, ignored, Budget.unlimited()).fixAll();
    if (fix.isEmpty()) {
      return before;
    }
    Snapshot after = Snapshot.ofFile(Edit.apply(before.text(), fix.get().edits()), file.name());
    write(file, after.text());
    int deleted = before.constraints().count() - after.constraints().count();
    console.warn(file.name() + ": Fixed; " + Wording.count(deleted, "clause") + " deleted.");
    return after;
  }

  private static Optional<String> obstacle(FormulaFile file) {
    ParseResult reading = file.snapshot().reading();
    if (reading.firstError().isPresent()) {
      return Optional.of("it has errors");
    }
    if (reading.isEmpty()) {
      return Optional.of("it has no header and no clauses");
    }
    if (reading.lacksClauses()) {
      return Optional.of(
          "it has fewer clauses than its header declares: it may be truncated"
              + (!reading.suspectLines().isEmpty() ? ", or a 0 may be forgotten" : ""));
    }
    Optional<String> doubt = BulkEdits.obstacle(file.snapshot());
    if (doubt.isPresent()) {
      return doubt;
    }
    if (!file.decoded().lossless()) {
      return Optional.of("some of its bytes are not valid " + file.decoded().charset());
    }
    return Optional.empty();
  }

  private static void write(FormulaFile file, String text) {
    try {
      AtomicFile.replace(Path.of(file.name()), file.bytesOf(text));
    } catch (AccessDeniedException e) {
      throw UnreadableInput.because(
          file.name(), "Not fixed: no permission to write it or its folder.");
    } catch (IOException | InvalidPathException e) {
      throw UnreadableInput.because(file.name(), "Not fixed: " + e.getMessage() + ".");
    }
  }
}
