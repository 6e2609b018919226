package lkernel.magics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lkernel.core.budget.Limit;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.type.Annotations;
import lkernel.core.type.Type;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.language.Settings;
import lkernel.magics.call.Invocation;
import lkernel.magics.call.Magic;
import lkernel.syntax.Cursor;
import lkernel.syntax.Printer;
import lkernel.syntax.Scope;
import lkernel.syntax.TypeParser;
import lkernel.types.Stages;
import lkernel.types.TypeChecker;
import lkernel.types.unification.Solving;
import lkernel.view.Wording;
import lkernel.view.markup.View;
import lkernel.view.typing.SolvingView;
import lkernel.view.typing.TypesView;
import lkernel.view.typing.TypingView;
import org.jspecify.annotations.Nullable;

/** {@code %type}, {@code %infer}, {@code %typing} and {@code %unify}. They evaluate nothing. */
final class TypeMagics {
  private static final List<String> SWITCHES = List.of("on", "off");

  private TypeMagics() {}

  static List<Magic> all() {
    return List.of(
        Magic.of(
                "%type E | {x : A, …} |- E [: T] | on | off",
                "Gives the most general type, or tells whether a typing statement is true. With on, every cell is checked before it runs.",
                TypeMagics::type)
            .alsoForCell(),
        Magic.of(
            "%infer E",
            "Infers the type in four stages: renaming, type variables, equations and solving.",
            TypeMagics::infer),
        Magic.of("%typing E", "Shows the derivation of Tenv ⊢ e : T.", TypeMagics::typing),
        Magic.of(
            "%unify A = B, … | A, B",
            "Gives the most general unifier of equations between types, or of two types.",
            TypeMagics::unify));
  }

  private static TypeChecker checker(Invocation call) {
    return call.host().require(Capability.Types.class, call.spelling()).types(call.host());
  }

  private static void type(Invocation call) {
    TypeChecker checker = checker(call);
    String position = call.forCell() ? "on" : call.soleWordOf(SWITCHES);
    if (position != null) {
      call.words(0);
      call.change(settings -> settings.with(Settings.TYPED, position.equals("on")));
    } else if (TypeParser.accept(call.cursor(), "{")) {
      statement(call, checker);
    } else {
      List<Form> forms = call.forms();
      call.cell()
          .show(() -> TypesView.of(checker.check(forms, form -> true), call.host().printer()));
    }
  }

  private static void statement(Invocation call, TypeChecker checker) {
    Cursor cursor = call.cursor();
    Host host = call.host();
    TypeParser types = new TypeParser();
    Map<String, Type> assumptions = new LinkedHashMap<>();
    while (!TypeParser.accept(cursor, "}")) {
      if (!assumptions.isEmpty()) {
        TypeParser.expect(cursor, ",");
      }
      host.notation().skipBlank(cursor);
      String name = cursor.takeWhile(c -> c != ':' && host.notation().isNamePart(c));
      TypeParser.expect(cursor, ":");
      if (name.isEmpty() || assumptions.put(name, types.type(cursor)) != null) {
        throw call.error("Each assumption needs a variable of its own, as in {x : number, y : T}.");
      }
    }
    if (!TypeParser.accept(cursor, "⊢", "├", "|–")) {
      TypeParser.expect(cursor, "|-");
    }
    Scope scope = host.scope();
    Exp exp =
        call.parse(
            (notation, at, unused) ->
                notation.expression(at, scope.at(scope.level(), assumptions::containsKey)));
    Type claimed = TypeParser.accept(cursor, ":") ? types.type(cursor) : null;
    call.end();
    call.showLines(
        out -> {
          Result<Type> type = checker.under(assumptions, exp, claimed);
          if (claimed == null) {
            out.term(host.printer().print(type.orThrow(), Printer.MAX_LENGTH));
          } else {
            out.words(
                type instanceof Result.Failed<Type> failed
                    ? "false: " + Wording.message(failed.failure(), host.printer())
                    : "true");
          }
        });
  }

  /** A recursive definition is taken as the letrec that it would be. */
  private static Exp subject(Invocation call) {
    List<Form> forms = call.forms();
    if (forms.size() != 1) {
      throw call.error("{} takes one expression or definition.", call.spelling());
    }
    Exp exp = forms.get(0).exp();
    if (!(forms.get(0) instanceof Form.Define definition)
        || (!exp.names().contains(definition.name()) && definition.annotation() == null)) {
      return exp;
    }
    if (checker(call).abbreviates()) {
      throw call.error("{} takes no recursive abbreviation. %type does.", call.spelling());
    }
    return new Exp.Letrec(
        List.of(definition.name()),
        List.of(exp, new Exp.VarRef(definition.name())),
        definition.annotation() == null
            ? Annotations.NONE
            : new Annotations(Map.of(0, definition.annotation()), null));
  }

  private static void infer(Invocation call) {
    TypeChecker checker = checker(call);
    Exp exp = subject(call);
    call.cell()
        .perform(
            () -> {
              Stages stages = checker.infer(exp, call.host().settings().limit(Limit.SHOWN));
              showThenFail(call, solvingView(call).of(stages), stages.failure());
            });
  }

  private static void typing(Invocation call) {
    TypeChecker checker = checker(call);
    Exp exp = subject(call);
    call.cell()
        .perform(
            () -> {
              TypeChecker.Derived derived = checker.derive(exp);
              showThenFail(
                  call,
                  TypingView.of(
                      derived, call.host().printer(), call.host().settings().limit(Limit.SHOWN)),
                  derived.failure());
            });
  }

  private static void showThenFail(Invocation call, View view, @Nullable Failure failure) {
    call.host().console().display(view);
    if (failure != null) {
      throw failure;
    }
  }

  private static void unify(Invocation call) {
    TypeParser types = new TypeParser();
    List<Solving.Sides> equations = new ArrayList<>();
    Cursor cursor = call.cursor();
    boolean hasBraces = TypeParser.accept(cursor, "{");
    boolean isPair;
    do {
      Type left = types.type(cursor);
      isPair = equations.isEmpty() && TypeParser.accept(cursor, ",");
      if (!isPair) {
        TypeParser.expect(cursor, "=");
      }
      equations.add(new Solving.Sides(left, types.type(cursor)));
    } while (!isPair && TypeParser.accept(cursor, ","));
    if (hasBraces) {
      TypeParser.expect(cursor, "}");
    }
    call.end();
    long rows = call.host().settings().limit(Limit.SHOWN);
    call.cell().show(() -> solvingView(call).of(Solving.of(equations, rows, call.host().budget())));
  }

  private static SolvingView solvingView(Invocation call) {
    return new SolvingView(call.host().printer(), call.host().settings().show().stepwise());
  }
}
