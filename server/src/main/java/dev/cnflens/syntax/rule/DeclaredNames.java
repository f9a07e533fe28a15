package dev.cnflens.syntax.rule;

import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.VariableNames;
import dev.cnflens.syntax.names.NameReader;

/**
 * The names that a rule can use. Comments may name the next variables before a header or a clause
 * has them, as when a file starts with {@code c 1 rain}, {@code c 2 wet} and a rule.
 *
 * @param variables n, and those next variables
 */
public record DeclaredNames(int variables, VariableNames names) {
  public static DeclaredNames of(ParseResult reading) {
    int n = reading.formula().ownVariables();
    VariableNames further = upTo(n + reading.comments().size(), reading);
    int last = n;
    // Several words are likelier a remark that starts with a number.
    while (further.name(last + 1).filter(name -> !name.contains(" ")).isPresent()) {
      last++;
    }
    return new DeclaredNames(last, last == n ? reading.names() : upTo(last, reading));
  }

  private static VariableNames upTo(int variables, ParseResult reading) {
    return new VariableNames(() -> NameReader.read(reading.text(), reading.comments(), variables));
  }
}
