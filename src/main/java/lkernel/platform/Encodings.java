package lkernel.platform;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Turns a file's bytes into text, whichever way an editor saved it. */
public final class Encodings {
  private static final String WESTERN = "windows-1252";
  private static final String HEBREW = "windows-1255";
  private static final int SAMPLE = 20;

  /** The detector takes a few accented letters for Cyrillic or Chinese, so it must have more. */
  private static final int SHORTEST_FOREIGN_RUN = 3;

  /** Gives the text, or null if the encoding is unknown, or is UTF-8 and the bytes are not. */
  public interface Decoder {
    @Nullable String decode(byte[] bytes, String encoding);
  }

  private Encodings() {}

  /** The text, without a byte-order mark. If the encoding is a guess, it is reported. */
  public static String decode(byte[] bytes, Decoder decoder, Consumer<String> guessed) {
    String text = decoder.decode(bytes, unicodeEncoding(bytes));
    if (text == null) {
      String guess = codePage(bytes);
      text = guess == null || guess.equalsIgnoreCase(WESTERN) ? null : decoder.decode(bytes, guess);
      guessed.accept(
          text != null && guess != null
              ? guess.replace("WINDOWS", "windows") + ", which is a guess"
              : WESTERN + ", which is a guess" + alternative(bytes, decoder));
      text = text != null ? text : requireNonNull(decoder.decode(bytes, WESTERN));
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** With no byte-order mark, UTF-16 shows in ASCII text as a zero in every other byte. */
  private static String unicodeEncoding(byte[] bytes) {
    int start = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    if (bytes.length >= 4 && start == 0xFFFE && bytes[2] == 0 && bytes[3] == 0) {
      return "UTF-32LE";
    }
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (start == 0xFFFE || start == 0xFEFF) {
      return start == 0xFEFF ? "UTF-16BE" : "UTF-16LE";
    }
    if (Math.abs(zeros[0] - zeros[1]) * 20L <= bytes.length) {
      return "UTF-8";
    }
    return zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE";
  }

  /**
   * Western letters are what is left when the detector is unsure, and the course's files are often
   * Hebrew.
   */
  private static String alternative(byte[] bytes, Decoder decoder) {
    int start = IntStream.range(0, bytes.length).filter(i -> bytes[i] < 0).findFirst().orElse(0);
    int end = start;
    while (end < Math.min(bytes.length, start + SAMPLE) && bytes[end] < 0) {
      end++;
    }
    byte[] sample = Arrays.copyOfRange(bytes, start, end);
    return ": if it is in "
        + HEBREW
        + ", then "
        + decoder.decode(sample, WESTERN)
        + " should be "
        + decoder.decode(sample, HEBREW);
  }

  private static @Nullable String codePage(byte[] bytes) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    return longestForeignRun(bytes) >= SHORTEST_FOREIGN_RUN ? detector.getDetectedCharset() : null;
  }

  private static int longestForeignRun(byte[] bytes) {
    int longest = 0;
    int run = 0;
    for (byte b : bytes) {
      run = b < 0 ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest;
  }
}
