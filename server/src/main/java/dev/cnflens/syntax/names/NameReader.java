package dev.cnflens.syntax.names;

import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.Naming;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a file's names in the one scheme that names most of its variables. {@code c varname} lines
 * count beside any scheme, so that there is always a way to name one more variable.
 */
public final class NameReader {
  /** A file's scheme and its namings. Of several for one variable, the first is shown. */
  record Table(NamingScheme scheme, List<Naming> namings) {}

  private NameReader() {}

  public static List<Naming> read(String text, Comments comments, int variables) {
    return read(CommentLine.all(text, comments), variables).namings();
  }

  static Table read(List<CommentLine> lines, int variables) {
    NamingScheme best = NamingScheme.NUMBER_FIRST;
    List<Candidate> chosen = List.of();
    List<Candidate> explicit = NamingScheme.VARNAME.read(lines, variables);
    long most = 0;
    for (NamingScheme scheme : NamingScheme.values()) {
      List<Candidate> names =
          scheme == NamingScheme.VARNAME ? List.of() : scheme.read(lines, variables);
      long named = Candidate.countVariables(names);
      if (named > most) {
        best = scheme;
        chosen = names;
        most = named;
      }
    }
    List<Naming> namings = new ArrayList<>();
    explicit.forEach(candidate -> namings.addAll(candidate.namings()));
    List<Naming> ofSavileRow = SavileRowNames.read(lines, variables);
    if (ofSavileRow.size() > most) {
      namings.addAll(ofSavileRow);
      return new Table(NamingScheme.VARNAME, namings);
    }
    chosen.forEach(candidate -> namings.addAll(candidate.namings()));
    return new Table(explicit.size() > most ? NamingScheme.VARNAME : best, namings);
  }
}
