package lkernel.language.settings;

import java.util.HashMap;
import java.util.Map;

/** An immutable map whose values may be of any type, so that its holder need know none of them. */
public final class KeyedValues {
  public static final KeyedValues NONE = new KeyedValues(Map.of());

  private final Map<Key<?>, Object> values;

  private KeyedValues(Map<Key<?>, Object> values) {
    this.values = values;
  }

  @SuppressWarnings("unchecked") // Only with() adds a value, and it takes the key's type.
  public <T> T get(Key<T> key) {
    Object value = values.get(key);
    return value == null ? key.initial() : (T) value;
  }

  public boolean has(Key<?> key) {
    return values.containsKey(key);
  }

  public <T> KeyedValues with(Key<T> key, T value) {
    if (values.get(key) == value) {
      return this;
    }
    Map<Key<?>, Object> changed = new HashMap<>(values);
    changed.put(key, value);
    return new KeyedValues(Map.copyOf(changed));
  }

  /** Values that can be changed without changing these, each made as its key says. */
  public KeyedValues copied() {
    Map<Key<?>, Object> copies = new HashMap<>();
    values.keySet().forEach(key -> copies.put(key, copyOf(key)));
    return new KeyedValues(copies);
  }

  private <T> T copyOf(Key<T> key) {
    return key.copy(get(key));
  }
}
