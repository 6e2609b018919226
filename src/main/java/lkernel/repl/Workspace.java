package lkernel.repl;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import lkernel.language.Key;
import lkernel.language.KeyedValues;
import lkernel.language.Settings;
import lkernel.magics.Timeline;
import org.jspecify.annotations.Nullable;

/** What lasts from cell to cell. It knows nothing of what the definitions are. */
final class Workspace implements Timeline {
  private record Earlier(KeyedValues definitions, @Nullable Earlier before) {}

  private Settings settings;
  private KeyedValues definitions = KeyedValues.NONE;
  private KeyedValues caches = KeyedValues.NONE;
  private @Nullable Earlier earlier;
  private Map<String, KeyedValues> checkpoints = Map.of();
  private boolean changedInThisCell;
  private boolean released;

  Workspace(Settings settings) {
    this.settings = settings;
  }

  /** Its parts are immutable or only save work, so a copy costs nothing. */
  Workspace copy() {
    Workspace copy = new Workspace(settings);
    copy.definitions = definitions;
    copy.caches = caches;
    copy.earlier = earlier;
    copy.checkpoints = checkpoints;
    return copy;
  }

  void startCell() {
    changedInThisCell = false;
  }

  Settings settings() {
    return settings;
  }

  void change(UnaryOperator<Settings> change) {
    settings = change.apply(settings);
  }

  <T> T definitions(Key<T> key) {
    return definitions.get(key);
  }

  <T> void define(Key<T> key, T value) {
    moveTo(definitions.with(key, value));
  }

  <T> T cache(Key<T> key) {
    T cache = caches.get(key);
    caches = caches.with(key, cache);
    return cache;
  }

  /** For when the caches hold what is no longer wanted, or may have been left half updated. */
  void dropCaches() {
    caches = KeyedValues.NONE;
  }

  /** All that a cell does to the definitions is undone as one. */
  private void moveTo(KeyedValues target) {
    if (!changedInThisCell && target != definitions) {
      earlier = new Earlier(definitions, earlier);
      changedInThisCell = true;
    }
    definitions = target;
  }

  @Override
  public boolean undo() {
    if (earlier == null) {
      return false;
    }
    definitions = earlier.definitions();
    earlier = earlier.before();
    changedInThisCell = false;
    dropCaches();
    return true;
  }

  @Override
  public void checkpoint(String name) {
    Map<String, KeyedValues> more = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    more.putAll(checkpoints);
    more.put(name, definitions);
    checkpoints = Collections.unmodifiableMap(more);
  }

  @Override
  public boolean restore(String name) {
    KeyedValues target = checkpoints.get(name);
    if (target != null) {
      moveTo(target);
      dropCaches();
    }
    return target != null;
  }

  @Override
  public Set<String> checkpoints() {
    return checkpoints.keySet();
  }

  @Override
  public void clear() {
    definitions = KeyedValues.NONE;
    earlier = null;
    changedInThisCell = false;
    released = true;
    dropCaches();
  }

  /** Whether memory has been let go of since {@link #forgetRelease}. */
  boolean hasReleased() {
    return released;
  }

  void forgetRelease() {
    released = false;
  }
}
