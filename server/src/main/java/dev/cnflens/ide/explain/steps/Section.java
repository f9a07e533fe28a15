package dev.cnflens.ide.explain.steps;

import java.math.BigInteger;
import java.util.Optional;

/** What every method's part of a report says in words. */
public interface Section {
  String title();

  /** How to read the steps. */
  String introduction(ReportNotation notation);

  /** What the steps come to, or why they stop short. */
  String conclusion(ReportNotation notation);

  /** Whether no step is left out. */
  boolean isComplete();

  /** #SAT, if the method reached it. */
  Optional<BigInteger> models();
}
