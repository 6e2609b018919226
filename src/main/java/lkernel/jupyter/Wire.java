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
import io.github.spencerpark.jupyter.messages.KernelTimestamp;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageContext;
import io.github.spencerpark.jupyter.messages.MessageType;
import io.github.spencerpark.jupyter.messages.adapters.HeaderAdapter;
import io.github.spencerpark.jupyter.messages.adapters.HistoryEntryAdapter;
import io.github.spencerpark.jupyter.messages.adapters.HistoryRequestAdapter;
import io.github.spencerpark.jupyter.messages.adapters.KernelTimestampAdapter;
import io.github.spencerpark.jupyter.messages.adapters.MessageTypeAdapter;
import io.github.spencerpark.jupyter.messages.adapters.PublishStatusAdapter;
import io.github.spencerpark.jupyter.messages.publish.PublishStatus;
import io.github.spencerpark.jupyter.messages.request.HistoryRequest;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSS'Z'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private static final Gson GSON =
      new GsonBuilder()
          .disableHtmlEscaping()
          .registerTypeAdapter(KernelTimestamp.class, KernelTimestampAdapter.INSTANCE)
          .registerTypeAdapter(Header.class, HeaderAdapter.INSTANCE)
          .registerTypeAdapter(MessageType.class, MessageTypeAdapter.INSTANCE)
          .registerTypeAdapter(PublishStatus.class, PublishStatusAdapter.INSTANCE)
          .registerTypeAdapter(HistoryRequest.class, HistoryRequestAdapter.INSTANCE)
          .registerTypeAdapter(HistoryEntry.class, HistoryEntryAdapter.INSTANCE)
          .create();

  private final HMACGenerator signer;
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

  HMACGenerator signer() {
    return signer;
  }

  static JsonObject toJson(Object content) {
    return GSON.toJsonTree(content).getAsJsonObject();
  }

  /** A message in answer to another, or to none. Its content may be the type's JSON form. */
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
    for (String optional : List.of("username", "session", "version")) {
      fillIn(header, optional, new JsonPrimitive(""));
    }
    return typed(
        List.copyOf(frames.subList(0, delimiter)),
        (Header<?>) GSON.fromJson(header, Header.class),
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
    Header<?> header =
        new Header<>(
            session + "_" + sent.incrementAndGet(),
            Header.KERNEL_USERNAME,
            session,
            new KernelTimestamp(DATE.format(Instant.now())),
            type,
            Header.PROTOCOL_VERISON);
    JsonObject content = toJson(message.getContent());
    if (type.getName().endsWith("_reply")) {
      fillIn(content, "status", new JsonPrimitive("ok"));
    }
    byte[][] signed = {
      bytes(header), bytes(message.getParentHeader()), bytes(message.getMetadata()), bytes(content)
    };
    List<byte[]> frames = new ArrayList<>(message.getIdentities());
    frames.add(DELIMITER);
    frames.add(signer.calculateSignature(signed).getBytes(UTF_8));
    frames.addAll(List.of(signed));
    return frames;
  }

  private static byte[] bytes(@Nullable Object part) {
    return (part == null ? "{}" : GSON.toJson(part)).getBytes(UTF_8);
  }
}
