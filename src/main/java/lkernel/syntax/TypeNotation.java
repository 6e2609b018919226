package lkernel.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.type.Type;

/**
 * Reads types as terms whose words are variables, so that they can be substituted in and keep their
 * spelling.
 */
public final class TypeNotation implements Notation {
  private final TypeParser types = new TypeParser();
  private final Notation lists;
  private boolean hasArrow;

  /** {@code lists} is a notation of S-expressions, which prints the terms. */
  public TypeNotation(Notation lists) {
    this.lists = lists;
  }

  /** Whether one of the types that it has read is a procedure's. */
  public boolean hasReadArrow() {
    return hasArrow;
  }

  @Override
  public void skipBlank(Cursor cursor) {
    lists.skipBlank(cursor);
  }

  @Override
  public boolean startsComment(Cursor cursor) {
    return lists.startsComment(cursor);
  }

  @Override
  public List<Form> forms(Cursor cursor, Scope scope) {
    return List.of(new Form.Evaluate(expression(cursor, scope)));
  }

  @Override
  public Exp expression(Cursor cursor, Scope scope) {
    return term(types.type(cursor));
  }

  private Exp term(Type type) {
    if (type.parts().isEmpty()) {
      Type.Origin origin = type instanceof Type.Constructed atom ? atom.origin() : null;
      return new Exp.VarRef(
          origin == null ? type.name() : Typography.clean(requireNonNull(origin.span()).text()));
    }
    List<Exp> words = new ArrayList<>();
    if (!type.is(Type.ARROW) || type.parts().size() == 1) {
      words.add(new Exp.VarRef(type.is(Type.ARROW) ? "Empty" : type.name()));
    }
    for (int i = 0; i < type.parts().size(); i++) {
      if (type.is(Type.ARROW) && !words.isEmpty()) {
        hasArrow = true;
        words.add(new Exp.VarRef(i == type.parts().size() - 1 ? "->" : "*"));
      }
      words.add(term(type.parts().get(i)));
    }
    return new Exp.App(words, null);
  }

  @Override
  public boolean isNamePart(int c) {
    return lists.isNamePart(c);
  }

  @Override
  public Printer printer(Budget budget) {
    return lists.printer(budget);
  }
}
