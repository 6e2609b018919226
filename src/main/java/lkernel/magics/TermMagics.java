package lkernel.magics;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.homework.Prompt;
import lkernel.homework.Question;
import lkernel.homework.terms.AddressQuestion;
import lkernel.homework.terms.FreeQuestion;
import lkernel.homework.terms.TermQuestion;
import lkernel.homework.terms.TruthQuestion;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.language.Settings;
import lkernel.magics.call.Asked;
import lkernel.magics.call.Invocation;
import lkernel.magics.call.Magic;
import lkernel.syntax.Notation;
import lkernel.terms.Expansion;
import lkernel.terms.analysis.Program;
import lkernel.terms.analysis.Variables;
import lkernel.view.AstView;
import lkernel.view.listing.Lines;

/** The operations on terms. They evaluate nothing. */
final class TermMagics {
  /** Some magics need to know only what binds what. */
  private static final Class<Capability.Variables> ANY_BINDERS = Capability.Variables.class;

  private static final Class<Capability.Binders> EXPRESSIONS = Capability.Binders.class;

  private TermMagics() {}

  static List<Magic> all() {
    return List.of(
        unary(
            ANY_BINDERS,
            "free",
            "Lists the free variables.",
            (program, out, host) -> out.set(variables(host).free(program, host), out::name),
            (program, right, subject) -> new FreeQuestion(program, subject)),
        unary(
            ANY_BINDERS,
            "rename",
            "Gives every bound variable a fresh name.",
            (program, out, host) -> out.program(variables(host).renamed(program, host)),
            (program, right, subject) ->
                new TermQuestion(
                    right,
                    true,
                    new Prompt(
                        "Rename the bound variables of this, so that no two variables have one name.",
                        subject,
                        "Write the term.",
                        subject))),
        magic(
                ANY_BINDERS,
                "%alpha E ~ E",
                "Tells whether two terms differ only in the names of bound variables.",
                TermMagics::alpha)
            .asking(TermMagics::askAlpha),
        magic(
                ANY_BINDERS,
                "%subst E o {x = E, …} | [E/x]E | {…} o {…}",
                "Applies or composes substitutions, and shows any renaming first.",
                SubstMagic::run)
            .asking(SubstMagic::ask),
        unary(
            EXPRESSIONS,
            "address",
            "Shows each variable's lexical address: [name : depth position].",
            (program, out, host) -> out.program(addressed(program, host.budget())),
            (program, right, subject) -> new AddressQuestion(right, subject)),
        unary(
            EXPRESSIONS,
            "expand",
            "Rewrites every abbreviation, let and cond into lambda, if, letrec, set!, begin and application.",
            (program, out, host) ->
                out.program(
                    program.asOneTerm(
                        exp ->
                            Expansion.of(exp, host.settings().get(Settings.ORDER), host.budget()))),
            (program, right, subject) ->
                new TermQuestion(
                    right,
                    false,
                    new Prompt(
                        "Rewrite this without abbreviations, let or cond.",
                        subject,
                        "Write the term."))),
        magic(EXPRESSIONS, "%ast E", "Shows the abstract syntax tree.", TermMagics::ast));
  }

  private static Magic magic(
      Class<? extends Capability.Variables> needs,
      String usage,
      String help,
      Consumer<Invocation> action) {
    Consumer<Invocation> require = call -> call.host().require(needs, call.spelling());
    return Magic.of(usage, help, require.andThen(action));
  }

  static Capability.Variables variables(Host host) {
    return host.language().capability(Capability.Variables.class).orElseThrow();
  }

  /** Answers are compared as expressions, which the terms of a lecturer's language are not. */
  static void requireMarking(Invocation call) {
    call.host().require(EXPRESSIONS, "A question on " + call.spelling());
  }

  private interface Operation {
    void write(Program program, Lines out, Host host);
  }

  /** Asks for what an operation writes. */
  private interface Asking {
    Question of(Program program, String right, String subject);
  }

  private static Magic unary(
      Class<? extends Capability.Variables> needs,
      String name,
      String help,
      Operation operation,
      Asking asking) {
    return magic(
            needs,
            "%" + name + " E",
            help,
            call -> {
              Program program = new Program(call.forms());
              call.showLines(out -> operation.write(program, out, call.host()));
            })
        .asking(
            call -> {
              requireMarking(call);
              Program program = new Program(call.forms());
              Lines out = new Lines(call.host().printer());
              operation.write(program, out, call.host());
              return Asked.by(
                  call,
                  subject -> asking.of(program, Question.writable(out.view().text()), subject));
            });
  }

  private static void alpha(Invocation call) {
    BooleanSupplier isEquivalent = equivalence(call);
    call.showLines(out -> out.words(isEquivalent.getAsBoolean() ? "equivalent" : "not equivalent"));
  }

  private static Asked askAlpha(Invocation call) {
    requireMarking(call);
    boolean isTrue = equivalence(call).getAsBoolean();
    return Asked.by(
        call,
        subject ->
            new TruthQuestion(
                isTrue,
                "Do these two differ only in the names of bound variables?",
                subject,
                "Draw an arrow from each occurrence to its declaration, in both terms, and compare the free names too."));
  }

  private static BooleanSupplier equivalence(Invocation call) {
    Program left = new Program(call.parse(Notation::formsAmidText));
    if (!call.accept("~")) {
      throw call.error("%alpha needs two terms with ~ between them.");
    }
    Program right = new Program(call.parse(Notation::formsAmidText));
    call.end();
    return () -> variables(call.host()).areEquivalent(left, right, call.host());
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

  private static void ast(Invocation call) {
    for (Form form : call.forms()) {
      call.cell().show(() -> AstView.of(form, call.host().printer()));
    }
  }
}
