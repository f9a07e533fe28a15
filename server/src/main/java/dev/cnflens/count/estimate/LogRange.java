package dev.cnflens.count.estimate;

/** An estimate and the ends of its range, as natural logarithms. */
record LogRange(double value, double low, double high) {
  LogRange {
    assert low <= value && value <= high && Double.isFinite(high - low) : "a range holds its value";
  }

  double width() {
    return high - low;
  }
}
