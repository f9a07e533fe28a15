package dev.cnflens.lsp.client;

import dev.cnflens.lsp.schedule.EventLoop;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Has the client ask for all its lenses again. VS Code does so only after a quarter to half a
 * second without another such request, so a request for each report of a running count would keep
 * its lenses from ever changing.
 */
public final class LensRefresher {
  private static final Duration PAUSE = Duration.ofSeconds(1);

  /** On a busy machine, each request would cancel the answer to the last, so the pauses grow. */
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(4);

  private final EventLoop loop;
  private final Runnable request;
  private EventLoop.@Nullable Timer pause;
  private Duration nextPause = PAUSE;
  private boolean outdated;

  public LensRefresher(EventLoop loop, Runnable request) {
    this.loop = loop;
    this.request = request;
  }

  /**
   * For a result that will stay. The request is repeated after the pause, because VS Code forgets
   * it if the editor loses the focus meanwhile.
   */
  public void now() {
    nextPause = PAUSE;
    send();
    outdated = true;
  }

  /** For progress, which waits until a pause has passed since the last request. */
  public void soon() {
    if (pause == null) {
      send();
    } else {
      outdated = true;
    }
  }

  private void send() {
    if (pause != null) {
      pause.cancel();
    }
    pause = loop.after(nextPause, this::endPause);
    nextPause = nextPause.compareTo(LONGEST_PAUSE) < 0 ? nextPause.multipliedBy(2) : LONGEST_PAUSE;
    outdated = false;
    request.run();
  }

  private void endPause() {
    pause = null;
    if (outdated) {
      send();
    } else {
      nextPause = PAUSE;
    }
  }
}
