package lkernel.terms.analysis;

import java.util.List;
import lkernel.core.exp.Exp;
import org.jspecify.annotations.Nullable;

/**
 * The η rule: a function that only passes its variables on is the function that it passes them to.
 */
public final class Eta {
  private Eta() {}

  /** The f of λx. f x, if x is not free in it; null for any other term. */
  public static @Nullable Exp contract(Exp exp) {
    if (!(exp instanceof Exp.Lambda lambda)
        || !(Exp.unshared(lambda.body()) instanceof Exp.App call)) {
      return null;
    }
    List<@Nullable String> passed =
        call.operands().stream().map(operand -> Exp.nameOf(Exp.unshared(operand))).toList();
    // A number is no function, so λx. 1 x is not the number.
    boolean isRedex =
        passed.equals(lambda.binders())
            && !(Exp.unshared(call.operator()) instanceof Exp.Lit)
            && lambda.binders().stream().noneMatch(call.operator().names()::contains);
    return isRedex ? call.operator() : null;
  }
}
