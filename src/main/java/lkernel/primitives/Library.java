package lkernel.primitives;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.text.Source;
import lkernel.core.value.Value;
import lkernel.syntax.Cursor;
import lkernel.syntax.Scope;
import lkernel.syntax.Vocabulary;
import lkernel.syntax.scheme.SchemeNotation;
import lkernel.syntax.scheme.datum.Catalogue;
import lkernel.terms.control.Cps;
import lkernel.terms.control.Dialect;

/**
 * A built-in name that is written in the language, so that a trace can enter it. A name that starts
 * with #% is a helper of the others.
 *
 * @param dialect the one that alone has it; empty if all do
 * @param usage a sample call, which starts with the name
 */
public record Library(Level level, String dialect, String usage, String help, String definition) {
  static final String SOURCE = "the library of lkernel";

  /** Those whose names programs often use for something of their own. */
  static final List<Library> EXTRAS = written("extras.scm");

  static final List<Library> ALL =
      Stream.of(written("library.scm"), constants(), onSeveralLists(), EXTRAS)
          .flatMap(List::stream)
          .toList();

  private static List<Library> written(String resource) {
    return Catalogue.read(resource).stream()
        .map(
            entry ->
                new Library(
                    entry.home().equals("L3") ? Level.L3 : Level.SCHEME,
                    entry.dialect(),
                    entry.usage(),
                    entry.help(),
                    entry.text()))
        .toList();
  }

  private static List<Library> constants() {
    return Stream.of("true #t", "false #f", "nil '()", "null '()", "pi " + Math.PI)
        .map(row -> row.split(" ", -1))
        .map(row -> scheme(row[0], "Stands for " + row[1] + ".", row[1]))
        .toList();
  }

  /** For each name, #%name* takes any number of lists, and #%name-lists takes a list of them. */
  private static List<Library> onSeveralLists() {
    String call = "(apply f (#%cars ls))";
    return Stream.of(
            variadic("map", "f", "'() (cons " + call + " (#%map-lists f (#%cdrs ls)))"),
            variadic(
                "for-each", "f", "(void) (begin " + call + " (#%for-each-lists f (#%cdrs ls)))"),
            variadic(
                "andmap",
                "f",
                "#t (if (#%all-empty? (#%cdrs ls)) "
                    + call
                    + " (and "
                    + call
                    + " (#%andmap-lists f (#%cdrs ls))))"),
            variadic("ormap", "f", "#f (or " + call + " (#%ormap-lists f (#%cdrs ls)))"),
            variadic(
                "foldl",
                "f acc",
                "acc (#%foldl-lists f (apply f (append (#%cars ls) (list acc))) (#%cdrs ls))"),
            variadic(
                "foldr",
                "f init",
                "init (apply f (append (#%cars ls) (list (#%foldr-lists f init (#%cdrs ls)))))"))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Library> variadic(String name, String parameters, String branches) {
    return List.of(
        helper(
            name + "*",
            "(lambda (@ l . more) (if (null? more) (#%NAME @ l) (#%NAME-lists @ (cons l more))))"
                .replace("NAME", name)
                .replace("@", parameters)),
        helper(
            name + "-lists",
            "(lambda (" + parameters + " ls) (if (#%all-empty? ls) " + branches + "))"));
  }

  private static Library scheme(String usage, String help, String definition) {
    return new Library(Level.SCHEME, "", usage, help, definition);
  }

  private static Library helper(String name, String definition) {
    return scheme(Primitive.PREFIX + name, "A helper of the library.", definition);
  }

  public String spelling() {
    return Catalogue.nameIn(usage);
  }

  Value load(Vocabulary vocabulary) {
    Cursor cursor = new Cursor(new Source(SOURCE, definition), Budget.unlimited());
    Exp exp =
        sealedOff(
            SchemeNotation.INSTANCE.expression(
                cursor, new Scope(level, vocabulary, name -> false, warning -> {})));
    // An entry may be just another name.
    Value value = exp.labelled(spelling().replaceAll("^#%(.*)[*]$", "$1")).asValue();
    return requireNonNull(value != null ? value : Globals.none().find(exp));
  }

  /**
   * Drops the source positions, so that an error in the library points at the user's call, and
   * keeps the user's definitions from replacing its primitives.
   */
  private static Exp sealedOff(Exp exp) {
    if (exp instanceof Exp.PrimOp op) {
      return new Exp.PrimOp(op.primitive(), op.name(), false, op.names());
    }
    if (exp instanceof Exp.VarRef variable && variable.builtin() != null) {
      return new Exp.VarRef(variable.name(), false, variable.builtin(), null, variable.names());
    }
    List<Exp> children = new ArrayList<>();
    for (Exp child : exp.children()) {
      children.add(sealedOff(child));
    }
    return exp instanceof Exp.App ? new Exp.App(children, null) : exp.with(exp.binders(), children);
  }

  /** Its version in continuation-passing style. */
  Value converted(Vocabulary vocabulary) {
    Exp.Lambda lambda = ((Closure) load(vocabulary)).lambda();
    return new Closure(
        ((Exp.Lambda)
                Cps.of(
                    lambda,
                    new CpsDialect(
                        level,
                        Globals.none(),
                        Map.of(),
                        binding -> false,
                        new HashSet<>(),
                        warning -> {}),
                    Budget.unlimited()))
            .labelled(lambda.label() + Dialect.SUFFIX));
  }
}
