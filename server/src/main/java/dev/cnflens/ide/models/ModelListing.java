package dev.cnflens.ide.models;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.numbers.HumanNumbers;
import dev.cnflens.query.ModelLister;
import dev.cnflens.query.Witness;
import dev.cnflens.syntax.VariableNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Models as text, for an editor without the Models panel. Each model's true names and grids come
 * first, to read. Then follow a table with a row for each shown variable, to compare, and a
 * solver's {@code v} lines, to paste. A listing is empty if there is no model to list.
 */
public final class ModelListing {
  /** The values in one listing, so that an editor can still open it. */
  private static final int MOST_VALUES = 500_000;

  private final ModelSubject subject;
  private final int[] shown;

  public ModelListing(ModelSubject subject) {
    this.subject = subject;
    shown = subject.shown();
  }

  public Optional<String> one(Budget budget) {
    return Witness.find(subject.formula(), budget).map(model -> list("A model.", List.of(model)));
  }

  /** The first models, each once. It needs no count. */
  public Optional<String> first(int limit, Budget budget) {
    ModelLister enumerator = new ModelLister(subject.formula(), subject.question(), budget);
    int most = Math.min(limit, Math.max(1, MOST_VALUES / Math.max(1, shown.length)));
    List<BitSet> models = new ArrayList<>();
    Optional<BitSet> next = enumerator.next(budget);
    for (; next.isPresent() && models.size() < most; next = enumerator.next(budget)) {
      models.add(next.get());
    }
    String listed = HumanNumbers.count(models.size(), "model");
    String title;
    if (next.isPresent()) {
      title = "The first " + listed + "; there are more.";
    } else {
      title = models.size() == 1 ? "The only model." : "All " + listed + ".";
    }
    return models.isEmpty() ? Optional.empty() : Optional.of(list(title, models));
  }

  /** So many of the samples, which were started with this seed. */
  public String samples(Samples samples, int count, long seed, Budget budget) {
    int lastListed = IntStream.of(shown).limit(MOST_VALUES / count).max().orElse(0);
    List<BitSet> models = new ArrayList<>();
    while (models.size() < count) {
      models.add(samples.next(budget).get(0, lastListed + 1));
    }
    String what =
        samples
            .method(subject)
            .map(method -> HumanNumbers.count(count, "sample") + ", each drawn " + method)
            .orElse(HumanNumbers.count(count, "varied model"));
    String caveat = samples.caveat(subject).map(sentences -> " " + sentences).orElse("");
    return list(what + " (seed " + seed + ")." + caveat, models);
  }

  private String list(String title, List<BitSet> models) {
    int[] listed = Arrays.copyOf(shown, Math.min(shown.length, MOST_VALUES / models.size()));
    StringBuilder text = new StringBuilder("c ").append(title).append('\n');
    int[] assumptions = subject.assumptions();
    if (assumptions.length > 0) {
      text.append("c Under " + HumanNumbers.count(assumptions.length, "assumption") + ":");
      IntStream.of(assumptions).forEach(literal -> text.append(' ').append(literal));
      text.append('\n');
    }
    if (listed.length < shown.length) {
      text.append(
          "c Only the first " + listed.length + " of " + shown.length + " variables are listed.\n");
    }
    appendPictures(text, models, listed);
    String row = subject.question().type().isProjected() ? "shown variable" : "variable";
    text.append("c A row for each " + row + ", a column for each model; 1 is true.\n");
    VariableNames names = subject.reading().names();
    int width = Integer.toString(IntStream.of(listed).max().orElse(0)).length();
    for (int variable : listed) {
      appendRow(text, variable, width, models);
      names.name(variable).ifPresent(name -> text.append("  ").append(name));
      text.append('\n');
    }
    if (listed.length == shown.length) {
      ModelWriter writer = ModelWriter.lines(listed, VariableNames.NONE);
      models.forEach(model -> text.append(writer.spell(model)).append('\n'));
    }
    return text.toString();
  }

  private void appendPictures(StringBuilder text, List<BitSet> models, int[] listed) {
    ModelPicture.Painter painter = new ModelPicture.Painter(subject.reading(), listed);
    for (int i = 0; i < models.size(); i++) {
      ModelPicture picture = painter.draw(models.get(i));
      text.append(models.size() == 1 ? "c True:" : "c True in model " + (i + 1) + ":");
      picture.namesLine().ifPresent(names -> text.append(' ').append(names));
      text.append('\n');
      picture.gridLines().forEach(line -> text.append("c   ").append(line).append('\n'));
    }
    text.append("c\n");
  }

  private static void appendRow(StringBuilder text, int variable, int width, List<BitSet> models) {
    String number = Integer.toString(variable);
    text.append("c ").append(" ".repeat(width - number.length())).append(number).append(':');
    models.forEach(model -> text.append(model.get(variable) ? " 1" : " 0"));
  }
}
