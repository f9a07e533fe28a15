package dev.cnflens.ide.explain.steps;

import static dev.cnflens.ide.numbers.HumanNumbers.count;

import dev.cnflens.ide.numbers.HumanNumbers;
import dev.cnflens.methods.degree.Degree;
import dev.cnflens.methods.degree.DegreeNode;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;

/**
 * One line of the S-Degree tree, with the lines that it rests on.
 *
 * @param subject such as {@code f(R)}
 * @param working the terms and operators that give the degree; none where a rule gives it at once
 * @param clause the one that the remark is about
 */
public record Derivation(
    String subject,
    List<String> working,
    Degree degree,
    String remark,
    OptionalInt clause,
    List<Derivation> parts) {

  static Derivation of(String subject, DegreeNode node, ReportNotation notation) {
    if (node instanceof DegreeNode.Split split) {
      return new Derivation(
          subject,
          List.of(term(split.rest().degree()), "−", term(split.subtracted())),
          split.degree(),
          count(split.clauseCount(), "clause") + "; C is " + notation.disjunction(split.literals()),
          OptionalInt.of(split.clause()),
          List.of(of("f(R)", split.rest(), notation), negated(split, notation)));
    }
    return new Derivation(
        subject, List.of(), node.degree(), remark(node, notation), clauseOf(node), List.of());
  }

  private static Derivation negated(DegreeNode.Split split, ReportNotation notation) {
    DegreeNode rest = split.propagated();
    boolean settled = rest instanceof DegreeNode.Conflict || rest instanceof DegreeNode.NoClauses;
    String factor = term(new Degree(BigInteger.ONE, split.assigned().size()));
    return new Derivation(
        "f(¬C ∧ R)",
        settled ? List.of() : List.of(factor, "×", term(rest.degree())),
        split.subtracted(),
        "sets "
            + notation.units(split.assigned())
            + "; "
            + (settled ? remark(rest, notation) : "F′ is what is left"),
        settled ? clauseOf(rest) : OptionalInt.empty(),
        settled ? List.of() : List.of(of("f(F′)", rest, notation)));
  }

  private static String remark(DegreeNode leaf, ReportNotation notation) {
    if (leaf instanceof DegreeNode.Units units) {
      return "only units: " + notation.units(units.literals());
    }
    if (leaf instanceof DegreeNode.OneClause one) {
      return "one clause: " + notation.disjunction(one.literals());
    }
    if (leaf instanceof DegreeNode.Omitted omitted) {
      return count(omitted.clauseCount(), "clause") + ", whose steps are not shown";
    }
    return leaf instanceof DegreeNode.Conflict ? "a clause cannot hold" : "no clause is left";
  }

  private static OptionalInt clauseOf(DegreeNode leaf) {
    if (leaf instanceof DegreeNode.OneClause one) {
      return OptionalInt.of(one.clause());
    }
    return leaf instanceof DegreeNode.Conflict conflict
        ? OptionalInt.of(conflict.clause())
        : OptionalInt.empty();
  }

  /** The degree as a fraction, or if that is long, as a rounded number in parentheses. */
  public String result() {
    return term(degree);
  }

  private static String term(Degree degree) {
    String text = HumanNumbers.fraction(degree.numerator(), degree.exponent());
    return text.contains(" ") ? "(" + text + ")" : text;
  }
}
