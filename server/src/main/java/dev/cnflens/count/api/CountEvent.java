package dev.cnflens.count.api;

import dev.cnflens.policy.Knob;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.StringJoiner;

/**
 * Something that a count has done. Stage 0 is the formula after its first, light simplification.
 */
public interface CountEvent {
  /** One line for a log. */
  String describe();

  /** A number with separators between its thousands. */
  static String grouped(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /**
   * What is left of a formula.
   *
   * @param variables those in its clauses
   * @param shown those of them that the count ranges over
   */
  record FormulaSize(int variables, int shown, int clauses, long literals) {
    public String describe() {
      String part = shown == variables ? "" : " (" + grouped(shown) + " shown)";
      return "%s variables%s, %s clauses, %s literals"
          .formatted(grouped(variables), part, grouped(clauses), grouped(literals));
    }
  }

  /** A count from the clauses alone begins. */
  record Began(FormulaSize size) implements CountEvent {
    @Override
    public String describe() {
      return "formula: " + size.describe();
    }
  }

  /**
   * What a technique removed in all rounds of the stage that was last {@link Prepared}, with the
   * units that followed from it. A negative number was added.
   *
   * @param determined the variables that it found to be functions of the shown ones
   */
  record Simplified(
      Knob technique, int variables, int clauses, long literals, int determined, long steps)
      implements CountEvent {
    public boolean changedAnything() {
      return variables != 0 || clauses != 0 || literals != 0 || determined != 0;
    }

    public Simplified plus(Simplified later) {
      return new Simplified(
          technique,
          variables + later.variables,
          clauses + later.clauses,
          literals + later.literals,
          determined + later.determined,
          steps + later.steps);
    }

    @Override
    public String describe() {
      StringJoiner changes = new StringJoiner(", ").setEmptyValue("no change");
      long[] amounts = {-variables, -clauses, -literals, determined};
      String[] nouns = {"variables", "clauses", "literals", "determined variables"};
      for (int i = 0; i < amounts.length; i++) {
        if (amounts[i] != 0) {
          changes.add(String.format(Locale.ROOT, "%+,d %s", amounts[i], nouns[i]));
        }
      }
      return "  " + technique.label() + ": " + changes + " in " + grouped(steps) + " steps";
    }
  }

  /**
   * A stage is ready to be counted.
   *
   * @param width the largest bag of its tree decomposition, if one was found
   * @param narrow whether the search follows that decomposition
   */
  record Prepared(int stage, FormulaSize size, OptionalInt width, boolean narrow)
      implements CountEvent {
    @Override
    public String describe() {
      String shape = width.isEmpty() ? "no decomposition" : "width " + width.getAsInt();
      String remark = narrow || width.isEmpty() ? "" : ", too wide to follow";
      return "stage " + stage + ": " + size.describe() + "; " + shape + remark;
    }
  }

  /** One way begins on one stage. */
  record AttemptBegan(int stage, Engine way, OptionalLong expectedSteps) implements CountEvent {
    @Override
    public String describe() {
      String outlook =
          expectedSteps.isPresent()
              ? ", and expects " + grouped(expectedSteps.getAsLong()) + " steps"
              : "";
      return "stage " + stage + ": " + way.label() + " begins" + outlook;
    }
  }

  /**
   * One way does not begin on a stage.
   *
   * @param cause a phrase whose subject is the way
   */
  record Declined(int stage, Engine way, String cause) implements CountEvent {
    @Override
    public String describe() {
      return "stage " + stage + ": " + way.label() + " " + cause;
    }
  }

  /** Why an attempt ended. */
  enum Ending {
    FINISHED("finished"),
    /** Another finished, or the budget ended. */
    STOPPED("stopped"),
    REPLACED("gave way to a later stage"),
    OUT_OF_MEMORY("ran out of memory");

    private final String phrase;

    Ending(String phrase) {
      this.phrase = phrase;
    }
  }

  /** The steps are those of all its turns so far, on all threads. */
  record AttemptEnded(int stage, Engine way, Ending ending, long steps) implements CountEvent {
    @Override
    public String describe() {
      return "stage %s: %s %s after %s steps"
          .formatted(stage, way.label(), ending.phrase, grouped(steps));
    }
  }

  /** The way that gave the count. An edit can take several counts, or none. */
  record Counted(Engine way) implements CountEvent {
    @Override
    public String describe() {
      return "counted by " + way.label();
    }
  }

  /** Anything that only a reader needs. */
  record Remark(String describe) implements CountEvent {}
}
