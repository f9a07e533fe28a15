package dev.cnflens.ide.diff;

import dev.cnflens.syntax.VariableNames;
import dev.cnflens.syntax.Wording;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** The names of some of a text's variables, and the literals that they stand for. */
final class NameTable {
  private static final String NEGATION = "¬";

  private final Map<String, Integer> literals = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final BitSet identified = new BitSet();
  private final Optional<String> flaw;

  NameTable(Side side, BitSet variables) {
    VariableNames all = side.snapshot().reading().names();
    String repeated = null;
    for (int variable : all.named()) {
      if (variables.get(variable)) {
        String name = all.name(variable).orElseThrow();
        boolean negated = name.startsWith(NEGATION);
        String bare = negated ? name.substring(NEGATION.length()) : name;
        int literal = negated ? -variable : variable;
        names.put(literal, bare);
        Integer earlier = literals.putIfAbsent(bare, literal);
        if (earlier == null) {
          identified.set(variable);
        } else {
          identified.clear(Math.abs(earlier));
          repeated = bare;
        }
      }
    }
    if (names.size() < variables.cardinality()) {
      flaw = Optional.of(side.label() + " does not name them all");
    } else {
      flaw =
          Optional.ofNullable(repeated)
              .map(name -> side.label() + " gives the name " + Wording.quote(name) + " to several");
    }
  }

  /** Why the names do not tell the variables apart, if they do not. */
  Optional<String> flaw() {
    return flaw;
  }

  /** The variables that have a name of their own. Nobody writes to it. */
  BitSet identified() {
    return identified;
  }

  /** The name that stands for this very literal; its negation then has none. */
  Optional<String> name(int literal) {
    return Optional.ofNullable(names.get(literal));
  }

  /** A literal as {@code city} or {@code -city}, if its variable has a name. */
  Optional<String> spell(int literal) {
    return name(literal).or(() -> name(-literal).map(name -> "-" + name));
  }

  /** Whether a variable's name stands anywhere in another text, shown or not. */
  boolean isNamedIn(int variable, Side other) {
    return name(variable)
        .or(() -> name(-variable))
        .filter(name -> other.snapshot().reading().names().find(name).literals().length > 0)
        .isPresent();
  }

  /** The literal of another table that has a variable's name, if it is that of no third one. */
  OptionalInt namesake(int variable, NameTable other) {
    int sign = names.containsKey(variable) ? 1 : -1;
    Integer literal = name(sign * variable).map(other.literals::get).orElse(null);
    return literal != null && identified.get(variable) && other.identified.get(Math.abs(literal))
        ? OptionalInt.of(sign * literal)
        : OptionalInt.empty();
  }
}
