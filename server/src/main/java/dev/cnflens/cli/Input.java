package dev.cnflens.cli;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.read.Compression;
import dev.cnflens.syntax.read.DecodedText;
import dev.cnflens.syntax.read.FormulaReader;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * How every command reads: from a file or standard input, packed or not, in any encoding, and
 * within {@code --timeout}. The limit ends the wait for a pipe and the work on a large file. A
 * small file is read even if the time is up, so that a short limit still gives bounds.
 *
 * <p>Each method throws {@link UnreadableInput} if its file cannot be opened, unpacked or held, or
 * if the time runs out.
 */
final class Input {
  /** Reading takes several times the memory of the bytes, so they may fill only a part. */
  private static final int HEAP_DIVISOR = 4;

  /** An archive begins with a member's name, which could pass for a comment. */
  private static final int TAR_MAGIC_OFFSET = 257;

  /** Reading may last a little longer than the limit, since a file that is read gets bounds. */
  private static final Duration GRACE = Duration.ofMillis(400);

  /** Plain clauses take no steps to read, and those of an encoding one for each literal. */
  private static final long SMALL_ENCODING_STEPS = 300_000;

  private final InputStream standardInput;
  private final Budget budget;
  private boolean standardInputIsRead;

  Input(InputStream standardInput, Budget budget) {
    this.standardInput = standardInput;
    this.budget = budget;
  }

  /** Its time starts now. A command's default limit does not apply to reading. */
  static Input of(Arguments arguments, Console console) {
    return new Input(
        console.in(),
        arguments
            .seconds(ResourceLimits.TIMEOUT)
            .map(timeout -> Budget.unlimited().withTimeout(timeout.plus(GRACE)))
            .orElseGet(Budget::unlimited));
  }

  /** A formula's file. Errors in its text are left to {@link FormulaFile#countable}. */
  FormulaFile formula(String name) {
    Unpacked unpacked = unpack(name);
    boolean large = BoundedRead.isLarge(unpacked.bytes().length);
    // The loops of a short text may take long.
    boolean slow = large || Format.ofFileName(name).equals(Optional.of(Format.LOGIC));
    Optional<FormulaFile> small =
        slow ? Optional.empty() : run(name, false, () -> parseIfSmall(name, unpacked));
    return small.orElseGet(() -> run(name, true, () -> parse(name, unpacked, budget)));
  }

  /** Nothing if the text's rules, XOR lines or cardinality lines stand for many clauses. */
  private static Optional<FormulaFile> parseIfSmall(String name, Unpacked unpacked) {
    return Budget.unlimited().tryFor(SMALL_ENCODING_STEPS, trial -> parse(name, unpacked, trial));
  }

  /** The text of a file that goes with a formula, such as a solver's output. */
  String text(String name) {
    return DecodedText.of(unpack(name).bytes()).text();
  }

  /** Work that takes a pass over a file and cannot be cancelled, such as finding its names. */
  <T> T study(FormulaFile file, Supplier<T> work) {
    return run(file.name(), BoundedRead.isLarge(file.snapshot().text().length()), work);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Unpacked(Compression compression, byte[] bytes) {}

  private Unpacked unpack(String name) {
    if (name.equals("-")) {
      if (standardInputIsRead) {
        throw new Failure("Standard input can be read only once, but is named twice.");
      }
      standardInputIsRead = true;
    }
    // Opening or reading anything but a regular file may wait for ever.
    boolean mayWait = name.equals("-") || !new File(name).isFile();
    return run(name, mayWait, () -> open(name));
  }

  private Unpacked open(String name) {
    try {
      if (name.equals("-")) {
        return readAll(name, new BufferedInputStream(standardInput));
      }
      try (BufferedInputStream in = new BufferedInputStream(new FileInputStream(name))) {
        return readAll(name, in);
      }
    } catch (FileNotFoundException e) {
      throw UnreadableInput.because(name, whyNotOpened(new File(name)));
    } catch (EOFException e) {
      throw UnreadableInput.because(name, "The compressed data ends early: the file is cut off.");
    } catch (IOException e) {
      throw UnreadableInput.because(
          name, "The file is damaged or unreadable (" + e.getMessage() + ").");
    }
  }

  private Unpacked readAll(String name, BufferedInputStream in) throws IOException {
    Compression compression = Compression.of(in);
    long memory = Runtime.getRuntime().maxMemory() / HEAP_DIVISOR;
    return new Unpacked(
        compression, BoundedRead.readAll(compression.unpack(in), name, memory, budget));
  }

  private static FormulaFile parse(String name, Unpacked unpacked, Budget budget) {
    DecodedText decoded = DecodedText.of(unpacked.bytes());
    if (decoded.text().startsWith("ustar", TAR_MAGIC_OFFSET) && decoded.text().indexOf(0) >= 0) {
      throw UnreadableInput.because(name, "This is a tar archive. Unpack it first.");
    }
    Snapshot snapshot = Snapshot.of(FormulaReader.readFile(decoded.text(), name, budget));
    return new FormulaFile(name, unpacked.compression(), decoded, snapshot);
  }

  /** Slow work runs on a thread of its own, which is left behind when the time is up. */
  private <T> T run(String name, boolean mayBeSlow, Supplier<T> work) {
    try {
      return mayBeSlow ? ResourceLimits.until(budget, work) : work.get();
    } catch (BudgetExceeded e) {
      throw e.reason() == BudgetExceeded.Reason.MEMORY
          ? UnreadableInput.tooLarge(name)
          : UnreadableInput.outOfTime(name);
    } catch (OutOfMemoryError e) {
      throw UnreadableInput.tooLarge(name);
    }
  }

  /** The operating system's own message would depend on the locale. */
  private static String whyNotOpened(File file) {
    if (file.isDirectory()) {
      return "This is a folder, not a file.";
    }
    return file.exists() ? "No permission to read the file." : "No such file.";
  }
}
