package dev.cnflens.count.estimate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** Paths past ten detours, each of which multiplies the models at the end by a factor. */
class DetoursTest {
  private static final double BELIEVED_CHANCE = 1e-6;

  private final Random random = new Random(1);
  private final Detours detours = new Detours();

  @Test
  void aDetourWithMostOfTheModelsIsFoundAndThenTaken() {
    walk(60, 7);
    assertEquals(1, detours.discoveries());
    detours.beginPath();
    assertTrue(detours.floor(7) > 0.4, "its chance is " + detours.floor(7));
  }

  @Test
  void poorDetoursAreTriedAndThenLeftAlone() {
    walk(60, -1);
    assertEquals(0, detours.discoveries());
    detours.beginPath();
    for (int literal = 0; literal < 10; literal++) {
      double floor = detours.floor(literal);
      assertTrue(floor > 0 && floor < 0.01, literal + " has the chance " + floor);
    }
  }

  private void walk(int paths, int rich) {
    for (int path = 0; path < paths; path++) {
      detours.beginPath();
      double weight = 1;
      for (int literal = 0; literal < 10; literal++) {
        double chance = Math.max(BELIEVED_CHANCE, detours.floor(literal));
        boolean isTaken = random.nextDouble() < chance;
        detours.pass(literal, isTaken, chance);
        weight *= !isTaken ? 1 / (1 - chance) : (literal == rich ? 1000 : 0.001) / chance;
      }
      detours.endPath(Math.log(weight));
    }
  }
}
