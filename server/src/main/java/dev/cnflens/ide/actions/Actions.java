package dev.cnflens.ide.actions;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.findings.BulkEdits;
import dev.cnflens.ide.findings.Code;
import dev.cnflens.ide.findings.Findings;
import dev.cnflens.ide.findings.Fix;
import dev.cnflens.ide.rewrite.Rewrite;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts the menu together. Listing it takes no search, however large the text. */
public final class Actions {
  public static final String QUICK_FIX = "quickfix";
  public static final String FIX_ALL = "source.fixAll";
  static final String CONVERT = "source.convert";
  static final String REMOVE_IMPLIED = "source.removeImplied";
  private static final String PROJECT = "refactor.rewrite.project";

  private Actions() {}

  /** Every kind of action. Key bindings and save hooks depend on these names. */
  public static List<String> kinds() {
    return Stream.concat(
            Stream.of(
                QUICK_FIX,
                FIX_ALL,
                REMOVE_IMPLIED,
                CONVERT,
                RuleActions.CONVERT_ALL,
                PROJECT,
                VariableActions.DELETE),
            Stream.of(Rewrite.values()).map(Rewrite::kind))
        .toList();
  }

  /**
   * Where the text has errors or a 0 may have been forgotten, there are only the fixes for that.
   */
  public static List<Action> at(Snapshot snapshot, Findings findings, Span selection) {
    List<Fix> fixes = findings.fixes(selection);
    List<Action> actions = new ArrayList<>();
    fixes.forEach(fix -> actions.add(new Action.QuickFix(fix)));
    ParseResult reading = snapshot.reading();
    actions.addAll(RuleActions.at(reading, selection));
    if (reading.isSafeToEdit()) {
      actions.addAll(wholeFileFixes(findings, fixes));
      actions.addAll(VariableActions.at(snapshot, selection));
      actions.addAll(rewrites(snapshot, selection));
      actions.add(new Action.Convert(reading.format().other()));
    }
    return actions;
  }

  /**
   * The first action of a kind that a user asks for by name. Unlike the menu, it does not depend on
   * what the search has found so far.
   *
   * @throws RewriteRefused if there is none
   */
  public static Action ofKind(String kind, Snapshot snapshot, Findings findings, Span selection) {
    if (kind.equals(RuleActions.CONVERT_ALL)) {
      return RuleActions.convertAll(snapshot.reading());
    }
    if (!snapshot.reading().isCountable()) {
      throw new RewriteRefused("The text has an error. Correct that first.");
    }
    if (snapshot.reading().mayLackZeros()) {
      throw new RewriteRefused("A 0 may have been forgotten. Correct that first.");
    }
    Optional<String> obstacle = BulkEdits.obstacle(snapshot);
    if (obstacle.isPresent() && (kind.equals(FIX_ALL) || kind.equals(REMOVE_IMPLIED))) {
      throw new RewriteRefused("Nothing was changed, because " + obstacle.get() + ".");
    }
    if (kind.equals(REMOVE_IMPLIED)) {
      return removeImplied(findings, /* fixesHere= */ false);
    }
    return at(snapshot, findings, selection).stream()
        .filter(action -> action.isUnder(kind))
        .findFirst()
        .orElseThrow(() -> new RewriteRefused(whyThereIsNo(kind, snapshot)));
  }

  private static String whyThereIsNo(String kind, Snapshot snapshot) {
    return switch (kind) {
      case FIX_ALL -> "There is nothing to fix.";
      case VariableActions.DELETE -> "Put the cursor on the variable to delete first.";
      case PROJECT -> "Select the variables to count over first.";
      default ->
          Stream.of(Rewrite.values())
              .filter(rewrite -> rewrite.kind().equals(kind))
              .map(rewrite -> rewrite.requirement(snapshot.reading()))
              .findFirst()
              .orElse("There is no such action here.");
    };
  }

  private static List<Action> wholeFileFixes(Findings findings, List<Fix> here) {
    List<Action> actions = new ArrayList<>();
    if (findings.canFixAll()) {
      actions.add(
          new Action.Deferred(
              "Fix all: delete dead weight and correct the header",
              FIX_ALL,
              answersAny(here, Code.SUBSUMED, Code.TAUTOLOGY, Code.REPEATED_LITERAL),
              budget -> edits(findings.fixAll())));
    }
    if (findings.canRemoveImplied()) {
      actions.add(removeImplied(findings, answersAny(here, Code.IMPLIED)));
    }
    return actions;
  }

  private static Action removeImplied(Findings findings, boolean fixesHere) {
    return new Action.Summarised(
        findings.removeAllImpliedTitle(), REMOVE_IMPLIED, fixesHere, findings::removeAllImplied);
  }

  private static List<Action> rewrites(Snapshot snapshot, Span selection) {
    List<Action> actions = new ArrayList<>();
    for (Rewrite rewrite : Rewrite.offered(snapshot, selection.start())) {
      actions.add(
          new Action.Deferred(
              rewrite.title(snapshot),
              rewrite.kind(),
              false,
              budget -> rewrite.apply(snapshot, selection.start(), budget)));
    }
    Projection projection = new Projection(snapshot, selection);
    if (projection.applies()) {
      actions.add(
          new Action.Deferred(
              "Count over the selected variables", PROJECT, false, budget -> projection.edits()));
    }
    return actions;
  }

  private static boolean answersAny(List<Fix> fixes, Code... codes) {
    return fixes.stream()
        .anyMatch(fix -> fix.finding() != null && List.of(codes).contains(fix.finding().code()));
  }

  private static List<Edit> edits(Optional<Fix> fix) {
    return fix.map(Fix::edits).orElse(List.of());
  }
}
