package lkernel.magics;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.homework.Prompt;
import lkernel.homework.Question;
import lkernel.homework.terms.SubstitutionQuestion;
import lkernel.homework.terms.TermQuestion;
import lkernel.language.Host;
import lkernel.language.Settings;
import lkernel.magics.call.Asked;
import lkernel.magics.call.Invocation;
import lkernel.syntax.Cursor;
import lkernel.syntax.Notation;
import lkernel.syntax.Scope;
import lkernel.syntax.SubstitutionParser;
import lkernel.syntax.TypeNotation;
import lkernel.terms.Renamer;
import lkernel.terms.Renaming;
import lkernel.terms.Substitution;
import lkernel.terms.analysis.Program;
import lkernel.view.Wording;
import lkernel.view.listing.Lines;

/** {@code %subst}: works out a phrase of substitutions, and lists each renaming on the way. */
final class SubstMagic {
  private final Host host;
  private final Lines out;

  private SubstMagic(Host host, Lines out) {
    this.host = host;
    this.out = out;
  }

  /** A phrase, and the notation that it is in. */
  private record Written(SubstitutionParser.Phrase phrase, Notation notation) {
    Lines lines(Host host) {
      return new Lines(notation.printer(host.budget()));
    }
  }

  private static Written read(Invocation call) {
    TypeNotation types = new TypeNotation(Languages.defaults().language().notation(call.host()));
    Notation notation =
        call.parse(
            (terms, cursor, scope) -> isOfTypes(types, terms, cursor, scope) ? types : terms);
    SubstitutionParser.Phrase phrase =
        SubstitutionParser.parse(notation, call.cursor(), call.host().scope());
    if (phrase instanceof SubstitutionParser.Term) {
      throw call.error("%subst needs E o {x = E, …}, [E/x]E or {…} o {…}.");
    }
    call.end();
    return new Written(phrase, notation);
  }

  static void run(Invocation call) {
    Written written = read(call);
    call.cell()
        .show(
            () -> {
              Lines out = written.lines(call.host());
              return new SubstMagic(call.host(), out).result(written.phrase(), out).view();
            });
  }

  static Asked ask(Invocation call) {
    TermMagics.requireMarking(call);
    Written written = read(call);
    Host host = call.host();
    String right =
        Question.writable(
            new SubstMagic(host, written.lines(host))
                .result(written.phrase(), written.lines(host))
                .view()
                .text());
    if (!isTerm(written.phrase())) {
      return Asked.by(
          call,
          subject ->
              new SubstitutionQuestion(
                  right,
                  written.notation(),
                  new Prompt(
                      "Compose these substitutions.",
                      subject,
                      "Write one substitution, as in {p = q, r = s}.",
                      "{}")));
    }
    return Asked.by(
        call,
        subject ->
            written.notation() instanceof TypeNotation
                ? new SubstitutionQuestion(
                    right,
                    written.notation(),
                    new Prompt("Apply the substitution.", subject, "Write the type."))
                : new TermQuestion(
                    right,
                    false,
                    new Prompt(
                        "Apply the substitution.",
                        subject,
                        "Write the term. Its bound variables may have any names.")));
  }

  /**
   * What reads both ways is taken for types if it has an arrow, which in a term could be part of a
   * name.
   */
  private static boolean isOfTypes(TypeNotation types, Notation terms, Cursor cursor, Scope scope) {
    Predicate<Notation> reads =
        notation -> {
          Cursor trial = cursor.part(cursor.position(), Integer.MAX_VALUE);
          return Result.attempt(() -> SubstitutionParser.parse(notation, trial, scope.quiet()))
                      .failure()
                  == null
              && trial.takeWhile(c -> c != '\n' && !terms.startsComment(trial)).isBlank();
        };
    return reads.test(types) && (types.hasReadArrow() || !reads.test(terms));
  }

  private Lines result(SubstitutionParser.Phrase phrase, Lines lines) {
    return isTerm(phrase) ? lines.program(term(phrase)) : lines.substitution(substitution(phrase));
  }

  private static boolean isTerm(SubstitutionParser.Phrase phrase) {
    return phrase instanceof SubstitutionParser.Then then
        ? isTerm(then.left())
        : phrase instanceof SubstitutionParser.Term;
  }

  private Program term(SubstitutionParser.Phrase phrase) {
    if (!(phrase instanceof SubstitutionParser.Then then)) {
      return ((SubstitutionParser.Term) phrase).program();
    }
    Program target = term(then.left());
    Map<String, Exp> bindings =
        new LinkedHashMap<>(renamedIfAlways(substitution(then.right())).bindings());
    for (String name : target.definedNames()) {
      if (bindings.remove(name) != null && target.free(host.budget()).contains(name)) {
        throw Failure.magic(
            "The program uses an outer {} and then defines its own, so substitute in the expression alone.",
            name);
      }
    }
    return target.asOneTerm(
        whole ->
            apply(
                new Substitution(bindings),
                whole,
                renamed -> out.program(target.asOneTerm(old -> renamed))));
  }

  private Substitution substitution(SubstitutionParser.Phrase phrase) {
    if (phrase instanceof SubstitutionParser.Then then) {
      Substitution first = substitution(then.left());
      return first.compose(
          substitution(then.right()), (second, exp) -> apply(second, exp, out::term));
    }
    if (phrase instanceof SubstitutionParser.Bindings written) {
      return new Substitution(written.bindings());
    }
    throw Failure.magic(
        "Only a term can have [E/x] before it, and only a substitution can follow o.");
  }

  /** By hand, the lectures rename the expressions of the substitution as well. */
  private Substitution renamedIfAlways(Substitution substitution) {
    if (host.settings().get(Settings.RENAMING) != Renaming.ALWAYS) {
      return substitution;
    }
    Map<String, Exp> bindings = new LinkedHashMap<>(substitution.bindings());
    bindings.replaceAll((name, exp) -> Renamer.renameAll(exp, host.budget()).term());
    Substitution renamed = new Substitution(bindings);
    if (bindings.keySet().stream()
        .anyMatch(name -> bindings.get(name) != substitution.bindings().get(name))) {
      out.words("renamed: ").substitution(renamed).endLine();
    }
    return renamed;
  }

  private Exp apply(Substitution substitution, Exp target, Consumer<Exp> write) {
    substitution
        .bindings()
        .forEach(
            (name, replacement) -> {
              if (target.names().assigns(name) && !(replacement instanceof Exp.VarRef)) {
                throw Failure.magic(
                        "{} is assigned in this term, so only a variable can take its place.", name)
                    .hint("That is why %step gives an assigned variable a location.");
              }
            });
    Substitution.Applied applied =
        TermMagics.variables(host).substituted(target, substitution, host);
    applied.captured().forEach(name -> host.console().warn(Wording.capture(name)));
    if (!applied.renames().isEmpty()) {
      out.words("renamed: ");
      write.accept(applied.renamed());
      out.endLine();
    }
    return applied.result();
  }
}
