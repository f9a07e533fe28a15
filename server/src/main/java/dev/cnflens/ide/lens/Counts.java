package dev.cnflens.ide.lens;

import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.api.Bounds;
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
import java.util.function.Function;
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

  /** VS Code hides a status item that does not fit, and those beside it. */
  private static final int LONGEST_BRIEF = 32;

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
    control().ifPresent(lenses::add);
    // While there are only bounds, #FAL and the degree say nothing new, and may run off the screen.
    List<Quantity> last =
        quantities().stream().filter(q -> !q.isAnswer() && plain.bounds().isPresent()).toList();
    quantities().stream().filter(q -> !last.contains(q)).map(this::lens).forEach(lenses::add);
    if (plain instanceof Idle || own instanceof Idle) {
      lenses.add(new Lens("Count now", Request.KEEP_COUNTING));
    }
    lenses.add(new Lens("Explain count", Request.EXPLANATION));
    lenses.add(new Lens(plain.isUnsatisfiable() ? "Repair" : "Models", Request.MODELS));
    if (reading.format().hasPolarity()) {
      String title = "Polarity " + reading.polarity().word() + " (switch)";
      lenses.add(new Lens(title, Request.SWITCH_POLARITY));
    }
    last.stream().map(this::lens).forEach(lenses::add);
    return lenses;
  }

  /** It comes first, where a narrow editor still shows it. A quick count gets none. */
  private Optional<Lens> control() {
    if (isSlow(plain) || isSlow(own)) {
      return Optional.of(new Lens("Stop", Request.STOP_COUNTING));
    }
    return plain instanceof Unfinished || own instanceof Unfinished
        ? Optional.of(new Lens("Keep counting", Request.KEEP_COUNTING))
        : Optional.empty();
  }

  private static boolean isSlow(CountState state) {
    return state instanceof Running && state.bounds().isPresent();
  }

  private Lens lens(Quantity quantity) {
    String title = shortTitle(quantity);
    return new Lens(
        title,
        click(quantity),
        Optional.of(titleWithExplanation(quantity)).filter(all -> !all.equals(title)));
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
    return shortTitle(quantities().get(0));
  }

  /** The {@link #headline} if it fits into a status bar, and otherwise its name and number. */
  public String brief() {
    String headline = headline();
    return headline.length() <= LONGEST_BRIEF ? headline : bare(quantities().get(0));
  }

  public boolean isRunning() {
    return plain instanceof Running || own instanceof Running;
  }

  /** The count that is under way, in one line. */
  public String progress() {
    return bare(own instanceof Running ? quantities().get(0) : Quantity.SAT);
  }

  /** Without any remark, except that an estimate is one. */
  private String bare(Quantity quantity) {
    CountState state = quantity == Quantity.VALUE ? own : plain;
    boolean estimated =
        state.bounds().flatMap(bounds -> bounds.estimation().estimate()).isPresent();
    return name(quantity) + " " + number(quantity, state) + (estimated ? " (estimate)" : "");
  }

  /** Without an estimate's range, and what else is known beside the bounds. */
  private String shortTitle(Quantity quantity) {
    return name(quantity) + " " + value(quantity, bounds -> List.of(BoundsWording.kind(bounds)));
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
    return value(quantity, BoundsWording::remarks);
  }

  private String value(Quantity quantity, Function<Bounds, List<String>> onBounds) {
    CountState state = quantity == Quantity.VALUE ? own : plain;
    List<String> remarks = new ArrayList<>();
    if (quantity.isAnswer()) {
      state.bounds().map(onBounds).ifPresent(remarks::addAll);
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
