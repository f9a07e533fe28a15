package dev.cnflens.syntax.write;

import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.StrayZero;
import java.util.List;

/** Lays a text out in standard form. Every clause, literal and comment stays, and so does n. */
public final class Formatter {
  private Formatter() {}

  /**
   * No edits for broken text or a logic file, nor where a new header would hide a forgotten or a
   * stray 0.
   */
  public static List<Edit> edits(ParseResult reading) {
    boolean tooLarge = !reading.format().fits(reading.formula());
    if (!reading.isSafeToEdit()
        || !reading.format().listsClauses()
        || tooLarge
        || reading.isEmpty()
        || StrayZero.find(reading).isPresent()) {
      return List.of();
    }
    // Formatting on save must not hide that clauses are missing.
    long clauses =
        reading.lacksClauses()
            ? reading.header().orElseThrow().clauses()
            : reading.formula().constraints().count();
    String mark = reading.text().substring(0, Characters.textStart(reading.text()));
    String formatted = Layout.formatted(reading, clauses);
    return Edit.between(reading.text(), mark + formatted);
  }
}
