package dev.cnflens.lsp.client;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.cnflens.ide.models.WhyReport;
import dev.cnflens.ide.numbers.MachineNumbers;
import dev.cnflens.ide.variables.Scenario;
import dev.cnflens.ide.variables.VariableGroup;
import dev.cnflens.ide.variables.VariableRow;
import dev.cnflens.ide.variables.VariableTable;
import dev.cnflens.ide.variables.VariablesSummary;
import dev.cnflens.lsp.settings.JsonValue;
import dev.cnflens.syntax.ParseResult;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/** The answers of {@code cnfLens.variables} and {@code cnfLens.why}, as the protocol has them. */
public final class VariablesJson {
  /** LSP4J would leave out the fields that are null. */
  private static final Gson WITH_NULLS = new GsonBuilder().serializeNulls().create();

  private VariablesJson() {}

  /** A command's result, written with its nulls. */
  @JsonAdapter(AnswerWriter.class)
  public record Answer(Record content) {}

  record PageJson(
      int version,
      long scenario,
      VariablesSummary summary,
      @Nullable String count,
      List<GroupJson> groups,
      int total,
      int offset,
      List<RowJson> variables) {}

  record GroupJson(String id, int count) {}

  record RowJson(
      int variable,
      String state,
      String group,
      @Nullable Boolean assumed,
      @Nullable Integer same,
      @Nullable Double share,
      String label,
      int shared,
      String description,
      String tooltip,
      @Nullable Integer why,
      @Nullable Location location) {}

  record WhyJson(int version, boolean forced, String title, int total, List<ReasonJson> reasons) {}

  record ReasonJson(
      String kind,
      @Nullable Integer literal,
      String text,
      String description,
      @Nullable Location location) {}

  public static Answer page(
      Converter converter,
      long serial,
      Scenario scenario,
      VariableTable.Query query,
      VariableTable.Page page) {
    List<GroupJson> groups =
        page.sizes().entrySet().stream()
            .filter(size -> size.getKey() != VariableGroup.ALL)
            .map(size -> new GroupJson(JsonValue.nameOf(size.getKey()), size.getValue()))
            .toList();
    return new Answer(
        new PageJson(
            converter.version(),
            serial,
            VariablesSummary.of(scenario),
            scenario.total().map(MachineNumbers::value).orElse(null),
            groups,
            page.sizes().getOrDefault(query.group(), 0),
            query.offset(),
            page.rows().stream().map(row -> row(converter, row)).toList()));
  }

  /** With the first {@code limit} reasons. */
  public static Answer why(Converter converter, WhyReport why, int limit) {
    ParseResult reading = converter.snapshot().reading();
    List<ReasonJson> reasons = new ArrayList<>();
    for (WhyReport.UsedAssumption used : why.assumptions().stream().limit(limit).toList()) {
      Location name =
          reading.names().nameSpan(Math.abs(used.literal())).map(converter::location).orElse(null);
      reasons.add(new ReasonJson("assumption", used.literal(), used.text(), "assumed", name));
    }
    for (WhyReport.UsedClause used :
        why.clauses().stream().limit(limit - (long) reasons.size()).toList()) {
      Location clause = converter.location(reading.spans().constraint(used.index()));
      for (String part : used.parts()) {
        reasons.add(new ReasonJson("clause", null, part, "line " + (used.line() + 1), clause));
      }
    }
    int total = why.assumptions().size() + why.clauses().size();
    return new Answer(
        new WhyJson(converter.version(), why.isForced(), why.title(), total, reasons));
  }

  private static RowJson row(Converter converter, VariableRow row) {
    return new RowJson(
        row.variable(),
        row.state().id(),
        JsonValue.nameOf(row.group()),
        row.assumed().orElse(null),
        orNull(row.same()),
        row.share().isPresent() ? row.share().getAsDouble() : null,
        row.label(),
        row.shared(),
        row.description(),
        row.tooltip(),
        orNull(row.forced()),
        row.place().map(converter::location).orElse(null));
  }

  private static @Nullable Integer orNull(OptionalInt number) {
    return number.isPresent() ? number.getAsInt() : null;
  }

  static final class AnswerWriter extends TypeAdapter<Answer> {
    @Override
    public void write(JsonWriter out, Answer answer) {
      WITH_NULLS.toJson(answer.content(), answer.content().getClass(), out);
    }

    @Override
    public Answer read(JsonReader in) {
      throw new UnsupportedOperationException("A server only writes answers.");
    }
  }
}
