package lkernel.magics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lkernel.core.budget.Limit;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.type.Annotations;
import lkernel.core.type.Type;
import lkernel.homework.terms.TruthQuestion;
import lkernel.homework.typing.InferenceQuestion;
import lkernel.homework.typing.TypeQuestion;
import lkernel.homework.typing.TypingJudgments;
import lkernel.homework.typing.UnifierQuestion;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.language.Settings;
import lkernel.magics.call.Asked;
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
import lkernel.view.listing.Lines;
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
            .alsoForCell()
            .asking(TypeMagics::askType),
        Magic.of(
                "%infer E",
                "Infers the type in four stages: renaming, type variables, equations and solving.",
                TypeMagics::infer)
            .asking(TypeMagics::askInfer),
        Magic.of("%typing E", "Shows the derivation of Tenv ⊢ e : T.", TypeMagics::typing)
            .asking(TypeMagics::askTyping),
        Magic.of(
                "%unify A = B, … | A, B",
                "Gives the most general unifier of equations between types, or of two types.",
                TypeMagics::unify)
            .asking(TypeMagics::askUnify));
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
      Claimed statement = statement(call);
      call.showLines(out -> verdict(statement, checker, out, call.host().printer()));
    } else {
      List<Form> forms = call.forms();
      call.cell()
          .show(() -> TypesView.of(checker.check(forms, form -> true), call.host().printer()));
    }
  }

  private static @Nullable Asked askType(Invocation call) {
    TypeChecker checker = checker(call);
    Printer printer = call.host().printer();
    if (call.forCell() || call.soleWordOf(SWITCHES) != null) {
      return null;
    }
    if (!TypeParser.accept(call.cursor(), "{")) {
      List<Result<Type>> types =
          checker.check(call.forms(), form -> true).stream().map(TypeChecker.Typed::type).toList();
      return Asked.by(call, subject -> TypeQuestion.of(types, Set.of(), subject, printer));
    }
    Claimed statement = statement(call);
    Result<Type> type = statement.check(checker);
    Set<String> fixed = new HashSet<>();
    statement
        .assumptions()
        .values()
        .forEach(
            assumed ->
                assumed.replacing(
                    variable -> {
                      fixed.add(variable.name());
                      return variable;
                    }));
    return Asked.by(
        call,
        subject ->
            statement.type() == null
                ? TypeQuestion.of(List.of(type), fixed, subject, printer)
                : new TruthQuestion(
                    type.failure() == null,
                    "Is this typing statement true?",
                    subject,
                    "It must follow from the assumptions alone, whatever types their variables stand for."));
  }

  /** A typing statement, whose type may be left out. */
  private record Claimed(Map<String, Type> assumptions, Exp exp, @Nullable Type type) {
    Result<Type> check(TypeChecker checker) {
      return checker.under(assumptions, exp, type);
    }
  }

  private static void verdict(Claimed statement, TypeChecker checker, Lines out, Printer printer) {
    Result<Type> type = statement.check(checker);
    if (statement.type() == null) {
      out.term(printer.print(type.orThrow(), Printer.MAX_LENGTH));
    } else {
      out.words(
          type instanceof Result.Failed<Type> failed
              ? "false: " + Wording.message(failed.failure(), printer)
              : "true");
    }
  }

  private static Claimed statement(Invocation call) {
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
    return new Claimed(assumptions, exp, claimed);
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

  private static Asked askInfer(Invocation call) {
    TypeChecker checker = checker(call);
    Exp exp = subject(call);
    return Asked.by(
        call,
        subject -> new InferenceQuestion(exp, checker.infer(exp, Limit.SHOWN.standard()), subject));
  }

  private static Asked askTyping(Invocation call) {
    TypeChecker checker = checker(call);
    Exp exp = subject(call);
    return Asked.by(
        call,
        subject -> TypingJudgments.question(checker.derive(exp), subject, call.host().printer()));
  }

  private static void showThenFail(Invocation call, View view, @Nullable Failure failure) {
    call.host().console().display(view);
    if (failure != null) {
      throw failure;
    }
  }

  private static List<Solving.Sides> equations(Invocation call) {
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
    return equations;
  }

  private static Asked askUnify(Invocation call) {
    List<Solving.Sides> equations = equations(call);
    return Asked.by(call, subject -> new UnifierQuestion(equations, subject));
  }

  private static void unify(Invocation call) {
    List<Solving.Sides> equations = equations(call);
    long rows = call.host().settings().limit(Limit.SHOWN);
    call.cell().show(() -> solvingView(call).of(Solving.of(equations, rows, call.host().budget())));
  }

  private static SolvingView solvingView(Invocation call) {
    return new SolvingView(call.host().printer(), call.host().settings().show().stepwise());
  }
}
