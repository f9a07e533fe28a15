package dev.cnflens.count.api;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A trace that keeps the events of one count. Safe for any thread. */
public final class CountLog implements Consumer<CountEvent> {
  private final List<CountEvent> events = new CopyOnWriteArrayList<>();

  @Override
  public void accept(CountEvent event) {
    events.add(event);
  }

  /** The events of one kind, in order. */
  public <E extends CountEvent> List<E> events(Class<E> kind) {
    return events.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The way that finished last; nothing if the answer needed none, or there is no answer. */
  public Optional<Engine> method() {
    return events(CountEvent.Counted.class).stream().reduce((a, b) -> b).map(it -> it.way());
  }

  /** The steps of all attempts that have ended. */
  public long steps() {
    return events(CountEvent.AttemptEnded.class).stream().mapToLong(it -> it.steps()).sum();
  }
}
