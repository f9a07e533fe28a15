package dev.cnflens.ide.explain;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.cnflens.formula.Clause;
import dev.cnflens.ide.explain.overview.Overview;
import dev.cnflens.ide.explain.steps.CountStory;
import dev.cnflens.ide.explain.steps.DegreeSection;
import dev.cnflens.ide.explain.steps.Derivation;
import dev.cnflens.ide.explain.steps.Explanation;
import dev.cnflens.ide.explain.steps.GraphPart;
import dev.cnflens.ide.explain.steps.GraphSection;
import dev.cnflens.ide.explain.steps.KarnaughMap;
import dev.cnflens.ide.explain.steps.ReportNotation;
import dev.cnflens.ide.explain.steps.Section;
import dev.cnflens.ide.explain.steps.TableSection;
import dev.cnflens.ide.numbers.MachineNumbers;
import dev.cnflens.methods.degree.Degree;
import dev.cnflens.methods.table.Comparison;
import dev.cnflens.methods.table.TableStep;
import dev.cnflens.methods.tree.Charge;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The report for scripts. Lines and clauses count from 1, and counts are decimal strings. */
final class JsonReport {
  private final ReportNotation notation;

  private JsonReport(ReportNotation notation) {
    this.notation = notation;
  }

  static String render(Explanation explanation) {
    JsonReport report = new JsonReport(explanation.notation());
    JsonObject json = new JsonObject();
    json.addProperty("variables", explanation.notation().formula().ownVariables());
    json.addProperty("clauses", explanation.notation().formula().clauseCount());
    explanation.models().ifPresent(models -> json.addProperty("sat", models.toString()));
    if (!explanation.story().isEmpty()) {
      json.add("story", array(explanation.story(), JsonReport::paragraph));
    }
    explanation.overview().ifPresent(overview -> json.add("overview", overview(overview)));
    explanation.table().ifPresent(table -> report.addTable(json, table));
    explanation.karnaugh().ifPresent(map -> json.add("karnaugh", report.karnaugh(map)));
    explanation.degree().ifPresent(degree -> json.add("recursion", report.degree(degree)));
    explanation.graph().ifPresent(graph -> json.add("graph", report.graph(graph)));
    return json + "\n";
  }

  private static JsonObject paragraph(CountStory.Paragraph paragraph) {
    JsonObject json = new JsonObject();
    json.addProperty("heading", paragraph.heading());
    json.addProperty("text", paragraph.text());
    return json;
  }

  private static JsonObject overview(Overview overview) {
    JsonObject json = new JsonObject();
    json.addProperty("complete", overview.split().isComplete());
    json.addProperty("always", overview.split().alwaysTrue());
    json.addProperty("never", overview.split().neverTrue());
    json.addProperty("free", overview.split().free());
    json.add("factors", array(overview.factors(), JsonReport::factor));
    json.add("constraining", array(overview.choices(), JsonReport::choice));
    return json;
  }

  private static JsonObject factor(Overview.Factor factor) {
    JsonObject json = new JsonObject();
    json.addProperty("components", factor.components().size());
    json.addProperty("variables", factor.variables());
    json.addProperty("clauses", factor.clauses());
    factor.models().ifPresent(models -> json.addProperty("sat", models.toString()));
    return json;
  }

  private static JsonObject choice(Overview.Choice choice) {
    JsonObject json = new JsonObject();
    json.addProperty("literal", choice.literal());
    json.addProperty("clauses", choice.clauses());
    choice.models().ifPresent(models -> json.addProperty("sat", models.toString()));
    return json;
  }

  private JsonObject summarise(JsonObject json, Section section) {
    json.addProperty("complete", section.isComplete());
    json.addProperty("conclusion", section.conclusion(notation));
    return json;
  }

  private void addTable(JsonObject json, TableSection table) {
    summarise(json, table);
    json.addProperty("polarity", notation.polarity().word());
    json.add("steps", array(table.steps(), this::step));
    table.rows().ifPresent(rows -> json.add("table", array(rows, row -> pattern(row.clause()))));
  }

