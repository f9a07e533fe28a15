package dev.cnflens.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** A training run that fails would cost only start-up time, so nothing else would notice. */
class TrainingRunTest {
  @Test
  void everyCommandIsAccepted() {
    assertDoesNotThrow(TrainingRun::trainCommands);
  }

  @Test
  void theSessionCountsAndGetsNoError() {
    String transcript = TrainingRun.trainServer();
    assertTrue(transcript.contains("\"sat\":\"4\""), transcript);
    assertTrue(transcript.contains("publishDiagnostics"), transcript);
    assertFalse(transcript.contains("\"error\""), transcript);
  }
}
