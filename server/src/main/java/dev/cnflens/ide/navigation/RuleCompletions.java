package dev.cnflens.ide.navigation;

import dev.cnflens.ide.navigation.Completions.Item;
import dev.cnflens.ide.rules.RuleSheet;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Naming;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.VariableNames;
import dev.cnflens.syntax.rule.OperandPrefix;
import dev.cnflens.syntax.rule.RuleDialect;
import dev.cnflens.syntax.rule.RuleLexer;
import dev.cnflens.syntax.rule.TypedRule;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Completes a name in a rule, where it stays a name. The other rules' new names are offered too.
 */
final class RuleCompletions {
  private static final Pattern ONE_LITERAL = Pattern.compile("-?[\\p{L}_][\\p{L}\\p{N}_]*");

  private final RuleSheet sheet;
  private final Span line;
  private final OperandPrefix prefix;
  private final int cursor;

  private RuleCompletions(ParseResult reading, Span line, OperandPrefix prefix, int cursor) {
    sheet = RuleSheet.of(reading);
    this.line = line;
    this.prefix = prefix;
    this.cursor = cursor;
  }

  /** The names on offer, or nothing if the cursor's line is no rule. */
  static Optional<List<Item>> at(ParseResult reading, int lineStart, int cursor) {
    Span line = new Span(lineStart, Characters.lineEnd(reading.text(), cursor));
    if (!isRule(reading, line)) {
      return Optional.empty();
    }
    return Optional.of(
        OperandPrefix.atEndOf(reading.text(), new Span(lineStart, cursor))
            .map(prefix -> new RuleCompletions(reading, line, prefix, cursor).items())
            .orElse(List.of()));
  }

  /** One word may begin a clause as well as a rule. It is a rule's if there are other rules. */
  private static boolean isRule(ParseResult reading, Span line) {
    List<Span> rules = reading.rules().lines();
    String typed = line.in(reading.text()).strip();
    boolean isOneWord = ONE_LITERAL.matcher(typed).matches() && !typed.matches("[cp]");
    return isOneWord
        ? rules.stream().anyMatch(rule -> !rule.touches(line))
        : rules.stream().anyMatch(rule -> rule.touches(line));
  }

  private List<Item> items() {
    VariableNames names = sheet.declared().names();
    List<TypedRule> others =
        sheet.rules().stream().filter(rule -> !rule.span().touches(line)).toList();
    Stream<Item> declared =
        IntStream.of(names.named()).mapToObj(variable -> declared(names, variable));
    Stream<Item> added =
        sheet.unknownNames(others).stream()
            .map(name -> item(name, "new variable", RuleLexer.spell(name, RuleDialect.EMBEDDED)));
    return Completions.best(Stream.concat(declared, added), Item::name, prefix.text()).toList();
  }

  /** Only its number can tell a variable from another of the same name. */
  private Item declared(VariableNames names, int variable) {
    Naming naming = names.naming(variable).orElseThrow();
    String spelling =
        names.find(naming.name()).literals().length > 1
            ? Integer.toString(naming.literal())
            : RuleLexer.spell(naming.name(), RuleDialect.EMBEDDED);
    return item(naming.name(), "variable " + variable, spelling);
  }

  /** An editor may have closed the quote that was typed. */
  private Item item(String name, String detail, String spelling) {
    boolean closed = prefix.isQuoted() && sheet.reading().text().startsWith("\"", cursor);
    Edit edit = Edit.replace(prefix.start(), closed ? cursor + 1 : cursor, spelling);
    return new Item(name, detail, prefix.isQuoted() ? '"' + name : name, edit);
  }
}
