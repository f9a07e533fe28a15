package dev.cnflens.benchmark;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RareRegionFamiliesTest {
  private static final Set<String> ONE_OF_EACH =
      Set.of("plain-magnet-26", "switch-17", "projected-switch-17", "password-16", "needle-50");

  @Test
  void noRangeMissesAndMostFamiliesGetOne() {
    int estimated = 0;
    for (RareRegionFamilies.Member member : RareRegionFamilies.all(1)) {
      if (ONE_OF_EACH.contains(member.name())) {
        List<Claim> claims =
            CalibrationSuite.claims(member.formula(), member.question(), List.of(20, 40, 60, 90));
        for (Claim claim : claims) {
          assertFalse(claim.hasRange() && !claim.rangeHolds(member.log10()), member.name() + claim);
        }
        estimated += claims.get(claims.size() - 1).hasRange() ? 1 : 0;
      }
    }
    assertTrue(estimated >= 3, estimated + " estimated");
  }
}
