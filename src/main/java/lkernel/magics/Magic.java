package lkernel.magics;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import lkernel.core.exp.Exp;
import lkernel.magics.call.CurrentCell;
import lkernel.magics.call.Invocation;

/**
 * A row of the table of magics.
 *
 * @param arguments how its arguments are written, for help
 * @param completions the words that may follow it, given those that do already
 */
public record Magic(
    String name,
    Group group,
    Forms forms,
    String arguments,
    String help,
    Consumer<Invocation> action,
    Completions completions) {

  /** The headings of {@code %help}. */
  enum Group {
    SETTINGS("the language, and how it is evaluated and shown"),
    VIEWS("how an expression gets its value"),
    TERMS("operations that evaluate nothing"),
    TYPES("checking and inference"),
    CONTROL("tail calls and continuations"),
    ENVIRONMENT("your definitions"),
    EXERCISES("cells that mark themselves"),
    PICTURES("frames, reductions and data"),
    OTHER("files, time and help");

    private final String subject;

    Group(String subject) {
      this.subject = subject;
    }

    /** The word that asks {@code %help} for this group. */
    String topic() {
      return name().toLowerCase(Locale.ROOT);
    }

    String heading() {
      return name().charAt(0) + topic().substring(1) + ": " + subject;
    }

    List<Magic> magics() {
      return Magics.all().stream().filter(magic -> magic.group() == this).toList();
    }
  }

  /** Which of %name and %%name exist. */
  enum Forms {
    LINE,
    CELL,
    BOTH
  }

  /** Suggests the next argument. */
  public interface Completions {
    Completions NONE = (cell, words) -> List.of();
    Completions NAMES = (cell, words) -> Help.namesInScope(cell.host());

    Collection<String> suggest(CurrentCell cell, List<String> words);
  }

  public Magic(
      String name, Group group, String arguments, String help, Consumer<Invocation> action) {
    this(name, group, Forms.LINE, arguments, help, action, Completions.NONE);
  }

  /** A magic whose argument is one expression. */
  static Magic onExpression(
      String name, Group group, String help, BiConsumer<Exp, CurrentCell> action) {
    Consumer<Invocation> parseThenAct =
        call -> {
          Exp exp = call.expression();
          call.end();
          action.accept(exp, call.cell());
        };
    return new Magic(name, group, "E", help, parseThenAct).completing(Completions.NAMES);
  }

  /**
   * A magic that a grader runs. It writes nothing to standard error, which nbgrader takes for a
   * failure.
   */
  static Magic forMarks(String name, String arguments, String help, Consumer<Invocation> action) {
    return new Magic(
        name,
        Group.EXERCISES,
        arguments,
        help,
        call -> call.host().console().displayingWarnings(() -> action.accept(call)));
  }

  Magic completing(Completions suggestions) {
    return new Magic(name, group, forms, arguments, help, action, suggestions);
  }

  Magic in(Group other) {
    return new Magic(name, other, forms, arguments, help, action, completions);
  }

  Magic with(Forms existing) {
    return new Magic(name, group, existing, arguments, help, action, completions);
  }

  boolean hasForm(boolean forCell) {
    return forms == Forms.BOTH || forCell == (forms == Forms.CELL);
  }

  public String usage() {
    return ((forms == Forms.CELL ? "%%" : "%") + name + " " + arguments).strip();
  }
}
