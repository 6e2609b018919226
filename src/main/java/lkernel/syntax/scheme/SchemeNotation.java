package lkernel.syntax.scheme;

import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.program.Form;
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
  public Result<List<Form>> forms(Cursor cursor, Scope scope) {
    return Result.attempt(
        () ->
            new ProgramParser(scope, cursor)
                .program(new DatumReader(cursor, scope.level() == Level.SCHEME).datum()));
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
  public Result<Exp> expression(Cursor cursor, Scope scope) {
    return Result.attempt(
        () -> {
          Datum datum = new DatumReader(cursor, scope.level() == Level.SCHEME).datum();
          if (datum instanceof Datum.Group group && Keyword.spelt(group.head()) == Keyword.DEFINE) {
            throw datum.error("An expression is needed here, not a definition.").abort();
          }
          return new SchemeParser(scope, cursor).expression(datum);
        });
  }
}
