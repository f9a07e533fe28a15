package dev.cnflens.lsp.client;

import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.lsp.settings.JsonValue;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Turns whatever went wrong into an error of one sentence, never a stack trace. */
public final class Errors {
  private static final String OUT_OF_TIME =
      "This took longer than the setting cnfLens.timeoutSeconds allows.";

  /** With a heap of less than this, counts get less than the default of the setting for memory. */
  private static final long SMALL_HEAP_MEGABYTES = 1800;

  private Errors() {}

  public static ResponseErrorException invalidParams(String message) {
    return new ResponseErrorException(error(ResponseErrorCode.InvalidParams, message));
  }

  /** Checks a field that the protocol requires, but that LSP4J leaves null if it is missing. */
  public static <T> T required(@Nullable T value, String field) {
    if (value == null) {
      throw invalidParams("The message lacks its " + field + ".");
    }
    return value;
  }

  public static ResponseError of(Throwable thrown) {
    Throwable failure = causeOf(thrown);
    if (failure instanceof ResponseErrorException known) {
      return known.getResponseError();
    }
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof JsonValue.Invalid) {
      return error(ResponseErrorCode.InvalidParams, message);
    }
    if (failure instanceof RequestFailed || failure instanceof RewriteRefused) {
      return error(ResponseErrorCode.RequestFailed, message);
    }
    if (failure instanceof UnsupportedOperationException && failure.getMessage() == null) {
      // This is how LSP4J's interfaces answer the requests that a server does not implement.
      return error(ResponseErrorCode.MethodNotFound, "CNF Lens does not offer this request.");
    }
    if (failure instanceof BudgetExceeded exceeded) {
      return switch (exceeded.reason()) {
        case CANCELLED -> error(ResponseErrorCode.ContentModified, "The text has changed.");
        case TIME, STEPS -> error(ResponseErrorCode.RequestFailed, OUT_OF_TIME);
        case MEMORY ->
            error(ResponseErrorCode.RequestFailed, "This needs more memory. " + memoryAdvice());
      };
    }
    return failure instanceof OutOfMemoryError
        ? error(ResponseErrorCode.RequestFailed, "This needs more memory. " + heapAdvice())
        : error(ResponseErrorCode.InternalError, "CNF Lens has a fault: " + failure + ".");
  }

  /** What to tell the user about a failure. */
  public static String messageOf(Throwable thrown) {
    return of(thrown).getMessage();
  }

  /** What to change when a search has spent the memory that it may use. */
  public static String memoryAdvice() {
    return heapMegabytes() < SMALL_HEAP_MEGABYTES
        ? heapAdvice()
        : "The setting cnfLens.memoryMegabytes allows more, as far as the Java heap (-Xmx) does.";
  }

  private static String heapAdvice() {
    return "The Java heap has "
        + heapMegabytes()
        + " MB: raise it with -Xmx, which in VS Code goes in the setting cnfLens.java.options.";
  }

  private static long heapMegabytes() {
    return Runtime.getRuntime().maxMemory() >> 20;
  }

  /** Whether a failure is a bug or an exhausted heap, rather than a routine way for work to end. */
  public static boolean isFault(Throwable thrown) {
    Throwable failure = causeOf(thrown);
    return failure instanceof OutOfMemoryError
        || (!(failure instanceof CancellationException || failure instanceof ResponseErrorException)
            && of(failure).getCode() == ResponseErrorCode.InternalError.getValue());
  }

  /** Whether a failure only means that the work was no longer wanted. */
  public static boolean isCancellation(Throwable thrown) {
    return causeOf(thrown) instanceof BudgetExceeded exceeded
        && exceeded.reason() == BudgetExceeded.Reason.CANCELLED;
  }

  /** A failure without the wrappers that futures and reflection put around it. */
  public static Throwable causeOf(Throwable thrown) {
    boolean wraps =
        thrown instanceof CompletionException
            || thrown instanceof ExecutionException
            || thrown instanceof InvocationTargetException
            || thrown.getClass() == RuntimeException.class;
    return wraps && thrown.getCause() != null ? causeOf(thrown.getCause()) : thrown;
  }

  private static ResponseError error(ResponseErrorCode code, String message) {
    return new ResponseError(code, Client.withoutLinks(message), null);
  }
}
