package dev.cnflens.ide.diff;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.diff.Difference;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * The object that {@code diff --json} prints. Its lists of literals are written piece by piece,
 * since each may hold millions.
 */
public final class ChangesJson {
  private static final int CHUNK = 1 << 13;

  private final Changes changes;

  /** The object without its lists of literals and its closing brace. */
  private final String start;

  /** Writes out the counts, which takes seconds if they have millions of digits. */
  public ChangesJson(Changes changes) {
    this.changes = changes;
    String object = withoutLiterals(changes).toString();
    start = object.substring(0, object.length() - 1);
  }

  public static String of(Changes changes) {
    StringBuilder text = new StringBuilder();
    try {
      new ChangesJson(changes).writeTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  public void writeTo(Appendable out) throws IOException {
    VariableMatching matching = changes.matching();
    out.append(start);
    for (Changes.Group group : changes.groups()) {
      out.append(",\"" + group.word() + "Example\":");
      BitSet model = group.models().example().orElse(null);
      if (model == null) {
        out.append("null");
      } else {
        writeLiterals(matching.compared(), v -> model.get(v) ? v : -v, out);
      }
    }
    writeLiterals(matching.onlyOld(), matching::namedLiteral, out.append(",\"onlyInOld\":"));
    writeLiterals(matching.onlyNew(), matching::namedLiteral, out.append(",\"onlyInNew\":"));
    writeFixed(changes.newlyFixed().map(NewlyFixed::never), out.append(",\"nowNever\":"));
    writeFixed(changes.newlyFixed().map(NewlyFixed::always), out.append(",\"nowAlways\":"));
    out.append('}');
  }

  private void writeFixed(Optional<List<Integer>> literals, Appendable out) throws IOException {
    if (literals.isEmpty()) {
      out.append("null");
    } else {
      writeLiterals(literals.get().stream().mapToInt(l -> l).toArray(), l -> l, out);
    }
  }

  private void writeLiterals(int[] variables, IntUnaryOperator literal, Appendable out)
      throws IOException {
    VariableMatching matching = changes.matching();
    StringBuilder chunk = new StringBuilder("[");
    for (int i = 0; i < variables.length; i++) {
      String spelled = matching.spell(literal.applyAsInt(variables[i]));
      chunk.append(i == 0 ? "" : ",");
      if (matching.isByName()) {
        chunk.append(new JsonPrimitive(spelled));
      } else {
        chunk.append('"').append(spelled).append('"');
      }
      if (chunk.length() > CHUNK) {
        out.append(chunk);
        chunk.setLength(0);
      }
    }
    out.append(chunk.append(']'));
  }

  private static JsonObject withoutLiterals(Changes changes) {
    JsonObject json = new JsonObject();
    json.addProperty("relation", changes.difference().relation().word());
    for (Changes.Group group : changes.groups()) {
      json.addProperty(group.word(), group.models().count().map(BigInteger::toString).orElse(null));
    }
    changes
        .shortfall()
        .ifPresent(reason -> json.addProperty("reason", reason.name().toLowerCase(Locale.ROOT)));
    for (Changes.Group group : changes.groups()) {
      if (!group.rounds().isEmpty()) {
        JsonArray lines = new JsonArray();
        group
            .constraints()
            .forEach(c -> lines.add(group.rejecter().snapshot().lineOfConstraint(c) + 1));
        json.add(group.word() + "Lines", lines);
      }
    }
    json.addProperty("matchedBy", changes.matching().isByName() ? "name" : "number");
    json.addProperty("projected", changes.matching().isProjected());
    JsonArray renamed = new JsonArray();
    for (VariableMatching.Renaming renaming : changes.matching().renamings()) {
      JsonObject names = new JsonObject();
      names.addProperty("old", renaming.before());
      names.addProperty("new", renaming.after());
      renamed.add(names);
    }
    json.add("renamed", renamed);
    json.addProperty("weightsDiffer", WeightComparison.differ(changes.matching()));
    return json;
  }

  /** The object if the budget ends before there is a comparison. */
  public static JsonObject unread(BudgetExceeded.Reason reason) {
    JsonObject json = new JsonObject();
    json.addProperty("relation", Difference.Relation.UNKNOWN.word());
    for (String group : List.of("kept", "lost", "gained")) {
      json.add(group, JsonNull.INSTANCE);
      json.add(group + "Example", JsonNull.INSTANCE);
    }
    json.add("nowNever", JsonNull.INSTANCE);
    json.add("nowAlways", JsonNull.INSTANCE);
    json.addProperty("reason", reason.name().toLowerCase(Locale.ROOT));
    return json;
  }
}
