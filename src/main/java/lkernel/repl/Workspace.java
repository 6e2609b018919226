package lkernel.repl;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import lkernel.core.Env;
import lkernel.core.EnvIndex;
import lkernel.core.Value;
import lkernel.primitives.Globals;
import org.jspecify.annotations.Nullable;

/** What lasts from cell to cell. Its parts are immutable, so a copy costs nothing. */
final class Workspace {
  private record Earlier(Env chain, @Nullable Earlier before) {}

  private EnvIndex index = new EnvIndex();
  private Settings settings = Settings.DEFAULT;
  private Env chain = Env.Empty.ENV;
  private @Nullable Earlier earlier;
  private Map<String, Env> checkpoints = Map.of();
  private boolean changedInThisCell;

  Workspace copy() {
    Workspace copy = new Workspace();
    copy.index = index;
    copy.settings = settings;
    copy.chain = chain;
    copy.earlier = earlier;
    copy.checkpoints = checkpoints;
    return copy;
  }

  void startCell() {
    changedInThisCell = false;
  }

  /** For when running out of memory may have left the index half updated. */
  void rebuildIndex() {
    index = new EnvIndex();
  }

  Settings settings() {
    return settings;
  }

  void change(UnaryOperator<Settings> change) {
    settings = change.apply(settings);
  }

  Env chain() {
    return chain;
  }

  Globals globals() {
    return new Globals(chain, index);
  }

  @Nullable Value definition(String name) {
    return index.lookup(chain, name);
  }

  List<String> definedNames() {
    return index.names(chain);
  }

  void define(String name, Value value) {
    moveTo(chain.extend(name, value));
  }

  /** All that a cell does to the chain is undone as one. */
  void moveTo(Env target) {
    if (!changedInThisCell && target != chain) {
      earlier = new Earlier(chain, earlier);
      changedInThisCell = true;
    }
    chain = target;
  }

  /** Lets go of the older chains too, so that this is a way to get memory back. */
  void clear() {
    chain = Env.Empty.ENV;
    earlier = null;
    changedInThisCell = false;
  }

  /** Tells whether there was anything to undo. */
  boolean undo() {
    if (earlier == null) {
      return false;
    }
    chain = earlier.chain();
    earlier = earlier.before();
    changedInThisCell = false;
    return true;
  }

  Map<String, Env> checkpoints() {
    return checkpoints;
  }

  void checkpoint(String name) {
    Map<String, Env> more = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    more.putAll(checkpoints);
    more.put(name, chain);
    checkpoints = Collections.unmodifiableMap(more);
  }
}
