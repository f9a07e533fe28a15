package dev.cnflens.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A command's files and options, in any order. A value follows its option as the next word or after
 * {@code =}, and {@code --} ends the options. Whatever does not fit is a {@link Failure}.
 *
 * <p>Picocli is not used, because it takes longer to start than a small file takes to count.
 */
final class Arguments {
  private final Usage usage;
  private final List<String> files = new ArrayList<>();
  private final Map<String, List<String>> values = new HashMap<>();

  Arguments(Usage usage, List<String> words) {
    this.usage = usage;
    boolean optionsEnded = false;
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (optionsEnded || word.equals("-") || !word.startsWith("-")) {
        files.add(word);
      } else if (word.equals("--")) {
        optionsEnded = true;
      } else {
        takeOption(word, rest);
      }
    }
    checkFileCount();
  }

  private void takeOption(String word, Iterator<String> rest) {
    int equals = word.indexOf('=');
    Option option = find(equals < 0 ? word : word.substring(0, equals));
    if (equals >= 0 && !option.takesValue()) {
      throw usage.misuse(option.name() + " takes no value.");
    }
    if (equals < 0 && option.takesValue() && !rest.hasNext()) {
      throw usage.misuse(option.name() + " needs a value: " + option.placeholder() + ".");
    }
    String value =
        equals >= 0 ? word.substring(equals + 1) : option.takesValue() ? rest.next() : "";
    values.computeIfAbsent(option.name(), name -> new ArrayList<>()).add(value);
  }

  private Option find(String name) {
    for (Option option : usage.options()) {
      if (option.name().equals(name)) {
        return option;
      }
    }
    throw usage.misuse(usage.name() + " has no option '" + name + "'.");
  }

  private void checkFileCount() {
    if (usage.files() == Usage.Files.NONE && !files.isEmpty()) {
      throw usage.misuse(usage.name() + " takes no file, but got '" + files.get(0) + "'.");
    }
    if (usage.files() == Usage.Files.TWO && files.size() != 2) {
      throw usage.misuse(usage.name() + " takes two files, but got " + files.size() + ".");
    }
    if (usage.files() != Usage.Files.NONE && files.isEmpty()) {
      throw usage.misuse(usage.name() + " needs a file, or - for standard input.");
    }
    if (usage.files() == Usage.Files.ONE && files.size() > 1) {
      throw usage.misuse(usage.name() + " takes one file, but got " + files.size() + ".");
    }
  }

  List<String> files() {
    return files;
  }

  String file() {
    return files.get(0);
  }

  boolean has(Option option) {
    return values.containsKey(option.name());
  }

  /** The value of each use of an option. */
  List<String> all(Option option) {
    return values.getOrDefault(option.name(), List.of());
  }

  /** The value of the option's last use. */
  Optional<String> text(Option option) {
    List<String> all = all(option);
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(all.size() - 1));
  }

  void require(Option option) {
    if (!has(option)) {
      throw usage.misuse(usage.name() + " needs " + option.synopsis() + ".");
    }
  }

  void forbidBoth(Option first, Option second) {
    if (has(first) && has(second)) {
      throw usage.misuse("Give " + first.name() + " or " + second.name() + ", not both.");
    }
  }

  /** The constant that the value names in lower case. */
  <E extends Enum<E>> Optional<E> choice(Option option, E[] constants) {
    String value = text(option).orElse(null);
    if (value == null) {
      return Optional.empty();
    }
    for (E constant : constants) {
      if (constant.name().toLowerCase(Locale.ROOT).equals(value)) {
        return Optional.of(constant);
      }
    }
    String names =
        Stream.of(constants)
            .map(it -> it.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
    throw badValue(option, "one of " + names);
  }

  OptionalLong integer(Option option, long least, long most) {
    String value = text(option).orElse(null);
    if (value == null) {
      return OptionalLong.empty();
    }
    String expected = "a whole number from " + least + " to " + most;
    try {
      long number = Long.parseLong(value);
      if (number < least || number > most) {
        throw badValue(option, expected);
      }
      return OptionalLong.of(number);
    } catch (NumberFormatException e) {
      throw badValue(option, expected);
    }
  }

  Optional<Duration> seconds(Option option) {
    String value = text(option).orElse(null);
    if (value == null) {
      return Optional.empty();
    }
    String expected = "a number of seconds above 0";
    try {
      BigDecimal seconds = new BigDecimal(value);
      if (seconds.signum() <= 0) {
        throw badValue(option, expected);
      }
      return Optional.of(Duration.ofNanos((long) (seconds.doubleValue() * 1e9)));
    } catch (NumberFormatException e) {
      throw badValue(option, expected);
    }
  }

  private Failure badValue(Option option, String expected) {
    return usage.misuse(
        option.name() + " must be " + expected + ", not '" + text(option).orElseThrow() + "'.");
  }
}
