package lkernel.syntax;

import java.util.List;
import lkernel.core.Budget;
import lkernel.core.Exp;
import lkernel.core.Form;
import lkernel.core.Result;

/** The notation of the lambda calculus. */
final class LambdaNotation implements Notation {
  @Override
  public void skipBlank(Cursor cursor) {
    LambdaLexer.skipBlank(cursor);
  }

  @Override
  public boolean startsComment(Cursor cursor) {
    return LambdaLexer.startsComment(cursor);
  }

  @Override
  public Result<List<Form>> forms(Cursor cursor, Scope scope) {
    return Result.attempt(() -> List.of(new LambdaParser(cursor, scope).form()));
  }

  @Override
  public Result<Exp> expression(Cursor cursor, Scope scope) {
    return Result.attempt(() -> new LambdaParser(cursor, scope).term());
  }

  @Override
  public boolean isNamePart(int c) {
    return LambdaLexer.isNamePart(c);
  }

  @Override
  public Printer printer(Budget budget) {
    return new LambdaPrinter(budget, name -> false);
  }
}
