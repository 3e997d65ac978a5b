package dev.nlspec.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.MessageIssueHandler;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.jspecify.annotations.Nullable;

/**
 * Reads the editor's messages. LSP4J's own reader stops in the middle of one that it cannot parse,
 * and then misreads all that follow.
 *
 * @param issues answers a request that cannot be parsed
 * @param complaints takes the fault of any other message
 */
record Inbox(
    InputStream in,
    MessageJsonHandler json,
    MessageIssueHandler issues,
    Consumer<String> complaints) {
  private static final int MOST_HEADER_BYTES = 4096;
  private static final Pattern LENGTH = Pattern.compile("(?im)^Content-Length: *(\\d{1,9}) *$");

  /** Passes messages on until the input ends, or it is unknown where the next one starts. */
  void listen(MessageConsumer receiver) {
    try {
      for (String header = header(); header != null; header = header()) {
        Matcher length = LENGTH.matcher(header);
        if (!length.find()) {
          complaints.accept("a message has no valid Content-Length, so no more can be read");
          return;
        }
        deliver(new String(in.readNBytes(Integer.parseInt(length.group(1))), UTF_8), receiver);
      }
    } catch (IOException e) {
      complaints.accept("cannot read from the editor: " + e.getMessage());
    }
  }

  /** Returns the lines up to an empty one, or null at the end of the input. */
  private @Nullable String header() throws IOException {
    StringBuilder lines = new StringBuilder();
    while (lines.indexOf("\n\n") < 0 && lines.length() < MOST_HEADER_BYTES) {
      int next = in.read();
      if (next < 0) {
        return null;
      }
      if (next != '\r') {
        lines.append((char) next);
      }
    }
    return lines.toString();
  }

  private void deliver(String body, MessageConsumer receiver) {
    try {
      Message message = json.parseMessage(body);
      if (message == null) {
        complaints.accept("a message is empty");
      } else {
        receiver.consume(message);
      }
    } catch (MessageIssueException e) {
      issues.handle(e.getRpcMessage(), e.getIssues());
    } catch (RuntimeException e) {
      complaints.accept("a message cannot be read: " + e.getMessage());
    }
  }
}
