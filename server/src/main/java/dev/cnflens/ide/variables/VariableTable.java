package dev.cnflens.ide.variables;

import dev.cnflens.ide.hover.Notation;
import dev.cnflens.ide.index.ClauseIndex;
import dev.cnflens.ide.navigation.Mention;
import dev.cnflens.ide.navigation.Mentions;
import dev.cnflens.query.VariableFacts;
import dev.cnflens.query.VariableState;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.VariableNames;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scenario's variables as a list to search and page through. Only a page's rows are worded. */
public final class VariableTable {
  private static final int LONGEST_PARTNER = 12;
  private static final MathContext TOOLTIP_DIGITS = new MathContext(3);

  /** A share is a double, which may have rounded to 0 or 1 beyond this. */
  private static final double EXTREME_SHARE = 1e-3;

  /**
   * The rows that are wanted.
   *
   * @param search part of a name in any case, or a variable's number; empty for all
   * @param only if present, the rows are those of these variables, in whatever group they are
   */
  public record Query(
      VariableGroup group, String search, int offset, int limit, Optional<List<Integer>> only) {}

  /**
   * The answer to a query.
   *
   * @param sizes the matches of the search in each group
   */
  public record Page(Map<VariableGroup, Integer> sizes, List<VariableRow> rows) {}

  private final Scenario scenario;
  private final ParseResult reading;
  private final Notation notation;
  private final BitSet assumedTrue = new BitSet();
  private final BitSet assumedFalse = new BitSet();

  public VariableTable(Scenario scenario) {
    this.scenario = scenario;
    reading = scenario.snapshot().reading();
    notation = new Notation(reading);
    for (int literal : scenario.assumptions().literals()) {
      (literal > 0 ? assumedTrue : assumedFalse).set(Math.abs(literal));
    }
  }

  public Page page(Query query) {
    String typed = query.search().strip().toLowerCase(Locale.ROOT);
    String search = reading.format() == Format.LOGIC ? VariableNames.asShown(typed) : typed;
    Map<VariableGroup, Integer> sizes = new EnumMap<>(VariableGroup.class);
    Stream.of(VariableGroup.values()).forEach(group -> sizes.put(group, 0));
    List<Integer> listed = new ArrayList<>();
    int position = 0;
    for (int variable = 1; variable <= reading.formula().ownVariables(); variable++) {
      if (search.isEmpty() || matches(variable, search)) {
        VariableGroup group = group(variable);
        sizes.merge(group, 1, Integer::sum);
        sizes.merge(VariableGroup.ALL, 1, Integer::sum);
        boolean wanted = query.group() == VariableGroup.ALL || query.group() == group;
        if (wanted && position++ >= query.offset() && listed.size() < query.limit()) {
          listed.add(variable);
        }
      }
    }
    return new Page(sizes, rows(query.only().orElse(listed)));
  }

  private List<VariableRow> rows(List<Integer> wanted) {
    List<Integer> variables =
        wanted.stream().filter(variable -> variable <= reading.formula().ownVariables()).toList();
    Map<String, Integer> shared =
        SharedPrefix.among(
            variables.stream().flatMap(variable -> notation.name(variable).stream()).toList());
    return variables.stream().map(variable -> row(variable, shared)).toList();
  }

  private boolean matches(int variable, String search) {
    return (Characters.isDigit(search.charAt(0)) && Integer.toString(variable).equals(search))
        || reading
            .names()
            .name(variable)
            .filter(name -> name.toLowerCase(Locale.ROOT).contains(search))
            .isPresent();
  }

  private Optional<Boolean> assumed(int variable) {
    return assumedTrue.get(variable) || assumedFalse.get(variable)
        ? Optional.of(assumedTrue.get(variable))
        : Optional.empty();
  }

  /** Without a model every variable is never true, which would only bury the assumptions. */
  private VariableState state(int variable) {
    VariableFacts facts = scenario.facts();
    return facts.isSatisfiable() ? facts.state(variable) : VariableState.UNKNOWN;
  }

  private VariableGroup group(int variable) {
    if (assumed(variable).isPresent()) {
      return VariableGroup.ASSUMED;
    }
    return switch (state(variable)) {
      case ALWAYS -> VariableGroup.ALWAYS;
      case NEVER -> VariableGroup.NEVER;
      case OPEN -> scenario.facts().same(variable) == 0 ? VariableGroup.OPEN : VariableGroup.TIED;
      case UNKNOWN -> VariableGroup.UNKNOWN;
    };
  }

