package dev.cnflens.ide.assumptions;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the options of a Kconfig {@code .config}. A formula's names may have the prefix {@code
 * CONFIG_} or not. Some formulas give a tristate option X a second variable X_MODULE, and then X is
 * true for {@code y} alone; in the others it is true for {@code m} too.
 */
final class KconfigOptions {
  private static final String PREFIX = "CONFIG_";
  private static final Pattern OPTION =
      Pattern.compile(
          "#\\h*+(\\H++)\\h++is\\h++not\\h++set\\h*+|([-\\w]++)=([ymn]|-?\\d++|0[xX]\\p{XDigit}++|\".*\"|)");
  private static final Pattern TELLTALE =
      Pattern.compile("#\\h*+\\H++\\h++is\\h++not\\h++set\\h*+|[A-Z][A-Z\\d]*+_\\w++=[ymn]");

  private final LiteralLookup lookup;
  private final List<Integer> literals = new ArrayList<>();
  private final Set<String> options = new HashSet<>();

  /** By name: the literals of the X_MODULE variables. */
  private final Map<String, Integer> modules = new LinkedHashMap<>();

  private final List<String> lacking = new ArrayList<>();
  private final List<String> notBoolean = new ArrayList<>();

  KconfigOptions(LiteralLookup lookup) {
    this.lookup = lookup;
  }

  /** Whether a line shows its text to be a {@code .config}. */
  static boolean isTelltale(String line) {
    return TELLTALE.matcher(line).matches();
  }

  /** Takes a line if it is an option, and tells whether it is. */
  boolean take(String line) {
    Matcher option = OPTION.matcher(line);
    if (!option.matches()) {
      return false;
    }
    boolean isSet = option.group(1) == null;
    String name = option.group(isSet ? 2 : 1);
    String value = isSet ? option.group(3) : "n";
    Optional<Integer> withValue = find(name + "=" + value);
    if (withValue.isPresent()) {
      literals.add(withValue.get());
    } else if (!value.matches("[ymn]")) {
      (find(name).isPresent() ? notBoolean : lacking).add(name);
    } else {
      takeTristate(name, value);
    }
    return true;
  }

  private void takeTristate(String name, String value) {
    options.add(name);
    Integer builtIn = find(name).orElse(null);
    if (builtIn == null) {
      lacking.add(name);
      return;
    }
    Optional<Integer> module = find(name + "_MODULE");
    boolean isOn = value.equals("y") || (value.equals("m") && module.isEmpty());
    literals.add(isOn ? builtIn : -builtIn);
    module.ifPresent(
        literal -> modules.put(name + "_MODULE", value.equals("m") ? literal : -literal));
  }

  private Optional<Integer> find(String name) {
    String other = name.startsWith(PREFIX) ? name.substring(PREFIX.length()) : PREFIX + name;
    return Stream.of(name, other)
        .filter(lookup::isName)
        .findFirst()
        .map(found -> lookup.literal('"' + found.replace("\"", "\"\"") + '"'));
  }

  /** An option of its own may end in _MODULE too, and its own line then decides. */
  List<Integer> literals() {
    List<Integer> all = new ArrayList<>(literals);
    modules.forEach(
        (name, literal) -> {
          if (!options.contains(name)) {
            all.add(literal);
          }
        });
    return all;
  }

  /** What was skipped. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    addSkipped(lacking, "that the formula lacks", warnings);
    addSkipped(notBoolean, "with a number or a text as the value", warnings);
    return warnings;
  }

  private static void addSkipped(List<String> names, String which, List<String> warnings) {
    if (!names.isEmpty()) {
      warnings.add(Skipped.sentence(names, "option", which));
    }
  }
}
