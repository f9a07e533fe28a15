package dev.cnflens.benchmark;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.cnflens.formula.Formula;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One run of {@code models --json} as a whole process.
 *
 * @param json empty if it printed no object
 * @param models each as the set of its true variables
 */
record ModelsRun(Result result, JsonObject json, List<BitSet> models) {
  /** Reports any model that the file's formula rejects. */
  static ModelsRun of(Bench bench, Path file, Formula formula, String flags, Duration timeout)
      throws IOException, InterruptedException {
    String command =
        Bench.quoted(bench.launcher()) + " models --json --timeout " + timeout.toMillis() / 1e3;
    Result result =
        new Contestant("CNF Lens", command + " " + flags + " {}", false)
            .run(file, "mc", timeout, output -> Optional.empty());
    JsonObject json = parse(result.output());
    List<BitSet> models = new ArrayList<>();
    for (JsonElement literals :
        json.has("models") ? json.getAsJsonArray("models") : new JsonArray()) {
      BitSet model = new BitSet();
      literals.getAsJsonArray().forEach(l -> model.set(Math.abs(l.getAsInt()), l.getAsInt() > 0));
      models.add(model);
    }
    if (!models.stream().allMatch(model -> satisfies(model, formula))) {
      bench.report().fail("models " + flags + " gave a non-model of " + file.getFileName());
    }
    return new ModelsRun(result, json, models);
  }

  private static JsonObject parse(String output) {
    try {
      return JsonParser.parseString(output) instanceof JsonObject json ? json : new JsonObject();
    } catch (JsonParseException cutOff) {
      return new JsonObject();
    }
  }

  private static boolean satisfies(BitSet model, Formula formula) {
    return IntStream.range(0, formula.clauseCount())
        .allMatch(
            c -> IntStream.of(formula.literals(c)).anyMatch(l -> model.get(Math.abs(l)) == l > 0));
  }
}
