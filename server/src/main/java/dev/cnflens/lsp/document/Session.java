package dev.cnflens.lsp.document;

import com.google.gson.JsonObject;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.CacheMemory;
import dev.cnflens.count.Counter;
import dev.cnflens.lsp.client.Client;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.client.FaultReporter;
import dev.cnflens.lsp.client.LensRefresher;
import dev.cnflens.lsp.schedule.EventLoop;
import dev.cnflens.lsp.schedule.Priority;
import dev.cnflens.lsp.schedule.Scheduler;
import dev.cnflens.lsp.settings.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.TextDocumentItem;

/** The open documents and what they share. Only the event loop uses it. */
public final class Session {
  private final Client client;
  private final FaultReporter faults;
  private final EventLoop loop;
  private final LensRefresher lensRefresher;
  private final Scheduler scheduler;
  private final Scheduler.Queue jobsWithoutDocument;
  private final Function<OpenDocument, List<DocumentFeature>> features;
  private final CacheMemory memory = new CacheMemory(Settings.DEFAULT.memoryBytes());
  private final Map<String, OpenDocument> documents = new LinkedHashMap<>();
  private Budget hoverSearch = Budget.unlimited();
  private Settings settings = Settings.DEFAULT;

  /**
   * @param features makes the features of a document that is being opened
   */
  public Session(
      Client client,
      FaultReporter faults,
      EventLoop loop,
      Scheduler scheduler,
      Function<OpenDocument, List<DocumentFeature>> features) {
    this.client = client;
    this.faults = faults;
    this.loop = loop;
    this.lensRefresher = new LensRefresher(loop, client::refreshLenses);
    this.scheduler = scheduler;
    this.jobsWithoutDocument = scheduler.new Queue();
    this.features = features;
  }

  public Client client() {
    return client;
  }

  public FaultReporter faults() {
    return faults;
  }

  public EventLoop loop() {
    return loop;
  }

  public LensRefresher lensRefresher() {
    return lensRefresher;
  }

  public Settings settings() {
    assert EventLoop.isCurrentThread();
    return settings;
  }

  /** Applies settings, also to the work under way. */
  public void configure(JsonObject json) {
    Settings old = settings;
    settings = old.updatedBy(json, client::warn);
    memory.setLimit(settings.memoryBytes());
    boolean restarts =
        !settings.counting().equals(old.counting()) || settings.memoryBytes() > old.memoryBytes();
    if (restarts) {
      documents.values().forEach(OpenDocument::restart);
    }
    if ((restarts || !settings.hints().equals(old.hints())) && !documents.isEmpty()) {
      client.refreshHints();
    }
  }

  public void open(TextDocumentItem item) {
    close(item.getUri());
    OpenDocument document = new OpenDocument(this, item, scheduler.new Queue());
    documents.put(item.getUri(), document);
    document.open(features.apply(document));
  }

  /** The memory that all counters share. */
  public CacheMemory memory() {
    return memory;
  }

  /** A counter within the memory that all share. Whoever asks for it closes it. */
  public Counter newCounter() {
    return new Counter(memory);
  }

  public Optional<OpenDocument> find(String uri) {
    return Optional.ofNullable(documents.get(uri));
  }

  public OpenDocument require(String uri) {
    return find(uri).orElseThrow(() -> Errors.invalidParams("This document is not open: " + uri));
  }

  public List<OpenDocument> documents() {
    return List.copyOf(documents.values());
  }

  public void close(String uri) {
    Optional.ofNullable(documents.remove(uri)).ifPresent(OpenDocument::close);
  }

  public void closeAll() {
    documents().forEach(document -> close(document.uri()));
  }

  /** Does work that belongs to no document and needs no search, on a worker. */
  public <T> CompletableFuture<T> compute(Supplier<T> work) {
    return jobsWithoutDocument
        .submit(Priority.QUICK, Budget.unlimited(), budget -> work.get())
        .result();
  }

  /** Cancels the searches of earlier hovers in any document, since only one hover is visible. */
  public void beginHoverSearch(Budget limits) {
    cancelHoverSearch();
    hoverSearch = limits;
  }

  void cancelHoverSearch() {
    hoverSearch.cancel();
  }
}
