package lkernel.language.rules;

import java.util.List;
import java.util.function.Predicate;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.text.Words;
import lkernel.core.type.Type;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.rules.sheet.Tag;
import lkernel.syntax.Marks;
import lkernel.syntax.Printer;
import lkernel.syntax.Printout;
import lkernel.syntax.scheme.print.SchemePrinter;

/** Prints the terms of a lecturer's language, with no quote. */
record TermPrinter(Budget budget) implements Printer {
  @Override
  public Printout print(Exp exp, Marks marks, int length) {
    TermNotation.Question question = TermNotation.Question.of(exp);
    if (question != null) {
      return Printout.of(
          Words.cut(
              question.judgment().text(exp.children().stream().skip(1).map(this::text).toList()),
              length));
    }
    if (!(exp instanceof Exp.Lit lit)) {
      return new SchemePrinter(budget).print(exp, length);
    }
    Printout out = new Printout(length, budget);
    write(lit.value(), marks, out);
    return out;
  }

  @Override
  public Printout print(Value value, int length) {
    return print(new Exp.Lit(value), length);
  }

  @Override
  public Printout print(Type type, int length) {
    return new SchemePrinter(budget).print(type, length);
  }

  @Override
  public Printer hiding(Predicate<String> defined) {
    return this;
  }

  @Override
  public Surround definitionOf(String name) {
    return new SchemePrinter(budget).definitionOf(name);
  }

  private void writeCollection(Value term, Marks marks, Printout out) {
    boolean isMap = Tag.MAP.starts(term);
    List<Value> items = Pair.items(term);
    out.open(isMap ? "{" : "⟨");
    for (int i = 1; i < items.size() && !out.isCut(); i++) {
      if (i > 1) {
        out.text(",");
        out.softGap(1);
      }
      Marks own = marks.child(i);
      List<Value> entry = Pair.items(items.get(i));
      if (isMap && entry.size() == 2) {
        out.startMarks(own);
        write(entry.get(0), own.child(0), out);
        out.text(" ↦ ");
        write(entry.get(1), own.child(1), out);
        out.endMarks(own);
      } else {
        write(items.get(i), own, out);
      }
    }
    out.close(isMap ? "}" : "⟩");
  }

  private void write(Value term, Marks marks, Printout out) {
    out.startMarks(marks);
    if (Tag.TUPLE.starts(term) || Tag.MAP.starts(term)) {
      writeCollection(term, marks, out);
    } else if (term instanceof Tag tag) {
      out.text(tag.text());
    } else if (term instanceof Pair) {
      out.open("(");
      Value rest = term;
      for (int i = 0; rest instanceof Pair pair && !out.isCut(); i++, rest = pair.cdr()) {
        if (i > 0) {
          out.softGap(2);
        }
        write(pair.car(), marks.child(i), out);
      }
      if (rest != Value.Constant.EMPTY && !out.isCut()) {
        out.text(" . ");
        write(rest, Marks.NONE, out);
      }
      out.close(")");
    } else {
      out.text(
          term instanceof Value.Symbol symbol
              ? symbol.name()
              : new SchemePrinter(budget).written(term));
    }
    out.endMarks(marks);
  }
}
