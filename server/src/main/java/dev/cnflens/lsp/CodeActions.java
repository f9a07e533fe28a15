package dev.cnflens.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.ide.actions.Action;
import dev.cnflens.ide.actions.Actions;
import dev.cnflens.ide.findings.Fix;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.lsp.client.Capabilities;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.client.Refusal;
import dev.cnflens.lsp.client.ServerCommand;
import dev.cnflens.lsp.document.OpenDocument;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.document.Session;
import dev.cnflens.lsp.settings.JsonValue;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionDisabled;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/**
 * Lists actions at once, and works the costly ones out only when one is chosen: on resolve if the
 * client can, and otherwise through a command. A ticket says which action that was, so the server
 * remembers nothing in between.
 */
final class CodeActions {
  /** For a client that cannot resolve, a change this cheap is worked out for the menu. */
  private static final long MENU_STEPS = 50_000;

  private static final int MENU_CHARACTERS = 20_000;

  private final Session session;

  /**
   * @param place tells apart the actions at one span that have the same title
   */
  private record Ticket(String uri, int version, Span span, String title, int place) {
    static Ticket of(JsonValue json) {
      return new Ticket(
          json.field("uri").text(),
          json.field("version").integer(Integer.MIN_VALUE, Integer.MAX_VALUE),
          new Span(
              json.field("start").integer(0, Integer.MAX_VALUE),
              json.field("end").integer(0, Integer.MAX_VALUE)),
          json.field("title").text(),
          json.field("place").integer(0, Integer.MAX_VALUE));
    }

    JsonObject toJson() {
      JsonObject json = new JsonObject();
      json.addProperty("uri", uri);
      json.addProperty("version", version);
      json.addProperty("start", span.start());
      json.addProperty("end", span.end());
      json.addProperty("title", title);
      json.addProperty("place", place);
      return json;
    }

    Command command() {
      return new Command(title, ServerCommand.APPLY_ACTION.id(), List.of(toJson()));
    }
  }

  CodeActions(Session session) {
    this.session = session;
  }

  List<Either<Command, CodeAction>> list(Revision revision, CodeActionParams params) {
    String uri = params.getTextDocument().getUri();
    Span span = revision.converter().span(params.getRange());
    List<String> only =
        Optional.ofNullable(params.getContext()).map(CodeActionContext::getOnly).orElse(List.of());
    List<Action> actions = actions(revision, span);
    List<Either<Command, CodeAction>> menu = new ArrayList<>();
    for (int i = 0; i < actions.size(); i++) {
      Action action = actions.get(i);
      if (only.isEmpty() || only.stream().filter(Objects::nonNull).anyMatch(action::isUnder)) {
        int place = titled(actions.subList(0, i), action.title()).size();
        Ticket ticket = new Ticket(uri, revision.version(), span, action.title(), place);
        menu.add(
            capabilities().takesActionLiterals()
                ? Either.forRight(literal(revision, action, ticket, only))
                : Either.forLeft(ticket.command()));
      }
    }
    return menu;
  }

  CompletableFuture<CodeAction> resolve(CodeAction action) {
    if (action.getEdit() != null || action.getCommand() != null) {
      return CompletableFuture.completedFuture(action);
    }
    JsonElement data = action.getData() instanceof JsonElement json ? json : JsonNull.INSTANCE;
    Ticket ticket = Ticket.of(new JsonValue("The action's data", data));
    return session
        .require(ticket.uri)
        .ask(
            (revision, limits) ->
                revision.act(limits, (read, budget) -> resolve(action, ticket, revision, budget)));
  }

  /** Editors only log a failed resolve, so a refusal is told as a message instead. */
  private CodeAction resolve(CodeAction action, Ticket ticket, Revision revision, Budget budget) {
    try {
      action.setEdit(revision.converter().workspaceEdit(edits(redeem(ticket, revision), budget)));
    } catch (Refusal | RewriteRefused | BudgetExceeded e) {
      if (Errors.isCancellation(e)) {
        throw e;
      }
      String reason = Errors.of(e).getMessage();
      action.setDisabled(new CodeActionDisabled(reason));
      session.client().warn(reason);
    }
    return action;
  }

  /** Carries out the action of a ticket. */
  CompletableFuture<@Nullable Object> apply(JsonValue data) {
    Ticket ticket = Ticket.of(data);
    return carryOut(session.require(ticket.uri), revision -> redeem(ticket, revision));
  }

