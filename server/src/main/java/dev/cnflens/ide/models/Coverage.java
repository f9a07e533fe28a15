package dev.cnflens.ide.models;

import dev.cnflens.choose.cover.CoveringSample;
import dev.cnflens.ide.numbers.HumanNumbers;
import java.math.BigInteger;

/** What is said of a covering sample. */
public final class Coverage {
  private Coverage() {}

  /** Such as {@code 7 models cover all 150 possible pairs of values.} */
  public static String sentence(CoveringSample sample, int strength) {
    int size = sample.models().size();
    String covers = HumanNumbers.count(size, "model") + (size == 1 ? " covers " : " cover ");
    String noun = strength == 2 ? "pair" : "value";
    String whose = strength == 2 ? " of values" : "";
    return sample.isComplete()
        ? covers
            + "all "
            + HumanNumbers.count(sample.interactions(), "possible " + noun)
            + whose
            + "."
        : covers
            + HumanNumbers.count(sample.covered(), noun)
            + whose
            + ", of at most "
            + HumanNumbers.count(BigInteger.valueOf(sample.interactions()))
            + " possible ones.";
  }
}
