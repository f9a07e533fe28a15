package dev.cnflens.lsp.feature;

import dev.cnflens.count.Counter;
import dev.cnflens.ide.variables.AssumptionSet;
import dev.cnflens.ide.variables.Scenario;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.schedule.Scheduler;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The work on one revision under one set of assumptions. What is forced and the shares are searched
 * for side by side, so neither waits for the other.
 */
public final class ScenarioSearch {
  private final Revision revision;
  private final AssumptionSet assumptions;
  private final long serial;
  private final Consumer<ScenarioSearch> listener;
  private final FactTask facts;
  private final ShareTask shares;
  private CompletableFuture<Boolean> nextChange = new CompletableFuture<>();
  private boolean started;
  private boolean cancelled;

  ScenarioSearch(
      Analyses analyses,
      AssumptionSet assumptions,
      long serial,
      Counter counter,
      Consumer<ScenarioSearch> listener) {
    this.revision = analyses.revision();
    this.assumptions = assumptions;
    this.serial = serial;
    this.listener = listener;
    facts =
        assumptions.size() == 0
            ? analyses.forced().task()
            : new FactTask(revision, assumptions.literals(), this::changed);
    shares =
        new ShareTask(
            revision, analyses.circuits(), assumptions.literals(), counter, this::changed);
  }

  public AssumptionSet assumptions() {
    return assumptions;
  }

  /** It rises with each change to the document's text or assumptions. */
  public long serial() {
    return serial;
  }

  /** What is known now, for a worker to put into words. */
  public Scenario known() {
    return new Scenario(
        revision.snapshot(),
        assumptions,
        facts.found().facts(),
        shares.shares(),
        shares.whole(),
        shares.progress(),
        !(hasFacts() && hasShares()),
        Stream.concat(facts.shortfall().stream(), shares.shortfall().stream()).toList());
  }

  /** Whether no more will be found of what is forced or tied. */
  public boolean hasFacts() {
    return facts.hasEnded();
  }

  /** Whether no more will be found of the count and the shares. */
  public boolean hasShares() {
    return !revision.snapshot().reading().isCountable()
        || facts.found().facts().isUnsatisfiable()
        || shares.hasEnded();
  }

  /** Completes when more is known, or other assumptions have replaced these. */
  public CompletableFuture<?> nextChange() {
    return nextChange.copy();
  }

  /** Starts the searches, though not while the user types, when the file's count comes first. */
  public void start() {
    if (started) {
      return;
    }
    started = true;
    Duration pause = Scheduler.TYPING_PAUSE.minus(revision.document().timeSinceEdit());
    if (pause.isNegative()) {
      startNow();
    } else {
      revision.loop().after(pause, this::startNow);
    }
  }

  /** Goes on with the count under these assumptions. */
  public void keepCounting() {
    shares.keepCounting();
  }

  void stopCounting() {
    shares.stopCounting();
  }

  /** Decides these variables before the others. */
  public void prefer(int[] variables) {
    facts.prefer(variables);
  }

  Revision revision() {
    return revision;
  }

  boolean uses(FactTask task) {
    return facts == task;
  }

  void countChanged(boolean otherKind) {
    shares.readIfDue();
    if (otherKind || assumptions.size() == 0) {
      changed();
    }
  }

  /** The search without assumptions goes on, since the findings need it too. */
  void cancel() {
    cancelled = true;
    shares.cancel();
    if (assumptions.size() > 0) {
      facts.cancel();
    }
    nextChange.complete(true);
  }

  void changed() {
    if (cancelled || !started) {
      return;
    }
    if (facts.found().facts().isUnsatisfiable()) {
      shares.cancel();
    }
    CompletableFuture<Boolean> waiting = nextChange;
    nextChange = new CompletableFuture<>();
    waiting.complete(true);
    listener.accept(this);
  }

  private void startNow() {
    if (!cancelled && !revision.isStale()) {
      shares.start();
      facts.hurry();
    }
  }
}
