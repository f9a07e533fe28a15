package dev.cnflens.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The names that comments give to variables. Names are the user's text, to be escaped wherever they
 * are shown. Counting needs none, so they are read on first use. Any thread may ask.
 */
public final class VariableNames {
  public static final VariableNames NONE = new VariableNames(List::of);

  private static final String NOT = "¬";
  private static final Pattern BLANKS = Pattern.compile("(?<=[\\[,])\\h++|\\h++(?=[\\],])");

  /**
   * The literals that a name stands for, ascending: none if it is unknown, several if ambiguous.
   */
  public static final class Lookup {
    private final int[] literals;

    private Lookup(int[] literals) {
      this.literals = literals;
    }

    public int[] literals() {
      return literals.clone();
    }
  }

  private final Supplier<List<Naming>> source;
  private volatile @Nullable Index index;

  /**
   * The source gives every naming. Of several for one variable the first is shown, but a name of
   * the variable before one of its negation.
   */
  public VariableNames(Supplier<List<Naming>> source) {
    this.source = source;
  }

  /** A variable's name, with {@code ¬} before it if it was given to the negative literal. */
  public Optional<String> name(int variable) {
    return literal(variable);
  }

  /** A literal in names. After {@code c -2 dry}, −2 is {@code dry} and 2 is {@code ¬dry}. */
  public Optional<String> literal(int literal) {
    return naming(Math.abs(literal)).map(n -> n.literal() == literal ? n.name() : NOT + n.name());
  }

  /**
   * Looks up a name as it is written, or as {@link #literal} shows it. A variable's further names
   * count too, and a name such as {@code CONFIG_NET bool} is also found by its identifier.
   */
  public Lookup find(String name) {
    int[] literals = literalsNamed(name, 1);
    if (literals.length == 0 && name.startsWith(NOT)) {
      literals = literalsNamed(name.substring(NOT.length()), -1);
    }
    return new Lookup(literals);
  }

  /** A logic file's name as it is shown: {@code q[1,2]} for {@code q[1, 2]} and {@code q[1][2]}. */
  public static String asShown(String indexed) {
    return BLANKS.matcher(indexed).replaceAll("").replace("][", ",");
  }

  private int[] literalsNamed(String name, int sign) {
    List<Naming> exact = index().byName.get(name);
    return (exact != null ? exact : index().byIdentifier.getOrDefault(name, List.of()))
        .stream().mapToInt(naming -> sign * naming.literal()).distinct().sorted().toArray();
  }

  /** The naming that is shown for a variable. */
  public Optional<Naming> naming(int variable) {
    return Optional.ofNullable(index().byVariable.get(variable));
  }

  /** The comment that names a variable. The bits of a vector share one. */
  public Optional<Span> comment(int variable) {
    return naming(variable).map(Naming::comment);
  }

  /** Where a variable's name stands. The bits of a vector share one place. */
  public Optional<Span> nameSpan(int variable) {
    return naming(variable).map(Naming::nameSpan);
  }

  /** The variables that have a name, ascending. */
  public int[] named() {
    return index().byVariable.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
  }

  /**
   * The variable whose name comment holds an offset, or −1. In a vector it is the one whose number
   * is at the offset, and elsewhere on that line the first.
   */
  public int variableAt(int offset) {
    Map.Entry<Integer, List<Naming>> comment = index().byCommentStart.floorEntry(offset);
    if (comment == null || !comment.getValue().get(0).comment().touches(offset)) {
      return -1;
    }
    List<Naming> namings = comment.getValue();
    return namings.stream()
        .filter(naming -> naming.literalSpan().touches(offset))
        .findFirst()
        .orElse(namings.get(0))
        .variable();
  }

  /** Two threads may both build the index, so that neither has to wait. */
  private Index index() {
    Index known = index;
    if (known == null) {
      known = new Index(source.get());
      index = known;
    }
    return known;
  }

  private static final class Index {
    final Map<Integer, Naming> byVariable = new HashMap<>();
    final Map<String, List<Naming>> byName = new HashMap<>();
    final Map<String, List<Naming>> byIdentifier = new HashMap<>();
    final NavigableMap<Integer, List<Naming>> byCommentStart = new TreeMap<>();

    Index(List<Naming> namings) {
      for (Naming naming : namings) {
        byVariable.merge(
            naming.variable(),
            naming,
            (first, next) -> first.literal() < 0 && next.literal() > 0 ? next : first);
        add(byName, naming.name(), naming);
        add(byCommentStart, naming.comment().start(), naming);
        int blank = naming.name().indexOf(' ');
        if (naming.name().lastIndexOf('_', blank) >= 0) {
          add(byIdentifier, naming.name().substring(0, blank), naming);
        }
      }
    }

    private static <K> void add(Map<K, List<Naming>> map, K key, Naming naming) {
      map.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(naming);
    }
  }
}
