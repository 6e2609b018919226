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

  /** Output that a slow front end has yet to take is kept, up to this many messages. */
  private static final int BACKLOG = 100_000;

  private static final int LINGER_MILLIS = 1_000;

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
    setSndHWM(BACKLOG);
    setLinger(LINGER_MILLIS);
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
      send(frames.get(i), i < frames.size() - 1 ? ZMQ.SNDMORE : 0);
    }
  }

  @Override
  public synchronized void close() {
    super.close();
  }
}
