package dev.cnflens.lsp.client;

/** What {@link ServerCommand#SHOW} can show. */
public enum Subject {
  SAT,
  FAL,
  DEGREE,
  VALUE,
  EXPLANATION,
  MODEL,
  SAMPLES
}
