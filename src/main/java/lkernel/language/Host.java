package lkernel.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import lkernel.core.budget.Budget;
import lkernel.core.budget.Limit;
import lkernel.core.chain.EnvIndex;
import lkernel.core.error.Failure;
import lkernel.core.store.Store;
import lkernel.core.value.Value;
import lkernel.language.settings.Key;
import lkernel.language.settings.ViewKind;
import lkernel.syntax.Cursor;
import lkernel.syntax.Notation;
import lkernel.syntax.Printer;
import lkernel.syntax.Scope;

/** What a session gives a language to work with. */
public interface Host {
  Settings settings();

  /** The definitions that a language keeps under its key. They are one immutable value. */
  <T> T definitions(Key<T> key);

  /** Replaces them, in a way that {@code %undo} can take back. */
  <T> void define(Key<T> key, T definitions);

  /** Something that only saves work. It is made afresh whenever definitions are taken back. */
  <T> T cache(Key<T> key);

  /** A record that lasts as long as the session: neither undo nor reset changes it. */
  <T> T lasting(Key<T> key);

  Store store();

  /** A new budget, which the user's interrupt ends. */
  Budget budget(long maxCalls, long maxDepth);

  /** Counts this budget's calls towards the progress that a long cell shows. */
  void watch(Budget budget);

  Console console();

  FileLoader files();

  default Language language() {
    return settings().language().inForce(this);
  }

  default Budget budget() {
    return budget(settings().limit(Limit.STEPS));
  }

  default Budget budget(long maxCalls) {
    return budget(maxCalls, settings().limit(Limit.DEPTH));
  }

  default Notation notation() {
    return language().notation(this);
  }

  default Scope scope() {
    return language().scope(this);
  }

  default Printer printer() {
    return notation().printer(budget());
  }

  default Value printable(Value value) {
    return language().printable(value, settings(), budget());
  }

  /** The user's definitions, then the language's own names. */
  default List<String> namesInScope() {
    List<String> names =
        new ArrayList<>(new TreeSet<>(new EnvIndex().names(language().definitions(this))));
    names.addAll(language().documentation().names());
    return names;
  }

  /** A capability of the language in force, without which the magic fails. */
  default <C extends Capability> C require(Class<C> kind, String magic) {
    return language().capability(kind).orElseThrow(() -> lacks(magic));
  }

  default Viewer viewer(ViewKind kind) {
    return Optional.ofNullable(language().views().get(kind))
        .orElseThrow(() -> lacks("%" + kind.label()));
  }

  /** The language that the form at the cursor is to run in. */
  default Language languageAt(Cursor cursor) {
    return language()
        .capability(Capability.Wrappers.class)
        .map(wrappers -> wrappers.chosenAt(cursor, this))
        .orElse(language());
  }

  /** The one message for a magic that a language does not have. */
  default Failure lacks(String magic) {
    return Failure.magic("{} does not work in the language {}.", magic, language().name())
        .hint("%lang chooses another language.");
  }
}
