package dev.cnflens.ide.models;

import com.google.gson.JsonPrimitive;
import dev.cnflens.ide.report.ImpactCsv;
import dev.cnflens.syntax.Naming;
import dev.cnflens.syntax.VariableNames;
import java.util.BitSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Spells models over some variables: as a solver's {@code v} lines, JSON lists or CSV rows. */
public final class ModelWriter {
  /** The start of a name that {@code --assume} reads back without quotes. */
  private static final String STEM = "(?![0-9]+$)[^-+\\s,\"()\\[\\]{}][^\\s,\"()\\[\\]{}]*+";

  private static final Pattern BARE_NAME = Pattern.compile(STEM + "(\\[[0-9]+\\])?");
  private static final Pattern BARE_INDEXED_NAME = Pattern.compile(STEM + "(\\[[-\\w,]++\\])*+");

  /** How a model is written. */
  public enum Style {
    /** {@code v motor -2 0}, which {@code --assume} reads back. */
    LINE,
    /** The same, but {@code q[1,2]} has no quotes. Scripts may rely on those of {@link #LINE}. */
    READABLE_LINE,
    /** {@code [1,-2]}, which has no names. */
    JSON_NUMBERS,
    /** {@code ["motor","-2"]}. */
    JSON_STRINGS,
    /** {@code 1,0}, under a {@link #csvHeader}. */
    CSV;

    public boolean isLine() {
      return this == LINE || this == READABLE_LINE;
    }
  }

  private final int[] variables;

  /** By position in {@link #variables}. Null stands for the number, as there may be millions. */
  private final @Nullable String[] whenTrue;

  private final @Nullable String[] whenFalse;

  private final Style style;

  public ModelWriter(int[] variables, VariableNames names, Style style) {
    this.variables = variables.clone();
    this.style = style;
    whenTrue = new String[variables.length];
    whenFalse = new String[variables.length];
    for (int i = 0; i < variables.length && style != Style.JSON_NUMBERS; i++) {
      if (names.naming(variables[i]).isPresent()) {
        whenTrue[i] = inNames(variables[i], names);
        whenFalse[i] = inNames(-variables[i], names);
      }
    }
  }

  public static ModelWriter lines(int[] variables, VariableNames names) {
    return new ModelWriter(variables, names, Style.LINE);
  }

  public static ModelWriter jsonNumbers(int[] variables) {
    return new ModelWriter(variables, VariableNames.NONE, Style.JSON_NUMBERS);
  }

  /** The row of names above the models. Before: the style is {@link Style#CSV}. */
  public String csvHeader() {
    return IntStream.range(0, variables.length)
        .mapToObj(i -> whenTrue[i] != null ? whenTrue[i] : Integer.toString(variables[i]))
        .collect(Collectors.joining(","));
  }

  /** A model, given as the set of its true variables. */
  public String spell(BitSet model) {
    return spell(model, /* withFalse= */ true);
  }

  /** As {@link #spell(BitSet)}, without the false variables. Not for CSV. */
  public String spellTrue(BitSet model) {
    return spell(model, /* withFalse= */ false);
  }

  private String spell(BitSet model, boolean withFalse) {
    StringBuilder text = new StringBuilder(style.isLine() ? "v" : style == Style.CSV ? "" : "[");
    String separator = style.isLine() ? " " : "";
    for (int i = 0; i < variables.length; i++) {
      boolean isTrue = model.get(variables[i]);
      if (isTrue || withFalse) {
        appendValue(text.append(separator), i, isTrue);
        separator = style.isLine() ? " " : ",";
      }
    }
    return text.append(style.isLine() ? " 0" : style == Style.CSV ? "" : "]").toString();
  }

  private void appendValue(StringBuilder text, int position, boolean isTrue) {
    int literal = isTrue ? variables[position] : -variables[position];
    String name = isTrue ? whenTrue[position] : whenFalse[position];
    if (style == Style.CSV) {
      text.append(isTrue ? '1' : '0');
    } else if (name != null) {
      text.append(name);
    } else if (style == Style.JSON_STRINGS) {
      text.append('"').append(literal).append('"');
    } else {
      text.append(literal);
    }
  }

  private String inNames(int literal, VariableNames names) {
    String name = spell(literal, names, style);
    return switch (style) {
      case LINE, READABLE_LINE -> name;
      case CSV -> ImpactCsv.cell(name);
      case JSON_NUMBERS, JSON_STRINGS -> new JsonPrimitive(name).toString();
    };
  }

  /** A literal in names. A name that several variables share gives way to the number. */
  public static String spell(int literal, VariableNames names, Style style) {
    Naming naming = names.naming(Math.abs(literal)).orElse(null);
    if (naming == null || names.find(naming.name()).literals().length > 1) {
      return Integer.toString(literal);
    }
    String name = naming.name();
    boolean bare =
        !style.isLine()
            || (style == Style.LINE ? BARE_NAME : BARE_INDEXED_NAME).matcher(name).matches();
    return (naming.literal() == literal ? "" : "-")
        + (bare ? name : '"' + name.replace("\"", "\"\"") + '"');
  }
}
