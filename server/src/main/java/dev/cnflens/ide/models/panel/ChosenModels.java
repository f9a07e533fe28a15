package dev.cnflens.ide.models.panel;

import java.util.BitSet;
import java.util.List;

/**
 * What the search for a {@link ModelChoice} has found.
 *
 * @param title one sentence; empty for a listing, whose title depends on the count
 * @param remark what else a reader should know, or nothing
 * @param first the position of the first of these models among all, from 0
 * @param hasMore whether further models come after these
 */
public record ChosenModels(
    State state, String title, String remark, long first, List<BitSet> models, boolean hasMore) {

  /** How far the search has got. */
  public enum State {
    WORKING,
    DONE,
    /** It was stopped, or ran out of time or memory. The models are the best so far. */
    UNFINISHED,
    /** The formula and the assumptions have no model. */
    CONTRADICTORY,
    /** The choice cannot be carried out, and the title says why. */
    REFUSED
  }

  public static final ChosenModels NOTHING_YET = without(State.WORKING, "Looking for models…");

  public static ChosenModels without(State state, String title) {
    return new ChosenModels(state, title, "", 0, List.of(), false);
  }

  /** The model at a position among all, or none if it is not one of these. */
  public List<BitSet> at(long position) {
    return position < first ? List.of() : models.stream().skip(position - first).limit(1).toList();
  }

  /** The same models, after the search has ended for the reason that a sentence gives. */
  public ChosenModels unfinished(String why) {
    return models.isEmpty()
        ? new ChosenModels(State.UNFINISHED, "No model was found.", why, 0, models, false)
        : new ChosenModels(
            State.UNFINISHED, title, (why + " " + remark).strip(), first, models, hasMore);
  }
}
