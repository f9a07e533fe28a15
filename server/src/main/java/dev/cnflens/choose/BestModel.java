package dev.cnflens.choose;

import java.util.BitSet;
import java.util.List;

/**
 * The best model that has been found for an {@link Objective}.
 *
 * @param model the shown variables that are true
 * @param broken the literals of {@link Objective.Nearest} that are false in it, in their order
 * @param optimal whether it is proven that no model is better
 */
public record BestModel(BitSet model, List<Integer> broken, boolean optimal) {}
