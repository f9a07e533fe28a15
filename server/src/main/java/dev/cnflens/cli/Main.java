package dev.cnflens.cli;

import dev.cnflens.budget.BudgetExceeded;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Picks the command, and turns whatever goes wrong into one line and an exit status. */
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "count",
          "check",
          "explain",
          "impact",
          "variables",
          "why",
          "models",
          "compile",
          "diff",
          "convert",
          "random",
          "lsp");

  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    // System.out would swallow the error that tells of a closed pipe.
    System.exit(run(args, System.in, new FileOutputStream(FileDescriptor.out), System.err));
  }

  static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    Console console = new Console(in, out, err);
    try {
      try {
        return dispatch(List.of(args), console);
      } finally {
        console.out().flush();
      }
    } catch (Failure e) {
      return fail(console, e.status(), e.getMessage());
    } catch (UnreadableInput e) {
      return fail(console, e.exitStatus(), e.getMessage());
    } catch (BudgetExceeded e) {
      return fail(console, ExitStatus.OUT_OF_BUDGET, ResourceLimits.describe(e.reason()));
    } catch (OutOfMemoryError e) {
      return fail(
          console, ExitStatus.OUT_OF_BUDGET, ResourceLimits.describe(BudgetExceeded.Reason.MEMORY));
    } catch (IOException e) {
      return isClosedPipe(e)
          ? ExitStatus.DONE
          : fail(console, ExitStatus.BAD_INPUT, "Cannot write the output: " + e.getMessage());
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
      return fail(console, ExitStatus.BAD_INPUT, CrashReport.write(e, version(), console));
    }
  }

  private static int dispatch(List<String> words, Console console) throws IOException {
    if (words.isEmpty()) {
      console.printError(overview());
      return ExitStatus.BAD_INPUT;
    }
    String first = words.get(0);
    List<String> rest = words.subList(1, words.size());
    if (first.equals("help") && !rest.isEmpty()) {
      console.out().write(Help.of(find(rest.get(0)).usage()));
    } else if (first.equals("help") || asksForHelp(List.of(first))) {
      console.out().write(overview());
    } else if (first.equals("--version") || first.equals("-V")) {
      console.println("cnf-lens " + version());
    } else if (asksForHelp(rest)) {
      console.out().write(Help.of(find(first).usage()));
    } else {
      Command command = find(first);
      return command.run(new Arguments(command.usage(), rest), console);
    }
    return ExitStatus.DONE;
  }

  private static boolean asksForHelp(List<String> words) {
    List<String> options = words.contains("--") ? words.subList(0, words.indexOf("--")) : words;
    return options.contains("--help") || options.contains("-h");
  }

  /** Makes only the command in use, so that it does not wait for the others' classes. */
  private static Command find(String name) {
    return switch (name) {
      case "count" -> new CountCommand();
      case "check" -> new CheckCommand();
      case "explain" -> new ExplainCommand();
      case "impact" -> new ImpactCommand();
      case "variables" -> new VariablesCommand();
      case "why" -> new WhyCommand();
      case "models" -> new ModelsCommand();
      case "compile" -> new CompileCommand();
      case "diff" -> new DiffCommand();
      case "convert" -> new ConvertCommand();
      case "random" -> new RandomCommand();
      case "lsp" -> new LspCommand();
      default -> throw new Failure("There is no command '" + name + "'. See 'cnf-lens --help'.");
    };
  }

  private static String overview() {
    return Help.of(COMMANDS.stream().map(Main::find).toList());
  }

  static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  /** Java has no error codes: Unix says "Broken pipe", and Windows "The pipe is being closed". */
  private static boolean isClosedPipe(IOException e) {
    return String.valueOf(e.getMessage()).contains("pipe");
  }

  private static int fail(Console console, int status, @Nullable String message) {
    console.warn("cnf-lens: " + message);
    return status;
  }
}
