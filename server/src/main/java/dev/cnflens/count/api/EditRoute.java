package dev.cnflens.count.api;

/**
 * One step of the way from an earlier version's count to this one's.
 *
 * @param step a phrase for a reader
 * @param beginsAfresh whether the events after it are those of a count of the whole formula
 */
public record EditRoute(String step, boolean beginsAfresh) implements CountEvent {
  @Override
  public String describe() {
    return "edit: " + step;
  }
}
