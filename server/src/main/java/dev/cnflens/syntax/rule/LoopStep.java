package dev.cnflens.syntax.rule;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One {@code NAME in SET} of a loop, with the condition that follows it.
 *
 * @param names several if they take a tuple apart
 */
public record LoopStep(List<Token> names, Syntax set, @Nullable Syntax condition) {}
