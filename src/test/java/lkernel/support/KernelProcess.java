package lkernel.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.zeromq.SocketType;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;

/** The real kernel process, and a client that shares no protocol code with it. */
public final class KernelProcess implements AutoCloseable {
  private static final String KEY = "a key for tests";
  private static final int PATIENCE_MILLIS = 120_000;

  /** A build in the background ignores SIGINT, and a JVM that inherits that cannot catch it. */
  private static final List<String> WITH_SIGINT = ifAvailable("env", "--default-signal=INT");

  /** A message that was received. */
  public record Received(JsonObject header, JsonObject parent, JsonObject content) {
    public String type() {
      return header.get("msg_type").getAsString();
    }

    public boolean answers(String id) {
      return parent.has("msg_id") && parent.get("msg_id").getAsString().equals(id);
    }

    public String get(String key) {
      return content.get(key).getAsString();
    }
  }

  /** A reply, with what was published between its request's busy and idle. */
  public record Answer(Received reply, List<Received> published) {
    public List<String> types() {
      return published.stream().map(Received::type).toList();
    }

    public Shown shown() {
      JsonArray outputs = new JsonArray();
      for (Received message : published) {

        message.content().addProperty("output_type", message.type());
        outputs.add(message.content());
      }
      return Shown.ofOutputs(outputs);
    }
  }

  private final ZContext context = new ZContext();
  private final Map<String, ZMQ.Socket> sockets = new HashMap<>();
  private final List<Received> backlog = new ArrayList<>();
  private final Path directory = Files.createTempDirectory("lkernel");
  private final Map<String, Object> connection = new HashMap<>();
  private final Process process;

  public KernelProcess() throws IOException {
    this(Map.of());
  }

  public KernelProcess(Map<String, String> environment) throws IOException {
    this(environment, template());
  }

  /** The command of kernel.json, with the default heap and no class archive. */
  public static List<String> template() throws IOException {
    return argv(Path.of("kernel.json")).stream()
        .map(
            word ->
                word.replace("@JAVA@", Command.JAVA)
                    .replace("@JAR@", Command.JAR.toString())
                    .replace("@HEAP@", "512m")
                    .replace("@ARCHIVE@", "absent.jsa"))
        .toList();
  }

