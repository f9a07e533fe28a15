package dev.cnflens.cli;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.findings.Finding;
import dev.cnflens.ide.findings.Findings;
import dev.cnflens.ide.findings.NeverTrueProofs;
import dev.cnflens.ide.findings.Severity;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** {@code check}: every finding of some files. One unreadable file does not stop the others. */
final class CheckCommand implements Command {
  private static final Duration DEFAULT_SEARCH_TIME = Duration.ofSeconds(10);

  private static final Option JSON = Option.flag("--json", "Print one JSON list of findings.");
  private static final Option FIX =
      Option.flag("--fix", "Apply fix-all to each file, then list what is left.");
  private static final Option TIMEOUT =
      new Option(
          "--timeout",
          "SECONDS",
          "Time for each file. By default, only the search for implied clauses or a core ends, after 10.");

  @Override
  public Usage usage() {
    return new Usage(
        "check",
        Usage.Files.MANY,
        "List errors, redundant clauses and other findings.",
        List.of(JSON, FIX, TIMEOUT));
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    if (arguments.has(FIX) && arguments.files().contains("-")) {
      throw usage().misuse("--fix rewrites files, so it cannot take standard input.");
    }
    Listing listing = new Listing(console, arguments.has(JSON));
    int status = ExitStatus.DONE;
    for (String name : arguments.files()) {
      try {
        check(name, arguments, listing, console);
      } catch (UnreadableInput e) {
        if (e.diagnostic().isPresent()) {
          listing.print(e.diagnostic().get());
        } else {
          console.warn("cnf-lens: " + e.getMessage());
          status = Math.max(status, e.exitStatus());
        }
      }
      console.out().flush();
    }
    return Math.max(status, listing.close());
  }

  private static void check(String name, Arguments arguments, Listing listing, Console console)
      throws IOException {
    Duration searchTime = arguments.seconds(TIMEOUT).orElse(DEFAULT_SEARCH_TIME);
    Budget limit = ResourceLimits.budget(arguments);
    Input input = Input.of(arguments, console);
    try {
      FormulaFile file = input.formula(name);
      if (file.snapshot().reading().isIni()) {
        throw file.firstError();
      }
      Snapshot snapshot = arguments.has(FIX) ? FileFixer.fix(file, console) : file.snapshot();
      Findings findings = input.study(file, () -> Findings.of(snapshot, Budget.unlimited()));
      Budget budget = limit.withTimeout(searchTime);
      NeverTrueProofs neverTrue =
          NeverTrueProofs.search(snapshot, budget.withTimeout(searchTime.dividedBy(2)));
      Findings all = findings.withNeverTrue(neverTrue).withSearch(budget);
      for (Finding finding : all.list(Integer.MAX_VALUE)) {
        listing.print(Diagnostic.of(name, snapshot.lines(), finding));
      }
    } catch (OutOfMemoryError e) {
      throw UnreadableInput.tooLarge(name);
    }
  }

  /** Prints diagnostics as they come, one a line in either style. */
  private static final class Listing {
    private final Console console;
    private final boolean json;
    private boolean empty = true;
    private int status = ExitStatus.DONE;

    Listing(Console console, boolean json) {
      this.console = console;
      this.json = json;
    }

    void print(Diagnostic diagnostic) throws IOException {
      if (json) {
        console.out().write((empty ? "[\n  " : ",\n  ") + diagnostic.toJson());
      } else {
        console.println(diagnostic.toLine());
      }
      empty = false;
      if (diagnostic.code().severity() != Severity.INFORMATION) {
        status = ExitStatus.FINDINGS;
      }
    }

    /** Gives the exit status that the diagnostics call for. */
    int close() throws IOException {
      if (json) {
        console.println(empty ? "[]" : "\n]");
      }
      return status;
    }
  }
}
