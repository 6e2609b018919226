package lkernel.syntax;

import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import org.jspecify.annotations.Nullable;

/** A way to write terms: a parser and a printer. */
public interface Notation {

  /** Passes over blanks and comments. It fails on a comment that is never closed. */
  void skipBlank(Cursor cursor);

  boolean startsComment(Cursor cursor);

  /** Reads what stands next at the top level. A program such as {@code (L2 …)} holds many forms. */
  List<Form> forms(Cursor cursor, Scope scope);

  /** The same inside a magic's line, where more may follow on the line. */
  default List<Form> formsAmidText(Cursor cursor, Scope scope) {
    return forms(cursor, scope);
  }

  /** Reads one expression, and leaves the cursor just after it. */
  Exp expression(Cursor cursor, Scope scope);

  /** Whether a character can be part of a name. */
  boolean isNamePart(int c);

  /** The name of a variable that was read; null for anything else. */
  default @Nullable String variableName(Exp exp) {
    return Exp.nameOf(exp);
  }

  Printer printer(Budget budget);
}