  /** Carries out the first action of a kind. */
  CompletableFuture<@Nullable Object> run(OpenDocument document, String kind, Range selection) {
    return carryOut(
        document,
        revision ->
            Actions.ofKind(
                kind,
                revision.snapshot(),
                revision.diagnostics().findings(),
                revision.converter().span(selection)));
  }

  /** It does not follow edits, least of all its own. */
  @SuppressWarnings("FutureReturnValueIgnored") // Cancelling a budget cannot fail.
  private CompletableFuture<@Nullable Object> carryOut(
      OpenDocument document, Function<Revision, Action> choose) {
    Revision revision = document.current();
    Budget limits = revision.newBudget();
    CompletableFuture<@Nullable Object> done =
        revision.act(
            limits,
            (snapshot, budget) -> {
              Action action = choose.apply(revision);
              if (action instanceof Action.Convert convert) {
                new NewFiles(session.client()).convert(document, snapshot, convert.target());
              } else {
                change(revision, edits(action, budget), action.title());
              }
              return null;
            });
    done.whenComplete((nothing, failure) -> limits.cancel());
    return done;
  }

  private void change(Revision revision, List<Edit> edits, String title) {
    if (edits.isEmpty()) {
      throw new Refusal("\"" + title + "\" finds nothing to change.");
    }
    session.client().apply(revision.converter().workspaceEdit(edits), title);
  }

  private CodeAction literal(Revision revision, Action action, Ticket ticket, List<String> only) {
    CodeAction literal = new CodeAction(action.title());
    literal.setKind(only.isEmpty() ? kindInMenu(action) : action.kind());
    if (action instanceof Action.QuickFix quickFix) {
      Fix fix = quickFix.fix();
      literal.setEdit(revision.converter().workspaceEdit(fix.edits()));
      literal.setIsPreferred(fix.preferred());
      if (fix.finding() != null) {
        literal.setDiagnostics(List.of(revision.converter().diagnostic(fix.finding())));
      }
    } else if (action instanceof Action.Convert) {
      literal.setCommand(ticket.command());
    } else if (capabilities().resolvesActionEdits()) {
      literal.setData(ticket.toJson());
    } else if (!completeIfCheap(literal, revision, action, !only.isEmpty())) {
      literal.setCommand(ticket.command());
    }
    return literal;
  }

  /** VS Code's light bulb hides source actions, also where they are the fix that a user wants. */
  private String kindInMenu(Action action) {
    boolean fixesHere = action instanceof Action.Deferred deferred && deferred.fixesHere();
    return fixesHere && capabilities().hasExtensions() ? Actions.QUICK_FIX : action.kind();
  }

  /** A save hook asks for fix-all by its kind, and needs the edit itself whatever its size. */
  private boolean completeIfCheap(
      CodeAction literal, Revision revision, Action action, boolean askedByKind) {
    boolean needed = askedByKind && action.kind().equals(Actions.FIX_ALL);
    if (!needed && revision.snapshot().text().length() > MENU_CHARACTERS) {
      return false;
    }
    try {
      List<Edit> edits = edits(action, revision.newBudget().withSteps(MENU_STEPS));
      literal.setEdit(revision.converter().workspaceEdit(edits));
      return true;
    } catch (RewriteRefused refused) {
      if (capabilities().showsDisabledActions()) {
        literal.setDisabled(new CodeActionDisabled(refused.getMessage()));
      }
      return false;
    } catch (BudgetExceeded tooCostly) {
      return false;
    }
  }

  private static Action redeem(Ticket ticket, Revision revision) {
    List<Action> candidates =
        ticket.version == revision.version()
                && ticket.span.end() <= revision.snapshot().text().length()
            ? titled(actions(revision, ticket.span), ticket.title)
            : List.of();
    if (ticket.place >= candidates.size()) {
      throw new Refusal("The text has changed since this action was offered. Choose it again.");
    }
    return candidates.get(ticket.place);
  }

  private static List<Edit> edits(Action action, Budget budget) {
    if (action instanceof Action.QuickFix quickFix) {
      return quickFix.fix().edits();
    }
    return action instanceof Action.Deferred deferred ? deferred.edits().apply(budget) : List.of();
  }

  private static List<Action> actions(Revision revision, Span span) {
    return Actions.at(revision.snapshot(), revision.diagnostics().findings(), span);
  }

  private static List<Action> titled(List<Action> actions, String title) {
    return actions.stream().filter(action -> action.title().equals(title)).toList();
  }

  private Capabilities capabilities() {
    return session.client().capabilities();
  }
}
