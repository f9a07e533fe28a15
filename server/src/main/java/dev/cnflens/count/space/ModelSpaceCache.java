package dev.cnflens.count.space;

import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.cache.Evictable;
import dev.cnflens.count.space.ModelSpace.Subject;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A document's latest model spaces: one for #SAT, one for its own question, and one under
 * assumptions. They count toward the pool's memory, and the pool may evict them. Safe for any
 * thread.
 */
public final class ModelSpaceCache {
  private record Entry(ModelSpace space, boolean ownsCircuit) {}

  private final Evictable<Entry> plain;
  private final Evictable<Entry> own;
  private final Evictable<Entry> assumed;

  ModelSpaceCache(ComponentCache cache) {
    plain = cache.newEvictable();
    own = cache.newEvictable();
    assumed = cache.newEvictable();
  }

  public Optional<ModelSpace> get(Subject subject) {
    return Optional.ofNullable(slot(subject).get())
        .map(Entry::space)
        .filter(space -> Arrays.equals(space.subject().assumptions(), subject.assumptions()))
        .filter(space -> space.subject().question().equals(subject.question()))
        .filter(space -> space.subject().document().equals(subject.document()));
  }

  /**
   * @param circuitBytes 0 if the pool already counts the circuit as that of the baseline
   */
  void put(ModelSpace space, long circuitBytes, long otherBytes) {
    slot(space.subject()).keep(new Entry(space, circuitBytes > 0), circuitBytes + otherBytes);
  }

  /** Frees the circuits of another formula, which would take memory from the count of this one. */
  public void dropOthersThan(Formula formula, Question question) {
    for (Evictable<Entry> slot : List.of(question.isPlain() ? plain : own, assumed)) {
      Entry entry = slot.get();
      if (entry != null
          && entry.ownsCircuit()
          && !entry.space().subject().document().equals(formula)) {
        slot.take();
      }
    }
  }

  private Evictable<Entry> slot(Subject subject) {
    if (subject.assumptions().length > 0) {
      return assumed;
    }
    return subject.question().isPlain() ? plain : own;
  }
}
