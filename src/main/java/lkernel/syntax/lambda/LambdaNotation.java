package lkernel.syntax.lambda;

import java.util.List;
import java.util.function.Function;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.syntax.Cursor;
import lkernel.syntax.Notation;
import lkernel.syntax.Printer;
import lkernel.syntax.Scope;

/** The notation of the lambda calculus. */
public final class LambdaNotation implements Notation {
  public static final Notation INSTANCE = new LambdaNotation(Conventions.PLAIN);

  private final Conventions conventions;

  public LambdaNotation(Conventions conventions) {
    this.conventions = conventions;
  }

  @Override
  public void skipBlank(Cursor cursor) {
    LambdaLexer.skipBlank(cursor);
  }

  @Override
  public boolean startsComment(Cursor cursor) {
    return LambdaLexer.startsComment(cursor);
  }

  @Override
  public List<Form> forms(Cursor cursor, Scope scope) {
    return read(cursor, scope, parser -> List.of(parser.forms().wholeForm()));
  }

  @Override
  public Exp expression(Cursor cursor, Scope scope) {
    return read(cursor, scope, LambdaParser::term);
  }

  @Override
  public boolean isNamePart(int c) {
    return LambdaLexer.isNamePart(c);
  }

  @Override
  public Printer printer(Budget budget) {
    return new LambdaPrinter(budget, name -> false);
  }

  @Override
  public List<Form> formsAmidText(Cursor cursor, Scope scope) {
    return read(cursor, scope, parser -> List.of(parser.forms().form()));
  }

  /** Warnings wait until the end, since a part may be read twice. */
  private <T> T read(Cursor cursor, Scope scope, Function<LambdaParser, T> what) {
    LambdaParser parser = new LambdaParser(cursor, scope, conventions);
    T read = what.apply(parser);
    parser.names().warnings().forEach(scope.warn());
    return read;
  }
}
