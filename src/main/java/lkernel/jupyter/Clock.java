package lkernel.jupyter;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * The time for a header, in ISO 8601 with microseconds. Formatting is slow in a young JVM, so it is
 * done once a second.
 */
final class Clock {
  private static final DateTimeFormatter SECONDS =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private long second = -1;
  private String formatted = "";

  synchronized String now() {
    Instant now = Instant.now();
    if (now.getEpochSecond() != second) {
      second = now.getEpochSecond();
      formatted = SECONDS.format(now);
    }
    return formatted + "." + Integer.toString(1_000_000 + now.getNano() / 1_000).substring(1) + "Z";
  }
}
