package dev.cnflens.lsp.feature;

import dev.cnflens.ide.models.ModelSubject;
import dev.cnflens.ide.models.panel.ChosenModels;
import dev.cnflens.ide.models.panel.ModelChoice;
import dev.cnflens.ide.models.panel.ModelChooser;
import dev.cnflens.ide.models.panel.ModelPager;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.document.RestartableJob;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.schedule.Priority;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The models of one revision that a client last chose. The search for them outlasts the request
 * that started it, so that a client can look at the best so far, and page without a new search.
 */
public final class ModelBrowser {
  /**
   * What has been found for a choice.
   *
   * @param id rises whenever the models change
   */
  public record Found(long id, ModelSubject subject, ModelChoice choice, ChosenModels models) {}

  private final Revision revision;
  private final RestartableJob<ChosenModels> job;
  private @Nullable Found found;

  /** It goes on from page to page of one subject. Only the running job uses it. */
  private @Nullable ModelPager pager;

  private CompletableFuture<Boolean> ended = CompletableFuture.completedFuture(true);

  ModelBrowser(Revision revision) {
    this.revision = revision;
    job = new RestartableJob<>(revision, this::searchEnded);
  }

  /** What has been found for the last choice, if there has been one. */
  public Optional<Found> found() {
    return Optional.ofNullable(found);
  }

  /**
   * Starts a search in place of the last, unless that was for the same models.
   *
   * @param again whether to start anew also if the same search ended without its result
   * @param patience how long true samples may take before varied models stand in for them
   * @return completes when the search has ended, or another has replaced it
   */
  public CompletableFuture<?> choose(
      ModelSubject subject, ModelChoice choice, boolean again, Duration patience) {
    Found last = found;
    boolean sameSubject =
        last != null && Arrays.equals(last.subject().assumptions(), subject.assumptions());
    if (last != null
        && sameSubject
        && last.choice().equals(choice)
        && !(again && last.models().state() == ChosenModels.State.UNFINISHED)) {
      return ended.copy();
    }
    ModelPager pages = sameSubject && pager != null ? pager : new ModelPager(subject);
    pager = pages;
    CompletableFuture<Boolean> replaced = ended;
    CompletableFuture<Boolean> running = new CompletableFuture<>();
    ended = running;
    found = new Found(last == null ? 1 : last.id() + 1, subject, choice, ChosenModels.NOTHING_YET);
    Consumer<ChosenModels> progress =
        revision.onLoop(
            better -> {
              if (!running.isDone()) {
                update(better);
              }
            });
    job.run(
        Priority.COMMAND,
        (document, budget) ->
            new ModelChooser(subject, document.counter(), pages, patience, progress)
                .choose(choice, budget));
    replaced.complete(true);
    return running.copy();
  }

  /** Ends a running search, and keeps the best that it has found. */
  public void stop() {
    if (job.isActive()) {
      job.cancel();
      giveUp("The search was stopped.");
    }
  }

  private void searchEnded(ChosenModels result, @Nullable Throwable failure) {
    if (failure == null) {
      update(result);
      ended.complete(true);
    } else {
      revision.document().session().faults().report(failure);
      giveUp(Errors.messageOf(failure));
    }
  }

  private void giveUp(String why) {
    found().ifPresent(last -> update(last.models().unfinished(why)));
    ended.complete(true);
  }

  private void update(ChosenModels models) {
    found =
        found()
            .map(last -> new Found(last.id() + 1, last.subject(), last.choice(), models))
            .orElse(null);
  }
}