  private VariableRow row(int variable, Map<String, Integer> shared) {
    String label = notation.name(variable).orElse(Integer.toString(variable));
    VariableState state = state(variable);
    int same = scenario.facts().same(variable);
    OptionalDouble share =
        scenario.shares().map(all -> all.of(variable)).orElse(OptionalDouble.empty());
    return new VariableRow(
        variable,
        state,
        group(variable),
        assumed(variable),
        same == 0 ? OptionalInt.empty() : OptionalInt.of(same),
        share,
        label,
        shared.getOrDefault(label, 0),
        description(variable, share),
        tooltip(variable, share),
        state.isForced()
            ? OptionalInt.of(state == VariableState.ALWAYS ? variable : -variable)
            : OptionalInt.empty(),
        reading.names().nameSpan(variable).or(() -> firstUse(variable)));
  }

  private String description(int variable, OptionalDouble share) {
    Optional<String> forced = forced(variable);
    if (forced.isPresent()) {
      return forced.get();
    }
    StringJoiner words = new StringJoiner(", ");
    share.ifPresent(known -> words.add(wholePercent(variable, known)));
    if (!scenario.question().isShown(variable)) {
      words.add("not shown");
    }
    if (group(variable) == VariableGroup.TIED) {
      words.add("= " + partner(variable));
    }
    return words.setEmptyValue(state(variable) == VariableState.OPEN ? "open" : "").toString();
  }

  /** A long name is cut to the part that differs, or else gives way to the variable's number. */
  private String partner(int variable) {
    int same = scenario.facts().same(variable);
    String whole = notation.literal(same);
    if (whole.length() <= LONGEST_PARTNER) {
      return whole;
    }
    String name = notation.name(Math.abs(same)).orElse(whole);
    String rest =
        "…" + name.substring(SharedPrefix.length(name, notation.name(variable).orElse("")));
    return (same < 0 ? "¬" : "") + (rest.length() <= LONGEST_PARTNER ? rest : "#" + Math.abs(same));
  }

  private boolean isCertain(int variable) {
    return scenario.shares().filter(all -> all.isCertain(variable)).isPresent();
  }

  private Optional<String> forced(int variable) {
    return switch (group(variable)) {
      case ASSUMED ->
          Optional.of(
              assumedTrue.get(variable) && assumedFalse.get(variable)
                  ? "assumed true and false"
                  : "assumed " + assumedTrue.get(variable));
      case ALWAYS -> Optional.of("always true");
      case NEVER -> Optional.of("never true");
      default -> Optional.empty();
    };
  }

  private String tooltip(int variable, OptionalDouble share) {
    StringJoiner lines = new StringJoiner("\n");
    lines.add("Variable " + variable + notation.name(variable).map(n -> ": " + n).orElse(""));
    Optional<String> forced = forced(variable);
    if (forced.isPresent()) {
      lines.add("It is " + forced.get() + ".");
    } else if (share.isPresent() && isCertain(variable)) {
      lines.add(
          (share.getAsDouble() == 0 ? "True" : "False") + " in no model that weighs more than 0.");
    } else if (share.isPresent()) {
      String whole = scenario.countsModels() ? "the models" : "the models, by weight";
      lines.add("True in " + precisePercent(share.getAsDouble()) + " of " + whole + ".");
    } else if (state(variable) == VariableState.OPEN) {
      lines.add("True in some models and false in others.");
    }
    if (group(variable) == VariableGroup.TIED) {
      lines.add("Always equal to " + notation.literal(scenario.facts().same(variable)) + ".");
    }
    if (!scenario.question().isShown(variable)) {
      lines.add("It has no share, since it is not among the shown variables.");
    }
    return lines.toString();
  }

  /** 0% and 100% are never the result of rounding. */
  private String wholePercent(int variable, double share) {
    if (isCertain(variable)) {
      return share == 0 ? "0%" : "100%";
    }
    if (share < 0.01) {
      return "< 1%";
    }
    return share > 0.99 ? "> 99%" : Math.round(100 * share) + "%";
  }

  private static String precisePercent(double share) {
    if (share < EXTREME_SHARE) {
      return "under 0.1%";
    }
    return share > 1 - EXTREME_SHARE
        ? "over 99.9%"
        : "about "
            + new BigDecimal(100 * share, TOOLTIP_DIGITS).stripTrailingZeros().toPlainString()
            + "%";
  }

  private Optional<Span> firstUse(int variable) {
    ClauseIndex index = scenario.snapshot().clauses();
    return IntStream.of(variable, -variable)
        .flatMap(literal -> IntStream.of(index.occurrences(literal)).limit(1))
        .sorted()
        .boxed()
        .flatMap(new Mentions(reading)::literalsOf)
        .filter(mention -> mention.variable() == variable)
        .findFirst()
        .map(Mention::span);
  }
}
