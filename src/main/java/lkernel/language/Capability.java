package lkernel.language;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import lkernel.core.budget.Budget;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.text.Source;
import lkernel.language.marking.Marking;
import lkernel.syntax.Cursor;
import lkernel.terms.Renamer;
import lkernel.terms.Substitution;
import lkernel.terms.analysis.Program;
import lkernel.terms.control.Subexpression;
import lkernel.types.TypeChecker;
import lkernel.view.Show;
import lkernel.view.listing.ProofTree;
import lkernel.view.markup.View;

/** Something that only some languages can do. A magic asks for it with {@link Host#require}. */
public interface Capability {
  /** Its terms have free and bound variables. */
  interface Variables extends Capability {
    default List<String> free(Program program, Host host) {
      return program.free(host.budget());
    }

    default Program renamed(Program program, Host host) {
      return program.asOneTerm(exp -> Renamer.renameAll(exp, host.budget()).term());
    }

    default boolean areEquivalent(Program a, Program b, Host host) {
      return a.isEquivalentTo(b, host.budget());
    }

    default Substitution.Applied substituted(Exp target, Substitution substitution, Host host) {
      return substitution.applyTo(target, host.settings().get(Settings.RENAMING), host.budget());
    }
  }

  /** Its binders are the core's own, which all the operations on terms know. */
  interface Binders extends Variables {}

  /** Claims can be made about it, and tried. */
  interface Claims extends Capability {
    List<String> claims();

    View falsify(String claim, long tries, boolean isOneOfMany, Host host);
  }

  /** It marks exercises. */
  interface Marks extends Capability {
    Marking marking(Host host);
  }

  /** It has derivations that a student can be asked for. */
  interface Derivations extends Capability {
    /**
     * Those that are right, which are several where the rules leave a choice. None is cut short by
     * a limit.
     */
    List<ProofTree> derivations(Exp exp, Host host);

    /**
     * Whether a text spells the same terms and signs as ours, where they have several spellings.
     */
    default boolean spellsTheSame(String ours, String theirs, Budget budget) {
      return false;
    }
  }

  /** It finds types, under the definitions in force. */
  interface Types extends Capability {
    TypeChecker types(Host host);

    /** What is done about a cell's forms before any of them runs. */
    TypeChecks typeChecks(Settings settings);

    /** A name with its type, for inspection. */
    default String describe(String name, Host host) {
      List<Form> use = List.of(new Form.Evaluate(new Exp.VarRef(name, name, null)));
      return Result.attempt(() -> types(host).check(use, form -> true).get(0).type().orThrow())
          .map(type -> name + " : " + host.printer().text(type))
          .orElse(name + " has no type.");
    }
  }

  /** It has tail positions, and continuation-passing style. */
  interface Control extends Capability {
    List<Subexpression> positions(Form form, Host host);

    List<Form> converted(List<Form> forms, Host host);

    /**
     * Warns if a form that is about to run reaches converted code that no longer stands for its
     * source.
     */
    void warnOfStale(Form form, Host host);
  }

  /** It draws diagrams of environments. */
  interface Diagrams extends Capability {
    Diagram diagram(Host host, Show show);
  }

  /** Its cells can hold more than forms. */
  interface Statements extends Capability {
    /** Reads something of the language's own, if that is what comes next. */
    Optional<Statement> statement(Cursor cursor, Host host);
  }

  /** A form can ask for another language, as {@code (L4 …)} does. */
  interface Wrappers extends Capability {
    Language chosenAt(Cursor cursor, Host host);
  }

  /** It has a file format of its own, which it reads whatever language is in force. */
  interface Format extends Capability {
    /** {@code readsAsItIs} tells whether the language in force can read the file. */
    Optional<Statement> file(Source source, BooleanSupplier readsAsItIs, Host host);
  }

  /** A text can ask to be run in it. */
  interface Files extends Capability {
    /** Whether a file does so by its name. {@code reads} tries it in a language. */
    boolean isLanguageOf(Source file, Predicate<Language> reads, Host host);

    /** How a cell or a file is to be run, if its first line does. */
    default Optional<UnaryOperator<Settings>> claim(Source source, Host host) {
      return Optional.empty();
    }
  }
}
