package lkernel.syntax.scheme;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lkernel.core.exp.Exp;
import lkernel.core.value.Value;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.syntax.scheme.macro.Locals;
import lkernel.terms.FreshNames;

/**
 * What each abbreviation stands for. The variables and primitives that it brings in capture
 * nothing, and nothing captures them.
 */
record Expansions(Abbreviation abbreviation, Datum.Group form, SchemeParser parser) {
  Exp when() {
    expect(form.items().size() > 2, form, "a test and a body");
    return new Exp.If(parser.expression(form.items().get(1)), body(form.from(2)), nothing());
  }

  Exp unless() {
    expect(form.items().size() > 2, form, "a test and a body");
    return new Exp.If(parser.expression(form.items().get(1)), nothing(), body(form.from(2)));
  }

  Exp letrecStar() {
    return parser.binders().let(Keyword.LETREC, form);
  }

  Exp backquote() {
    expect(form.items().size() == 2, form, "one datum");
    return new Backquote(parser).build(form.items().get(1), 1);
  }

  /** {@code ((letrec ((name (lambda (x …) body …))) name) expression …)} */
  Exp namedLet() {
    expect(form.items().size() > 3, form, "a name, a list of bindings and a body");
    Locals.Binding variable = parser.binders().variable(form.items().get(1));
    String name = variable.name();
    List<Datum.Group> bindings =
        BindingParser.bindings((Datum.Group) form.items().get(2), abbreviation);
    List<Exp> operands =
        bindings.stream().map(binding -> parser.expression(binding.items().get(1))).toList();
    Datum parameters =
        new Datum.Group(
            bindings.stream().map(binding -> binding.items().get(0)).toList(),
            null,
            form.items().get(2).span());
    Exp procedure =
        parser.within(
            List.of(variable),
            () -> parser.binders().procedure(form, parameters, form.from(3), name));
    Exp loop = new Exp.Letrec(List.of(name), List.of(procedure, new Exp.VarRef(name)));
    return Exp.App.of(
        parser.binders().templates().declare(form.items().subList(1, 2), loop),
        operands,
        form.span());
  }

  /** {@code (let ((key expression)) (cond ((member key '(datum …)) body …) …))} */
  Exp cases() {
    expect(form.items().size() > 1, form, "a key and clauses");
    Exp key = parser.expression(form.items().get(1));
    List<Datum.Group> clauses = parser.clauses(form.from(2), abbreviation);
    List<List<Exp>> bodies = new ArrayList<>();
    for (Datum.Group clause : clauses) {
      expect(
          clause.items().size() > 1
              && (parser.isElse(clause)
                  || (clause.items().get(0) instanceof Datum.Group data && data.tail() == null)),
          clause,
          "each clause as a list of data and a body");
      bodies.add(parser.binders().body(clause.from(1)));
    }
    String name = FreshNames.notFreeIn("key", bodies.stream().flatMap(List::stream).toList());
    List<Exp.Clause> tests = new ArrayList<>();
    for (int i = 0; i < clauses.size(); i++) {
      Datum.Group clause = clauses.get(i);
      List<Exp> operands =
          List.of(new Exp.VarRef(name), new Exp.Lit(clause.items().get(0).quoted()));
      Exp test = parser.call("member", operands, clause.span());
      tests.add(new Exp.Clause(parser.isElse(clause) ? null : test, bodies.get(i)));
    }
    return new Exp.Let(false, List.of(name), List.of(key, Exp.Cond.of(tests)));
  }

  static boolean hasArrow(Datum clause) {
    return clause instanceof Datum.Group group
        && group.items().size() > 1
        && "=>".equals(group.items().get(1).name());
  }

  /**
   * A clause with an arrow becomes {@code (else (let ((value test)) (if value (procedure value)
   * others)))}.
   */
  Exp condWithArrow() {
    List<Datum.Group> written = parser.clauses(form.from(1), abbreviation);
    Deque<Exp.Clause> clauses = new ArrayDeque<>();
    for (int i = written.size() - 1; i >= 0; i--) {
      Datum.Group clause = written.get(i);
      if (!hasArrow(clause)) {
        clauses.push(parser.clause(clause));
        continue;
      }
      expect(
          clause.items().size() == 3 && !parser.isElse(clause),
          clause,
          "a test before => and one procedure after it");
      Exp test = parser.expression(clause.items().get(0));
      Exp procedure = parser.expression(clause.items().get(2));
      Exp others = choice(clauses);
      String name = FreshNames.notFreeIn("value", List.of(procedure, others));
      Exp call = new Exp.App(List.of(procedure, new Exp.VarRef(name)), clause.span());
      clauses.clear();
      clauses.push(
          new Exp.Clause(
              null,
              List.of(
                  new Exp.Let(
                      false,
                      List.of(name),
                      List.of(test, new Exp.If(new Exp.VarRef(name), call, others))))));
    }
    return choice(clauses);
  }

  private static Exp choice(Deque<Exp.Clause> clauses) {
    if (clauses.isEmpty()) {
      return nothing();
    }
    Exp.Clause first = clauses.element();
    return first.test() == null ? Exp.sequence(first.body()) : Exp.Cond.of(List.copyOf(clauses));
  }

  private Exp body(List<Datum> data) {
    return Exp.sequence(parser.binders().body(data));
  }

  private static Exp nothing() {
    return new Exp.Lit(Value.Constant.VOID);
  }

  private void expect(boolean wellFormed, Datum datum, String parts) {
    if (!wellFormed) {
      throw abbreviation.malformed(datum.span(), parts);
    }
  }
}
