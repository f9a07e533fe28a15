package dev.cnflens.syntax.rule;

import dev.cnflens.budget.Budget;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.VariableNames;
import dev.cnflens.syntax.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Decides which lines of a DIMACS or pattern text are rules. The readers of the two formats know
 * nothing of rules: they read the text once as it is, and if it has rules, again with those lines
 * blanked out.
 *
 * <p>In a text of rules and no clause, every line is a rule but the comments. Elsewhere, a line
 * that is an error anyway needs only to resemble a rule. One that also reads as a comment must use
 * the text's names, or stand in a text that starts with rules. If it does neither it stays a
 * comment, and the user is told.
 */
public final class RuleFinder {
  private final ParseResult asIs;
  private final RuleScan scan;
  private final boolean expected;
  private final DeclaredNames declared;
  private final Set<PossibleRule> accepted = new HashSet<>();
  private final Set<String> used = new HashSet<>();

  /** Whether every line like {@code a = b} could be a rule. Otherwise they may be settings. */
  private final boolean equationsAreRules;

  /** Where the first rule, or comment of a converted one, starts. */
  private int firstRule = Integer.MAX_VALUE;

  /**
   * Whether some line is clearly a rule that is not yet clauses, so that there is no count to lose.
   */
  private boolean isTyping;

  private RuleFinder(ParseResult asIs, RuleScan scan, ParseResult rest, boolean expected) {
    this.asIs = asIs;
    this.scan = scan;
    this.expected = expected;
    isTyping = expected;
    declared = DeclaredNames.of(rest);
    equationsAreRules =
        scan.found.stream().filter(PossibleRule::isEquation).allMatch(PossibleRule::readsAsRule);
    for (int i = 0; i < rest.comments().size() && !hasRule(); i++) {
      int start = rest.comments().span(i).start();
      firstRule = RuleComment.opensAt(asIs.text(), start) ? start : firstRule;
    }
  }

  /**
   * Reads a text that may have rules.
   *
   * @param reader reads a text that has none
   * @param expected whether the user has said that the text is rules
   */
  public static ParseResult read(
      String text, Function<String, ParseResult> reader, boolean expected, Budget budget) {
    ParseResult asIs = reader.apply(text);
    RuleScan scan = new RuleScan(asIs, expected, budget);
    if (scan.found.isEmpty() || (asIs.isIni() && hasSection(scan))) {
      return asIs;
    }
    boolean blanksAll = expected || !asIs.isCountable();
    ParseResult rest = blanksAll ? reader.apply(blanked(text, spans(scan.found))) : asIs;
    RuleFinder finder = new RuleFinder(asIs, scan, rest, expected);
    List<PossibleRule> rules = finder.choose();
    if (rules.isEmpty()) {
      return asIs.withProblems(finder.doubts());
    }
    if (!blanksAll || rules.size() < scan.found.size()) {
      rest = reader.apply(blanked(text, spans(rules)));
    }
    if (isSomethingElse(rest)) {
      return asIs;
    }
    return rest.withRules(text, spans(rules), rules.stream().map(PossibleRule::problem).toList())
        .withProblems(finder.doubts())
        .withProblems(finder.slips(rules));
  }

  /** Reads a text in which one line, whatever it looks like, is taken for a rule. */
  public static ParseResult readWithRule(
      String text, Span line, Function<String, ParseResult> reader) {
    return reader
        .apply(blanked(text, List.of(line)))
        .withRules(text, List.of(line), List.of(new PossibleRule(text, line).problem()));
  }

  /** Whether a line has a loop, a {@code let} or a {@code var}. */
  public static boolean needsLogicFile(ParseResult reading) {
    return reading.rules().lines().stream()
        .anyMatch(line -> new PossibleRule(reading.text(), line).needsLogicFile());
  }

  private static boolean hasSection(RuleScan scan) {
    return scan.found.stream().anyMatch(line -> line.tokens.get(0).is("["));
  }

