package dev.cnflens.lsp.settings;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A setting or a command's argument, as the client sent it. Each accessor throws {@link Invalid} if
 * the value is of another kind.
 *
 * @param subject names the value at the start of a sentence
 */
public record JsonValue(String subject, JsonElement json) {
  private static final int LONGEST_QUOTE = 60;

  /** Says what was expected, and what was found. */
  public static final class Invalid extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Invalid(String message) {
      super(message);
    }
  }

  public Optional<JsonValue> ifPresent() {
    return json.isJsonNull() ? Optional.empty() : Optional.of(this);
  }

  public boolean flag() {
    if (json instanceof JsonPrimitive value && value.isBoolean()) {
      return value.getAsBoolean();
    }
    throw expected("true or false");
  }

  public String text() {
    if (json instanceof JsonPrimitive value && value.isString()) {
      return value.getAsString();
    }
    throw expected("a string");
  }

  public int integer(int least, int most) {
    double number = numberOrNaN();
    if (number >= least && number <= most && number == Math.rint(number)) {
      return (int) number;
    }
    throw expected(
        "a whole number from " + least + (most < Integer.MAX_VALUE ? " to " + most : ""));
  }

  public long seed() {
    double number = numberOrNaN();
    if (Math.abs(number) <= 0x1p63 && number == Math.rint(number)) {
      return json.getAsLong();
    }
    throw expected("a whole number");
  }

  public Duration seconds() {
    if (numberOrNaN() > 0) {
      return Duration.ofNanos((long) (numberOrNaN() * 1e9));
    }
    throw expected("a number of seconds above 0");
  }

  /** The choice whose name, in lower case, this value is. */
  public <E extends Enum<E>> E oneOf(E[] choices) {
    for (E choice : choices) {
      if (json.equals(new JsonPrimitive(nameOf(choice)))) {
        return choice;
      }
    }
    throw expected(
        Arrays.stream(choices)
            .map(JsonValue::nameOf)
            .collect(Collectors.joining(", ", "one of ", "")));
  }

  /** A field of this object. Every field of an absent object is absent. */
  public List<JsonValue> elements() {
    if (!(json instanceof JsonArray array)) {
      throw expected("an array");
    }
    return IntStream.range(0, array.size())
        .mapToObj(i -> new JsonValue(subject + "[" + i + "]", array.get(i)))
        .toList();
  }

  public JsonValue field(String name) {
    if (!json.isJsonObject() && !json.isJsonNull()) {
      throw expected("an object");
    }
    JsonElement value = json instanceof JsonObject object ? object.get(name) : null;
    return new JsonValue("The field " + name, value == null ? JsonNull.INSTANCE : value);
  }

  /** The value of a field that may be left out. */
  public <T> Optional<T> optional(String name, Function<JsonValue, T> read) {
    return field(name).ifPresent().map(read);
  }

  /** How a choice is spelled in JSON. */
  public static String nameOf(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  private double numberOrNaN() {
    return json instanceof JsonPrimitive value && value.isNumber()
        ? value.getAsDouble()
        : Double.NaN;
  }

  private Invalid expected(String kind) {
    String found = json.isJsonNull() ? "missing" : json.toString();
    String quote = found.length() > LONGEST_QUOTE ? found.substring(0, LONGEST_QUOTE) + "…" : found;
    return new Invalid(subject + " must be " + kind + ", but is " + quote + ".");
  }
}
