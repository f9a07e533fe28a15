package dev.cnflens.ide.models.panel;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.ide.hover.Notation;
import dev.cnflens.ide.models.ModelPicture;
import dev.cnflens.ide.models.ModelSubject;
import dev.cnflens.ide.numbers.HumanNumbers;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Lays out the page of chosen models that holds the selected one.
 *
 * @param answer that of the subject's question under its assumptions, if it is known
 */
public record PageLayout(
    ModelSubject subject, ModelChoice choice, ChosenModels chosen, Optional<Rational> answer) {
  private static final int MOST_ASSUMPTIONS_NAMED = 8;

  /** A weight that takes longer to multiply out is not shown. */
  private static final long STEPS_PER_WEIGHT = 2_000_000;

  /**
   * What a reader looks at.
   *
   * @param selected a position among all models. The nearest that there is takes its place.
   * @param pageSize pages start at its multiples
   * @param differing whether to leave out the variables that are the same in all of several models
   * @param search keeps the variables with this text in their names, or with this number
   */
  public record View(long selected, int pageSize, boolean differing, String search, int mostRows) {}

  public ModelsPage page(View view) {
    List<BitSet> all = chosen.models();
    int selected = (int) Math.max(0, Math.min(view.selected() - chosen.first(), all.size() - 1));
    int from = selected / view.pageSize() * view.pageSize();
    int to = Math.min(all.size(), from + view.pageSize());
    List<BitSet> models = all.subList(from, to);
    Notation notation = new Notation(subject.reading());
    int[] shown = subject.shown();
    int[] matching =
        IntStream.of(models.isEmpty() ? new int[0] : shown)
            .filter(variable -> !view.differing() || differs(variable, models))
            .filter(variable -> matches(variable, view.search()))
            .toArray();
    return new ModelsPage(
        chosen.state().name().toLowerCase(Locale.ROOT),
        chosen.title().isEmpty() ? listingTitle() : chosen.title(),
        chosen.remark(),
        assumptions(notation),
        total().map(HumanNumbers::count).orElse(""),
        to < all.size() || chosen.hasMore(),
        IntStream.range(from, to).mapToObj(this::column).toList(),
        chosen.first() + selected,
        all.isEmpty()
            ? null
            : new ModelPicture.Painter(subject.reading(), shown).draw(all.get(selected)),
        shown.length,
        matching.length,
        IntStream.of(matching)
            .limit(view.mostRows())
            .mapToObj(v -> new ModelsPage.Row(v, notation.literal(v), values(v, models)))
            .toList());
  }

  private String listingTitle() {
    String over = subject.question().type().isProjected() ? " of the shown variables." : ".";
    long listed = chosen.first() + chosen.models().size();
    return total()
            .map(count -> HumanNumbers.count(count, "model"))
            .orElse("More than " + HumanNumbers.count(listed, "model"))
        + over;
  }

  private Optional<BigInteger> total() {
    if (choice instanceof ModelChoice.Draw) {
      return Optional.empty();
    } else if (!chosen.hasMore()) {
      return Optional.of(BigInteger.valueOf(chosen.first() + chosen.models().size()));
    }
    return answer.flatMap(subject::modelsIn);
  }

  private String assumptions(Notation notation) {
    int[] literals = subject.assumptions();
    int unnamed = literals.length - MOST_ASSUMPTIONS_NAMED;
    return IntStream.of(literals)
            .limit(MOST_ASSUMPTIONS_NAMED)
            .mapToObj(notation::literal)
            .collect(Collectors.joining(", "))
        + (unnamed > 0 ? " and " + HumanNumbers.count(BigInteger.valueOf(unnamed)) + " more" : "");
  }

  private ModelsPage.Column column(int index) {
    BitSet model = chosen.models().get(index);
    String likelihood =
        subject.question().type().isWeighted()
            ? Budget.unlimited()
                .tryFor(STEPS_PER_WEIGHT, budget -> likelihood(subject.weight(model, budget)))
                .orElse("")
            : "";
    return new ModelsPage.Column(chosen.first() + index, model.cardinality(), likelihood);
  }

  private String likelihood(Rational weight) {
    return answer
        .filter(total -> choice.obeysAssumptions() && subject.hasProbabilities(total))
        .map(total -> HumanNumbers.probability(weight, total))
        .orElseGet(() -> "weight " + HumanNumbers.value(weight));
  }

  private static boolean differs(int variable, List<BitSet> models) {
    return models.size() == 1
        || models.stream().anyMatch(model -> model.get(variable) != models.get(0).get(variable));
  }

  private boolean matches(int variable, String search) {
    return search.isEmpty()
        || search.equals(Integer.toString(variable))
        || subject
            .reading()
            .names()
            .name(variable)
            .orElse("x" + variable)
            .toLowerCase(Locale.ROOT)
            .contains(search.toLowerCase(Locale.ROOT));
  }

  private static String values(int variable, List<BitSet> models) {
    return models.stream().map(m -> m.get(variable) ? "1" : "0").collect(Collectors.joining());
  }
}
