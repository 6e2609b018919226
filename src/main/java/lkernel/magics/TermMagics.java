package lkernel.magics;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.program.Order;
import lkernel.language.Capability;
import lkernel.language.Settings;
import lkernel.magics.call.Invocation;
import lkernel.magics.call.Magic;
import lkernel.syntax.Notation;
import lkernel.terms.Expansion;
import lkernel.terms.Renamer;
import lkernel.terms.analysis.Program;
import lkernel.terms.analysis.Variables;
import lkernel.view.AstView;
import lkernel.view.listing.Lines;

/** The operations on terms. They evaluate nothing. */
final class TermMagics {
  private TermMagics() {}

  static List<Magic> all() {
    return List.of(
        unary(
            "free",
            "Lists the free variables.",
            (program, out, budget) -> out.set(program.free(budget), out::name)),
        unary(
            "rename",
            "Gives every bound variable a fresh name.",
            (program, out, budget) ->
                out.program(program.asOneTerm(exp -> Renamer.renameAll(exp, budget).term()))),
        magic(
            "%alpha E ~ E",
            "Tells whether two terms differ only in the names of bound variables.",
            TermMagics::alpha),
        magic(
            "%subst E o {x = E, …} | [E/x]E | {…} o {…}",
            "Applies or composes substitutions, and shows any renaming first.", SubstMagic::run),
        unary(
            "address",
            "Shows each variable's lexical address: [name : depth position].",
            (program, out, budget) -> out.program(addressed(program, budget))),
        magic(
            "%expand E",
            "Rewrites every abbreviation, let and cond into lambda, if, letrec, set!, begin and application.",
            TermMagics::expand),
        magic("%ast E", "Shows the abstract syntax tree.", TermMagics::ast));
  }

  private static Magic magic(String usage, String help, Consumer<Invocation> action) {
    Consumer<Invocation> requireBinders =
        call -> call.host().require(Capability.Binders.class, call.spelling());
    return Magic.of(usage, help, requireBinders.andThen(action));
  }

  private interface Operation {
    void write(Program program, Lines out, Budget budget);
  }

  private static Magic unary(String name, String help, Operation operation) {
    return magic(
        "%" + name + " E",
        help,
        call -> {
          Program program = new Program(call.forms());
          call.showLines(out -> operation.write(program, out, call.host().budget()));
        });
  }

  private static void alpha(Invocation call) {
    Program left = new Program(call.parse(Notation::formsAmidText));
    if (!call.accept("~")) {
      throw call.error("%alpha needs two terms with ~ between them.");
    }
    Program right = new Program(call.parse(Notation::formsAmidText));
    call.end();
    call.showLines(
        out ->
            out.words(
                left.isEquivalentTo(right, call.host().budget())
                    ? "equivalent"
                    : "not equivalent"));
  }

  private static Program addressed(Program program, Budget budget) {
    return program.map(
        (exp, isDefined) ->
            Variables.replace(
                exp,
                (variable, address, inLambda) -> {
                  String unbound = isDefined.test(variable.name(), inLambda) ? "global" : "free";
                  String where =
                      address == null ? unbound : ": " + address.depth() + " " + address.position();
                  return new Exp.VarRef("[" + variable.name() + " " + where + "]");
                },
                budget));
  }

  private static void expand(Invocation call) {
    Program program = new Program(call.forms());
    Order order = call.host().settings().get(Settings.ORDER);
    UnaryOperator<Exp> expand = exp -> Expansion.of(exp, order, call.host().budget());
    call.showLines(out -> out.program(program.asOneTerm(expand)));
  }

  private static void ast(Invocation call) {
    for (Form form : call.forms()) {
      call.cell().show(() -> AstView.of(form, call.host().printer()));
    }
  }
}
