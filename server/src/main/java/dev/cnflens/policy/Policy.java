package dev.cnflens.policy;

import java.util.EnumMap;
import java.util.Map;

/** A value for each {@link Knob}. Immutable. */
public final class Policy {
  public static final Policy STANDARD = new Policy(new EnumMap<>(Knob.class));

  private final Map<Knob, Double> changed;

  private Policy(Map<Knob, Double> changed) {
    this.changed = changed;
  }

  public Policy with(Knob knob, double value) {
    Map<Knob, Double> more = new EnumMap<>(changed);
    more.put(knob, value);
    return new Policy(more);
  }

  public Policy without(Knob knob) {
    return with(knob, 0);
  }

  public double get(Knob knob) {
    Double value = changed.get(knob);
    return value == null ? knob.standard() : value;
  }

  public long whole(Knob knob) {
    return (long) get(knob);
  }

  public boolean uses(Knob knob) {
    return get(knob) != 0;
  }
}
