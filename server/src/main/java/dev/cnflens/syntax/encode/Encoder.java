package dev.cnflens.syntax.encode;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.IntList;
import dev.cnflens.syntax.SizeLimits;
import dev.cnflens.syntax.encode.Expression.And;
import dev.cnflens.syntax.encode.Expression.Cardinality;
import dev.cnflens.syntax.encode.Expression.Not;
import dev.cnflens.syntax.encode.Expression.Operand;
import dev.cnflens.syntax.encode.Expression.Or;
import dev.cnflens.syntax.encode.Expression.Xor;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Encodes the constraints of one file, and keeps their total within the {@link SizeLimits}.
 *
 * <p>The rounds of a loop differ only in their variables, so each shape of rule is translated once,
 * and an {@link Encoding} is a shared {@link Template} with a list of variables. A file's size is
 * thus known before its clauses are written.
 */
public final class Encoder {
  /** The kinds of node, as a shape spells them. */
  private static final int OPERAND = 0;

  private static final int NOT = 1;
  private static final int AND = 2;
  private static final int OR = 3;
  private static final int XOR = 4;
  private static final int CARDINALITY = 5;

  /** About so many, in the clauses of a gate. */
  private static final int LITERALS_PER_CLAUSE = 3;

  private final int mostLiterals;
  private final Budget budget;
  private final Map<IntBuffer, Template> templates = new HashMap<>();

  /** The rule in hand in prefix notation, with each variable replaced by its rank. */
  private final IntList shape = new IntList();

  /** The variables of the rule in hand, in the order of their first mention. */
  private final IntList variables = new IntList();

  /** By variable: its place in {@link #variables} counted from 1, or 0. */
  private int[] ranks = new int[0];

  private long literalCount;
  private long helpers;

  public Encoder(Budget budget) {
    this(SizeLimits.LITERALS, budget);
  }

  public Encoder(int mostLiterals, Budget budget) {
    this.mostLiterals = mostLiterals;
    this.budget = budget;
  }

  /** Encodes a rule whose operand {@code i} stands for {@code literals[i]}. */
  public Encoding encode(Expression rule, int[] literals) throws RuleTooLarge {
    Expression expression = InputOrder.of(rule, literals);
    forgetLastRule();
    spell(expression, literals);
    budget.spend(shape.size());
    IntBuffer key = IntBuffer.wrap(shape.toArray());
    Template template = templates.get(key);
    if (template == null) {
      long clauses = ClauseCounts.withHelpers(expression);
      if (literalCount + LITERALS_PER_CLAUSE * clauses > mostLiterals) {
        throw RuleTooLarge.tooManyLiterals(mostLiterals);
      }
      int[] ranked = Arrays.stream(literals).map(this::ranked).toArray();
      template = RuleTranslation.of(expression, ranked, variables.size(), budget);
      templates.put(key, template);
    }
    return counted(new Encoding(template, variables.toArray()));
  }

  /** An odd number of the literals is true. */
  public Encoding parity(int[] literals) throws RuleTooLarge {
    return encode(new Xor(operands(literals.length)), literals);
  }

  /** From {@code least} to {@code most} of the literals are true. Each counts as often as given. */
  public Encoding cardinality(int least, int most, int[] literals) throws RuleTooLarge {
    return encode(new Cardinality(least, most, operands(literals.length)), literals);
  }

  /** The literals in the clauses of all that has been encoded. */
  public long literalCount() {
    return literalCount;
  }

  private static List<Expression> operands(int count) {
    return IntStream.range(0, count).<Expression>mapToObj(Operand::new).toList();
  }

  private Encoding counted(Encoding encoding) throws RuleTooLarge {
    if (literalCount + encoding.literalCount() > mostLiterals) {
      throw RuleTooLarge.tooManyLiterals(mostLiterals);
    } else if (helpers + encoding.helpers() > SizeLimits.VARIABLES) {
      throw RuleTooLarge.tooManyHelpers();
    }
    literalCount += encoding.literalCount();
    helpers += encoding.helpers();
    return encoding;
  }

  private void forgetLastRule() {
    shape.clear();
    while (!variables.isEmpty()) {
      ranks[variables.pop()] = 0;
    }
  }

  private void spell(Expression expression, int[] literals) {
    if (expression instanceof Operand operand) {
      int literal = literals[operand.index()];
      mention(Math.abs(literal));
      shape.add(OPERAND);
      shape.add(ranked(literal));
    } else if (expression instanceof Not not) {
      shape.add(NOT);
      spell(not.negated(), literals);
    } else if (expression instanceof And and) {
      spell(AND, and.parts(), literals);
    } else if (expression instanceof Or or) {
      spell(OR, or.parts(), literals);
    } else if (expression instanceof Xor xor) {
      spell(XOR, xor.parts(), literals);
    } else if (expression instanceof Cardinality cardinality) {
      spell(CARDINALITY, cardinality.parts(), literals);
      shape.add(cardinality.least());
      shape.add(cardinality.most());
    }
  }

  private void spell(int kind, List<Expression> parts, int[] literals) {
    shape.add(kind);
    shape.add(parts.size());
    for (Expression part : parts) {
      spell(part, literals);
    }
  }

  private void mention(int variable) {
    if (variable >= ranks.length) {
      ranks = Arrays.copyOf(ranks, variable + (variable >> 1) + 16);
    }
    if (ranks[variable] == 0) {
      variables.add(variable);
      ranks[variable] = variables.size();
    }
  }

  /** It is 0 for a literal that the rule does not use. */
  private int ranked(int literal) {
    int variable = Math.abs(literal);
    return variable < ranks.length ? Integer.signum(literal) * ranks[variable] : 0;
  }
}
