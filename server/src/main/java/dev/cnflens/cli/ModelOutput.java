package dev.cnflens.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.cnflens.ide.models.ModelWriter;
import dev.cnflens.ide.models.ModelWriter.Style;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.VariableNames;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;

/** Prints models as they come: as {@code v} lines, as rows of CSV, or within one JSON object. */
final class ModelOutput {
  static final Option JSON = Option.flag("--json", "Print one JSON object.");
  static final Option CSV =
      Option.flag("--csv", "Print a row of names, then a row of 0s and 1s for each model.");
  static final Option NAMES =
      Option.flag("--names", "Print names, as for a logic file, instead of numbers.");
  static final Option TRUE = Option.flag("--true", "Print only the true variables, by name.");

  static final String NO_MODEL = "cnf-lens: There is no model. 'cnf-lens why' gives the reason.";

  private final Console console;
  private final Writer out;
  private final Style style;
  private final boolean json;
  private final boolean onlyTrue;
  private final VariableNames names;
  private final ModelWriter writer;
  private long printed;

  ModelOutput(Query query, Arguments arguments, Console console) throws IOException {
    this.console = console;
    out = console.out();
    json = arguments.has(JSON);
    onlyTrue = arguments.has(TRUE);
    // Nobody can tell from a logic file which number a variable has.
    boolean lacksNumbers = query.snapshot().reading().format() == Format.LOGIC && !json;
    boolean named = arguments.has(NAMES) || onlyTrue || arguments.has(CSV) || lacksNumbers;
    names = named ? query.names() : VariableNames.NONE;
    if (json) {
      style = named ? Style.JSON_STRINGS : Style.JSON_NUMBERS;
    } else if (arguments.has(CSV)) {
      style = Style.CSV;
    } else {
      style = onlyTrue || lacksNumbers ? Style.READABLE_LINE : Style.LINE;
    }
    writer = new ModelWriter(query.shown(), names, style);
    out.write(json ? "{\"models\":[" : style == Style.CSV ? writer.csvHeader() + "\n" : "");
  }

  long printed() {
    return printed;
  }

  void print(BitSet model) throws IOException {
    out.write(json && printed > 0 ? "," : "");
    out.write(onlyTrue ? writer.spellTrue(model) : writer.spell(model));
    out.write(json ? "" : "\n");
    if (printed++ == 0) {
      flush();
    }
  }

  /** DIMACS literals as JSON has them in the models: numbers, or strings with names. */
  JsonArray jsonOf(List<Integer> literals) {
    JsonArray array = new JsonArray();
    for (int literal : literals) {
      if (style == Style.JSON_STRINGS) {
        array.add(ModelWriter.spell(literal, names, style));
      } else {
        array.add(literal);
      }
    }
    return array;
  }

  /**
   * A remark that stays with the {@code v} lines when they are saved. JSON has a field for it
   * instead, and a table leaves it to standard error.
   */
  void comment(String text) throws IOException {
    if (style.isLine()) {
      out.write("c " + text + "\n");
    } else if (style == Style.CSV) {
      console.warn("cnf-lens: " + text);
    }
  }

  void flush() throws IOException {
    out.flush();
  }

  /** Ends a listing, which is complete if it holds every model. */
  void endListing(boolean complete) throws IOException {
    end(complete, new JsonObject());
  }

  /** Ends samples, which are complete only if there is no model to draw. */
  void endSamples(boolean complete, boolean uniform, long seed) throws IOException {
    JsonObject fields = new JsonObject();
    fields.addProperty("uniform", uniform);
    fields.addProperty("seed", Long.toString(seed));
    end(complete, fields);
  }

  /** Ends the output, with further fields for JSON. */
  void end(boolean complete, JsonObject fields) throws IOException {
    if (json) {
      String more = fields.isEmpty() ? "}" : "," + fields.toString().substring(1);
      out.write("],\"complete\":" + complete + more + "\n");
    }
    flush();
  }
}