  public static List<String> argv(Path spec) throws IOException {
    return JsonParser.parseString(Files.readString(spec))
        .getAsJsonObject()
        .getAsJsonArray("argv")
        .asList()
        .stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  /** Starts it with a command that has {@code {connection_file}} in it. */
  public KernelProcess(Map<String, String> environment, List<String> argv) throws IOException {
    connection.putAll(
        Map.of(
            "ip", "127.0.0.1", "transport", "tcp", "key", KEY, "signature_scheme", "hmac-sha256"));
    List<ServerSocket> reserved = new ArrayList<>();
    for (String name : List.of("shell", "control", "stdin", "iopub", "hb")) {
      reserved.add(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
      connection.put(name + "_port", reserved.get(reserved.size() - 1).getLocalPort());
    }
    for (ServerSocket socket : reserved) {
      socket.close();
    }
    Path file =
        Files.writeString(directory.resolve("connection.json"), new Gson().toJson(connection));
    List<String> command = new ArrayList<>(WITH_SIGINT);
    argv.forEach(word -> command.add(word.replace("{connection_file}", file.toString())));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(directory.resolve("log").toFile());
    builder.environment().putAll(environment);
    process = builder.start();
    Map.of(
            "shell",
            SocketType.DEALER,
            "control",
            SocketType.DEALER,
            "iopub",
            SocketType.SUB,
            "hb",
            SocketType.REQ)
        .forEach((name, type) -> sockets.put(name, connect(name, type, socket -> {})));
    awaitSubscription();
  }

  private static List<String> ifAvailable(String... wrapper) {
    try {
      return Command.run(Map.of(), Stream.concat(Stream.of(wrapper), Stream.of("true")).toList())
                  .status()
              == 0
          ? List.of(wrapper)
          : List.of();
    } catch (IOException | InterruptedException unavailable) {
      return List.of();
    }
  }

  /** Opens one more socket to a channel. */
  public ZMQ.Socket connect(String channel, SocketType type, Consumer<ZMQ.Socket> configure) {
    ZMQ.Socket socket = context.createSocket(type);
    socket.setReceiveTimeOut(PATIENCE_MILLIS);
    // Should a handshake stall, the socket tries again soon.
    socket.setHandshakeIvl(2_000);
    configure.accept(socket);
    socket.connect("tcp://127.0.0.1:" + connection.get(channel + "_port"));
    return socket;
  }

  /** Goes on with a new socket that has the given identity, and leaves the old one open. */
  public void reconnect(String channel, String identity) {
    sockets.put(
        channel,
        connect(
            channel, SocketType.DEALER, socket -> socket.setIdentity(identity.getBytes(UTF_8))));
  }

  /** What is published before the subscription has taken hold is lost. */
  private void awaitSubscription() {
    ZMQ.Socket iopub = socket("iopub");
    iopub.subscribe("");
    iopub.setReceiveTimeOut(100);
    do {
      awaitPort();
      reply("shell", send("shell", "kernel_info_request", Map.of()));
    } while (frames(iopub).isEmpty());
    iopub.setReceiveTimeOut(PATIENCE_MILLIS);
  }

  /** Fails at once if the kernel died at its start, instead of waiting for its reply. */
  private void awaitPort() {
    while (true) {
      assertThat(process.isAlive())
          .as(() -> "the kernel is running, and has logged: " + log())
          .isTrue();
      try {
        new java.net.Socket(InetAddress.getLoopbackAddress(), (Integer) connection.get("hb_port"))
            .close();
        return;
      } catch (IOException notYet) {
        process.onExit().completeOnTimeout(process, 50, TimeUnit.MILLISECONDS).join();
      }
    }
  }

  public Process process() {
    return process;
  }

  public ZMQ.Socket socket(String name) {
    return sockets.get(name);
  }

  public String log() {
    try {
      return Files.readString(directory.resolve("log"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sends a request, and gives its id. */
  public String send(String channel, String type, Map<String, ?> content) {
    String id = UUID.randomUUID().toString();
    sendFrames(channel, signed(header(id, type), "{}", "{}", new Gson().toJson(content)));
    return id;
  }

  public static String header(String id, String type) {
    return new Gson()
        .toJson(
            Map.of(
                "msg_id",
                id,
                "msg_type",
                type,
                "username",
                "test",
                "session",
                "test",
                "version",
                "5.3",
                "date",
                Instant.now().toString()));
  }

  public static List<String> signed(String... parts) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(KEY.getBytes(UTF_8), "HmacSHA256"));
      List<String> frames =
          new ArrayList<>(
              List.of(
                  "<IDS|MSG>",
                  HexFormat.of().formatHex(mac.doFinal(String.join("", parts).getBytes(UTF_8)))));
      frames.addAll(List.of(parts));
      return frames;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  public void sendFrames(String channel, List<String> frames) {
    for (int i = 0; i < frames.size(); i++) {
      socket(channel).send(frames.get(i).getBytes(UTF_8), i < frames.size() - 1 ? ZMQ.SNDMORE : 0);
    }
  }

  private static List<String> frames(ZMQ.Socket socket) {
    List<String> frames = new ArrayList<>();
    for (byte[] frame = socket.recv();
        frame != null;
        frame = socket.hasReceiveMore() ? socket.recv() : null) {
      frames.add(new String(frame, UTF_8));
    }
    return frames;
  }

  private Received receive(String channel) {
    List<String> frames = frames(socket(channel));
    assertThat(frames).as("a message on %s", channel).isNotEmpty();
    List<String> body = frames.subList(frames.indexOf("<IDS|MSG>"), frames.size());
    assertThat(body).isEqualTo(signed(body.subList(2, 6).toArray(new String[0])));
    return new Received(object(body.get(2)), object(body.get(3)), object(body.get(5)));
  }

  private static JsonObject object(String json) {
    return JsonParser.parseString(json).getAsJsonObject();
  }

  /** The next reply on the channel, which must be the one to the given request. */
  public Received reply(String channel, String id) {
    Received reply = receive(channel);
    assertThat(reply.answers(id)).as("%s answers %s", reply, id).isTrue();
    return reply;
  }

  /** Waits until a message of this type is published for the request. */
  public Received await(String id, String type) {
    return awaitPublished(message -> message.answers(id) && message.type().equals(type));
  }

  private Received awaitPublished(Predicate<Received> wanted) {
    for (int i = 0; ; i++) {
      if (i == backlog.size()) {
        backlog.add(receive("iopub"));
      }
      if (wanted.test(backlog.get(i))) {
        return backlog.get(i);
      }
    }
  }

  public Answer answer(String channel, String id) {
    Received reply = reply(channel, id);
    awaitPublished(
        message ->
            message.answers(id)
                && message.type().equals("status")
                && message.get("execution_state").equals("idle"));
    List<Received> published = backlog.stream().filter(message -> message.answers(id)).toList();
    backlog.removeIf(message -> message.answers(id));
    assertThat(published.get(0).get("execution_state")).isEqualTo("busy");
    return new Answer(reply, published.subList(1, published.size() - 1));
  }

  public Answer ask(String type, Map<String, ?> content) {
    return answer("shell", send("shell", type, content));
  }

  public String start(String code) {
    return send("shell", "execute_request", Map.of("code", code));
  }

  public Shown run(String code) {
    return answer("shell", start(code)).shown();
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly().onExit().join();
    context.close();
    Files.delete(directory.resolve("connection.json"));
    Files.delete(directory.resolve("log"));
    Files.delete(directory);
  }

  /** The reply to the given request, past any to earlier ones. */
  public Received replySkippingOthers(String channel, String id) {
    return Stream.generate(() -> receive(channel))
        .filter(reply -> reply.answers(id))
        .findFirst()
        .orElseThrow();
  }
}
