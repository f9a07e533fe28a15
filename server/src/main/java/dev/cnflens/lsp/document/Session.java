package dev.cnflens.lsp.document;

import com.google.gson.JsonObject;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.CacheMemory;
import dev.cnflens.lsp.client.Client;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.schedule.Scheduler;
import dev.cnflens.lsp.schedule.Workers;
import dev.cnflens.lsp.settings.Settings;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.lsp4j.TextDocumentItem;

/** The open documents and what they share. Only the message thread opens, finds and closes them. */
public final class Session {
  private final Client client;
  private final Workers workers;
  private final Scheduler scheduler;
  private final CacheMemory memory = new CacheMemory(Settings.DEFAULT.memoryBytes());
  private final Map<String, OpenDocument> documents = new HashMap<>();
  private final AtomicReference<Budget> hoverSearch = new AtomicReference<>(Budget.unlimited());
  private volatile Settings settings = Settings.DEFAULT;

  public Session(Client client, Workers workers) {
    this.client = client;
    this.workers = workers;
    this.scheduler = new Scheduler(workers);
  }

  public Client client() {
    return client;
  }

  public Workers workers() {
    return workers;
  }

  public Settings settings() {
    return settings;
  }

  /** Applies settings to the work under way too. */
  public void configure(JsonObject json) {
    Settings old = settings;
    settings = old.updatedBy(json, client::warn);
    memory.setLimit(settings.memoryBytes());
    if (!settings.counting().equals(old.counting()) || settings.memoryBytes() > old.memoryBytes()) {
      documents.values().forEach(OpenDocument::startOver);
    }
    if (!settings.hints().equals(old.hints()) && !documents.isEmpty()) {
      client.refreshHints();
    }
  }

  public void open(TextDocumentItem item) {
    close(item.getUri());
    OpenDocument document = new OpenDocument(this, item, scheduler.new Queue(), memory);
    documents.put(item.getUri(), document);
    document.open(item.getVersion(), item.getText());
  }

  public Optional<OpenDocument> find(String uri) {
    return Optional.ofNullable(documents.get(uri));
  }

  public OpenDocument require(String uri) {
    return find(uri).orElseThrow(() -> Errors.invalidParams("This document is not open: " + uri));
  }

  public void close(String uri) {
    Optional.ofNullable(documents.remove(uri)).ifPresent(OpenDocument::close);
  }

  public void closeAll() {
    documents.values().forEach(OpenDocument::close);
    documents.clear();
  }

  /** There is one pointer, so a hover's search ends that of the last, in whichever document. */
  void beginHoverSearch(Budget limits) {
    hoverSearch.getAndSet(limits).cancel();
  }

  void endHoverSearch() {
    beginHoverSearch(Budget.unlimited());
  }

  /** Stops the count whose progress indicator has this token. */
  public void cancelProgress(String token) {
    documents.values().stream()
        .filter(document -> document.announcer().showsProgress(token))
        .forEach(document -> document.current().stopCounting());
  }
}
