package dev.cnflens.ide.hover;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.navigation.Mention;
import dev.cnflens.ide.navigation.Mentions;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What stands under the pointer: a clause, a variable, or a variable in a clause. */
public record Hovered(Snapshot snapshot, Span span, OptionalInt clause, Optional<Mention> mention) {

  public static Optional<Hovered> at(Snapshot snapshot, int offset) {
    Optional<Mention> mention = new Mentions(snapshot.reading()).at(offset);
    int clause = snapshot.reading().spans().clauseAt(offset);
    if (clause < 0) {
      return mention.map(m -> new Hovered(snapshot, m.span(), OptionalInt.empty(), mention));
    }
    Span span = mention.map(Mention::span).orElse(snapshot.reading().spans().clause(clause));
    return Optional.of(new Hovered(snapshot, span, OptionalInt.of(clause), mention));
  }

  public String text(Figures figures, Markup markup) {
    List<String> parts = new ArrayList<>();
    clause.ifPresent(c -> parts.add(new ClauseHover(snapshot, c, figures, markup).text()));
    mention.ifPresent(m -> parts.add(new VariableHover(snapshot, m, figures, markup).text()));
    if (!snapshot.reading().isCountable()) {
      parts.add("No figures while the text has an error.");
    }
    return String.join(markup.rule(), parts);
  }
}
