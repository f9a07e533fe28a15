package dev.cnflens.ide.rules;

import dev.cnflens.syntax.Naming;
import dev.cnflens.syntax.VariableNames;
import dev.cnflens.syntax.rule.RuleDialect;
import dev.cnflens.syntax.rule.RuleLexer;
import dev.cnflens.syntax.rule.TypedRule;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * An existing variable that an unknown name was probably meant to be.
 *
 * @param spelling what the rule should say in place of the typed name
 */
public record Correction(String typed, String spelling, int literal) {
  /** Shorter names are near too many others. */
  private static final int SHORTEST_WITH_ONE_SLIP = 3;

  private static final int SHORTEST_WITH_TWO_SLIPS = 8;

  /** The best correction of each unknown name in some rules that has one. */
  public static List<Correction> of(RuleSheet sheet, List<TypedRule> rules) {
    return sheet.unknownNames(rules).stream()
        .flatMap(name -> nearestName(sheet, name).or(() -> number(sheet, name)).stream())
        .toList();
  }

  private static Optional<Correction> nearestName(RuleSheet sheet, String typed) {
    VariableNames names = sheet.declared().names();
    return Arrays.stream(names.named())
        .mapToObj(variable -> names.naming(variable).orElseThrow())
        .filter(naming -> isNear(typed, naming.name()))
        .filter(naming -> names.find(naming.name()).literals().length == 1)
        .min(Comparator.comparingInt((Naming naming) -> slips(typed, naming.name())))
        .map(
            naming ->
                new Correction(
                    typed, RuleLexer.spell(naming.name(), RuleDialect.EMBEDDED), naming.literal()));
  }

  /** Hovers and reports call a variable without a name {@code x3}. */
  private static Optional<Correction> number(RuleSheet sheet, String typed) {
    int variable = typed.matches("x[1-9]\\d{0,7}") ? Integer.parseInt(typed.substring(1)) : 0;
    return variable > 0
            && variable <= sheet.reading().formula().variables()
            && sheet.declared().names().name(variable).isEmpty()
        ? Optional.of(new Correction(typed, Integer.toString(variable), variable))
        : Optional.empty();
  }

  /** A name that differs only in its digits is the next of a series, and no slip. */
  private static boolean isNear(String typed, String name) {
    int length = Math.min(typed.length(), name.length());
    int allowed = length >= SHORTEST_WITH_TWO_SLIPS ? 2 : length >= SHORTEST_WITH_ONE_SLIP ? 1 : 0;
    return Math.abs(typed.length() - name.length()) <= allowed
        && slips(typed, name) <= allowed
        && !typed.replaceAll("\\d", "").equals(name.replaceAll("\\d", ""));
  }

  private static int slips(String typed, String name) {
    return EditDistance.between(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT), 2);
  }
}
