package dev.cnflens.cli;

import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.ide.findings.Code;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file that gives no formula. The message is one line, and names the file and the cause. */
final class UnreadableInput extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final BudgetExceeded.@Nullable Reason shortfall;
  private final transient @Nullable Diagnostic diagnostic;

  private UnreadableInput(
      BudgetExceeded.@Nullable Reason shortfall, String message, @Nullable Diagnostic diagnostic) {
    super(message, null, false, false);
    this.shortfall = shortfall;
    this.diagnostic = diagnostic;
  }

  /** A file that cannot be opened or unpacked, or is no formula at all. */
  static UnreadableInput because(String name, String cause) {
    return new UnreadableInput(null, name + ": " + cause, null);
  }

  /** A text with an error at a place. */
  static UnreadableInput at(Diagnostic error) {
    return new UnreadableInput(null, error.toLine(), error);
  }

  static UnreadableInput pastLimit(String name, int line, String message) {
    return at(Diagnostic.atLine(name, line + 1, Code.LIMIT, message));
  }

  static UnreadableInput tooLarge(String name) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new UnreadableInput(
        BudgetExceeded.Reason.MEMORY,
        name + ": The file is too large to read with " + megabytes + " MB of memory.",
        null);
  }

  static UnreadableInput outOfTime(String name) {
    return new UnreadableInput(
        BudgetExceeded.Reason.TIME,
        name + ": Out of time, on a large file or a silent pipe. A larger --timeout gives it more.",
        null);
  }

  int exitStatus() {
    return shortfall == null ? ExitStatus.BAD_INPUT : ExitStatus.OUT_OF_BUDGET;
  }

  /** What ran out, unless the fault is the file's. */
  Optional<BudgetExceeded.Reason> shortfall() {
    return Optional.ofNullable(shortfall);
  }

  Optional<Diagnostic> diagnostic() {
    return Optional.ofNullable(diagnostic);
  }
}
