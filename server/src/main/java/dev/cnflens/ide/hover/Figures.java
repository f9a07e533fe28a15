package dev.cnflens.ide.hover;

import dev.cnflens.count.ModelSpace;
import java.math.BigInteger;
import java.util.Optional;

/**
 * What searches have found for one hover.
 *
 * @param total #SAT
 * @param firstToExclude the clause's {@code new}
 * @param onlyToExclude the clause's {@code only}
 * @param models #SAT by variable
 * @param answer the file's own question by variable
 */
public record Figures(
    Optional<BigInteger> total,
    Figure<BigInteger> firstToExclude,
    Figure<BigInteger> onlyToExclude,
    Figure<ModelSpace> models,
    Figure<ModelSpace> answer) {}
