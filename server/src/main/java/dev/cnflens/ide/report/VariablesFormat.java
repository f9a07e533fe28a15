package dev.cnflens.ide.report;

import com.google.gson.JsonPrimitive;
import dev.cnflens.ide.report.VariableRows.Part;
import dev.cnflens.ide.report.VariableRows.Row;
import dev.cnflens.query.VariableFacts;
import java.util.Optional;

/** What {@code variables} prints, piece by piece, since the whole may not fit in memory. */
public enum VariablesFormat {
  CSV {
    @Override
    public String start(VariableFacts facts, Optional<String> total) {
      return "variable,name,state,same,models,share\n";
    }

    @Override
    public String row(Row row, boolean isFirst) {
      return String.join(
              ",",
              Integer.toString(row.variable()),
              row.name().map(ImpactCsv::cell).orElse(""),
              row.state().id(),
              row.same() == 0 ? "" : Integer.toString(row.same()),
              row.part().map(Part::models).orElse(""),
              row.part().flatMap(Part::share).orElse(""))
          + "\n";
    }

    @Override
    public String end() {
      return "";
    }
  },

  JSON {
    @Override
    public String start(VariableFacts facts, Optional<String> total) {
      boolean isKnown = facts.isSatisfiable() || facts.isUnsatisfiable();
      return "{\"satisfiable\":"
          + (isKnown ? Boolean.toString(facts.isSatisfiable()) : "null")
          + ",\"total\":"
          + string(total)
          + ",\"variables\":[";
    }

    @Override
    public String row(Row row, boolean isFirst) {
      // A JsonObject for each of a million rows would overrun the time limit.
      return (isFirst ? "{" : ",{")
          + "\"variable\":"
          + row.variable()
          + ",\"name\":"
          + string(row.name())
          + ",\"state\":\""
          + row.state().id()
          + "\",\"same\":"
          + (row.same() == 0 ? "null" : Integer.toString(row.same()))
          + ",\"models\":"
          + string(row.part().map(Part::models))
          + row.part()
              .flatMap(Part::fraction)
              .map(exact -> ",\"fraction\":\"" + exact + '"')
              .orElse("")
          + ",\"share\":"
          + string(row.part().flatMap(Part::share))
          + "}";
    }

    @Override
    public String end() {
      return "]}\n";
    }
  };

  public abstract String start(VariableFacts facts, Optional<String> total);

  public abstract String row(Row row, boolean isFirst);

  public abstract String end();

  private static String string(Optional<String> text) {
    return text.map(value -> new JsonPrimitive(value).toString()).orElse("null");
  }
}