  private JsonObject step(TableStep step) {
    JsonObject json = place(step.clause());
    json.add("patterns", array(step.added(), this::pattern));
    json.addProperty("excluded", step.excluded().toString());
    json.addProperty("sat", step.modelsLeft().toString());
    step.subsumedBy().ifPresent(subsumer -> json.add("subsumedBy", place(subsumer)));
    json.addProperty("ind", step.tally().ind());
    json.addProperty("sub", step.tally().sub());
    json.addProperty("gen", step.tally().gen());
    if (!notation.abridgesPatterns()) {
      json.add("comparisons", array(step.comparisons(), this::comparison));
    }
    return json;
  }

  private JsonObject comparison(Comparison comparison) {
    JsonObject json = new JsonObject();
    String operation = comparison.operation().name().toLowerCase(Locale.ROOT);
    json.addProperty("operation", operation.replace('_', '-'));
    json.add("piece", pattern(comparison.piece()));
    json.add("row", pattern(comparison.row()));
    json.add("pieces", array(comparison.pieces(), this::pattern));
    return json;
  }

  private JsonElement pattern(Clause clause) {
    return new JsonPrimitive(notation.fullPattern(clause));
  }

  private JsonArray karnaugh(KarnaughMap map) {
    return array(map.rows(), row -> array(row, this::cell));
  }

  private JsonObject cell(KarnaughMap.Cell cell) {
    JsonObject json = new JsonObject();
    json.addProperty("assignment", cell.assignment());
    json.add("excludedBy", clauseNumbers(cell.excludedBy()));
    return json;
  }

  private JsonObject degree(DegreeSection degree) {
    JsonObject json = summarise(new JsonObject(), degree);
    degree.derivation(notation).ifPresent(root -> json.add("root", derivation(root)));
    return json;
  }

  private JsonObject derivation(Derivation step) {
    JsonObject json =
        step.clause().isPresent() ? place(step.clause().getAsInt()) : new JsonObject();
    Degree degree = step.degree();
    json.addProperty("subject", step.subject());
    json.addProperty("degree", MachineNumbers.degree(degree.numerator(), degree.exponent()));
    json.addProperty("fraction", MachineNumbers.fraction(degree.numerator(), degree.exponent()));
    json.addProperty("remark", step.remark());
    json.add("parts", array(step.parts(), this::derivation));
    return json;
  }

  private JsonObject graph(GraphSection graph) {
    JsonObject json = summarise(new JsonObject(), graph);
    graph
        .obstacle()
        .ifPresent(
            obstacle -> {
              JsonObject cause = place(obstacle.clause());
              cause.addProperty("cause", obstacle.phrase());
              json.add("obstacle", cause);
            });
    json.add("components", array(graph.components(), JsonReport::component));
    json.add("charges", array(graph.charges(), JsonReport::charge));
    return json;
  }

  private static JsonObject component(GraphPart component) {
    JsonObject json = new JsonObject();
    json.add("variables", array(component.variables(), JsonPrimitive::new));
    json.add("clauses", clauseNumbers(component.clauses()));
    return json;
  }

  private static JsonObject charge(Charge charge) {
    JsonObject json = new JsonObject();
    json.addProperty("variable", charge.variable());
    charge.parent().ifPresent(parent -> json.addProperty("parent", parent));
    json.addProperty("size", charge.size());
    json.addProperty("alpha", charge.alpha().toString());
    json.addProperty("beta", charge.beta().toString());
    return json;
  }

  private JsonObject place(int clause) {
    JsonObject json = new JsonObject();
    json.addProperty("line", notation.line(clause));
    json.addProperty("clause", clause + 1);
    return json;
  }

  private static JsonArray clauseNumbers(List<Integer> clauses) {
    return array(clauses, clause -> new JsonPrimitive(clause + 1));
  }

  private static <T> JsonArray array(List<T> items, Function<T, JsonElement> form) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(form.apply(item)));
    return array;
  }
}
