package dev.cnflens.lsp.command;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.ide.actions.Action;
import dev.cnflens.ide.actions.Actions;
import dev.cnflens.ide.actions.HeaderActions;
import dev.cnflens.ide.findings.Findings;
import dev.cnflens.ide.findings.Fix;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.lsp.client.Capabilities;
import dev.cnflens.lsp.client.Converter;
import dev.cnflens.lsp.document.DocumentSnapshot;
import dev.cnflens.lsp.document.DocumentUri;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionDisabled;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The code actions at a range, in the form that the client supports. A worker builds it. */
final class ActionMenu {
  /** For a client that cannot resolve, a change this cheap is worked out for the menu. */
  private static final long MENU_STEPS = 50_000;

  private static final int MENU_CHARACTERS = 20_000;

  private final DocumentSnapshot document;
  private final Converter converter;
  private final Capabilities capabilities;
  private final Span span;

  /** The kinds that the client asks for; none means all. */
  private final List<String> only;

  /** Whether the client asks because the cursor has moved. */
  private final boolean isAutomatic;

  ActionMenu(DocumentSnapshot document, CodeActionParams params) {
    this.document = document;
    converter = document.converter();
    capabilities = converter.capabilities();
    span = converter.span(params.getRange());
    isAutomatic =
        params.getContext() != null
            && params.getContext().getTriggerKind() == CodeActionTriggerKind.Automatic;
    only =
        Optional.ofNullable(params.getContext()).map(CodeActionContext::getOnly).orElse(List.of());
  }

  List<Either<Command, CodeAction>> list(Findings findings) {
    List<Action> actions = Actions.at(document.snapshot(), findings, span);
    HeaderActions header = new HeaderActions(document.snapshot(), findings, span);
    List<Either<Command, CodeAction>> menu = new ArrayList<>();
    for (int i = 0; i < actions.size(); i++) {
      Action action = actions.get(i);
      if (isWanted(action) && (!only.isEmpty() || header.allows(action))) {
        boolean fixesHere = action.fixesHere() || header.answersSummary(action);
        ActionTicket ticket = ActionTicket.of(document, span, actions, i);
        menu.add(
            capabilities.takesActionLiterals()
                ? Either.forRight(literal(action, fixesHere, ticket))
                : Either.forLeft(ticket.command()));
      }
    }
    return menu;
  }

  private boolean isWanted(Action action) {
    if (action instanceof Action.DeleteVariable && isAutomatic) {
      // It would light the bulb on every literal.
      return false;
    }
    return (action instanceof Action.Convert || !DocumentUri.isReadOnly(converter.uri()))
        && (only.isEmpty() || only.stream().filter(Objects::nonNull).anyMatch(action::isUnder));
  }

  private CodeAction literal(Action action, boolean fixesHere, ActionTicket ticket) {
    CodeAction literal = new CodeAction(action.title());
    literal.setKind(only.isEmpty() ? kindInMenu(action, fixesHere) : action.kind());
    if (action instanceof Action.QuickFix quickFix) {
      Fix fix = quickFix.fix();
      literal.setEdit(converter.workspaceEdit(fix.edits()));
      literal.setIsPreferred(fix.preferred());
      if (fix.finding() != null) {
        literal.setDiagnostics(List.of(converter.diagnostic(fix.finding())));
      }
    } else if (action instanceof Action.Convert || action instanceof Action.DeleteVariable) {
      literal.setCommand(ticket.command());
    } else if (capabilities.resolvesActionEdits()) {
      literal.setData(ticket.toJson());
    } else if (!addEditIfCheap(literal, action)) {
      literal.setCommand(ticket.command());
    }
    return literal;
  }

  /** VS Code's light bulb hides source actions, also where they are the fix that a user wants. */
  private String kindInMenu(Action action, boolean fixesHere) {
    return fixesHere && capabilities.hasExtensions() ? Actions.QUICK_FIX : action.kind();
  }

  /** A save hook asks for fix-all by its kind, and needs the edit itself whatever its size. */
  private boolean addEditIfCheap(CodeAction literal, Action action) {
    boolean needed = !only.isEmpty() && action.kind().equals(Actions.FIX_ALL);
    if (!needed && document.snapshot().text().length() > MENU_CHARACTERS) {
      return false;
    }
    try {
      CodeActions.complete(
          literal, CodeActions.change(action, Budget.unlimited().withSteps(MENU_STEPS)), converter);
      return true;
    } catch (RewriteRefused refused) {
      if (capabilities.showsDisabledActions()) {
        literal.setDisabled(new CodeActionDisabled(refused.getMessage()));
      }
      return false;
    } catch (BudgetExceeded tooCostly) {
      return false;
    }
  }
}
