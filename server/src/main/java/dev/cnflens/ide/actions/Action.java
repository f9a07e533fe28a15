package dev.cnflens.ide.actions;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.findings.Change;
import dev.cnflens.ide.findings.Fix;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Format;
import java.util.List;
import java.util.function.Function;

/** An entry of the menu at a place in the text. */
public sealed interface Action {
  String title();

  /** One of {@link Actions#kinds}. */
  String kind();

  /** Whether it answers a finding at the place of the menu, whatever its kind. */
  default boolean fixesHere() {
    return false;
  }

  /** Whether the action is of the given kind, or of one below it. */
  default boolean isUnder(String kind) {
    return kind.isEmpty() || kind().equals(kind) || kind().startsWith(kind + ".");
  }

  /** A small change, which is ready. */
  record QuickFix(Fix fix) implements Action {
    @Override
    public String title() {
      return fix.title();
    }

    @Override
    public String kind() {
      return Actions.QUICK_FIX;
    }
  }

  /**
   * A change that may be large or take a search, and so is computed on demand.
   *
   * @param fixesHere whether it does for the whole file what a quick fix does at this place
   * @param edits may throw {@link dev.cnflens.ide.rewrite.RewriteRefused}
   */
  record Deferred(String title, String kind, boolean fixesHere, Function<Budget, List<Edit>> edits)
      implements Action {}

  /** As {@link Deferred}, and afterwards the user is told what it did. */
  record Summarised(String title, String kind, boolean fixesHere, Function<Budget, Change> change)
      implements Action {}

  /** It asks the user how, with a {@link dev.cnflens.ide.refactor.DeletionPreview}. */
  record DeleteVariable(String title, int variable) implements Action {
    @Override
    public String kind() {
      return VariableActions.DELETE;
    }
  }

  /**
   * A copy in the other format. It needs a file of its own, since the extension gives the format.
   */
  record Convert(Format target) implements Action {
    @Override
    public String title() {
      return "Convert to " + target.title();
    }

    @Override
    public String kind() {
      // A text becomes a logic file because its rules are errors where they stand.
      return target.listsClauses() ? Actions.CONVERT : Actions.QUICK_FIX;
    }
  }
}
