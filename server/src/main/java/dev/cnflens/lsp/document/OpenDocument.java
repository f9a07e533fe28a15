package dev.cnflens.lsp.document;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.Counter;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.lsp.client.Converter;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.schedule.EventLoop;
import dev.cnflens.lsp.schedule.Priority;
import dev.cnflens.lsp.schedule.Scheduler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.jspecify.annotations.Nullable;

/**
 * A document from its opening to its closing. Each edit cancels the work on the last {@link
 * Revision}, and the new text becomes the next revision once it is parsed. The counter and the
 * {@link DocumentFeature}s outlive edits.
 */
public final class OpenDocument {
  /**
   * If the last parse was this quick and the edit is small, the loop parses the text itself. The
   * two thread switches of a job would add noticeably to the time from the edit to its count.
   */
  private static final Duration QUICK_PARSE = Duration.ofMillis(2);

  private static final int SMALL_EDIT_CHARACTERS = 500;

  /** The cancelled jobs of the last revision hold its memory for a moment, until they return. */
  private static final Duration WAIT_FOR_MEMORY = Duration.ofMillis(500);

  private static final int RETRIES = 3;

  private final Session session;
  private final String uri;
  private final DocumentParser parser;
  private final Scheduler.Queue queue;
  private Counter counter;
  private final List<DocumentFeature> features = new ArrayList<>();
  private final PendingRequests requests;

  private int version;
  private String text;
  private long editedAt = System.nanoTime();

  /** The edits that {@link #text} lacks, because there was no memory to apply them. */
  private final List<TextDocumentContentChangeEvent> unapplied = new ArrayList<>();

  /** How often the current version may still be tried again if the heap is full. */
  private int retries;

  private Budget parseBudget = Budget.unlimited();
  private boolean parsesQuickly;

  /** Null while the text is being parsed, and if that has failed. */
  private @Nullable Revision current;

  private record Parsed(Snapshot snapshot, boolean quickly) {}

  OpenDocument(Session session, TextDocumentItem item, Scheduler.Queue queue) {
    this.session = session;
    this.uri = item.getUri();
    this.parser =
        new DocumentParser(Objects.toString(item.getLanguageId()), DocumentUri.fileName(uri));
    this.queue = queue;
    this.counter = session.newCounter();
    this.requests = new PendingRequests(session.loop());
    this.version = item.getVersion();
    this.text = item.getText();
  }

  void open(List<DocumentFeature> listeners) {
    features.addAll(listeners);
    queue.moveToFront();
    parse(/* onLoop= */ false);
  }

  public void change(int newVersion, List<TextDocumentContentChangeEvent> changes) {
    cancelWork();
    unapplied.addAll(changes);
    retries = RETRIES;
    version = newVersion;
    editedAt = System.nanoTime();
    requests.textChanged();
    session.cancelHoverSearch();
    queue.moveToFront();
    queue.expectTyping();
    long inserted = changes.stream().mapToLong(change -> change.getText().length()).sum();
    parse(parsesQuickly && inserted <= SMALL_EDIT_CHARACTERS);
  }

  public void save() {
    notifyFeatures(DocumentFeature::onSave);
  }

  /** Tells the features that other lines have come into view. */
  public void viewChanged() {
    current().ifPresent(revision -> notifyFeatures(feature -> feature.onViewChange(revision)));
  }

  /** Starts the work on the same text again, under new settings. */
  void restart() {
    if (current != null) {
      Snapshot snapshot = current.snapshot();
      cancelWork();
      begin(snapshot);
    }
  }

  void close() {
    cancelWork();
    requests.documentClosed();
    queue.reschedule();
    notifyFeatures(DocumentFeature::onClose);
    counter.close();
  }

  /**
   * Answers a request about the document. If an edit comes first, the handler is called again for
   * the new text. Cancelling the returned future cancels the request's jobs.
   *
   * @param handler runs on the loop once the text is parsed, and only starts the work
   */
  public <T extends @Nullable Object> CompletableFuture<T> ask(
      Function<Request, CompletableFuture<T>> handler) {
    return requests.add(handler, /* followsEdits= */ true, current);
  }

