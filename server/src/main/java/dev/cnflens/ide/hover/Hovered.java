package dev.cnflens.ide.hover;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.navigation.Mention;
import dev.cnflens.ide.navigation.Mentions;
import dev.cnflens.syntax.Header;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What stands under the pointer: the header, a constraint, a variable, or a variable in a
 * constraint.
 */
public record Hovered(
    Snapshot snapshot, Span span, OptionalInt constraint, Optional<Mention> mention) {

  public static Optional<Hovered> at(Snapshot snapshot, int offset) {
    ParseResult reading = snapshot.reading();
    Optional<Mention> mention = new Mentions(reading).at(offset);
    int constraint = reading.spans().constraintAt(offset);
    if (constraint >= 0) {
      Span span = mention.map(Mention::span).orElse(reading.spans().constraint(constraint));
      return Optional.of(new Hovered(snapshot, span, OptionalInt.of(constraint), mention));
    }
    return mention
        .map(Mention::span)
        .or(() -> reading.header().map(Header::span).filter(header -> header.touches(offset)))
        .map(span -> new Hovered(snapshot, span, OptionalInt.empty(), mention));
  }

  /** The counts are on the header, or in a text without one, on the first constraint. */
  public boolean showsCounts() {
    return snapshot.reading().header().isPresent()
        ? constraint.isEmpty() && mention.isEmpty()
        : constraint.equals(OptionalInt.of(0));
  }

  public String text(Figures figures, Markup markup) {
    List<String> parts = new ArrayList<>();
    constraint.ifPresent(c -> parts.add(new ConstraintHover(snapshot, c, figures, markup).text()));
    mention.ifPresent(m -> parts.add(new VariableHover(snapshot, m, figures, markup).text()));
    if (showsCounts()) {
      parts.add(0, new CountsHover(figures.counts(), markup).text());
    } else if (!snapshot.reading().isCountable()) {
      parts.add("No figures while the text has an error.");
    }
    return String.join(markup.rule(), parts);
  }
}
