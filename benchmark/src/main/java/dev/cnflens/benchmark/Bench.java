package dev.cnflens.benchmark;

import dev.cnflens.formula.Formula;
import dev.cnflens.syntax.write.FormulaWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * What every suite works with.
 *
 * @param launcher the path of {@code scripts/cnf-lens}
 */
record Bench(String launcher, List<Contestant> peers, Duration timeout, Path out, Report report) {

  /** The product's {@code count} with these flags and the time limit. */
  Contestant product(String name, String flags) {
    return build(launcher, name, flags);
  }

  /** The same for any build of the product, given its launcher. */
  Contestant build(String script, String name, String flags) {
    return new Contestant(
        name,
        quoted(script) + " count --timeout " + timeout.toSeconds() + " " + flags + " {}",
        false);
  }

  ServerProcess server() throws IOException {
    return new ServerProcess(launcher, Map.of("timeoutSeconds", timeout.toSeconds()));
  }

  /** Writes strict DIMACS to a scratch file, so that no counter fails on a file's oddities. */
  Path strict(Formula formula) throws IOException {
    return scratch("strict.cnf", FormulaWriter.dimacs(formula));
  }

  /** The same for a file's own question, in the competition's comments. */
  Path strict(Instance instance) throws IOException {
    StringBuilder text = new StringBuilder("c t " + instance.type() + "\n");
    text.append(FormulaWriter.dimacs(instance.formula()));
    if (!instance.isPlain()) {
      instance
          .text()
          .lines()
          .map(line -> line.replaceFirst("^c ind ", "c p show "))
          .filter(line -> line.startsWith("c p "))
          .forEach(line -> text.append(line).append('\n'));
    }
    return scratch("strict.cnf", text.toString());
  }

  /** The file as it is, but unpacked, so that no counter's time includes that. */
  Path unpacked(Instance instance) throws IOException {
    return instance.isGzipped() ? scratch("unpacked.cnf", instance.text()) : instance.path();
  }

  /** One word of a shell command. */
  static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  Path scratch(String name, String text) throws IOException {
    Path file = Files.writeString(out.resolve(name), text).toAbsolutePath();
    file.toFile().deleteOnExit();
    return file;
  }
}
