package lkernel.syntax.scheme.print;

import java.util.function.Function;
import java.util.function.Predicate;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.store.Location;
import lkernel.core.type.Type;
import lkernel.core.value.Value;
import lkernel.syntax.Marks;
import lkernel.syntax.Printer;
import lkernel.syntax.Printout;
import lkernel.syntax.TypeWriter;
import org.jspecify.annotations.Nullable;

/** Prints in the S-expression notation. */
public final class SchemePrinter implements Printer {
  private final Budget budget;

  private final Predicate<String> defined;
  private final @Nullable Function<Location<?>, String> boxNames;

  public SchemePrinter(Budget budget) {
    this(budget, name -> false, null);
  }

  private SchemePrinter(
      Budget budget, Predicate<String> defined, @Nullable Function<Location<?>, String> boxNames) {
    this.boxNames = boxNames;
    this.budget = budget;
    this.defined = defined;
  }

  @Override
  public Printer hiding(Predicate<String> names) {
    return new SchemePrinter(budget, names, boxNames);
  }

  @Override
  public Printer namingBoxes(Function<Location<?>, String> names) {
    return new SchemePrinter(budget, defined, names);
  }

  @Override
  public Printout print(Exp exp, Marks marks, int length) {
    Printout out = new Printout(length, budget);
    new SchemeExpWriter(out, defined, boxNames).expression(exp, marks);
    return out;
  }

  @Override
  public Printout print(Value value, int length) {
    Printout out = new Printout(length, budget);
    new SchemeValueWriter(out, false, boxNames).write(value, true);
    return out;
  }

  @Override
  public Printout print(Type type, int length) {
    Printout out = new Printout(length, budget);
    new TypeWriter(out, false).write(type);
    return out;
  }

  /** The value as {@code display} shows it: no quote before it, and none around its strings. */
  public String displayed(Value value) {
    if (value instanceof Value.Str string) {
      return string.text();
    }
    Printout out = new Printout(MAX_LENGTH, budget);
    new SchemeValueWriter(out, true, null).write(value, false);
    return out.text();
  }

  /** The value as the languages of How to Design Programs show it. */
  public String forBeginners(Value value) {
    Printout out = new Printout(MAX_LENGTH, budget);
    new SchemeValueWriter(out, false, null).forBeginners(true).write(value, true);
    return out.text();
  }

  /** The value as it stands inside a quotation. */
  public String written(Value value) {
    Printout out = new Printout(MAX_LENGTH, budget);
    new SchemeValueWriter(out, false, null).write(value, false);
    return out.text();
  }

  @Override
  public Surround definitionOf(String name) {
    return new Surround("(define " + name + " ", ")");
  }
}
