package dev.cnflens.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.cnflens.count.Verification;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.api.Outcome.Exact;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class SecondCountTest {
  @Test
  void countsThatDifferFailWithBothNumbers() {
    Verification again = new Verification(Engine.CONTRACTION, Exact.of(BigInteger.valueOf(12)));
    SecondCount second =
        new SecondCount.Done(Engine.SEARCH, Exact.of(BigInteger.valueOf(11)), again);
    JsonObject json = new JsonObject();
    second.addTo(json);
    assertEquals(
        "{'verified':false,'secondMethod':'contraction','secondValue':'12'}",
        json.toString().replace('"', '\''));
    Failure failure = assertThrows(Failure.class, second::requireAgreement);
    assertEquals(1, failure.status());
    assertTrue(failure.getMessage().matches(".* 11, .* 12\\..*"), failure.getMessage());
  }
}
