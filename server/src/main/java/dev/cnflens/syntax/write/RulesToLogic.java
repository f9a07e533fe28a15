package dev.cnflens.syntax.write;

import dev.cnflens.budget.Budget;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Erasure;
import dev.cnflens.syntax.Naming;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.rule.DeclaredNames;
import dev.cnflens.syntax.rule.RuleBlock;
import dev.cnflens.syntax.rule.RuleBlocks;
import dev.cnflens.syntax.rule.RuleDialect;
import dev.cnflens.syntax.rule.RuleLexer;
import dev.cnflens.syntax.rule.RuleSyntaxError;
import dev.cnflens.syntax.rule.Token;
import dev.cnflens.syntax.rule.TypedRule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns a DIMACS or pattern text with rules into a logic file. Typed rules stay as they are, be
 * they faulty. A converted rule takes the place of its clauses, any other clause becomes a rule,
 * and a variable without a name becomes {@code x[3]}.
 */
final class RulesToLogic {
  private static final Pattern INDEXED = Pattern.compile("[\\p{L}_]\\w*\\[\\d+(,\\d+)*]");

  private final ParseResult reading;
  private final String text;
  private final DeclaredNames declared;
  private final List<Edit> edits = new ArrayList<>();
  private final Set<Span> doneComments = new HashSet<>();
  private final BitSet mentioned = new BitSet();
  private final Set<String> newNames = new LinkedHashSet<>();

  private RulesToLogic(ParseResult reading) {
    this.reading = reading;
    text = reading.text();
    declared = DeclaredNames.of(reading);
  }

  /**
   * Whether the text has rules, no other error, and nothing but names and plain clauses besides.
   */
  static boolean applies(ParseResult reading) {
    return reading.rules().onlyErrors()
        && !reading.mayLackZeros()
        && reading.formula().constraints().arePlain()
        && reading.directives().all().allMatch(reading.directives().polarity()::contains);
  }

  static String of(ParseResult reading) {
    return new RulesToLogic(reading).write();
  }

  private String write() {
    reading.header().ifPresent(header -> edits.add(Erasure.of(text, header.span())));
    reading.directives().polarity().forEach(this::erase);
    reading.rules().lines().forEach(this::respell);
    BitSet owned = writeClauses();
    writeComments(owned);
    String rules = Edit.apply(text, edits);
    if (mentioned.nextClearBit(1) > declared.variables()) {
      return rules;
    }
    // A variable that no rule mentions doubles the count, and must not be lost.
    List<String> all = new ArrayList<>();
    IntStream.concat(IntStream.rangeClosed(1, declared.variables()), mentioned.stream())
        .distinct()
        .forEach(variable -> all.add(name(variable)));
    all.addAll(newNames);
    return "var " + String.join(", ", all) + reading.lineEnd() + rules.replace("\uFEFF", "");
  }

  /** Tells which clauses have given way to their rule. */
  private BitSet writeClauses() {
    BitSet owned = new BitSet();
    for (RuleBlock block : RuleBlocks.of(reading, Budget.unlimited()).all()) {
      if (block.state() == RuleBlock.State.FRESH) {
        owned.set(block.from(), block.to());
        doneComments.add(block.comment());
        int blank = text.startsWith(" ", block.rule().start()) ? 1 : 0;
        edits.add(Edit.delete(block.comment().start(), block.rule().start() + blank));
        respell(block.rule());
        block.closing().ifPresent(this::erase);
      }
    }
    edits.addAll(Deletion.erasing(reading, owned, new BitSet()));
    for (int clause = owned.nextClearBit(0);
        clause < reading.formula().clauseCount();
        clause = owned.nextClearBit(clause + 1)) {
      Span span = reading.spans().clause(clause);
      String rule =
          IntStream.of(reading.formula().literals(clause))
              .mapToObj(this::literal)
              .collect(Collectors.joining(" | "));
      boolean sharesLine =
          clause + 1 < reading.formula().clauseCount()
              && !Characters.hasLineBreak(
                  text, span.end(), reading.spans().clause(clause + 1).start());
      edits.add(
          new Edit(
              span, (rule.isEmpty() ? "false" : rule) + (sharesLine ? reading.lineEnd() : "")));
    }
    return owned;
  }

  private void writeComments(BitSet owned) {
    Comments comments = reading.comments();
    for (int comment = 0; comment < comments.size(); comment++) {
      Span span = comments.span(comment);
      String remark = ("# " + comments.body(comment).in(text)).stripTrailing();
      int clause = reading.spans().constraintAt(span.end());
      if (clause >= 0
          && !owned.get(clause)
          && reading.spans().clause(clause).touches(span.start())) {
        edits.add(Edit.insert(reading.spans().clause(clause).start(), remark + reading.lineEnd()));
      } else if (!doneComments.contains(span)) {
        boolean isName = declared.names().variableAt(span.start()) > 0;
        edits.add(isName ? Erasure.of(text, span) : new Edit(span, remark));
      }
    }
  }

  private void erase(Span comment) {
    doneComments.add(comment);
    edits.add(Erasure.of(text, comment));
  }

  /** Writes each operand of a well-formed rule by its variable's one name. */
  private void respell(Span rule) {
    try {
      for (Token operand : TypedRule.parse(text, rule).operands()) {
        int[] literals =
            operand.isNumber()
                ? new int[] {Integer.parseInt(operand.text())}
                : declared.names().find(operand.text()).literals();
        if (literals.length == 1) {
          edits.add(new Edit(operand.span(), literal(literals[0])));
        } else if (!operand.isTruthValue()) {
          newNames.add(operand.span().in(text));
        }
      }
    } catch (RuleSyntaxError leftForTheLogicFileToReport) {
      // Its names stay as they were typed.
    }
  }

  private String literal(int literal) {
    int variable = Math.abs(literal);
    mentioned.set(variable);
    boolean namesNegation =
        declared
            .names()
            .naming(variable)
            .filter(this::isUnique)
            .filter(n -> n.literal() < 0)
            .isPresent();
    return ((literal < 0) == namesNegation ? "" : "!") + name(variable);
  }

  private String name(int variable) {
    return declared
        .names()
        .naming(variable)
        .filter(this::isUnique)
        .map(Naming::name)
        .map(
            name ->
                INDEXED.matcher(name).matches() ? name : RuleLexer.spell(name, RuleDialect.LOGIC))
        .orElse("x[" + variable + "]");
  }

  private boolean isUnique(Naming naming) {
    return declared.names().find(naming.name()).literals().length == 1;
  }
}
