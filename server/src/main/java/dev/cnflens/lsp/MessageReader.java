package dev.cnflens.lsp;

import com.google.gson.JsonIOException;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Map;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;

/**
 * Makes sure that a request with ill-typed parameters gets its error. LSP4J stops reading at the
 * fault, so if the id comes later it takes the request for a notification and never answers.
 */
final class MessageReader extends MessageJsonHandler {
  MessageReader(Map<String, JsonRpcMethod> methods) {
    super(methods);
  }

  @Override
  public Message parseMessage(Reader input) {
    String body = readAll(input);
    try {
      return super.parseMessage(new StringReader(body));
    } catch (MessageIssueException issue) {
      if (issue.getRpcMessage() instanceof NotificationMessage notification
          && JsonParser.parseString(body) instanceof JsonObject whole
          && whole.get("id") instanceof JsonPrimitive id) {
        RequestMessage request = new RequestMessage();
        request.setMethod(notification.getMethod());
        request.setRawId(
            id.isNumber() ? Either.forRight(id.getAsNumber()) : Either.forLeft(id.getAsString()));
        throw new MessageIssueException(request, issue.getIssues());
      }
      throw issue;
    }
  }

  private static String readAll(Reader input) {
    StringWriter body = new StringWriter();
    try {
      input.transferTo(body);
    } catch (IOException e) {
      throw new JsonIOException(e);
    }
    return body.toString();
  }
}
