package lkernel.jupyter;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import io.github.spencerpark.jupyter.kernel.history.HistoryEntry;
import io.github.spencerpark.jupyter.messages.HMACGenerator;
import io.github.spencerpark.jupyter.messages.Header;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageContext;
import io.github.spencerpark.jupyter.messages.MessageType;
import io.github.spencerpark.jupyter.messages.adapters.HistoryEntryAdapter;
import io.github.spencerpark.jupyter.messages.adapters.HistoryRequestAdapter;
import io.github.spencerpark.jupyter.messages.adapters.PublishStatusAdapter;
import io.github.spencerpark.jupyter.messages.publish.PublishStatus;
import io.github.spencerpark.jupyter.messages.request.HistoryRequest;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Turns frames into messages and back. The base library does this inside its sockets, where a short
 * message swallows the next, absent fields take Java's defaults and not the protocol's, dates lose
 * their seconds, and most replies lack their status.
 */
final class Wire {
  private static final byte[] DELIMITER = "<IDS|MSG>".getBytes(UTF_8);
  private static final int SIGNED_FRAMES = 4;
  private static final byte[] EMPTY = "{}".getBytes(UTF_8);
  private static final byte[] BUSY = "{\"execution_state\":\"busy\"}".getBytes(UTF_8);
  private static final byte[] IDLE = "{\"execution_state\":\"idle\"}".getBytes(UTF_8);

  private static final Gson GSON =
      new GsonBuilder()
          .disableHtmlEscaping()
          .registerTypeAdapter(PublishStatus.class, PublishStatusAdapter.INSTANCE)
          .registerTypeAdapter(HistoryRequest.class, HistoryRequestAdapter.INSTANCE)
          .registerTypeAdapter(HistoryEntry.class, HistoryEntryAdapter.INSTANCE)
          .create();

  /** A request's header as it came, which is quicker and truer to send back than to write again. */
  private static final class ReceivedHeader<T> extends Header<T> {
    private final byte[] json;
    private final String date;

    ReceivedHeader(JsonObject fields, MessageType<T> type, byte[] json) {
      super(fields.get("msg_id").getAsString(), KERNEL_USERNAME, "", null, type, PROTOCOL_VERISON);
      this.json = json;
      this.date = fields.get("date") instanceof JsonPrimitive text ? text.getAsString() : "";
    }
  }

  private final HMACGenerator signer;
  private final Clock clock = new Clock();
  private final String session = randomId();
  private final AtomicLong sent = new AtomicLong();

  Wire(HMACGenerator signer) {
    this.signer = signer;
  }

  /** It only has to differ from one start to the next, and a secure generator is slow to seed. */
  private static String randomId() {
    Random random = new Random();
    return new UUID(random.nextLong(), random.nextLong()).toString();
  }

  /** When a received message says that it was sent; empty if it does not. */
  static String dateOf(Message<?> message) {
    return message.getHeader() instanceof ReceivedHeader<?> received ? received.date : "";
  }

  HMACGenerator signer() {
    return signer;
  }

  /** A message in answer to another, or to none. Its content is anything that Gson can write. */
  @SuppressWarnings("unchecked") // The type serves only to name the message.
  Message<?> message(@Nullable MessageContext parent, MessageType<?> type, Object content) {
    return new Message<>(
        parent == null ? List.of() : parent.getIdentities(),
        new Header<>(
            "",
            Header.KERNEL_USERNAME,
            session,
            null,
            (MessageType<Object>) type,
            Header.PROTOCOL_VERISON),
        parent == null ? null : parent.getHeader(),
        null,
        content,
        null);
  }

  /** Throws a runtime exception if the frames are forged or malformed. */
  Message<?> decode(List<byte[]> frames) {
    int delimiter = 0;
    while (delimiter < frames.size() && !Arrays.equals(frames.get(delimiter), DELIMITER)) {
      delimiter++;
    }
    if (frames.size() < delimiter + 2 + SIGNED_FRAMES) {
      throw new IllegalArgumentException("it has too few frames");
    }
    byte[][] signed =
        frames.subList(delimiter + 2, delimiter + 2 + SIGNED_FRAMES).toArray(new byte[0][]);
    if (!MessageDigest.isEqual(
        signer.calculateSignature(signed).getBytes(UTF_8), frames.get(delimiter + 1))) {
      throw new SecurityException("its signature is wrong");
    }
    JsonObject header = object(signed[0]);
    MessageType<?> type = MessageType.getType(header.get("msg_type").getAsString());
    return typed(
        List.copyOf(frames.subList(0, delimiter)),
        new ReceivedHeader<>(header, type, signed[0]),
        object(signed[3]));
  }

  private static <T> Message<T> typed(
      List<byte[]> identities, Header<T> header, JsonObject content) {
    if (header.getType().equals(MessageType.EXECUTE_REQUEST)) {
      fillIn(content, "store_history", new JsonPrimitive(true));
      fillIn(content, "stop_on_error", new JsonPrimitive(true));
      fillIn(content, "user_expressions", new JsonObject());
    }
    return new Message<>(
        identities, header, GSON.fromJson(content, header.getType().getContentType()));
  }

  private static JsonObject object(byte[] json) {
    return JsonParser.parseString(new String(json, UTF_8)).getAsJsonObject();
  }

  private static void fillIn(JsonObject object, String key, JsonElement standard) {
    if (!object.has(key) || object.get(key).isJsonNull()) {
      object.add(key, standard);
    }
  }

  List<byte[]> encode(Message<?> message) {
    MessageType<?> type = message.getHeader().getType();
    // No part of the header needs escaping.
    String header =
        "{\"msg_id\":\""
            + session
            + "_"
            + sent.incrementAndGet()
            + "\",\"session\":\""
            + session
            + "\",\"username\":\""
            + Header.KERNEL_USERNAME
            + "\",\"date\":\""
            + clock.now()
            + "\",\"msg_type\":\""
            + type.getName()
            + "\",\"version\":\""
            + Header.PROTOCOL_VERISON
            + "\"}";
    byte[] parent =
        message.getParentHeader() instanceof ReceivedHeader<?> received ? received.json : EMPTY;
    byte[][] signed = {header.getBytes(UTF_8), parent, EMPTY, content(message.getContent(), type)};
    List<byte[]> frames = new ArrayList<>(message.getIdentities());
    frames.add(DELIMITER);
    frames.add(signer.calculateSignature(signed).getBytes(UTF_8));
    frames.addAll(List.of(signed));
    return frames;
  }

  private static byte[] content(Object content, MessageType<?> type) {
    if (content instanceof PublishStatus status && !status.equals(PublishStatus.STARTING)) {
      return status.equals(PublishStatus.BUSY) ? BUSY : IDLE;
    }
    Object whole = content;
    if (type.getName().endsWith("_reply")) {
      JsonObject reply = GSON.toJsonTree(content).getAsJsonObject();
      fillIn(reply, "status", new JsonPrimitive("ok"));
      whole = reply;
    }
    return GSON.toJson(whole).getBytes(UTF_8);
  }
}
