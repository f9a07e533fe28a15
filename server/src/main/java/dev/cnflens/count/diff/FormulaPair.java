package dev.cnflens.count.diff;

import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Overlap;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Two formulas in one numbering. A <em>model</em> of either is an assignment to the compared
 * variables that some values of the others, the hidden ones, extend to a solution.
 *
 * <p>Each formula chooses its hidden values for itself. A hidden variable that has the same number
 * in both is a hint that it plays the same part, which can speed up a comparison but not change it.
 *
 * @param compared nobody writes to it
 */
public record FormulaPair(Formula before, Formula after, BitSet compared) {
  public FormulaPair {
    assert before.variables() == after.variables();
    assert !compared.get(0) && compared.length() <= after.variables() + 1;
  }

  int variables() {
    return after.variables();
  }

  FormulaPair reversed() {
    return new FormulaPair(after, before, compared);
  }

  boolean isHidden(int literal) {
    return !compared.get(Math.abs(literal));
  }

  boolean hasHidden(Clause clause) {
    for (int i = 0; i < clause.size(); i++) {
      if (isHidden(clause.literal(i))) {
        return true;
      }
    }
    return false;
  }

  /** The question whose answer is the number of models. */
  Question question() {
    if (compared.cardinality() == variables()) {
      return Question.PLAIN;
    }
    return new Question(
        Question.Type.PMC,
        Map.of(),
        Weight.ONE,
        compared.stream().boxed().collect(Collectors.toSet()));
  }

  /** The formula of the models that both have. The hidden variables of the first are renamed. */
  Formula conjunction() {
    Formula.Builder both = new Formula.Builder().addClauses(after, 0, after.clauseCount());
    Map<Integer, Integer> renamed = new HashMap<>();
    Overlap overlap = Overlap.of(before, after);
    boolean hasHidden = compared.cardinality() < variables();
    for (int clause = 0; clause < before.clauseCount(); clause++) {
      if (!hasHidden && overlap.contains(before, clause)) {
        continue;
      }
      for (int literal : before.literals(clause)) {
        int variable = Math.abs(literal);
        if (isHidden(variable)) {
          renamed.putIfAbsent(variable, variables() + renamed.size() + 1);
        }
        both.addLiteral(Integer.signum(literal) * renamed.getOrDefault(variable, variable));
      }
      both.endClause();
    }
    return both.build(variables());
  }

  /** The true compared variables of a solution. */
  BitSet modelOf(BitSet solution) {
    BitSet model = (BitSet) solution.clone();
    model.and(compared);
    return model;
  }
}