  /** A configuration file, another dialect or binary data gets its one error, and no more. */
  private static boolean isSomethingElse(ParseResult rest) {
    boolean refused =
        rest.text().indexOf(0) >= 0
            || rest.problems().stream()
                .anyMatch(
                    p ->
                        p.kind() == ParseProblem.Kind.UNSUPPORTED
                            || p.kind() == ParseProblem.Kind.LIMIT);
    return rest.isIni() || (refused && !rest.isCountable());
  }

  private static List<Span> spans(List<PossibleRule> rules) {
    return rules.stream().map(rule -> rule.line).toList();
  }

  private static String blanked(String text, List<Span> lines) {
    char[] characters = text.toCharArray();
    for (Span line : lines) {
      for (int i = line.start(); i < line.end(); i++) {
        characters[i] = Characters.isLineBreak(characters[i]) ? characters[i] : ' ';
      }
    }
    return new String(characters);
  }

  /** Twice, since a later rule may vouch for an earlier line. */
  private List<PossibleRule> choose() {
    for (int pass = 0; pass < 2; pass++) {
      for (PossibleRule line : scan.found) {
        if (!accepted.contains(line) && isRule(line)) {
          accepted.add(line);
          used.addAll(line.names());
          isTyping |=
              line.isWellFormed()
                  || line.readsAsRule()
                  || line.isUnfinished()
                  || line.needsLogicFile();
          firstRule = Math.min(firstRule, line.line.start());
        }
      }
    }
    return scan.found.stream().filter(accepted::contains).toList();
  }

  private boolean isRule(PossibleRule line) {
    boolean isTitle = isComment(line) && !asIs.text().startsWith("c", line.line.start());
    if (line.startsWithMarker() && isComment(line)) {
      return isRuleAboutC(line);
    } else if (isOnlyRules() && isTyping && !(isTitle && asIs.header().isPresent())) {
      return !line.resemblesHeader()
          && !(line.isBare() && line.tokens.get(0).text().matches("c+|\\d.+"));
    } else if (!line.resemblesRule()) {
      return false;
    } else if (line.isSingleOperand()) {
      return isFact(line, isTitle);
    } else if (!isComment(line)) {
      return !line.isEquation() || hasRule() || equationsAreRules;
    } else if (!line.isWellFormed() && !(line.readsAsRule() && (isTyping || isOnlyRules()))) {
      return line.hasSymbol()
          && (startsKnown(line) || expected || (!isTitle && isWrittenInRules()));
    }
    boolean anyKnown = line.names().stream().anyMatch(this::isKnown);
    return isTitle
        ? expected || line.hasArrow() || allKnown(line) || (line.hasSymbol() && anyKnown)
        : anyKnown
            || isWrittenInRules()
            || (line.hasSymbol() && declared.names().named().length > 0);
  }

  /** A line such as {@code c or d}, whose first word also marks a comment. */
  private boolean isRuleAboutC(PossibleRule line) {
    if (line.isBare()) {
      return isTyping && isWrittenInRules() && !isNextToComment(line.line);
    } else if (line.isWellFormed() || (line.readsAsRule() && (isTyping || isOnlyRules()))) {
      return allKnown(line)
          || (isWrittenInRules() && (line.hasSymbol() || isOnlyRules() || isKnown("c")));
    }
    return line.resemblesRule()
        && !line.resemblesProse()
        && (isOnlyRules()
            ? isTyping || line.isUnfinished()
            : line.isUnfinished() && line.hasSymbol() && isKnown("c"));
  }

  /** A line such as {@code motor} or {@code !road}. */
  private boolean isFact(PossibleRule line, boolean isTitle) {
    boolean amongRules = expected || (hasRule() && isWrittenInRules());
    if (line.names().isEmpty()) {
      return line.isLiteral() ? isOnlyRules() : amongRules;
    }
    String name = line.names().get(0);
    if (isTitle) {
      return !line.isBare() && isKnown(name);
    }
    return isKnown(name)
        || (amongRules && !name.matches("\\d.*|[oO]|c+"))
        || (!line.isBare() && !line.resemblesSlip());
  }

