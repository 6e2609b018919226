package lkernel.jupyter;

import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import io.github.spencerpark.jupyter.messages.MessageType;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.zeromq.SocketType;
import org.zeromq.ZMQ;

/**
 * Takes a kernel through a short session with itself, so that install can archive the classes that
 * one needs.
 */
public final class WarmUp {
  private static final int PATIENCE_MILLIS = 30_000;
  private static final List<String> CELLS =
      List.of(
          "(define (count n) (if (= n 0) 'done (cons n (count (- n 1))))) (display (pair? (count 5000))) (map abs '(1))",
          "%%order need\n%%trace\n%%step\n%%derive\n%%compare\n(let ((x (count 1))) (cond (x \"x\")))",
          "%%lang lambda\n%%reduce full\n(λx. x) (λy. y)",
          "%%lang L5\n%%type\n%infer (lambda (f) (f 1))\n%typing 1\n%calls 1\n%machine (- 1)\n%diagram (let ((b (box 1))) (lambda () b))\n%graph (- 1)",
          "%%check\n(count (- 2 1))\n--> (count 1)",
          "%%lang lambda\nlet id = λx. x\n%step id id\n%help step",
          "(car 1)");

  private WarmUp() {}

  public static void run() throws IOException {
    int[] ports = freePorts();
    KernelConnectionProperties properties =
        new KernelConnectionProperties(
            "127.0.0.1",
            ports[0],
            ports[1],
            ports[2],
            ports[3],
            ports[4],
            "tcp",
            "hmac-sha256",
            UUID.randomUUID().toString());
    Signals.daemon("front end", () -> converse(properties));
    Server.run(properties.toJsonString(), "The warm-up's connection");
  }

  private static int[] freePorts() throws IOException {
    List<ServerSocket> held = new ArrayList<>();
    while (held.size() < 5) {
      held.add(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
    }
    int[] ports = held.stream().mapToInt(ServerSocket::getLocalPort).toArray();
    for (ServerSocket socket : held) {
      socket.close();
    }
    return ports;
  }

  private static void converse(KernelConnectionProperties properties) {
    Wire wire;
    try {
      wire = new Wire(properties.createHMACGenerator());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
    Channel shell =
        new Channel(
            ZMQ.context(1), SocketType.DEALER, wire, KernelConnectionProperties::getShellPort);
    shell.setHandshakeIvl(1_000);
    shell.connect("tcp://" + properties.getIp() + ":" + properties.getShellPort());
    BiConsumer<MessageType<?>, Map<String, ?>> ask =
        (type, content) -> {
          shell.sendMessage(wire.message(null, type, content));
          shell.receiveFrames(PATIENCE_MILLIS);
        };
    ask.accept(MessageType.KERNEL_INFO_REQUEST, Map.of());
    CELLS.forEach(cell -> ask.accept(MessageType.EXECUTE_REQUEST, Map.of("code", cell)));
    ask.accept(MessageType.COMPLETE_REQUEST, Map.of("code", "c", "cursor_pos", 1));
    ask.accept(MessageType.SHUTDOWN_REQUEST, Map.of());
  }
}
