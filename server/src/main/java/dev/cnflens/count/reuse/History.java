package dev.cnflens.count.reuse;

import dev.cnflens.count.Outcome.Exact;
import dev.cnflens.count.plan.Calculation;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** For each type of question: the version last answered, and the calculation last stopped. */
public final class History {
  /** A version of the document with its answer. */
  public record Version(Formula formula, Question question, Exact answer) {}

  private record Stopped(Fingerprint fingerprint, Calculation calculation) {}

  private final Map<Question.Type, Version> answered = new EnumMap<>(Question.Type.class);
  private final Map<Question.Type, Stopped> stopped = new EnumMap<>(Question.Type.class);

  public synchronized @Nullable Version lastAnswered(Question.Type type) {
    return answered.get(type);
  }

  public synchronized void noteAnswer(Version version) {
    answered.put(version.question().type(), version);
  }

  public synchronized void noteStop(
      Question.Type type, Fingerprint fingerprint, Calculation calculation) {
    stopped.put(type, new Stopped(fingerprint, calculation));
  }

  /** Hands over the stopped calculation if it is for this formula, and forgets it either way. */
  public synchronized @Nullable Calculation resume(Question.Type type, Fingerprint fingerprint) {
    Stopped last = stopped.remove(type);
    return last != null && last.fingerprint().equals(fingerprint) ? last.calculation() : null;
  }

  public synchronized void clear() {
    answered.clear();
    stopped.clear();
  }
}
