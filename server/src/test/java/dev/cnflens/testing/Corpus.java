package dev.cnflens.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** The folder of real files that {@code CNF_LENS_CORPUS} names. */
public final class Corpus {
  private Corpus() {}

  /** Skips the calling test if there is no corpus. */
  public static Path folder() {
    String folder = System.getenv("CNF_LENS_CORPUS");
    assumeTrue(folder != null && !folder.isEmpty(), "CNF_LENS_CORPUS is not set.");
    return Path.of(folder);
  }
}
