package lkernel.magics;

import java.util.List;
import java.util.function.Consumer;
import lkernel.core.Exp;
import lkernel.core.Form;
import lkernel.core.budget.Budget;
import lkernel.terms.Alpha;
import lkernel.terms.Renamer;
import lkernel.terms.Variables;
import lkernel.view.AstView;
import lkernel.view.listing.Lines;
import org.jspecify.annotations.Nullable;

/** The operations on terms. They evaluate nothing. */
final class TermMagics {
  private TermMagics() {}

  static List<Magic> all() {
    return List.of(
        unary(
            "free",
            "Lists the free variables.",
            (exp, out, budget) -> out.set(Variables.free(exp, budget), out::name)),
        unary(
            "rename",
            "Gives every bound variable a fresh name.",
            (exp, out, budget) -> out.term(Renamer.renameAll(exp, budget).term())),
        magic(
            "alpha",
            "E ~ E",
            "Tells whether two terms differ only in the names of bound variables.",
            TermMagics::alpha),
        magic(
            "subst",
            "E o {x = E, …} | [E/x]E | {…} o {…}",
            "Applies or composes substitutions, and shows any renaming first.",
            SubstMagic::run),
        unary(
            "address",
            "Shows each variable's lexical address: [name : depth position].",
            (exp, out, budget) -> out.term(Variables.addressed(exp, TermMagics::address, budget))),
        magic("ast", "E", "Shows the abstract syntax tree.", TermMagics::ast));
  }

  private static Magic magic(
      String name, String arguments, String help, Consumer<Invocation> action) {
    return new Magic(name, Magic.Group.TERMS, arguments, help, action)
        .completing(Magic.Completions.NAMES);
  }

  private interface Operation {
    void write(Exp exp, Lines out, Budget budget);
  }

  private static Magic unary(String name, String help, Operation operation) {
    return magic(
        name,
        "E",
        help,
        call -> {
          Exp exp = call.expression();
          call.end();
          call.showLines(out -> operation.write(exp, out, call.host().budget()));
        });
  }

  private static void alpha(Invocation call) {
    Exp left = call.expression();
    if (!call.accept("~")) {
      throw call.error("%alpha needs two terms with ~ between them.").abort();
    }
    Exp right = call.expression();
    call.end();
    call.showLines(
        out ->
            out.words(
                Alpha.equivalent(left, right, call.host().budget())
                    ? "equivalent"
                    : "not equivalent"));
  }

  private static Exp address(Exp.VarRef variable, Variables.@Nullable Address address) {
    return new Exp.VarRef(
        "["
            + variable.name()
            + (address == null
                ? " free]"
                : " : " + address.depth() + " " + address.position() + "]"));
  }

  private static void ast(Invocation call) {
    for (Form form : call.forms()) {
      call.cell().show(() -> AstView.of(form, call.host().printer()));
    }
  }
}
