package dev.cnflens.lsp.client;

/** What the command {@code cnfLens.show} can show. */
public enum ShowTarget {
  SAT,
  FAL,
  DEGREE,
  VALUE,
  CHANGES,
  EXPLANATION,
  MODEL,
  MODELS,
  SAMPLES
}
