package dev.cnflens.cli;

import java.io.IOException;

/** One word after {@code cnf-lens}. */
interface Command {
  Usage usage();

  /**
   * Gives an {@link ExitStatus}, or throws a {@link Failure}.
   *
   * @throws IOException only if standard output cannot be written
   */
  int run(Arguments arguments, Console console) throws IOException;
}
