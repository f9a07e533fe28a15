package dev.cnflens.ide.lens;

import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.lens.CountState.Exact;
import dev.cnflens.ide.lens.CountState.Idle;
import dev.cnflens.ide.lens.CountState.Refused;
import dev.cnflens.ide.lens.CountState.Running;
import dev.cnflens.ide.lens.CountState.Unfinished;
import dev.cnflens.ide.lens.CountState.Unreadable;
import dev.cnflens.ide.lens.Lens.Request;
import dev.cnflens.ide.numbers.HumanNumbers;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What is known of one text's counts at one moment, put into words. The lenses of the numbers are
 * the same in every state, so that typing never makes them vanish.
 *
 * @param own the count of the file's own question; the same as {@code plain} if it has none
 * @param sinceSave what has changed since the last save, such as {@code −3 +3 since save}
 */
public record Counts(
    ParseResult reading, CountState plain, CountState own, Optional<String> sinceSave) {

  /** Counts with no saved text to compare with. */
  public Counts(ParseResult reading, CountState plain, CountState own) {
    this(reading, plain, own, Optional.empty());
  }

  /** Whether the text asks for more than #SAT, or tries to. */
  public static boolean hasOwnQuestion(ParseResult reading) {
    return reading.question().isPresent()
        ? !reading.question().get().isPlain()
        : reading.isCountable() || attemptedType(reading) != Question.Type.MC;
  }

  public List<Lens> lenses() {
    if (reading.isIni()) {
      return List.of();
    }
    List<Lens> lenses = new ArrayList<>();
    for (Quantity quantity : quantities()) {
      lenses.add(new Lens(title(quantity), click(quantity)));
    }
    if (plain instanceof Unfinished || own instanceof Unfinished) {
      // Beside its count, whose range is long enough to push a later lens off the screen.
      Quantity unfinished = own instanceof Unfinished ? quantities().get(0) : Quantity.SAT;
      int place = quantities().indexOf(unfinished) + 1;
      lenses.add(place, new Lens("Keep counting", Request.KEEP_COUNTING));
    } else if (plain instanceof Idle || own instanceof Idle) {
      lenses.add(new Lens("Count now", Request.KEEP_COUNTING));
    }
    lenses.add(new Lens("Explain count", Request.EXPLANATION));
    if (!plain.isUnsatisfiable()) {
      lenses.add(new Lens("Show a model", Request.MODEL));
      lenses.add(new Lens("Sample models", Request.SAMPLES));
    }
    if (reading.format().hasPolarity()) {
      String title = "Polarity " + reading.polarity().word() + " (switch)";
      lenses.add(new Lens(title, Request.SWITCH_POLARITY));
    }
    return lenses;
  }

  private Lens.Click click(Quantity quantity) {
    if (quantity == Quantity.SAT && plain.isUnsatisfiable()) {
      return Request.GO_TO_CORE;
    }
    return quantity == Quantity.SAT && sinceSave.isPresent()
        ? Request.CHANGES
        : new Lens.Digits(quantity);
  }

  /** The answer to what the file asks, in one line. */
  public String headline() {
    return title(quantities().get(0));
  }

  public boolean isRunning() {
    return plain instanceof Running || own instanceof Running;
  }

  /** The count that is under way, in one line. */
  public String progress() {
    return own instanceof Running ? headline() : title(Quantity.SAT);
  }

  /** Every number on a line of its own, and the error that stands in their way, if any. */
  public String detail() {
    String titles =
        quantities().stream().map(this::titleWithExplanation).collect(Collectors.joining("\n"));
    return own instanceof Unreadable unreadable ? titles + "\n" + unreadable.message() : titles;
  }

  private String titleWithExplanation(Quantity quantity) {
    return title(quantity) + explanation(quantity).map(text -> "\n" + text).orElse("");
  }

  /** For an estimate: what its range means, and the proven bounds that its title leaves out. */
  public Optional<String> explanation(Quantity quantity) {
    CountState state = quantity == Quantity.VALUE ? own : plain;
    return state.bounds().filter(bounds -> quantity.isAnswer()).flatMap(BoundsWording::explanation);
  }

  public String name(Quantity quantity) {
    return switch (quantity) {
      case SAT -> "#SAT";
      case FAL -> "#FAL";
      case DEGREE -> "degree";
      case VALUE ->
          switch (reading.question().map(Question::type).orElseGet(() -> attemptedType(reading))) {
            case MC -> hasOwnQuestion(reading) ? "requested count" : "#SAT";
            case WMC -> "weighted count";
            case PMC -> "projected count";
            case PWMC -> "projected weighted count";
          };
    };
  }

  public String title(Quantity quantity) {
    return name(quantity) + " " + value(quantity);
  }

  /** A title without its name: the number, and the remarks on it. */
  public String value(Quantity quantity) {
    CountState state = quantity == Quantity.VALUE ? own : plain;
    List<String> remarks = new ArrayList<>();
    if (quantity.isAnswer()) {
      state.bounds().map(BoundsWording::remarks).ifPresent(remarks::addAll);
    }
    if (quantity == Quantity.VALUE) {
      reading
          .question()
          .filter(Question::hasFactor)
          .ifPresent(q -> remarks.add("factor " + HumanNumbers.value(q.factor()) + " applied"));
    }
    if (quantity.isAnswer()) {
      remarks.addAll(remarks(state));
    }
    if (quantity == Quantity.SAT) {
      sinceSave.ifPresent(remarks::add);
    }
    String number = number(quantity, state);
    return remarks.isEmpty() ? number : number + " (" + String.join(", ", remarks) + ")";
  }

  /** The numbers that are shown, in order. */
  public List<Quantity> quantities() {
    return hasOwnQuestion(reading)
        ? List.of(Quantity.VALUE, Quantity.SAT, Quantity.FAL, Quantity.DEGREE)
        : List.of(Quantity.SAT, Quantity.FAL, Quantity.DEGREE);
  }

  private static Question.Type attemptedType(ParseResult reading) {
    return Question.Type.of(
        !reading.directives().weights().isEmpty(), !reading.directives().show().isEmpty());
  }

  private String number(Quantity quantity, CountState state) {
    int variables = reading.formula().ownVariables();
    if (state instanceof Exact exact) {
      return quantity.abridged(exact.outcome(), variables);
    }
    if (state.bounds().isPresent()) {
      return quantity.approximate(state.bounds().get(), variables);
    }
    if (state instanceof Running) {
      return "counting…";
    }
    return state instanceof Idle ? "not counted" : "unknown";
  }

  private List<String> remarks(CountState state) {
    List<String> remarks = new ArrayList<>();
    if (state instanceof Exact exact) {
      if (exact.outcome().value().signum() == 0) {
        remarks.add(exact.isUnsatisfiable() ? "unsatisfiable" : "yet satisfiable");
      }
    } else if (state instanceof Running && state.bounds().isPresent()) {
      remarks.add("counting…");
    } else if (state instanceof Unfinished unfinished) {
      remarks.add(phrase(unfinished.outcome().reason()));
    } else if (state instanceof Refused refused) {
      remarks.add(refused.message());
    } else if (state instanceof Unreadable) {
      remarks.add(whyUnreadable());
    }
    return remarks;
  }

  private String whyUnreadable() {
    if (reading.rules().onlyErrors()) {
      return "a rule is not yet clauses";
    } else if (!reading.isCountable()) {
      return "the text has an error";
    }
    boolean unsupported =
        reading
            .firstError()
            .filter(error -> error.kind() == ParseProblem.Kind.UNSUPPORTED)
            .isPresent();
    return unsupported ? "the question is not supported" : "the question is ambiguous";
  }

  private static String phrase(BudgetExceeded.Reason reason) {
    return switch (reason) {
      case CANCELLED -> "stopped";
      case TIME, STEPS -> "out of time";
      case MEMORY -> "out of memory";
    };
  }
}
