package dev.cnflens.lsp.command;

import static java.util.Map.entry;

import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.document.Session;
import dev.cnflens.lsp.feature.OpenFeatures;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ExecuteCommandParams;

/** The commands that a client may ask the server to run. */
public final class Commands {
  /** Checks a command's arguments and starts its work. It runs on the event loop. */
  @FunctionalInterface
  private interface Handler {
    CompletableFuture<?> execute(CommandCall call);
  }

  private static final List<Map.Entry<String, Handler>> ALL =
      List.of(
          entry("cnfLens.counts", CountCommands::counts),
          entry("cnfLens.answer", CountCommands::answer),
          entry("cnfLens.clause", ClauseCommand::execute),
          entry("cnfLens.exact", CountCommands::exact),
          entry("cnfLens.verify", VerifyCommand::execute),
          entry("cnfLens.report", ReportCommand::execute),
          entry("cnfLens.diff", ChangesCommand::execute),
          entry("cnfLens.setSavedText", ChangesCommand::setSavedText),
          entry("cnfLens.model", ModelCommands::model),
          entry("cnfLens.models", ModelCommands::models),
          entry("cnfLens.samples", ModelCommands::samples),
          entry("cnfLens.browseModels", BrowseCommands::browse),
          entry("cnfLens.stopBrowsing", BrowseCommands::stop),
          entry("cnfLens.exportModels", BrowseCommands::export),
          entry("cnfLens.repair", RepairCommands::find),
          entry(RepairCommands.APPLY, RepairCommands::apply),
          entry("cnfLens.variables", VariableCommands::variables),
          entry("cnfLens.why", VariableCommands::why),
          entry("cnfLens.assume", AssumptionCommands::assume),
          entry("cnfLens.setAssumptions", AssumptionCommands::set),
          entry("cnfLens.clearAssumptions", AssumptionCommands::clear),
          entry("cnfLens.writeAssumptions", AssumptionCommands::write),
          entry("cnfLens.random", RandomFormulaCommand::execute),
          entry("cnfLens.keepCounting", CountCommands::keepCounting),
          entry("cnfLens.stopCounting", CountCommands::stopCounting),
          entry("cnfLens.goToCore", CoreCommand::execute),
          entry("cnfLens.show", ShowCommand::execute),
          entry(ActionTicket.COMMAND, ActionCommands::apply),
          entry(ActionCommands.INFORM, ActionCommands::inform),
          entry("cnfLens.runAction", ActionCommands::run));

  private Commands() {}

  public static List<String> ids() {
    return ALL.stream().map(Map.Entry::getKey).toList();
  }

  /** Runs a command. Cancelling the returned future cancels every job that the command started. */
  public static CompletableFuture<?> execute(
      Session session, OpenFeatures features, ExecuteCommandParams params) {
    Handler handler =
        ALL.stream()
            .filter(command -> command.getKey().equals(params.getCommand()))
            .findFirst()
            .orElseThrow(
                () -> Errors.invalidParams("There is no command " + params.getCommand() + "."))
            .getValue();
    CommandCall call = new CommandCall(session, features, params);
    CompletableFuture<?> response = handler.execute(call);
    session.loop().whenDone(response, (value, failure) -> call.cancelRequests());
    return response;
  }
}
