package dev.cnflens.syntax.encode;

import dev.cnflens.syntax.encode.Expression.And;
import dev.cnflens.syntax.encode.Expression.Cardinality;
import dev.cnflens.syntax.encode.Expression.Not;
import dev.cnflens.syntax.encode.Expression.Or;
import dev.cnflens.syntax.encode.Expression.Xor;
import java.util.List;

/**
 * How many clauses an expression takes without helpers, at most, worked out without writing any.
 * Numbers stop growing at {@link #VERY_MANY}.
 *
 * @param whenTrue the clauses that say that it is true
 * @param whenFalse the clauses that say that it is false
 */
record ClauseCounts(double whenTrue, double whenFalse) {
  private static final double VERY_MANY = 1e12;

  ClauseCounts {
    whenTrue = Math.min(whenTrue, VERY_MANY);
    whenFalse = Math.min(whenFalse, VERY_MANY);
  }

  static ClauseCounts withoutHelpers(Expression expression) {
    if (expression instanceof Not not) {
      return withoutHelpers(not.negated()).negated();
    } else if (expression instanceof And and) {
      return ofEach(and.parts()).stream().reduce(new ClauseCounts(0, 1), ClauseCounts::and);
    } else if (expression instanceof Or or) {
      return ofEach(or.parts()).stream().reduce(new ClauseCounts(1, 0), ClauseCounts::or);
    } else if (expression instanceof Xor xor) {
      return ofEach(xor.parts()).stream().reduce(new ClauseCounts(1, 0), ClauseCounts::xor);
    } else if (expression instanceof Cardinality cardinality) {
      List<ClauseCounts> parts = ofEach(cardinality.parts());
      return atLeast(cardinality.least(), parts)
          .and(atLeast(cardinality.most() + 1L, parts).negated());
    }
    return new ClauseCounts(1, 1);
  }

  /** About how many clauses the expression takes with a helper for each of its parts. */
  static long withHelpers(Expression expression) {
    if (expression instanceof Not not) {
      return withHelpers(not.negated());
    } else if (expression instanceof And and) {
      return withHelpers(and.parts(), 1);
    } else if (expression instanceof Or or) {
      return withHelpers(or.parts(), 1);
    } else if (expression instanceof Xor xor) {
      return withHelpers(xor.parts(), Gates.CLAUSES_PER_XOR_INPUT);
    } else if (expression instanceof Cardinality cardinality) {
      List<Expression> parts = cardinality.parts();
      return withHelpers(
          parts,
          CardinalityGates.clausesPerInput(cardinality.least(), cardinality.most(), parts.size()));
    }
    return 0;
  }

  private static long withHelpers(List<Expression> parts, int clausesPerPart) {
    return 1 + parts.stream().mapToLong(part -> clausesPerPart + withHelpers(part)).sum();
  }

  private static List<ClauseCounts> ofEach(List<Expression> parts) {
    return parts.stream().map(ClauseCounts::withoutHelpers).toList();
  }

  /** Of any n - k + 1 parts one is true; for the opposite, of any k parts one is false. */
  private static ClauseCounts atLeast(long k, List<ClauseCounts> parts) {
    int n = parts.size();
    if (k <= 0 || k > n) {
      return k <= 0 ? new ClauseCounts(0, 1) : new ClauseCounts(1, 0);
    }
    double mostTrue = parts.stream().mapToDouble(ClauseCounts::whenTrue).reduce(1, Math::max);
    double mostFalse = parts.stream().mapToDouble(ClauseCounts::whenFalse).reduce(1, Math::max);
    return new ClauseCounts(
        binomial(n, (int) k - 1) * Math.pow(mostTrue, (double) (n - k + 1)),
        binomial(n, (int) k) * Math.pow(mostFalse, (double) k));
  }

  private static double binomial(int n, int k) {
    double result = 1;
    for (int i = 0; i < Math.min(k, n - k) && result < VERY_MANY; i++) {
      result = result * (n - i) / (i + 1);
    }
    return result;
  }

  private ClauseCounts negated() {
    return new ClauseCounts(/* whenTrue= */ whenFalse, /* whenFalse= */ whenTrue);
  }

  private ClauseCounts and(ClauseCounts other) {
    return new ClauseCounts(whenTrue + other.whenTrue, whenFalse * other.whenFalse);
  }

  private ClauseCounts or(ClauseCounts other) {
    return negated().and(other.negated()).negated();
  }

  private ClauseCounts xor(ClauseCounts other) {
    return new ClauseCounts(
        whenTrue * other.whenTrue + whenFalse * other.whenFalse,
        whenTrue * other.whenFalse + whenFalse * other.whenTrue);
  }
}
