package dev.cnflens.ide.findings;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.hover.Notation;
import dev.cnflens.syntax.Naming;
import dev.cnflens.syntax.Span;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A name that is true in no model of a satisfiable formula: a dead feature. */
final class NeverTrue implements Rule {
  private static final int MOST_LINKS = 50;

  private final Snapshot snapshot;
  private final List<Naming> namings;
  private final Map<Integer, int[]> reasons;

  NeverTrue(Snapshot snapshot, NeverTrueProofs proofs) {
    this.snapshot = snapshot;
    namings = NeverTrueProofs.namings(snapshot, proofs.facts());
    reasons = proofs.reasons();
  }

  @Override
  public Code code() {
    return Code.NEVER_TRUE;
  }

  @Override
  public int count() {
    return namings.size();
  }

  @Override
  public List<Finding> first(int limit) {
    return namings.stream().limit(limit).map(this::finding).toList();
  }

  @Override
  public List<Finding> firstInView(int limit, Span view) {
    return Stream.concat(namings.stream().filter(n -> n.nameSpan().touches(view)), namings.stream())
        .distinct()
        .limit(limit)
        .map(this::finding)
        .toList();
  }

  @Override
  public List<Fix> fixes(Span range) {
    return List.of();
  }

  private Finding finding(Naming naming) {
    Notation notation = new Notation(snapshot.reading());
    Reasons cause = new Reasons(snapshot, reasons.getOrDefault(naming.literal(), new int[0]));
    String message = notation.literal(naming.literal()) + " is never true" + because(cause) + ".";
    return new Finding(
        Code.NEVER_TRUE,
        naming.nameSpan(),
        message,
        cause.links(MOST_LINKS, -1, notation::constraint));
  }

  private static String because(Reasons cause) {
    int count = cause.constraints().cardinality();
    if (count == 0) {
      return "";
    }
    return ", because of " + (cause.areFew() ? cause.lines() : count + " " + cause.noun() + "s");
  }
}