  /** The comments that could have been meant as rules. A title has a warning already. */
  private List<ParseProblem> doubts() {
    List<ParseProblem> doubts = new ArrayList<>();
    for (PossibleRule line : scan.found) {
      if (!accepted.contains(line)
          && asIs.text().startsWith("c", line.line.start())
          && !asIs.isIni()
          && isDoubtful(line)) {
        doubts.add(
            new ParseProblem(
                ParseProblem.Kind.RULE_IN_COMMENT,
                line.line,
                "This line starts with \"c\", so it is a comment. If it is meant as a rule, put it"
                    + " in parentheses."));
      }
    }
    return doubts;
  }

  private boolean isDoubtful(PossibleRule line) {
    if (line.isBare()) {
      return line.startsWithMarker() && isKnown("c") && hasRule() && line.line.start() > firstRule;
    }
    return line.readsAsRule()
        || (!line.startsWithMarker()
            && line.tokens.get(1).isBinarySymbol()
            && !line.resemblesProse())
        || (line.resemblesRule()
            && line.hasSymbol()
            && line.names().stream().anyMatch(this::isKnown));
  }

  private List<ParseProblem> slips(List<PossibleRule> rules) {
    VariableNames names = declared.names();
    List<Token> unknown =
        rules.stream()
            .filter(PossibleRule::isWellFormed)
            .flatMap(rule -> rule.operands.stream())
            .filter(operand -> !operand.isNumber() && !operand.isTruthValue())
            .filter(operand -> names.find(operand.text()).literals().length == 0)
            .toList();
    List<String> known =
        IntStream.of(names.named()).mapToObj(v -> names.naming(v).orElseThrow().name()).toList();
    List<ParseProblem> slips = new ArrayList<>(NameSlips.of(unknown, known, RuleDialect.EMBEDDED));
    for (Token name : unknown) {
      // Hovers and reports call a variable without a name x3.
      int variable =
          name.text().matches("x[1-9]\\d{0,7}") ? Integer.parseInt(name.text().substring(1)) : 0;
      if (variable > 0 && variable <= declared.variables() && names.name(variable).isEmpty()) {
        String message = Wording.quote(name.text()) + " would be a new variable.";
        Edit number = new Edit(name.span(), Integer.toString(variable));
        slips.add(NameSlips.problem(ParseProblem.Kind.SIMILAR_NAME, message, number));
      }
    }
    return slips;
  }

  /** Whether the readers take a line for a comment or a title. */
  private boolean isComment(PossibleRule line) {
    Comments comments = asIs.comments();
    int start = line.line.start();
    int comment = comments.firstFrom(start);
    return asIs.isIni()
        ? line.tokens.get(0).is("c")
        : asIs.text().startsWith("c", start)
            || (comment < comments.size()
                && comments.span(comment).start() == start
                && comments.style(comment).isFreeText());
  }

  /** There a lone {@code c} is the gap between two paragraphs. */
  private boolean isNextToComment(Span line) {
    String text = asIs.text();
    int above = Math.max(0, line.start() - (text.startsWith("\r\n", line.start() - 2) ? 2 : 1));
    while (!Characters.isLineStart(text, above)) {
      above--;
    }
    return IntStream.of(above, Characters.lineBelow(text, line.end()))
        .anyMatch(
            start ->
                start != line.start()
                    && text.startsWith("c ", start)
                    && !text.startsWith(RuleComment.CLOSING, start)
                    && accepted.stream().noneMatch(rule -> rule.line.start() == start));
  }

  private boolean hasRule() {
    return firstRule < Integer.MAX_VALUE;
  }

  private boolean isOnlyRules() {
    return scan.firstData == Integer.MAX_VALUE;
  }

  /** Whether no clause stands before the first rule. */
  private boolean isWrittenInRules() {
    return expected || firstRule <= scan.firstData;
  }

  private boolean allKnown(PossibleRule line) {
    return line.names().stream().allMatch(this::isKnown);
  }

  private boolean startsKnown(PossibleRule line) {
    return line.names().stream().limit(1).anyMatch(this::isKnown);
  }

  private boolean isKnown(String name) {
    return used.contains(name) || declared.names().find(name).literals().length > 0;
  }
}
