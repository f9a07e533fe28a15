package dev.cnflens.cli;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.findings.Code;
import dev.cnflens.ide.findings.Finding;
import dev.cnflens.ide.findings.Findings;
import dev.cnflens.ide.findings.NeverTrueProofs;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** {@code check}: every finding of some files. One unreadable file does not stop the others. */
final class CheckCommand implements Command {
  private static final Duration DEFAULT_SEARCH_TIME = Duration.ofSeconds(10);

  private static final Option FORMAT =
      new Option("--format", "text|json|github|sarif", "How to print the findings.");
  private static final Option JSON = Option.flag("--json", "The same as --format json.");
  private static final Option FIX =
      Option.flag("--fix", "Apply fix-all to each file, then list what is left.");
  private static final Option TIMEOUT =
      new Option("--timeout", "SECONDS", "Time for each file. By default its search gets 10.");

  @Override
  public Usage usage() {
    return new Usage(
        "check",
        Usage.Files.MANY,
        "List errors, redundant clauses and other findings.",
        List.of(FORMAT, JSON, CheckPolicy.FAIL_ON, CheckPolicy.IGNORE, FIX, TIMEOUT),
        """
          The text format is file:line:column: severity: message [code]. The format github gives
          GitHub Actions annotations, and sarif gives SARIF 2.1.0.

          Without --fail-on, any error or warning gives exit status 1. If the search for a code that
          --fail-on names is cut short, the status is 3 rather than 0. A formula with no model has no
          never-true findings, so give unsatisfiable beside that code.

          --fix replaces the file in one step, and keeps its encoding, byte-order mark, line ends,
          compression and permissions. It follows a symbolic link; another hard link keeps the old text.
          It leaves a file alone, and says why, if the file
            - has errors, or bytes that are invalid in its encoding,
            - has neither a header nor a clause,
            - has fewer clauses than declared, since it may be truncated,
            - may lack a 0 and has no header with the right number of clauses,
            - has an empty clause that may be a stray 0, or
            - cannot be written (exit status 2).
          """);
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    if (arguments.has(FIX) && arguments.files().contains("-")) {
      throw usage().misuse("--fix rewrites files, so it cannot take standard input.");
    }
    CheckOutput.Style implied =
        arguments.has(JSON) ? CheckOutput.Style.JSON : CheckOutput.Style.TEXT;
    CheckOutput.Style style = arguments.choice(FORMAT, CheckOutput.Style.values()).orElse(implied);
    if (style != implied) {
      arguments.forbidBoth(JSON, FORMAT);
    }
    CheckPolicy policy = CheckPolicy.of(arguments);
    Duration searchTime = arguments.seconds(TIMEOUT).orElse(DEFAULT_SEARCH_TIME);
    CheckOutput output = style.open(console.out());
    Checker checker = new Checker(arguments, policy, searchTime, output, console);
    for (String name : arguments.files()) {
      checker.check(name);
      console.out().flush();
    }
    output.close();
    return checker.status();
  }

  /** Checks one file after another, and keeps what the exit status needs. */
  private static final class Checker {
    private final Arguments arguments;
    private final CheckPolicy policy;
    private final Duration searchTime;
    private final CheckOutput output;
    private final Console console;
    private int status = ExitStatus.DONE;

    /** Whether a search for a finding of {@code --fail-on} was cut short, which is no pass. */
    private boolean undecided;

    Checker(
        Arguments arguments,
        CheckPolicy policy,
        Duration searchTime,
        CheckOutput output,
        Console console) {
      this.arguments = arguments;
      this.policy = policy;
      this.searchTime = searchTime;
      this.output = output;
      this.console = console;
    }

    int status() {
      return status == ExitStatus.DONE && undecided ? ExitStatus.OUT_OF_BUDGET : status;
    }

    void check(String name) throws IOException {
      try {
        list(name);
      } catch (OutOfMemoryError e) {
        refuse(UnreadableInput.tooLarge(name));
      } catch (UnreadableInput e) {
        refuse(e);
      }
    }

    private void list(String name) throws IOException {
      Budget limit = ResourceLimits.budget(arguments);
      Input input = Input.of(arguments, console);
      FormulaFile file = input.formula(name);
      if (file.snapshot().reading().isIni()) {
        throw file.firstError();
      }
      Snapshot snapshot =
          arguments.has(FIX) ? FileFixer.fix(file, policy.ignored(), console) : file.snapshot();
      Findings findings = input.study(file, () -> search(snapshot, limit));
      for (Finding finding : findings.list(Integer.MAX_VALUE)) {
        print(Diagnostic.of(name, snapshot.lines(), finding));
      }
      for (Code code : policy.gated()) {
        if (findings.isCutShort(code)) {
          undecided = true;
          console.warn("cnf-lens: " + name + ": The search for " + code.id() + " did not finish.");
        }
      }
    }

    private Findings search(Snapshot snapshot, Budget limit) {
      Findings findings = Findings.of(snapshot, policy.ignored(), Budget.unlimited());
      Budget budget = limit.withTimeout(searchTime);
      if (policy.wants(Code.NEVER_TRUE)) {
        boolean sharesTime =
            !policy.gated().contains(Code.NEVER_TRUE) && policy.wants(Code.IMPLIED);
        Budget share = sharesTime ? budget.withTimeout(searchTime.dividedBy(2)) : budget;
        findings = findings.withNeverTrue(NeverTrueProofs.search(snapshot, share));
      }
      if (policy.wants(Code.IMPLIED)) {
        return findings.withSearch(budget);
      }
      return policy.wants(Code.UNSATISFIABLE) ? findings.withCore(budget) : findings;
    }

    private void print(Diagnostic diagnostic) throws IOException {
      if (policy.wants(diagnostic.code())) {
        output.print(diagnostic);
        if (policy.fails(diagnostic.code())) {
          status = Math.max(status, ExitStatus.FINDINGS);
        }
      }
    }

    private void refuse(UnreadableInput refusal) throws IOException {
      if (refusal.diagnostic().isPresent()) {
        print(refusal.diagnostic().get());
      } else {
        console.warn("cnf-lens: " + refusal.getMessage());
        output.unchecked(String.valueOf(refusal.getMessage()));
        status = Math.max(status, refusal.exitStatus());
      }
    }
  }
}
