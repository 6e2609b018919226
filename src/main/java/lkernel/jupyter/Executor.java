package lkernel.jupyter;

import static java.util.Objects.requireNonNull;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.messages.ContentType;
import io.github.spencerpark.jupyter.messages.publish.PublishError;
import io.github.spencerpark.jupyter.messages.publish.PublishExecuteInput;
import io.github.spencerpark.jupyter.messages.publish.PublishExecuteResult;
import io.github.spencerpark.jupyter.messages.reply.ErrorReply;
import io.github.spencerpark.jupyter.messages.request.ExecuteRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import lkernel.repl.Session;
import lkernel.repl.output.Reply;
import org.jspecify.annotations.Nullable;

/** Serves execute requests. */
final class Executor {

  private final Session session;
  private final History history;
  private final AtomicBoolean interrupt;
  private int count;
  private @Nullable Reply last;

  Executor(Session session, History history, AtomicBoolean interrupt) {
    this.interrupt = interrupt;
    this.session = session;
    this.history = history;
  }

  /** Whether the last cell was stopped by a limit or an interrupt. */
  boolean ranAway() {
    return last instanceof Reply.Failed failed && failed.wasCutShort();
  }

  boolean wasInterrupted() {
    return last instanceof Reply.Failed failed && failed.wasInterrupted();
  }

  int count() {
    return count;
  }

  /** Runs the cell, publishes what it shows, and gives the content of the reply. */
  Object execute(ExecuteRequest request, Exchange exchange) {
    String code = requireNonNull(request.getCode(), "the request has no code");
    boolean shown = !request.isSilent();
    boolean stored = shown && request.shouldStoreHistory();
    count += stored ? 1 : 0;
    Consumer<ContentType<?>> publish = shown ? exchange::publish : content -> {};
    publish.accept(new PublishExecuteInput(code, count));
    Reply reply;
    List<Map<String, Object>> payload;
    try (StreamingOutput output = new StreamingOutput(publish, session::callsSoFar)) {
      reply = session.execute(stored ? "cell " + count : "input", code, output, interrupt);
      payload = output.payload();
    }
    last = reply;
    String result = reply instanceof Reply.Done done ? done.result() : null;
    if (stored) {
      history.add(count, code, result);
    }
    if (reply instanceof Reply.Failed failed) {
      publish.accept(new PublishError(failed.name(), failed.message(), failed.traceback()));
      ErrorReply error = errorReply(failed);
      error.setExecutionCount(count);
      return error;
    }
    if (result != null) {
      DisplayData data = new DisplayData();
      ((Reply.Done) reply).forms().forEach(data::putData);
      publish.accept(new PublishExecuteResult(count, data));
    }
    Map<String, Object> expressions = new LinkedHashMap<>();
    request
        .getUserExpr()
        .forEach((name, expression) -> expressions.put(name, evaluate(expression)));
    return Map.of("execution_count", count, "payload", payload, "user_expressions", expressions);
  }

  private Object evaluate(String expression) {
    Reply reply = session.executeAside("expression", expression, interrupt);
    if (reply instanceof Reply.Done done) {
      return Map.of(
          "status",
          "ok",
          "data",
          Map.of("text/plain", Objects.requireNonNullElse(done.result(), "")),
          "metadata",
          Map.of());
    }
    return errorReply((Reply.Failed) reply);
  }

  private static ErrorReply errorReply(Reply.Failed failed) {
    return new ErrorReply(failed.name(), failed.message(), failed.traceback());
  }
}
