package dev.cnflens.cli;

import java.lang.management.ManagementFactory;

/**
 * Where {@code java -jar} starts. The launchers pass {@code jvm.options} and start {@link Main}
 * directly, since looking at the JVM's flags takes longer than counting a small file.
 */
public final class JarMain {
  private static final String GUARD = "-XX:-SplitIfBlocks";

  private JarMain() {}

  public static void main(String[] args) {
    if (!ManagementFactory.getRuntimeMXBean().getInputArguments().contains(GUARD)) {
      System.err.println(
          "cnf-lens: warning: a fault in Java's compiler (JDK-8376400) can give a wrong answer."
              + " Use the cnf-lens launcher, or put "
              + GUARD
              + " before -jar.");
    }
    Main.main(args);
  }
}
