package lkernel.repl;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import lkernel.core.Value;
import lkernel.core.chain.Env;
import lkernel.core.chain.EnvIndex;
import lkernel.engine.Engine;
import lkernel.primitives.Globals;
import org.jspecify.annotations.Nullable;

/** What lasts from cell to cell. Its parts are immutable, so a copy costs nothing. */
final class Workspace {
  /** L's definitions, and beside them the abbreviations of the lambda calculus. */
  record Chains(Env scheme, Env lambda) {
    static final Chains EMPTY = new Chains(Env.Empty.ENV, Env.Empty.ENV);
  }

  private record Earlier(Chains chains, @Nullable Earlier before) {}

  private EnvIndex schemeIndex = new EnvIndex();
  private EnvIndex lambdaIndex = new EnvIndex();
  private Engine engine = new Engine();
  private Settings settings = Settings.DEFAULT;
  private Chains chains = Chains.EMPTY;
  private @Nullable Earlier earlier;
  private Map<String, Chains> checkpoints = Map.of();
  private boolean changedInThisCell;
  private boolean released;

  Workspace copy() {
    Workspace copy = new Workspace();
    copy.schemeIndex = schemeIndex;
    copy.lambdaIndex = lambdaIndex;
    copy.engine = engine;
    copy.settings = settings;
    copy.chains = chains;
    copy.earlier = earlier;
    copy.checkpoints = checkpoints;
    return copy;
  }

  void startCell() {
    changedInThisCell = false;
  }

  /** For when the indexes hold what is no longer wanted, or may have been left half updated. */
  void dropIndexes() {
    schemeIndex = new EnvIndex();
    lambdaIndex = new EnvIndex();
  }

  Engine engine() {
    return engine;
  }

  Settings settings() {
    return settings;
  }

  void change(UnaryOperator<Settings> change) {
    settings = change.apply(settings);
  }

  Env chain(Language language) {
    return language == Language.LAMBDA ? chains.lambda() : chains.scheme();
  }

  Globals globals(Language language) {
    return new Globals(chain(language), language == Language.LAMBDA ? lambdaIndex : schemeIndex);
  }

  void define(Language language, String name, Value value) {
    Env longer = chain(language).extend(name, value);
    moveTo(
        language == Language.LAMBDA
            ? new Chains(chains.scheme(), longer)
            : new Chains(longer, chains.lambda()));
  }

  /** All that a cell does to the chains is undone as one. */
  void moveTo(Chains target) {
    if (!changedInThisCell
        && (target.scheme() != chains.scheme() || target.lambda() != chains.lambda())) {
      earlier = new Earlier(chains, earlier);
      changedInThisCell = true;
    }
    chains = target;
  }

  /** Lets go of the older chains too, so that this is a way to get memory back. */
  void clear() {
    chains = Chains.EMPTY;
    earlier = null;
    changedInThisCell = false;
    released = true;
    dropIndexes();
  }

  boolean wasCleared() {
    return released;
  }

  void forgetClearing() {
    released = false;
  }

  /** Tells whether there was anything to undo. */
  boolean undo() {
    if (earlier == null) {
      return false;
    }
    chains = earlier.chains();
    earlier = earlier.before();
    changedInThisCell = false;
    return true;
  }

  Map<String, Chains> checkpoints() {
    return checkpoints;
  }

  void checkpoint(String name) {
    Map<String, Chains> more = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    more.putAll(checkpoints);
    more.put(name, chains);
    checkpoints = Collections.unmodifiableMap(more);
  }
}
