package dev.cnflens.lsp.client;

import java.util.Arrays;
import java.util.Optional;

/** The commands that a client may ask the server to run. */
public enum ServerCommand {
  COUNTS("counts"),
  ANSWER("answer"),
  CLAUSE("clause"),
  EXACT("exact"),
  REPORT("report"),
  MODEL("model"),
  SAMPLES("samples"),
  RANDOM("random"),
  KEEP_COUNTING("keepCounting"),
  STOP_COUNTING("stopCounting"),
  GO_TO_CORE("goToCore"),
  SHOW("show"),
  APPLY_ACTION("applyAction"),
  RUN_ACTION("runAction");

  private final String id;

  ServerCommand(String name) {
    id = "cnfLens." + name;
  }

  public static Optional<ServerCommand> withId(String id) {
    return Arrays.stream(values()).filter(command -> command.id.equals(id)).findFirst();
  }

  public String id() {
    return id;
  }
}
