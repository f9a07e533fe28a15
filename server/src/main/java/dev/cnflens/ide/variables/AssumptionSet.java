package dev.cnflens.ide.variables;

import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.VariableNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The literals that a user assumes, bound to one version of a text. Immutable.
 *
 * <p>From one version to the next, an assumption goes with its variable's name if that has moved,
 * and otherwise keeps its number. If its variable is gone it is suspended, not dropped, since the
 * text passes through such states while it is typed.
 */
public final class AssumptionSet {
  public static final AssumptionSet NONE = new AssumptionSet(List.of(), VariableNames.NONE);

  /**
   * One assumption, in the form in which a client keeps it.
   *
   * @param name the literal in names, as of the last version that named its variable
   */
  public record Entry(int literal, @Nullable String name, boolean suspended) {
    static Entry of(int literal, VariableNames names) {
      return new Entry(literal, names.literal(literal).orElse(null), false);
    }

    int variable() {
      return Math.abs(literal);
    }
  }

  private final List<Entry> entries;
  private final VariableNames names;
  private final int[] literals;

  private AssumptionSet(List<Entry> entries, VariableNames names) {
    this.entries = entries;
    this.names = names;
    literals =
        entries.stream().filter(e -> !e.suspended()).mapToInt(Entry::literal).distinct().toArray();
  }

  /** Before: the text is countable, and has the literals' variables. */
  public static AssumptionSet of(int[] literals, ParseResult reading) {
    VariableNames names = reading.names();
    return new AssumptionSet(
        IntStream.of(literals).mapToObj(literal -> Entry.of(literal, names)).toList(), names);
  }

  /**
   * Assumptions that were made in some earlier version, which may have had other numbers. The edits
   * since are unknown, so one that has a name is suspended unless the text has that name.
   */
  public static AssumptionSet restored(List<Entry> entries, ParseResult reading) {
    List<Entry> unconfirmed =
        entries.stream()
            .map(e -> new Entry(e.literal(), e.name(), e.suspended() || e.name() != null))
            .toList();
    return new AssumptionSet(unconfirmed, VariableNames.NONE).following(reading);
  }

  /** All of them, the suspended ones too. */
  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  /** Those in force, in the order in which they were made. */
  public int[] literals() {
    return literals.clone();
  }

  /** The number of those in force. */
  public int size() {
    return literals.length;
  }

  /** The number of those whose variable the text no longer has. */
  public int suspended() {
    return (int) entries.stream().filter(Entry::suspended).count();
  }

  /** Whether there is none, in force or suspended. */
  public boolean isEmpty() {
    return entries.isEmpty();
  }

  public AssumptionSet without(int variable) {
    return new AssumptionSet(
        entries.stream().filter(e -> e.suspended() || e.variable() != variable).toList(), names);
  }

  /** Without some of the literals in force. */
  public AssumptionSet dropping(List<Integer> dropped) {
    Set<Integer> gone = Set.copyOf(dropped);
    return new AssumptionSet(
        entries.stream().filter(e -> e.suspended() || !gone.contains(e.literal())).toList(), names);
  }

  /** With a literal in place of any on its variable. Before: this is bound to that text. */
  public AssumptionSet with(int literal, ParseResult reading) {
    List<Entry> more = new ArrayList<>(without(Math.abs(literal)).entries);
    more.add(Entry.of(literal, reading.names()));
    return new AssumptionSet(more, reading.names());
  }

  /** The same assumptions in a later version. A text with an error changes nothing. */
  public AssumptionSet following(ParseResult reading) {
    return reading.isCountable()
        ? new AssumptionSet(entries.stream().map(e -> follow(e, reading)).toList(), reading.names())
        : this;
  }

  private Entry follow(Entry entry, ParseResult reading) {
    VariableNames now = reading.names();
    Optional<String> nameHere = now.literal(entry.literal());
    Optional<String> nameThen = Optional.ofNullable(entry.name());
    boolean exists = entry.variable() <= reading.formula().ownVariables();
    if (exists && nameHere.equals(nameThen)) {
      return Entry.of(entry.literal(), now);
    }
    int[] moved = nameThen.map(name -> gaining(name, names, now)).orElse(new int[0]);
    if (moved.length == 1 && Math.abs(moved[0]) <= reading.formula().ownVariables()) {
      return Entry.of(moved[0], now);
    }
    boolean takenOver = nameHere.filter(name -> gaining(name, now, names).length > 0).isPresent();
    return exists && !takenOver && !entry.suspended()
        ? new Entry(entry.literal(), nameHere.orElse(entry.name()), false)
        : new Entry(entry.literal(), entry.name(), true);
  }

  /** The literals that have a name in one version, and did not have it in another. */
  private static int[] gaining(String name, VariableNames before, VariableNames after) {
    int[] earlier = before.find(name).literals();
    return IntStream.of(after.find(name).literals())
        .filter(literal -> Arrays.binarySearch(earlier, literal) < 0)
        .toArray();
  }
}
