package lkernel.jupyter;

import io.github.spencerpark.jupyter.channels.JupyterSocket;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import io.github.spencerpark.jupyter.messages.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.zeromq.SocketType;
import org.zeromq.ZMQ;

/** One of the kernel's five sockets. Reading blocks, so it answers at once and idles for free. */
final class Channel extends JupyterSocket {
  static final int FOREVER = -1;

  /** Replies that a client has yet to take are kept, up to this many. */
  private static final int BACKLOG = 10_000;

  private static final int LINGER_MILLIS = 1_000;

  /**
   * The messages that are kept for each subscriber. The socket counts messages, not bytes, but one
   * is at most a few megabytes, so few are kept and the sender waits for room instead.
   */
  private static final int PUBLISHED_BACKLOG = 16;

  /** After this wait a subscriber counts as stalled, and misses messages until it reads again. */
  private static final int STALLED_MILLIS = 2_000;

  private final boolean publishes;
  private final Wire wire;
  private final ToIntFunction<KernelConnectionProperties> port;

  Channel(
      ZMQ.Context context,
      SocketType type,
      Wire wire,
      ToIntFunction<KernelConnectionProperties> port) {
    super(context, type, wire.signer(), Logger.getLogger(Channel.class.getName()));
    this.wire = wire;
    this.port = port;
    this.publishes = type == SocketType.PUB;
    setSndHWM(publishes ? PUBLISHED_BACKLOG : BACKLOG);
    if (publishes) {
      setXpubNoDrop(true);
      setSendTimeOut(STALLED_MILLIS);
    }
    setLinger(LINGER_MILLIS);
    if (type == SocketType.ROUTER) {
      // A browser tab that reconnects has its old identity, and must take it over.
      setRouterHandover(true);
    }
  }

  @Override
  public void bind(KernelConnectionProperties properties) {
    bind(formatAddress(properties.getTransport(), properties.getIp(), port.applyAsInt(properties)));
  }

  /** The next sound message, or null if none comes in time. Others are logged and dropped. */
  @Nullable Message<?> receive(int millis) {
    while (true) {
      List<byte[]> frames = receiveFrames(millis);
      if (frames.isEmpty()) {
        return null;
      }
      try {
        return wire.decode(frames);
      } catch (RuntimeException e) {
        logger.warning("Dropped a message: " + e.getMessage());
      }
    }
  }

  List<byte[]> receiveFrames(int millis) {
    setReceiveTimeOut(millis);
    List<byte[]> frames = new ArrayList<>();
    for (byte[] frame = recv(); frame != null; frame = hasReceiveMore() ? recv() : null) {
      frames.add(frame);
    }
    return frames;
  }

  @Override
  public synchronized void sendMessage(Message<?> message) {
    sendFrames(wire.encode(message));
  }

  synchronized void sendFrames(List<byte[]> frames) {
    for (int i = 0; i < frames.size() && !closed; i++) {
      int flags = i < frames.size() - 1 ? ZMQ.SNDMORE : 0;
      if (!send(frames.get(i), flags) && publishes) {
        // The socket then passes over the full subscriber, without waiting, until it has room.
        setXpubNoDrop(false);
        send(frames.get(i), flags);
        setXpubNoDrop(true);
      }
    }
  }

  @Override
  public synchronized void close() {
    super.close();
  }
}
