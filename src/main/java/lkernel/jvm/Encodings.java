package lkernel.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Turns a file's bytes into text, whichever way an editor saved it. */
final class Encodings {
  private static final String WESTERN = "windows-1252";
  private static final String HEBREW = "windows-1255";
  private static final int SAMPLE = 20;

  /** The detector takes a few accented letters for Cyrillic or Chinese, so it must have more. */
  private static final int SHORTEST_FOREIGN_RUN = 3;

  private Encodings() {}

  /** The text, without a byte-order mark. If the encoding is a guess, it is reported. */
  static String decode(byte[] bytes, Consumer<String> guessed) {
    Charset wide = wideEncoding(bytes);
    String text;
    try {
      text =
          wide != null
              ? new String(bytes, wide)
              : UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      Charset guess = codePage(bytes);
      text = new String(bytes, guess);
      guessed.accept(
          guess.name()
              + ", which is a guess"
              + (guess.name().equals(WESTERN) ? alternative(bytes) : ""));
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /**
   * UTF-16 or UTF-32, if it is one. With no byte-order mark, UTF-16 shows in ASCII text as a zero
   * in every other byte.
   */
  private static @Nullable Charset wideEncoding(byte[] bytes) {
    int start = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    if (bytes.length >= 4 && start == 0xFFFE && bytes[2] == 0 && bytes[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (start == 0xFFFE || start == 0xFEFF) {
      return StandardCharsets.UTF_16;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 20L <= bytes.length) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  /**
   * Western letters are what is left when the detector is unsure, and the course's files are often
   * Hebrew.
   */
  private static String alternative(byte[] bytes) {
    int start = IntStream.range(0, bytes.length).filter(i -> bytes[i] < 0).findFirst().orElse(0);
    int length =
        (int)
            IntStream.range(start, bytes.length).limit(SAMPLE).takeWhile(i -> bytes[i] < 0).count();
    return ": if it is in "
        + HEBREW
        + ", then "
        + new String(bytes, start, length, Charset.forName(WESTERN))
        + " should be "
        + new String(bytes, start, length, Charset.forName(HEBREW));
  }

  private static Charset codePage(byte[] bytes) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    boolean plausible =
        name != null
            && Charset.isSupported(name)
            && longestForeignRun(bytes) >= SHORTEST_FOREIGN_RUN;
    return Charset.forName(plausible ? name : WESTERN);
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
