package dev.cnflens.ide.models;

import com.google.gson.JsonPrimitive;
import dev.cnflens.syntax.Naming;
import dev.cnflens.syntax.VariableNames;
import java.util.BitSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spells models over some variables, as a solver's {@code v} lines or as JSON lists. */
public final class ModelWriter {
  /** A name that {@code --assume} reads back without quotes. */
  private static final Pattern BARE_NAME =
      Pattern.compile("(?![0-9]+$)[^-+\\s,\"()\\[\\]{}][^\\s,\"()\\[\\]{}]*(\\[[0-9]+\\])?");

  private enum Style {
    LINE,
    JSON_NUMBERS,
    JSON_STRINGS
  }

  private final int[] variables;

  /** By position in {@link #variables}. Null stands for the number, as there may be millions. */
  private final @Nullable String[] whenTrue;

  private final @Nullable String[] whenFalse;

  private final Style style;

  private ModelWriter(int[] variables, VariableNames names, Style style) {
    this.variables = variables.clone();
    this.style = style;
    whenTrue = new String[variables.length];
    whenFalse = new String[variables.length];
    for (int i = 0; i < variables.length; i++) {
      if (names.naming(variables[i]).isPresent()) {
        whenTrue[i] = inNames(variables[i], names);
        whenFalse[i] = inNames(-variables[i], names);
      }
    }
  }

  /** Writes {@code v motor -2 0}, which {@code --assume} reads back. */
  public static ModelWriter lines(int[] variables, VariableNames names) {
    return new ModelWriter(variables, names, Style.LINE);
  }

  /** Writes {@code [1,-2]}. */
  public static ModelWriter jsonNumbers(int[] variables) {
    return new ModelWriter(variables, VariableNames.NONE, Style.JSON_NUMBERS);
  }

  /** Writes {@code ["motor","-2"]}. */
  public static ModelWriter jsonNames(int[] variables, VariableNames names) {
    return new ModelWriter(variables, names, Style.JSON_STRINGS);
  }

  /** A model, given as the set of its true variables. */
  public String spell(BitSet model) {
    StringBuilder text = new StringBuilder(style == Style.LINE ? "v" : "[");
    for (int i = 0; i < variables.length; i++) {
      boolean isTrue = model.get(variables[i]);
      int literal = isTrue ? variables[i] : -variables[i];
      String name = isTrue ? whenTrue[i] : whenFalse[i];
      text.append(style == Style.LINE ? " " : i == 0 ? "" : ",");
      if (name != null) {
        text.append(name);
      } else if (style == Style.JSON_STRINGS) {
        text.append('"').append(literal).append('"');
      } else {
        text.append(literal);
      }
    }
    return text.append(style == Style.LINE ? " 0" : "]").toString();
  }

  private String inNames(int literal, VariableNames names) {
    return style == Style.LINE
        ? spell(literal, names, /* quoting= */ true)
        : new JsonPrimitive(spell(literal, names, /* quoting= */ false)).toString();
  }

  /** A name that several variables share would not say which is meant, so it gives way. */
  private static String spell(int literal, VariableNames names, boolean quoting) {
    Naming naming = names.naming(Math.abs(literal)).orElse(null);
    if (naming == null || names.find(naming.name()).literals().length > 1) {
      return Integer.toString(literal);
    }
    String name = naming.name();
    boolean bare = !quoting || BARE_NAME.matcher(name).matches();
    return (naming.literal() == literal ? "" : "-")
        + (bare ? name : '"' + name.replace("\"", "\"\"") + '"');
  }
}
