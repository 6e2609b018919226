package lkernel.grading;

import java.util.Locale;
import java.util.Optional;
import lkernel.core.budget.Budget;
import lkernel.core.text.Source;
import lkernel.magics.exercises.Gradebook;
import lkernel.syntax.Cursor;

/**
 * The line that makes a cell a question or an answer. Blank lines, comments and other %% lines may
 * stand above it.
 *
 * @param start where the magic starts
 * @param end where the name ends
 */
record Heading(boolean isAnswer, String name, int start, int end) {
  static Optional<Heading> of(String cell) {
    Cursor cursor = new Cursor(new Source("", cell), Budget.unlimited());
    for (cursor.takeWhile(c -> c <= ' ');
        cursor.sees("%") || cursor.sees(";") || cursor.sees("--");
        cursor.takeWhile(c -> c <= ' ')) {
      int start = cursor.position();
      String magic = cursor.takeWhile(c -> c > ' ').toLowerCase(Locale.ROOT);
      if (magic.equals("%%answer") || magic.equals("%%question")) {
        cursor.skipSpaces();
        String name = cursor.takeWhile(c -> c > ' ' && c != ';');
        return Optional.of(new Heading(magic.equals("%%answer"), name, start, cursor.position()));
      }
      cursor.skipToLineEnd();
    }
    return Optional.empty();
  }

  String key() {
    return Gradebook.key(name);
  }

  /** The cell with nothing before the magic, on the same lines. */
  String alone(String cell) {
    return cell.substring(0, start).replaceAll("[^\n]", "") + cell.substring(start);
  }
}
