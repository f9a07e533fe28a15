package dev.cnflens.lsp.client;

import dev.cnflens.ide.lens.Lens;
import dev.cnflens.ide.rewrite.Rewrite;
import dev.cnflens.lsp.settings.JsonValue;
import java.util.List;
import org.eclipse.lsp4j.Command;

/** The command that a click on a lens sends: the client's own if it has one, else the server's. */
record LensCommands(String uri, Capabilities capabilities) {
  private static final String SHOW = "cnfLens.show";

  Command of(Lens lens) {
    Command command = command(lens);
    lens.detail().ifPresent(command::setTooltip);
    return command;
  }

  private Command command(Lens lens) {
    String title = lens.title();
    if (lens.click() instanceof Lens.Digits digits) {
      String id = capabilities.hasExtensions() ? "cnfLens.copyCount" : SHOW;
      return new Command(title, id, List.of(uri, JsonValue.nameOf(digits.quantity())));
    }
    return switch ((Lens.Request) lens.click()) {
      case KEEP_COUNTING -> new Command(title, "cnfLens.keepCounting", List.of(uri));
      case STOP_COUNTING -> new Command(title, "cnfLens.stopCounting", List.of(uri));
      case GO_TO_CORE -> new Command(title, "cnfLens.goToCore", List.of(uri));
      case CHANGES ->
          capabilities.showsChangeReports()
              ? new Command(title, "cnfLens.showChanges", List.of(uri))
              : new Command(title, SHOW, List.of(uri, JsonValue.nameOf(ShowTarget.CHANGES)));
      case EXPLANATION -> showing(title, "cnfLens.explain", ShowTarget.EXPLANATION);
      case MODELS -> showing(title, "cnfLens.listModels", ShowTarget.MODELS);
      case SWITCH_POLARITY ->
          new Command(title, "cnfLens.runAction", List.of(uri, Rewrite.SWITCH_POLARITY.kind()));
    };
  }

  private Command showing(String title, String clientCommand, ShowTarget target) {
    return capabilities.hasExtensions()
        ? new Command(title, clientCommand, List.of(uri))
        : new Command(title, SHOW, List.of(uri, JsonValue.nameOf(target)));
  }
}
