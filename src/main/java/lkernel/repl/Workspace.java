package lkernel.repl;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import lkernel.core.store.Snapshot;
import lkernel.core.store.Store;
import lkernel.language.Settings;
import lkernel.language.settings.Key;
import lkernel.language.settings.KeyedValues;
import lkernel.magics.call.Moment;
import lkernel.magics.call.Timeline;
import org.jspecify.annotations.Nullable;

/** What lasts from cell to cell. It knows nothing of what the definitions are. */
final class Workspace implements Timeline {
  /** The definitions, and what the locations in them held. */
  private record State(KeyedValues definitions, Snapshot contents) {}

  private record Earlier(State state, @Nullable Earlier before) {}

  private final Store store;

  /** A rehearsal shares the store of the real workspace, and must leave it alone. */
  private final boolean rehearsal;

  private Settings settings;
  private KeyedValues definitions = KeyedValues.NONE;
  private KeyedValues caches = KeyedValues.NONE;
  private KeyedValues lasting = KeyedValues.NONE;
  private @Nullable Earlier earlier;
  private Map<String, State> checkpoints = Map.of();

  /** The state that undo will return to if this cell changes anything; null once it has. */
  private @Nullable State beforeCell;

  private boolean released;
  private boolean strict;

  Workspace(Settings settings) {
    this(settings, new Store(), false);
  }

  private Workspace(Settings settings, Store store, boolean rehearsal) {
    this.settings = settings;
    this.store = store;
    this.rehearsal = rehearsal;
  }

  /** A copy that shares the store. Its other parts are immutable or only save work. */
  Workspace copy(boolean forRehearsal) {
    Workspace copy = new Workspace(settings, store, forRehearsal);
    copy.definitions = definitions;
    copy.caches = caches;
    copy.lasting = forRehearsal ? KeyedValues.NONE : lasting;
    copy.earlier = earlier;
    copy.checkpoints = checkpoints;
    copy.strict = strict;
    copy.startCell();
    return copy;
  }

  /** A copy that shares only the store, and has no history. */
  private Workspace detached(Settings inForce) {
    Workspace copy = new Workspace(inForce, store, false);
    copy.definitions = definitions;
    copy.lasting = lasting.copied();
    copy.strict = strict;
    return copy;
  }

  /** A workspace that nothing runs in, and what its store held. */
  private record Frozen(Workspace workspace, Snapshot contents) implements Moment {}

  Moment freeze(Settings inForce) {
    return new Frozen(detached(inForce), store.mark());
  }

  /** Does work on a new workspace that is as this one was, and takes back what it wrote. */
  <T> T visit(Moment moment, Function<Workspace, T> work) {
    Frozen frozen = (Frozen) moment;
    return store.withoutEffect(
        () -> {
          store.restore(frozen.contents());
          return work.apply(frozen.workspace().detached(frozen.workspace().settings));
        });
  }

  void startCell() {
    beforeCell = new State(definitions, rehearsal ? store.mark() : store.startCell());
  }

  /** A cell that assigned can be undone, like one that defined. */
  void noteAssignments() {
    if (beforeCell != null && store.hasAssignedSince(beforeCell.contents())) {
      makeUndoable();
    }
  }

  private State now() {
    return new State(definitions, store.mark());
  }

  Store store() {
    return store;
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
    KeyedValues changed = definitions.with(key, value);
    makeUndoable();
    definitions = changed;
  }

  /** All that a cell does is undone as one. */
  private void makeUndoable() {
    if (beforeCell != null) {
      earlier = new Earlier(beforeCell, earlier);
      beforeCell = null;
    }
  }

  <T> T cache(Key<T> key) {
    T cache = caches.get(key);
    caches = caches.with(key, cache);
    return cache;
  }

  <T> T lasting(Key<T> key) {
    T record = lasting.get(key);
    lasting = lasting.with(key, record);
    return record;
  }

  /** Empties the caches, which may hold undone definitions or be half updated. */
  void dropCaches() {
    caches = KeyedValues.NONE;
  }

  private void returnTo(State state) {
    if (!rehearsal) {
      store.restore(state.contents());
    }
    definitions = state.definitions();
    released = true;
    dropCaches();
  }

  @Override
  public boolean undo() {
    noteAssignments();
    Earlier last = earlier;
    if (last == null) {
      return false;
    }
    returnTo(last.state());
    earlier = last.before();
    startCell();
    return true;
  }

  @Override
  public void checkpoint(String name) {
    Map<String, State> more = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    more.putAll(checkpoints);
    more.put(name, now());
    checkpoints = Collections.unmodifiableMap(more);
  }

  @Override
  public boolean restore(String name) {
    State target = checkpoints.get(name);
    if (target != null && !target.equals(now())) {
      makeUndoable();
      returnTo(target);
    }
    return target != null;
  }

  @Override
  public Set<String> checkpoints() {
    return checkpoints.keySet();
  }

  @Override
  public void temporarily(Runnable work) {
    Runnable rollBack = savepoint();
    try {
      work.run();
    } finally {
      rollBack.run();
    }
  }

  /** Gives what takes back all the definitions and effects from here on. */
  Runnable savepoint() {
    State state = now();
    Earlier history = earlier;
    State start = beforeCell;
    return () -> {
      returnTo(state);
      earlier = history;
      beforeCell = start;
    };
  }

  @Override
  public void clear() {
    returnTo(new State(KeyedValues.NONE, store.mark()));
    earlier = null;
    startCell();
  }

  /** Whether memory may have been let go of since {@link #forgetRelease}. */
  boolean hasReleased() {
    return released;
  }

  void forgetRelease() {
    released = false;
  }

  /** From now on, the cells of a notebook that is loaded all run, and none may fail. */
  void beStrict() {
    strict = true;
  }

  boolean isStrict() {
    return strict;
  }
}
