package lkernel.language;

import java.util.function.Supplier;
import lkernel.core.error.Failure;
import lkernel.core.text.Span;
import lkernel.view.markup.View;

/** Where a language or a magic writes while a cell runs. */
public interface Console {
  /** What the program prints. It fails once that passes the limit, in bytes. */
  void print(String text, long limit);

  /** A line of the kernel's own, which no limit hides. */
  void say(String line);

  /** The same warning is given only once in a cell. */
  void warn(String warning);

  /** Notes a likely cause of trouble at a place. It becomes a hint if the cell then fails there. */
  void suspect(Span place, Supplier<String> hint);

  /**
   * Gives those hints as warnings, for a result that is no error but is surely not the one that was
   * meant.
   */
  void voiceSuspicions();

  void display(View view);

  /** Asks the front end for a new cell below this one, with this text in it. */
  void offer(String cell);

  /** Lets the cell go on, and makes it fail at its end. */
  void failLater(Failure failure);

  /**
   * Makes the whole cell display its warnings, since a grader takes anything on standard error for
   * a failure.
   */
  void displayWarnings();
}
