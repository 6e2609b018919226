package lkernel.types;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.text.Span;
import lkernel.core.text.Words;
import lkernel.core.type.Type;
import lkernel.syntax.Printer;
import lkernel.types.unification.TypeNames;
import lkernel.types.unification.Unifier;

/** Solves the equations of an expression from the inside out, and words the first that fails. */
record Prover(Unifier unifier, Printer printer, Set<String> written) {
  private static final int LONGEST_QUOTE = 48;
  private static final int LONGEST_TYPE = 200;

  /** Gives the type. It fails with IllTyped if the equations have no solution. */
  Type prove(Typing typing) {
    typing.progress = Typing.Progress.STARTED;
    Iterator<Equation> equations =
        typing.equations.stream().sorted(Comparator.comparingInt(Equation::after)).iterator();
    int proved = 0;
    while (equations.hasNext()) {
      Equation equation = equations.next();
      for (; proved < equation.after(); proved++) {
        prove(typing.premises.get(proved));
      }
      solve(equation, typing);
    }
    typing.premises.subList(proved, typing.premises.size()).forEach(this::prove);
    typing.progress = Typing.Progress.PROVED;
    return typing.type;
  }

  void solve(Equation equation, Typing owner) {
    Unifier.Clash clash = unifier.unify(equation.found(), equation.needed());
    if (clash != null) {
      owner.progress = Typing.Progress.FAILED;
      throw (equation.reason() == Equation.Reason.CALL
          ? wrongCall(owner, equation, clash)
          : mismatch(
              equation.reason().message,
              equation.blamed(),
              equation.found(),
              equation.needed(),
              clash));
    }
  }

  private Failure wrongCall(Typing call, Equation equation, Unifier.Clash whole) {
    Typing operator = call.premises.get(0);
    Type procedure = unifier.head(operator.type);
    if (!procedure.is(Type.ARROW)) {
      return mismatch(
          "{} has type {}, but it is applied as if it had type {}.",
          operator,
          procedure,
          equation.needed(),
          whole);
    }
    int count = procedure.parts().size() - 1;
    if (count != call.premises.size() - 1) {
      return Failure.of(
              ErrorKind.ILL_TYPED,
              "{} has type {}, so it takes {}, but it is given {}.",
              quoted(operator.exp),
              text(procedure, new TypeNames(unifier, written)),
              Words.count(count, "operand"),
              call.premises.size() - 1)
          .at(call.span);
    }
    for (int i = 0; i < count; i++) {
      Typing operand = call.premises.get(i + 1);
      Unifier.Clash clash = unifier.unify(operand.type, procedure.parts().get(i));
      if (clash != null) {
        return mismatch(
            "{} has type {}, but "
                + quoted(operator.exp).replace("{}", "{ }")
                + " needs {}"
                + (count == 1 ? "." : " as operand " + (i + 1) + "."),
            operand,
            operand.type,
            procedure.parts().get(i),
            clash);
      }
    }
    return mismatch(
        Equation.Reason.FORM.message, call, procedure.parts().get(count), call.type, whole);
  }

  /**
   * The message has a place for the expression, for its type, and for the type that it should have.
   */
  private Failure mismatch(
      String message, Typing blamed, Type found, Type needed, Unifier.Clash clash) {
    TypeNames names = new TypeNames(unifier, written);
    Failure failure =
        Failure.of(
                ErrorKind.ILL_TYPED,
                message,
                quoted(blamed.exp),
                text(found, names),
                text(needed, names))
            .at(blamed.span);
    if (clash.first() instanceof Type.Variable) {
      String variable = text(clash.first(), names);
      failure =
          failure.hint(
              variable
                  + " would have to be "
                  + text(clash.second(), names)
                  + ", which holds "
                  + variable
                  + " itself. Only a list's type can do that.");
    }
    for (Type side : List.of(clash.first(), clash.second())) {
      Type.Origin origin = side instanceof Type.Constructed built ? built.origin() : null;
      Span span = origin == null ? null : origin.span();
      if (origin != null && span != null) {
        failure =
            failure.hint(
                text(side, names)
                    + " comes from "
                    + origin.words()
                    + " "
                    + Words.cut(span.text().replaceAll("\\s+", " "), LONGEST_QUOTE)
                    + ", in "
                    + span.source().name()
                    + ", line "
                    + span.line()
                    + ".");
      }
    }
    return failure;
  }

  private String quoted(Exp exp) {
    return printer.print(exp, LONGEST_QUOTE).text();
  }

  String text(Type type, TypeNames names) {
    return printer.print(names.of(type), LONGEST_TYPE).text();
  }
}
