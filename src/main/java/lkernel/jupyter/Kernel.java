package lkernel.jupyter;

import static java.util.Objects.requireNonNull;

import io.github.spencerpark.jupyter.channels.ReplyEnvironment;
import io.github.spencerpark.jupyter.kernel.LanguageInfo;
import io.github.spencerpark.jupyter.kernel.comm.CommManager;
import io.github.spencerpark.jupyter.messages.Header;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageType;
import io.github.spencerpark.jupyter.messages.publish.PublishStatus;
import io.github.spencerpark.jupyter.messages.reply.ErrorReply;
import io.github.spencerpark.jupyter.messages.reply.HistoryReply;
import io.github.spencerpark.jupyter.messages.reply.InterruptReply;
import io.github.spencerpark.jupyter.messages.reply.KernelInfoReply;
import io.github.spencerpark.jupyter.messages.reply.ShutdownReply;
import io.github.spencerpark.jupyter.messages.request.CompleteRequest;
import io.github.spencerpark.jupyter.messages.request.ExecuteRequest;
import io.github.spencerpark.jupyter.messages.request.HistoryRequest;
import io.github.spencerpark.jupyter.messages.request.InspectRequest;
import io.github.spencerpark.jupyter.messages.request.InterruptRequest;
import io.github.spencerpark.jupyter.messages.request.IsCompleteRequest;
import io.github.spencerpark.jupyter.messages.request.KernelInfoRequest;
import io.github.spencerpark.jupyter.messages.request.ShutdownRequest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.logging.Logger;
import lkernel.repl.Session;
import org.jspecify.annotations.Nullable;

/** Answers each kind of request. */
final class Kernel {
  private static final Logger LOG = Logger.getLogger(Kernel.class.getName());

  /** What may be asked while a cell runs. Everything else needs the session to itself. */
  private static final Set<MessageType<?>> CONTROL =
      Set.of(
          MessageType.INTERRUPT_REQUEST,
          MessageType.SHUTDOWN_REQUEST,
          MessageType.KERNEL_INFO_REQUEST);

  /** Between cells that follow closer than this, a heap that has grown is kept. */
  private static final int PAUSE_MILLIS = 1_000;

  private final Session session = new Session("");
  private final History history = new History();
  private final Interrupts interrupts = new Interrupts();
  private final Executor executor = new Executor(session, history, interrupts.flag());
  private final RequestQueue requests;
  private volatile boolean stopping;
  private boolean hasAnswered;
  private final CommManager comms = new CommManager();

  Kernel(Channel shell, Channel iopub) {
    requests = new RequestQueue(shell, interrupts);
    comms.setIOPubChannel(iopub);
  }

  /** For SIGINT, which carries no date. */
  void interrupt() {
    interrupts.interrupt(Instant.now().toString());
  }

  /** Ends the running cell, whose reply may no longer get out. */
  void stop() {
    stopping = true;
    interrupts.flag().set(true);
  }

  /**
   * Waits for the next request on the shell channel, and warms up or tidies up if none follows at
   * once.
   */
  Message<?> awaitRequest() {
    // The front end's first request must not wait for the warm-up.
    boolean isCold = hasAnswered && session.isCold();
    hasAnswered = true;
    Message<?> request =
        isCold || session.isUntidy() ? requests.next(executor.ranAway() ? 0 : PAUSE_MILLIS) : null;
    if (request == null && isCold) {
      session.warmUp();
    } else if (request == null && session.isUntidy()) {
      session.tidy();
    }
    return request != null ? request : requireNonNull(requests.next(Channel.FOREVER));
  }

  void answer(Exchange exchange, boolean onControl, Runnable shutDown) {
    MessageType<?> type = exchange.request().getHeader().getType();
    if (onControl && !CONTROL.contains(type)) {
      LOG.warning("Dropped a message that the control channel does not serve: " + type);
      return;
    }
    Object content = exchange.request().getContent();
    Runnable beforeReply = onControl ? () -> {} : requests::beforeReply;
    if (serveComm(exchange)) {
      beforeReply.run();
      return;
    }
    if (content instanceof InterruptRequest) {
      interrupts.interrupt(Wire.dateOf(exchange.request()));
    }
    exchange.publish(PublishStatus.BUSY);
    Object reply = guardedReply(content, exchange);
    beforeReply.run();
    if (reply != null) {
      exchange.reply(reply);
    }
    exchange.publish(PublishStatus.IDLE);
    if (content instanceof ShutdownRequest) {
      shutDown.run();
    }
  }

