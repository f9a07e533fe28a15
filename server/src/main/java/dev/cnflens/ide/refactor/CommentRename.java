package dev.cnflens.ide.refactor;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.navigation.Mention;
import dev.cnflens.ide.navigation.Mentions;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Naming;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.names.NameComments;
import dev.cnflens.syntax.read.FormulaReader;
import dev.cnflens.syntax.rule.RuleDialect;
import dev.cnflens.syntax.rule.RuleLexer;
import dev.cnflens.syntax.rule.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Renames a variable of a DIMACS or pattern file, in its comment and in the rules. The bits of a
 * vector share their name, and so are renamed together.
 */
record CommentRename(ParseResult reading, int variable, Span span) implements Rename {
  static Optional<Rename> at(ParseResult reading, int offset) {
    return RuleOperands.at(reading, offset)
        .or(() -> new Mentions(reading).at(offset))
        .map(
            mention ->
                new CommentRename(reading, mention.variable(), word(reading, mention, offset)));
  }

  /** In a name's comment, an editor should mark the name or the number rather than the line. */
  private static Span word(ParseResult reading, Mention mention, int offset) {
    return reading
        .names()
        .naming(mention.variable())
        .filter(naming -> naming.comment().touches(offset))
        .map(
            naming ->
                Stream.of(naming.nameSpan(), naming.literalSpan())
                    .filter(part -> part.touches(offset))
                    .findFirst()
                    .orElse(Span.at(offset)))
        .orElse(mention.span());
  }

  @Override
  public String name() {
    return reading.names().nameSpan(variable).map(name -> name.in(reading.text())).orElse("");
  }

  @Override
  public List<Edit> edits(String name, Budget budget) {
    List<Naming> all = NameEdits.all(reading);
    Naming shown = reading.names().naming(variable).orElse(null);
    List<Naming> intended = new ArrayList<>();
    Map<Naming, String> renamed = new HashMap<>();
    for (Naming naming : all) {
      if (shown != null && naming.nameSpan().equals(shown.nameSpan())) {
        renamed.put(naming, name + naming.name().substring(name().length()));
      }
      intended.add(withName(naming, renamed.getOrDefault(naming, naming.name())));
    }
    if (shown == null) {
      requireFree(name, variable);
      intended.add(new Naming(variable, name, span, span, span));
      return firstThatHolds(
          List.of(NameComments.adding(reading, Map.of(variable, name))),
          List.of(),
          intended,
          budget);
    }
    renamed.forEach((naming, newName) -> requireFree(newName, naming.variable()));
    return firstThatHolds(
        List.of(
            List.of(new Edit(shown.nameSpan(), name)),
            NameEdits.spelledOut(reading, List.of(shown), intended),
            NameEdits.spelledOut(reading, all, intended)),
        inRules(renamed),
        intended,
        budget);
  }

  private static Naming withName(Naming old, String name) {
    return new Naming(old.literal(), name, old.comment(), old.nameSpan(), old.literalSpan());
  }

  /** A name that only a rule has so far would become this variable's without a word. */
  private void requireFree(String name, int owner) {
    int[] bearers = reading.names().find(name).literals();
    for (int other : IntStream.of(bearers).map(Math::abs).filter(v -> v != owner).toArray()) {
      throw new RewriteRefused(
          "Variable " + other + " has the name " + Wording.quote(name) + " already.");
    }
    if (bearers.length == 0
        && RuleOperands.all(reading).anyMatch(token -> token.text().equals(name))) {
      throw new RewriteRefused("A rule uses " + Wording.quote(name) + " for something else.");
    }
  }

  /**
   * A rule may use a name's first word alone, as {@code CONFIG_NET} for {@code CONFIG_NET bool}.
   */
  private List<Edit> inRules(Map<Naming, String> renamed) {
    Map<Integer, Naming> byLiteral = new HashMap<>();
    renamed.keySet().forEach(naming -> byLiteral.put(naming.literal(), naming));
    List<Edit> edits = new ArrayList<>();
    for (Token token : RuleOperands.all(reading).filter(token -> !token.isNumber()).toList()) {
      Naming naming = byLiteral.get(RuleOperands.literal(reading, token));
      if (naming != null && (naming.name() + " ").startsWith(token.text() + " ")) {
        edits.add(
            new Edit(
                token.span(),
                RuleLexer.spell(renamed.getOrDefault(naming, ""), RuleDialect.EMBEDDED)));
      }
    }
    return edits;
  }

  private List<Edit> firstThatHolds(
      List<List<Edit>> ways, List<Edit> inRules, List<Naming> intended, Budget budget) {
    for (List<Edit> way : ways) {
      List<Edit> edits = Stream.concat(way.stream(), inRules.stream()).toList();
      ParseResult after =
          FormulaReader.read(Edit.apply(reading.text(), edits), reading.format(), budget);
      if (NameEdits.areReadIn(after, intended)
          && after.formula().equals(reading.formula())
          && after.question().equals(reading.question())) {
        return edits;
      }
    }
    throw new RewriteRefused("This name would not be read back from a comment.");
  }
}
