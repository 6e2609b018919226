package lkernel.jupyter;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonParseException;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageType;
import io.github.spencerpark.jupyter.messages.publish.PublishStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.zeromq.SocketType;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;

/** The kernel process: its sockets, their threads, and its end. */
public final class Server {
  private static final Logger LOG = Logger.getLogger(Server.class.getName());
  private static final long CLOSE_MILLIS = 2_000;

  private final ZMQ.Context context = ZMQ.context(1);
  private final CountDownLatch stop = new CountDownLatch(1);
  private final Wire wire;
  private final Channel shell;
  private final Channel iopub;
  private final Kernel kernel;

  private Server(KernelConnectionProperties properties) throws GeneralSecurityException {
    wire = new Wire(properties.createHMACGenerator());
    iopub = new Channel(context, SocketType.PUB, wire, KernelConnectionProperties::getIopubPort);
    shell = new Channel(context, SocketType.ROUTER, wire, KernelConnectionProperties::getShellPort);
    kernel = new Kernel(shell, iopub);
  }

  /**
   * Serves a front end until it asks for shutdown, or the process that started the kernel is gone.
   */
  public static void run(Path connectionFile) throws IOException {
    run(Files.readString(connectionFile), connectionFile.toString());
  }

  static void run(String connection, String origin) throws IOException {
    try {
      KernelConnectionProperties properties = KernelConnectionProperties.parse(connection);
      if (properties == null || properties.getIp() == null || properties.getTransport() == null) {
        throw new IOException(origin + " is not a connection file");
      }
      refuseWhatCannotWork(properties, origin);
      new Server(properties).serve(properties);
    } catch (GeneralSecurityException | JsonParseException | ZMQException e) {
      throw new IOException(origin + " cannot be used: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** With these the kernel would start, and no client could ever reach it. */
  private static void refuseWhatCannotWork(KernelConnectionProperties properties, String origin)
      throws IOException {
    if (!properties.getTransport().equals("tcp")) {
      throw new IOException(
          origin
              + " asks for the transport "
              + properties.getTransport()
              + ", but this kernel has only tcp. Set KernelManager.transport to tcp.");
    }
    if (IntStream.of(
            properties.getShellPort(),
            properties.getControlPort(),
            properties.getStdinPort(),
            properties.getIopubPort(),
            properties.getHbPort())
        .anyMatch(port -> port <= 0)) {
      throw new IOException(
          origin
              + " gives a port as 0, or not at all. This kernel needs all five ports chosen for it.");
    }
  }

  private void serve(KernelConnectionProperties properties) throws InterruptedException {

    Channel control =
        new Channel(context, SocketType.ROUTER, wire, KernelConnectionProperties::getControlPort);
    Channel stdin =
        new Channel(context, SocketType.ROUTER, wire, KernelConnectionProperties::getStdinPort);
    Channel heartbeat =
        new Channel(context, SocketType.REP, wire, KernelConnectionProperties::getHbPort);
    for (Channel channel : List.of(iopub, shell, control, stdin, heartbeat)) {
      channel.bind(properties);
    }
    Signals.onInterruptSignal(kernel::interrupt);
    iopub.sendMessage(wire.message(null, MessageType.PUBLISH_STATUS, PublishStatus.STARTING));
    keepServing("shell", shell, () -> answerNext(shell, false));
    keepServing("control", control, () -> answerNext(control, true));
    keepServing(
        "heartbeat",
        heartbeat,
        () -> heartbeat.sendFrames(heartbeat.receiveFrames(Channel.FOREVER)));
    Signals.onParentGone(stop::countDown);
    stop.await();

    kernel.stop();
    stdin.close();
    // Ending the context wakes the readers, and waits until the last replies have left.
    Signals.daemon(
            "closing",
            () -> {
              iopub.close();
              context.term();
            })
        .join(CLOSE_MILLIS);
  }

  private void keepServing(String name, Channel channel, Runnable serveOne) {
    Signals.daemon(
        name,
        () -> {
          while (stop.getCount() > 0) {
            try {
              serveOne.run();
            } catch (RuntimeException | Error e) {
              if (stop.getCount() > 0) {
                LOG.log(
                    java.util.logging.Level.SEVERE,
                    "The " + name + " channel failed on a message",
                    e);
              }
            }
          }
          channel.close();
        });
  }

  private void answerNext(Channel channel, boolean isControl) {
    Message<?> request =
        isControl ? requireNonNull(channel.receive(Channel.FOREVER)) : kernel.awaitRequest();
    kernel.answer(new Exchange(request, channel, iopub, wire), isControl, stop::countDown);
  }
}