  private @Nullable Object guardedReply(Object content, Exchange exchange) {
    try {
      return content instanceof ExecuteRequest request
          ? execute(request, exchange)
          : reply(content);
    } catch (RuntimeException | Error e) {
      if (!stopping) {
        LOG.log(java.util.logging.Level.SEVERE, "A request failed", e);
      }
      ErrorReply error =
          new ErrorReply("InternalError", "The kernel could not answer this request.", List.of());
      error.setExecutionCount(executor.count());
      return error;
    }
  }

  private Object execute(ExecuteRequest request, Exchange exchange) {
    if (requests.isAborted()) {
      // With a count, a front end would show the cell as if it had run.
      return Map.of("status", "aborted");
    }
    Object reply = executor.execute(request, exchange);
    if (executor.wasInterrupted()) {
      interrupts.spent();
    }
    if (reply instanceof ErrorReply && request.shouldStopOnError() && !request.isSilent()) {
      requests.abortQueued();
    }
    return reply;
  }

  private @Nullable Object reply(Object content) {
    if (content instanceof KernelInfoRequest) {
      return kernelInfo();
    } else if (content instanceof CompleteRequest request) {
      return Editing.complete(request, session.assistant());
    } else if (content instanceof InspectRequest request) {
      return Editing.inspect(request, session.assistant());
    } else if (content instanceof IsCompleteRequest request) {
      return Editing.isComplete(request, session.assistant());
    } else if (content instanceof HistoryRequest request) {
      return new HistoryReply(history.answer(request));
    } else if (content instanceof InterruptRequest) {
      return new InterruptReply();
    } else if (content instanceof ShutdownRequest request) {
      return request.isRestart() ? ShutdownReply.SHUTDOWN_AND_RESTART : ShutdownReply.SHUTDOWN;
    }
    LOG.warning("Dropped a message of a type that the kernel does not serve.");
    return null;
  }

  private boolean serveComm(Exchange exchange) {
    return serveComm(exchange, MessageType.COMM_OPEN_COMMAND, comms::handleCommOpenCommand)
        || serveComm(exchange, MessageType.COMM_MSG_COMMAND, comms::handleCommMsgCommand)
        || serveComm(exchange, MessageType.COMM_CLOSE_COMMAND, comms::handleCommCloseCommand)
        || serveComm(exchange, MessageType.COMM_INFO_REQUEST, comms::handleCommInfoRequest);
  }

  /** The library's handlers publish their own status. */
  @SuppressWarnings("unchecked") // The header's type is the content's.
  private static <T> boolean serveComm(
      Exchange exchange, MessageType<T> type, BiConsumer<ReplyEnvironment, Message<T>> handler) {
    if (!type.equals(exchange.request().getHeader().getType())) {
      return false;
    }
    ReplyEnvironment environment = exchange.environment();
    try {
      handler.accept(environment, (Message<T>) exchange.request());
    } finally {
      environment.resolveDeferrals();
    }
    return true;
  }

  private static KernelInfoReply kernelInfo() {
    String version =
        Objects.requireNonNullElse(Kernel.class.getPackage().getImplementationVersion(), "unknown");
    LanguageInfo language =
        new LanguageInfo.Builder("scheme")
            .version("L1-L7")
            .mimetype("text/x-scheme")
            .fileExtension(".scm")
            // The scheme lexer marks the braces of %subst as errors.
            .pygments("racket")
            .codemirror("scheme")
            .build();
    return new KernelInfoReply(
        Header.PROTOCOL_VERISON,
        "lkernel",
        version,
        language,
        "lkernel " + version + ". %help lists the magics.",
        List.of());
  }
}
