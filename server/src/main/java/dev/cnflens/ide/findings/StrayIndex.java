package dev.cnflens.ide.findings;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.hover.Notation;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.Naming;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * An indexed name that runs over the edge of its table, as {@code q[r + 1, c]} does in the last
 * row. That makes new variables and a wrong count, and no error. The sign is an index that only one
 * rule uses, in a table whose other variables are nearly all in several rules.
 */
final class StrayIndex extends ListRule<StrayIndex.Stray> {
  private static final int SMALLEST_TABLE = 8;
  private static final int SHARED_FOR_EACH_STRAY = 4;

  /** A variable, and one of its indices that no other rule has in that position. */
  record Stray(Naming naming, String index) {}

  StrayIndex(ParseResult reading, Budget budget) {
    super(Code.STRAY_INDEX, reading.format() == Format.LOGIC ? find(reading, budget) : List.of());
  }

  /** The first stray variable of each place in the text. */
  private static List<Stray> find(ParseResult reading, Budget budget) {
    BitSet shared = inSeveralRules(reading.formula(), budget);
    Map<String, List<Naming>> tables = new HashMap<>();
    for (int variable : reading.names().named()) {
      Naming naming = reading.names().naming(variable).orElseThrow();
      int bracket = naming.name().indexOf('[');
      if (bracket > 0) {
        tables
            .computeIfAbsent(naming.name().substring(0, bracket), s -> new ArrayList<>())
            .add(naming);
      }
    }
    Map<Span, Stray> byPlace = new TreeMap<>(Comparator.comparingInt(Span::start));
    tables.values().stream()
        .flatMap(table -> strays(table, shared, budget).stream())
        // A name that a "var" line declares is meant.
        .filter(stray -> reading.spans().constraintAt(stray.naming().nameSpan().start()) >= 0)
        .forEach(stray -> byPlace.putIfAbsent(stray.naming().nameSpan(), stray));
    return List.copyOf(byPlace.values());
  }

  private static BitSet inSeveralRules(Formula formula, Budget budget) {
    BitSet shared = new BitSet();
    int[] lastRules = new int[formula.variables() + 1];
    for (int rule = 1; rule <= formula.constraints().count(); rule++) {
      int[] variables = formula.literalsOfConstraint(rule - 1).map(Math::abs).toArray();
      budget.spend(variables.length);
      for (int variable : variables) {
        if (lastRules[variable] != 0 && lastRules[variable] != rule) {
          shared.set(variable);
        }
        lastRules[variable] = rule;
      }
    }
    return shared;
  }

  private static List<Stray> strays(List<Naming> table, BitSet shared, Budget budget) {
    List<Naming> lonely = table.stream().filter(naming -> !shared.get(naming.variable())).toList();
    int others = table.size() - lonely.size();
    if (lonely.isEmpty()
        || others < Math.max(SMALLEST_TABLE, SHARED_FOR_EACH_STRAY * lonely.size())) {
      return List.of();
    }
    Map<Integer, Set<String>> usual = new HashMap<>();
    for (Naming naming : table) {
      budget.spend(naming.name().length());
      List<String> indices = shared.get(naming.variable()) ? indices(naming) : List.of();
      for (int position = 0; position < indices.size(); position++) {
        usual.computeIfAbsent(position, p -> new HashSet<>()).add(indices.get(position));
      }
    }
    List<Stray> strays = new ArrayList<>();
    for (Naming naming : lonely) {
      List<String> indices = indices(naming);
      for (int position = 0; position < indices.size(); position++) {
        if (!usual.getOrDefault(position, Set.of()).contains(indices.get(position))) {
          strays.add(new Stray(naming, indices.get(position)));
        }
      }
    }
    return strays;
  }

  private static List<String> indices(Naming naming) {
    String name = naming.name();
    return List.of(name.substring(name.indexOf('[') + 1, name.length() - 1).split(",", -1));
  }

  @Override
  Span span(Stray stray) {
    return stray.naming().nameSpan();
  }

  @Override
  String message(Stray stray) {
    return Notation.oneShortLine(stray.naming().name())
        + " is in no other rule, so the index "
        + Notation.oneShortLine(stray.index())
        + " may be out of range. A \"var\" line says which variables are meant.";
  }

  @Override
  List<Fix> fixesFor(Stray stray) {
    return List.of();
  }
}
