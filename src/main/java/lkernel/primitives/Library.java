package lkernel.primitives;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lkernel.core.Exp;
import lkernel.core.Level;
import lkernel.core.Value;
import lkernel.core.budget.Budget;
import lkernel.core.program.Form;
import lkernel.core.text.Source;
import lkernel.syntax.Cursor;
import lkernel.syntax.Scope;
import lkernel.syntax.Vocabulary;
import lkernel.syntax.scheme.SchemeNotation;

/** The built-in names that are written in L3, so that a trace can enter them. */
public enum Library {
  MAP(
      "(map f list)",
      "The list of what f gives for each item.",
      "(define (map f l) (if (null? l) '() (cons (f (car l)) (#%map f (cdr l)))))"),
  FILTER(
      "(filter keep? list)",
      "The items for which keep? is true.",
      """
      (define (filter keep? l)
        (cond ((null? l) '())
              ((keep? (car l)) (cons (car l) (#%filter keep? (cdr l))))
              (else (#%filter keep? (cdr l)))))
      """),
  FOLDL(
      "(foldl f init list)",
      "Combines the items from the first on, with (f item so-far).",
      "(define (foldl f acc l) (if (null? l) acc (#%foldl f (f (car l) acc) (cdr l))))"),
  FOLDR(
      "(foldr f init list)",
      "Combines the items from the last back, with (f item so-far).",
      "(define (foldr f init l) (if (null? l) init (f (car l) (#%foldr f init (cdr l)))))"),
  EMPTY("empty", "The empty list, '().", "(define empty '())");

  private final String usage;
  private final String help;
  private final String definition;

  Library(String usage, String help, String definition) {
    this.usage = usage;
    this.help = help;
    this.definition = definition;
  }

  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String usage() {
    return usage;
  }

  public String help() {
    return help;
  }

  Value load(Vocabulary vocabulary) {
    Cursor cursor = new Cursor(new Source(spelling(), definition), Budget.unlimited());
    Form form =
        SchemeNotation.INSTANCE
            .forms(cursor, new Scope(Level.L3, vocabulary, name -> false, warning -> {}))
            .orAbort()
            .get(0);
    return requireNonNull(sealedOff(((Form.Define) form).exp()).asValue());
  }

  /**
   * Drops the source positions, so that an error in the library points at the user's call, and
   * keeps the user's definitions from replacing its primitives.
   */
  private static Exp sealedOff(Exp exp) {
    if (exp instanceof Exp.PrimOp op) {
      return new Exp.PrimOp(op.primitive());
    }
    List<Exp> children = new ArrayList<>();
    for (Exp child : exp.children()) {
      children.add(sealedOff(child));
    }
    return exp instanceof Exp.App ? new Exp.App(children, null) : exp.with(exp.binders(), children);
  }
}
