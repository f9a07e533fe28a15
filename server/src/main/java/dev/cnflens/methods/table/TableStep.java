package dev.cnflens.methods.table;

import dev.cnflens.formula.Clause;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;

/**
 * What one clause did to the table. A pattern is given as the clause that it falsifies.
 *
 * @param subsumedBy the clause on whose account this one was deleted without any comparison
 * @param independentCount the comparisons that gave Ind
 * @param dependentCount all other comparisons
 * @param comparisons the first of those others
 * @param excluded the assignments that no earlier step excluded
 */
public record TableStep(
    int clause,
    OptionalInt subsumedBy,
    long independentCount,
    long dependentCount,
    List<Comparison> comparisons,
    List<Clause> added,
    BigInteger excluded,
    BigInteger modelsLeft) {}
