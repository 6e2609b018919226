package lkernel.magics.call;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import lkernel.core.exp.Exp;
import org.jspecify.annotations.Nullable;

/**
 * A row of the table of magics.
 *
 * @param arguments how its arguments are written, for help
 * @param completions the words that may follow it, given those that do already
 * @param asking null if it cannot end a question
 */
public record Magic(
    String name,
    Group group,
    Forms forms,
    String arguments,
    String help,
    Consumer<Invocation> action,
    Completions completions,
    Asked.@Nullable Reader asking) {
  /** The headings of {@code %help}. */
  public enum Group {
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
    public String topic() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String heading() {
      return name().charAt(0) + topic().substring(1) + ": " + subject;
    }
  }

  /** Which of %name and %%name exist. */
  public enum Forms {
    LINE,
    CELL,
    BOTH
  }

  /** Suggests the next argument. */
  public interface Completions {
    Completions NONE = (cell, words) -> List.of();
    Completions NAMES = (cell, words) -> cell.host().namesInScope();

    Collection<String> suggest(CurrentCell cell, List<String> words);
  }

  /**
   * A magic from its usage, such as {@code %tail E}. Names are completed where E is an expression.
   */
  public static Magic of(String usage, String help, Consumer<Invocation> action) {
    String[] words = (usage.replaceFirst("%+", "") + " ").split(" ", 2);
    Forms forms = usage.startsWith("%%") ? Forms.CELL : Forms.LINE;
    Completions completions =
        words[1].matches(".*\\bE\\b.*") ? Completions.NAMES : Completions.NONE;
    return new Magic(
        words[0], Group.OTHER, forms, words[1].strip(), help, action, completions, null);
  }

  /** A magic whose argument is one expression. */
  public static Magic onExpression(String name, String help, BiConsumer<Exp, CurrentCell> action) {
    Consumer<Invocation> parseThenAct =
        call -> {
          Exp exp = call.expression();
          call.end();
          action.accept(exp, call.cell());
        };
    return of(name + " E", help, parseThenAct);
  }

  /**
   * A magic that a grader runs. It writes nothing to standard error, which nbgrader takes for a
   * failure.
   */
  public static Magic forMarks(String usage, String help, Consumer<Invocation> action) {
    Consumer<Invocation> displayWarnings = call -> call.host().console().displayWarnings();
    return of(usage, help, displayWarnings.andThen(action));
  }

  public Magic completing(Completions suggestions) {
    return new Magic(name, group, forms, arguments, help, action, suggestions, asking);
  }

  public Magic asking(Asked.Reader reader) {
    return new Magic(name, group, forms, arguments, help, action, completions, reader);
  }

  public Magic in(Group other) {
    return new Magic(name, other, forms, arguments, help, action, completions, asking);
  }

  /** The same with a %% form too. */
  public Magic alsoForCell() {
    return new Magic(name, group, Forms.BOTH, arguments, help, action, completions, asking);
  }

  public boolean hasForm(boolean forCell) {
    return forms == Forms.BOTH || forCell == (forms == Forms.CELL);
  }

  public String usage() {
    return ((forms == Forms.CELL ? "%%" : "%") + name + " " + arguments).strip();
  }
}
