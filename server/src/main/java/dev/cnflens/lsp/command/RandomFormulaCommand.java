package dev.cnflens.lsp.command;

import dev.cnflens.ide.random.RandomFormula;
import dev.cnflens.lsp.client.RequestFailed;
import dev.cnflens.lsp.settings.JsonValue;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.SizeLimits;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;

/** {@code cnfLens.random}: the text of a random formula. */
final class RandomFormulaCommand {
  private RandomFormulaCommand() {}

  static CompletableFuture<?> execute(CommandCall call) {
    JsonValue shape = call.argument(0);
    int variables = shape.field("variables").integer(1, SizeLimits.VARIABLES);
    int clauses = shape.field("clauses").integer(0, Integer.MAX_VALUE);
    OptionalInt width =
        shape
            .optional("width", v -> OptionalInt.of(v.integer(1, variables)))
            .orElse(OptionalInt.empty());
    Format format =
        shape.optional("format", v -> v.oneOf(Format.ofClauses())).orElse(Format.DIMACS);
    RandomFormula formula =
        RandomFormula.of(variables, clauses, width, OptionalLong.of(Seeds.of(shape)));
    return call.session().compute(() -> text(formula, format));
  }

  private static String text(RandomFormula formula, Format format) {
    try {
      return formula.text(format);
    } catch (IllegalArgumentException tooLarge) {
      throw new RequestFailed(String.valueOf(tooLarge.getMessage()));
    }
  }
}
