package dev.cnflens.ide.models;

import dev.cnflens.choose.Repair;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.hover.Notation;
import dev.cnflens.ide.numbers.HumanNumbers;
import java.util.ArrayList;
import java.util.List;

/** A repair of a text and its assumptions, in the text's lines and names. */
public record RepairReport(Snapshot snapshot, Repair repair) {
  /** A constraint to delete: the line from 0 on which it starts, and its text in names. */
  public record Line(int line, String text) {}

  public List<Line> lines() {
    Notation notation = new Notation(snapshot.reading());
    return repair.constraints().stream()
        .map(index -> new Line(snapshot.lineOfConstraint(index), notation.constraint(index)))
        .toList();
  }

  /** The assumptions to drop, in names. */
  public List<String> assumptions() {
    return repair.assumptions().stream().map(new Notation(snapshot.reading())::literal).toList();
  }

  /** Such as {@code Dropping 2 clauses gives a model, and fewer will not do.} */
  public String sentence() {
    if (repair.size() == 0) {
      return "There is a model, so nothing needs to be dropped.";
    }
    String verdict = repair.size() == 1 ? "." : ", and fewer will not do.";
    return "Dropping "
        + amounts()
        + " gives a model"
        + (repair.optimal() ? verdict : ". Fewer may do.");
  }

  /** What to call the constraints. */
  String noun() {
    return new Notation(snapshot.reading()).noun(repair.constraints().stream().mapToInt(c -> c));
  }

  /** Such as {@code 2 clauses and 1 assumption}. */
  String amounts() {
    List<String> parts = new ArrayList<>();
    if (!repair.constraints().isEmpty()) {
      parts.add(HumanNumbers.count(repair.constraints().size(), noun()));
    }
    if (!repair.assumptions().isEmpty()) {
      parts.add(HumanNumbers.count(repair.assumptions().size(), "assumption"));
    }
    return String.join(" and ", parts);
  }
}
