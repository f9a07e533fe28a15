package dev.cnflens.ide.variables;

import dev.cnflens.query.VariableState;
import dev.cnflens.syntax.Span;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * One line of the list of variables. Its words are plain text, and may quote the user's.
 *
 * @param same for a tied variable, the literal of an earlier one that always has its value
 * @param shared the length of the label's start that another row has too
 * @param forced the literal of which one may ask why it holds
 * @param place the variable's name, or else its first use
 */
public record VariableRow(
    int variable,
    VariableState state,
    VariableGroup group,
    Optional<Boolean> assumed,
    OptionalInt same,
    OptionalDouble share,
    String label,
    int shared,
    String description,
    String tooltip,
    OptionalInt forced,
    Optional<Span> place) {}
