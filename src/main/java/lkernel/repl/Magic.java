package lkernel.repl;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/**
 * A row of the table of magics.
 *
 * @param arguments how its arguments are written, for help
 * @param completions the words that may follow it, given those that do already
 */
record Magic(
    String name,
    Group group,
    Forms forms,
    String arguments,
    String help,
    Consumer<Invocation> action,
    Completions completions) {

  /** The headings of {@code %help}. */
  enum Group {
    SETTINGS,
    VIEWS,
    TERMS,
    ENVIRONMENT,
    OTHER
  }

  /** Which of %name and %%name exist. */
  enum Forms {
    LINE,
    BOTH
  }

  /** Suggests the next argument. */
  interface Completions {
    Completions NONE = (cell, words) -> List.of();

    Collection<String> suggest(Cell cell, List<String> words);
  }

  Magic(String name, Group group, String arguments, String help, Consumer<Invocation> action) {
    this(name, group, Forms.LINE, arguments, help, action, Completions.NONE);
  }

  Magic completing(Completions suggestions) {
    return new Magic(name, group, forms, arguments, help, action, suggestions);
  }

  Magic with(Forms existing) {
    return new Magic(name, group, existing, arguments, help, action, completions);
  }

  boolean hasForm(boolean forCell) {
    return forms == Forms.BOTH || !forCell;
  }

  String usage() {
    return ("%" + name + " " + arguments).strip();
  }
}
