package dev.cnflens.lsp.document;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.CacheMemory;
import dev.cnflens.count.Counter;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.findings.Proven;
import dev.cnflens.lsp.schedule.Lanes;
import dev.cnflens.lsp.schedule.Scheduler;
import dev.cnflens.syntax.Format;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.jspecify.annotations.Nullable;

/**
 * A document from its opening to its closing. Each edit makes a new {@link Revision} and cancels
 * the work on the last; what the counter has learned lives on. Only the message thread changes it.
 */
public final class OpenDocument {
  /** Lets the count have the machine first, and spares a burst of edits all but the last check. */
  private static final Duration FINDINGS_DELAY = Duration.ofMillis(20);

  private final Session session;
  private final String uri;

  /** The language that the user chose for a document whose name has no extension. */
  private final @Nullable Format format;

  private final Scheduler.Queue queue;
  private final Lanes lanes = new Lanes();
  private final Counter counter;
  private final Announcer announcer;
  private final Set<Query<?>> waiting = ConcurrentHashMap.newKeySet();

  /** Made at the first edit, since many documents are only looked at. */
  private @Nullable TextBuffer buffer;

  private volatile @Nullable Revision current;
  private volatile SavedCount saved;
  private volatile Proven proven = Proven.NOTHING;

  OpenDocument(Session session, TextDocumentItem item, Scheduler.Queue queue, CacheMemory memory) {
    this.session = session;
    this.uri = item.getUri();
    this.format =
        fileName().contains(".")
            ? null
            : Format.ofLanguageId(Objects.toString(item.getLanguageId())).orElse(null);
    this.queue = queue;
    this.counter = new Counter(memory);
    this.announcer = new Announcer(this);
    this.saved = new SavedCount(item.getText());
  }

  public String uri() {
    return uri;
  }

  public String fileName() {
    String name = uri.substring(uri.lastIndexOf('/') + 1);
    try {
      return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return name;
    }
  }

  public Revision current() {
    return Objects.requireNonNull(current);
  }

  public void change(int version, List<TextDocumentContentChangeEvent> changes) {
    current().cancel();
    TextBuffer edited = buffer != null ? buffer : new TextBuffer(current().text());
    for (TextDocumentContentChangeEvent change : changes) {
      if (change.getRange() == null) {
        edited = new TextBuffer(change.getText());
      } else {
        edited.replace(change.getRange(), change.getText());
      }
    }
    buffer = edited;
    session.endHoverSearch();
    queue.use();
    queue.expectTyping();
    begin(version, edited.toString());
  }

  public void save() {
    saved = new SavedCount(current().text());
    saved.learnFrom(current());
    announcer.changed();
  }

  /**
   * Asks something of the current text. If an edit comes first, it is asked again of the new text.
   *
   * @param question must only start its work, on a budget that ends when the answer is not wanted
   */
  public <T> CompletableFuture<T> ask(BiFunction<Revision, Budget, CompletableFuture<T>> question) {
    Query<T> query = new Query<>(question, waiting);
    query.putTo(current());
    return query.answer();
  }

  void open(int version, String text) {
    queue.use();
    begin(version, text);
  }

  /** Counts the same text under new settings. */
  void startOver() {
    Revision old = current();
    old.cancel();
    queue.sweep();
    begin(old.version(), old.text());
    session.client().refreshHints();
  }

  void close() {
    current().cancel();
    queue.sweep();
    waiting.forEach(Query::abandon);
    announcer.changed();
    session.workers().findings().execute(this::cleanUp);
  }

  private void cleanUp() {
    counter.close();
    session.client().remote().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
  }

  private void begin(int version, String text) {
    Revision revision = new Revision(this, version, text);
    revision.countIfAutomatic();
    current = revision;
    revision.diagnostics().publishAfter(FINDINGS_DELAY);
    announcer.changed();
    waiting.forEach(query -> query.putTo(revision));
  }

  Snapshot read(String text) {
    return format == null ? Snapshot.ofFile(text, fileName()) : Snapshot.of(text, format);
  }

  Session session() {
    return session;
  }

  Scheduler.Queue queue() {
    return queue;
  }

  Lanes lanes() {
    return lanes;
  }

  Counter counter() {
    return counter;
  }

  Announcer announcer() {
    return announcer;
  }

  /** What the last whole search for findings showed, in whichever version. */
  Proven proven() {
    return proven;
  }

  void remember(Proven found) {
    proven = found;
  }

  SavedCount saved() {
    return saved;
  }
}
