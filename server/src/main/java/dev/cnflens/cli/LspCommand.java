package dev.cnflens.cli;

import dev.cnflens.lsp.Server;
import java.util.List;

/** {@code lsp}: the language server. */
final class LspCommand implements Command {
  private static final Option STDIO =
      Option.flag("--stdio", "Changes nothing; some editors always pass it.");

  @Override
  public Usage usage() {
    return new Usage(
        "lsp",
        Usage.Files.NONE,
        "Run the language server on standard input and output.",
        List.of(STDIO));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    return Server.launch(console.in(), console.rawOut());
  }
}
