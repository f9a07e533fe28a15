package dev.cnflens.cli;

import dev.cnflens.ide.findings.Code;
import dev.cnflens.ide.findings.Severity;
import dev.cnflens.syntax.Wording;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which findings {@code check} looks for, and which of them fail it.
 *
 * @param gated the codes of {@code --fail-on}
 * @param failsOnWarnings whether that option is absent
 */
record CheckPolicy(Set<Code> ignored, Set<Code> gated, boolean failsOnWarnings) {
  static final Option FAIL_ON =
      new Option("--fail-on", "CODE,...", "Exit with 1 for errors and these findings only.");
  static final Option IGNORE =
      new Option(
          "--ignore", "CODE,...", "Do not search for these findings, list them or fix them.");

  static CheckPolicy of(Arguments arguments) {
    Set<Code> ignored = codes(IGNORE, arguments);
    Set<Code> gated = codes(FAIL_ON, arguments);
    for (Code code : gated) {
      if (ignored.contains(code)) {
        throw new Failure(code.id() + " is given to both --fail-on and --ignore.");
      }
    }
    return new CheckPolicy(ignored, gated, !arguments.has(FAIL_ON));
  }

  private static Set<Code> codes(Option option, Arguments arguments) {
    return arguments.all(option).stream()
        .flatMap(list -> Stream.of(list.split("[,\\s]+")))
        .filter(id -> !id.isEmpty())
        .map(id -> code(id, option))
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(Code.class)));
  }

  private static Code code(String id, Option option) {
    for (Code code : Code.values()) {
      if (code.id().equals(id)) {
        return code;
      }
    }
    String all = Stream.of(Code.values()).map(Code::id).collect(Collectors.joining(", "));
    throw new Failure(
        option.name() + ": There is no code " + Wording.quote(id) + ". The codes are " + all + ".");
  }

  boolean wants(Code code) {
    return !ignored.contains(code);
  }

  boolean fails(Code code) {
    return code.severity() == Severity.ERROR
        || gated.contains(code)
        || (failsOnWarnings && code.severity() == Severity.WARNING);
  }
}
