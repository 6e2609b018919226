package lkernel.support;

import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.program.Form;
import lkernel.core.text.Source;
import lkernel.primitives.Builtins;
import lkernel.primitives.CalculusBuiltins;
import lkernel.syntax.Cursor;
import lkernel.syntax.Scope;
import lkernel.syntax.lambda.LambdaNotation;
import lkernel.syntax.scheme.SchemeNotation;
import lkernel.terms.analysis.Alpha;

/** Parses test input straight to expressions. */
public final class Parsed {
  private Parsed() {}

  public static Exp scheme(String text) {
    Cursor cursor = new Cursor(new Source("test", text), Budget.unlimited());
    List<Form> forms =
        SchemeNotation.INSTANCE.forms(
            cursor, new Scope(Level.L4, Builtins.ALL, name -> false, warning -> {}));
    return ((Form.Evaluate) forms.get(0)).exp();
  }

  public static Exp lambda(String text) {
    Cursor cursor = new Cursor(new Source("test", text), Budget.unlimited());
    return LambdaNotation.INSTANCE.expression(
        cursor, new Scope(Level.L3, CalculusBuiltins.ALL, name -> false, warning -> {}));
  }

  public static boolean equivalent(Exp a, Exp b) {
    return Alpha.equivalent(a, b, Budget.unlimited());
  }
}
