package dev.cnflens.ide.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Iterator;

/** The two lists of {@code impact --json}. Counts are decimal strings. */
public final class ImpactJson {
  private ImpactJson() {}

  public static JsonArray clauses(Iterator<Impact.ClauseRow> rows) {
    JsonArray list = new JsonArray();
    rows.forEachRemaining(
        row -> {
          JsonObject json = new JsonObject();
          json.addProperty("line", row.line());
          json.addProperty("alone", row.alone().toString());
          json.addProperty("new", row.first().toString());
          json.addProperty("only", row.only().toString());
          list.add(json);
        });
    return list;
  }

  public static JsonArray variables(Iterator<Impact.VariableRow> rows) {
    JsonArray list = new JsonArray();
    rows.forEachRemaining(
        row -> {
          JsonObject json = new JsonObject();
          json.addProperty("variable", row.variable());
          json.addProperty("name", row.name().orElse(null));
          json.addProperty("models", row.models().toString());
          list.add(json);
        });
    return list;
  }
}
