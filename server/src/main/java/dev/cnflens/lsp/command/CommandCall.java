package dev.cnflens.lsp.command;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import dev.cnflens.lsp.document.OpenDocument;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.document.Session;
import dev.cnflens.lsp.feature.Features;
import dev.cnflens.lsp.feature.OpenFeatures;
import dev.cnflens.lsp.settings.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.jspecify.annotations.Nullable;

/** One call of a command: its arguments, and the requests that it has put to documents. */
final class CommandCall {
  private final Session session;
  private final OpenFeatures features;
  private final ExecuteCommandParams params;
  private final List<CompletableFuture<?>> requests = new ArrayList<>();

  CommandCall(Session session, OpenFeatures features, ExecuteCommandParams params) {
    this.session = session;
    this.features = features;
    this.params = params;
  }

  Session session() {
    return session;
  }

  /** An argument, counted from 0. One that is missing reads as JSON's null. */
  JsonValue argument(int index) {
    List<Object> all = params.getArguments();
    Object argument = all == null || index >= all.size() ? null : all.get(index);
    return new JsonValue(
        "Argument " + (index + 1) + " of " + params.getCommand(),
        argument instanceof JsonElement json ? json : JsonNull.INSTANCE);
  }

  /** The document that the first argument names. */
  OpenDocument document() {
    return session.require(argument(0).text());
  }

  /** The features of the document that a request was put to, for its handler. */
  Features features(Request request) {
    return features.of(request.revision().document());
  }

  /** See {@link OpenDocument#ask}. It asks the document that the first argument names. */
  <T extends @Nullable Object> CompletableFuture<T> ask(
      Function<Request, CompletableFuture<T>> handler) {
    return track(document().ask(handler));
  }

  /** See {@link OpenDocument#askThisVersion}. */
  <T extends @Nullable Object> CompletableFuture<T> askThisVersion(
      OpenDocument document, Function<Request, CompletableFuture<T>> handler) {
    return track(document.askThisVersion(handler));
  }

  /** Needed because cancelling a future does not cancel the futures that it was derived from. */
  void cancelRequests() {
    requests.forEach(request -> request.cancel(false));
  }

  private <T extends @Nullable Object> CompletableFuture<T> track(CompletableFuture<T> request) {
    requests.add(request);
    return request;
  }
}
