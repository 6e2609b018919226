package lkernel.syntax.scheme;

import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.program.Form;
import lkernel.core.text.Source;
import lkernel.core.value.Value;
import lkernel.syntax.Cursor;
import lkernel.syntax.Notation;
import lkernel.syntax.Printer;
import lkernel.syntax.Scope;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.syntax.scheme.datum.DatumReader;
import lkernel.syntax.scheme.print.SchemePrinter;

/** The S-expression notation. */
public final class SchemeNotation implements Notation {
  public static final Notation INSTANCE = new SchemeNotation();

  private SchemeNotation() {}

  @Override
  public void skipBlank(Cursor cursor) {
    new DatumReader(cursor, true).skipBlank();
  }

  @Override
  public List<Form> forms(Cursor cursor, Scope scope) {
    return new ProgramParser(scope, cursor).program(datum(cursor, scope));
  }

  @Override
  public boolean isNamePart(int c) {
    return DatumReader.isWordPart(c);
  }

  @Override
  public Printer printer(Budget budget) {
    return new SchemePrinter(budget);
  }

  @Override
  public boolean startsComment(Cursor cursor) {
    return cursor.peek() == ';' || cursor.sees("#|") || cursor.sees("#;");
  }

  @Override
  public Exp expression(Cursor cursor, Scope scope) {
    Datum datum = datum(cursor, scope);
    if (datum instanceof Datum.Group group && Keyword.spelt(group.head()) == Keyword.DEFINE) {
      throw datum.error("An expression is needed here, not a definition.");
    }
    SchemeParser parser = new SchemeParser(scope, cursor);
    return parser.finished(parser.expression(datum));
  }

  /** What eval runs. */
  public static Exp expressionOf(Value value, Scope scope, Budget budget) {
    Cursor cursor =
        new Cursor(new Source("eval", new SchemePrinter(budget).written(value)), budget);
    SchemeParser parser = new SchemeParser(scope, cursor);
    Datum datum = Datum.of(value, cursor);
    if (parser.definitions().definesVariable(datum)) {
      throw Failure.syntax(
          "This is not supported: eval takes an expression, and makes no definition.");
    }
    return parser.finished(parser.expression(datum));
  }

  private static Datum datum(Cursor cursor, Scope scope) {
    return new DatumReader(cursor, scope.level() == Level.SCHEME).datum();
  }
}