  /**
   * As {@link #ask}, for a request that makes sense only for the present text, such as one with a
   * position. An edit cancels its searches, and the handler is not called again.
   */
  public <T extends @Nullable Object> CompletableFuture<T> askThisVersion(
      Function<Request, CompletableFuture<T>> handler) {
    return requests.add(handler, /* followsEdits= */ false, current);
  }

  /** The current version, unless it has not been parsed. */
  public Optional<Revision> current() {
    assert EventLoop.isCurrentThread();
    return Optional.ofNullable(current);
  }

  public Session session() {
    return session;
  }

  public String uri() {
    return uri;
  }

  public String fileName() {
    return parser.fileName();
  }

  public int version() {
    return version;
  }

  public String text() {
    return text;
  }

  /** The time since the last edit, or since the opening if there has been none. */
  public Duration timeSinceEdit() {
    return Duration.ofNanos(System.nanoTime() - editedAt);
  }

  public DocumentParser parser() {
    return parser;
  }

  Scheduler.Queue queue() {
    return queue;
  }

  /** Calls every feature, even if an earlier one throws. */
  void notifyFeatures(Consumer<DocumentFeature> event) {
    features.forEach(feature -> session.loop().runGuarded(() -> event.accept(feature)));
  }

  private void cancelWork() {
    parseBudget.cancel();
    if (current != null) {
      current.cancel();
      current = null;
      notifyFeatures(DocumentFeature::onStale);
    }
  }

  private void parse(boolean onLoop) {
    Budget limits = Budget.unlimited();
    parseBudget = limits;
    parsesQuickly = false;
    try {
      text = TextBuffer.apply(text, unapplied);
      unapplied.clear();
    } catch (OutOfMemoryError full) {
      parseFailed(full);
      return;
    }
    DocumentParser reader = parser;
    String source = text;
    Function<Budget, Parsed> work = budget -> timedParse(reader, source, budget);
    session
        .loop()
        .whenDone(
            onLoop
                ? CompletableFuture.completedFuture(limits).thenApply(work)
                : queue.submit(Priority.PARSE, limits, work).result(),
            this::parseEnded);
  }

  private static Parsed timedParse(DocumentParser parser, String text, Budget budget) {
    long start = System.nanoTime();
    Snapshot snapshot = parser.parse(text, budget);
    return new Parsed(snapshot, System.nanoTime() - start < QUICK_PARSE.toNanos());
  }

  private void parseEnded(Parsed parsed, @Nullable Throwable failure) {
    if (failure == null) {
      parsesQuickly = parsed.quickly();
      begin(parsed.snapshot());
    } else if (!Errors.isCancellation(failure)) {
      parseFailed(failure);
    }
  }

  private void parseFailed(Throwable failure) {
    if (Errors.causeOf(failure) instanceof OutOfMemoryError && retries-- > 0) {
      Budget attempt = parseBudget;
      session
          .loop()
          .after(
              WAIT_FOR_MEMORY,
              () -> {
                if (!attempt.isCancelled()) {
                  counter.close();
                  counter = session.newCounter();
                  parse(/* onLoop= */ false);
                }
              });
      return;
    }
    session.faults().report(failure);
    requests.parseFailed(failure);
    notifyFeatures(feature -> feature.onParseFailure(failure));
  }

  private void begin(Snapshot snapshot) {
    Converter converter = new Converter(uri, version, snapshot, session.client().capabilities());
    Revision revision =
        new Revision(this, new DocumentSnapshot(converter, counter, session.settings().counting()));
    current = revision;
    notifyFeatures(feature -> feature.onRevision(revision));
    if (revision.settings().automatic()) {
      revision.startCounts();
    }

    requests.startOn(revision);
    queue.reschedule();
  }
}
