package lkernel.core.chain;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the names in scope stand for at some point of a walk. A binding hides any older one of its
 * name.
 */
public final class Shadowing<T> {
  private record Entry<T>(T value, @Nullable Entry<T> hidden) {}

  private final Map<String, Entry<T>> entries = new HashMap<>();

  public void bind(String name, T value) {
    entries.put(name, new Entry<>(value, entries.get(name)));
  }

  /** Takes back the latest binding of the name. */
  public void unbind(String name) {
    entries.computeIfPresent(name, (key, entry) -> entry.hidden());
  }

  public @Nullable T get(@Nullable String name) {
    Entry<T> entry = entries.get(name);
    return entry == null ? null : entry.value();
  }

  public boolean contains(@Nullable String name) {
    return entries.containsKey(name);
  }

  public Set<String> names() {
    return entries.keySet();
  }
}
