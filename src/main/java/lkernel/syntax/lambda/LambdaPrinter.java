package lkernel.syntax.lambda;

import java.util.function.Predicate;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.type.Type;
import lkernel.core.value.Value;
import lkernel.syntax.Marks;
import lkernel.syntax.Printer;
import lkernel.syntax.Printout;
import lkernel.syntax.TypeWriter;

/** Prints in the notation of the lambda calculus, where a value is just a term. */
record LambdaPrinter(Budget budget, Predicate<String> defined) implements Printer {
  @Override
  public Printout print(Exp exp, Marks marks, int length) {
    Printout out = new Printout(length, budget);
    new LambdaWriter(out, defined).term(exp, marks, LambdaWriter.OPEN_ENDED);
    return out;
  }

  @Override
  public Printout print(Value value, int length) {
    return print(Exp.of(value), length);
  }

  @Override
  public Printout print(Type type, int length) {
    Printout out = new Printout(length, budget);
    new TypeWriter(out, true).write(type);
    return out;
  }

  @Override
  public Printer hiding(Predicate<String> names) {
    return new LambdaPrinter(budget, names);
  }

  @Override
  public Surround definitionOf(String name) {
    return new Surround("let " + name + " = ", "");
  }
}
