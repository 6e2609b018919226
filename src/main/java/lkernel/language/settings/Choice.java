package lkernel.language.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import lkernel.core.error.Failure;
import org.jspecify.annotations.Nullable;

/**
 * A setting with a few values. Its magic is made from this.
 *
 * @param words what the user may write, in the order of the help. A value's first word is its
 *     label, and any later one another name for it.
 * @param ambiguous the words that could mean several values, each with the error that it gets
 */
public record Choice<T>(
    String name, String help, Map<String, T> words, Key<T> key, Map<String, Failure> ambiguous) {
  /** The first value is the default. */
  public static <T> Choice<T> of(
      String name, String help, List<T> values, Function<T, String> label) {
    Map<String, T> words = new LinkedHashMap<>();
    values.forEach(value -> words.put(label.apply(value), value));
    return new Choice<>(name, help, words, new Key<>(() -> values.get(0)), Map.of());
  }

  /** A record's own equality would go through all the words, and is slow to start. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Choice<?> choice && choice.key == key;
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  public Choice<T> alsoCalled(T value, String... names) {
    Map<String, T> more = new LinkedHashMap<>(words);
    Stream.of(names).forEach(word -> more.put(word, value));
    return new Choice<>(name, help, more, key, ambiguous);
  }

  public Choice<T> refusing(String word, String why, String hint) {
    return new Choice<>(name, help, words, key, Map.of(word, Failure.magic(why).hint(hint)));
  }
}
